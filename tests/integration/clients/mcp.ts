// A tool and a prompt on an MCP server, called by a client over the in-memory transport.

import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { check, shape } from "@surefoot/guards";
import { expectTypeOf } from "expect-type";
import { deepStrictEqual, match } from "node:assert";
import { after, test } from "node:test";

const isQuery = shape.strictObject({
  city: shape.describe(shape.string({ minLength: 1 }), "The name of a city"),
  days: shape.integer({ min: 1, max: 14 }),
});
const isForecast = shape.object({
  highs: shape.array(shape.number(), { maxLength: 7 }),
});

const server = new McpServer({ name: "weather", version: "1.0.0" });
server.registerTool(
  "forecast",
  {
    inputSchema: shape.withJsonSchema(isQuery),
    outputSchema: shape.withJsonSchema(isForecast),
  },
  (query) => {
    expectTypeOf(query).toEqualTypeOf<{ city: string; days: number }>();
    return {
      content: [],
      structuredContent: { highs: Array(query.days).fill(20) },
    };
  },
);
server.registerPrompt(
  "trip",
  {
    argsSchema: shape.withJsonSchema(shape.object({
      city: isQuery.fields.city,
      month: shape.optional(check.isString),
    })),
  },
  ({ city }) => {
    expectTypeOf(city).toEqualTypeOf<string>();
    return {
      messages: [{
        role: "user",
        content: { type: "text", text: `Plan for ${city}` },
      }],
    };
  },
);

const client = new Client({ name: "test", version: "1.0.0" });
const [serverEnd, clientEnd] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(serverEnd), client.connect(clientEnd)]);
after(() => client.close());

const forecast = (days: number) =>
  client.callTool({ name: "forecast", arguments: { city: "Oslo", days } });

test("the client is given both schemas of the tool", async () => {
  const { tools: [tool] } = await client.listTools();
  deepStrictEqual(tool?.inputSchema, {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      city: { type: "string", minLength: 1, description: "The name of a city" },
      days: { type: "integer", minimum: 1, maximum: 14 },
    },
    required: ["city", "days"],
    additionalProperties: false,
  });
  deepStrictEqual(tool.outputSchema, shape.toJsonSchema(isForecast));
});

test("a good call is answered", async () => {
  deepStrictEqual((await forecast(2)).structuredContent, { highs: [20, 20] });
});

test("a bad input and a bad output are errors that name the field", async () => {
  const [input, output] = [await forecast(30), await forecast(8)];
  deepStrictEqual([input.isError, output.isError], [true, true]);
  match(
    JSON.stringify(input.content),
    /days: Expected an integer of at most 14, got 30/,
  );
  match(
    JSON.stringify(output.content),
    /highs: Expected an array of at most 7 items/,
  );
});

test("a prompt lists its arguments, and is given them", async () => {
  const { prompts: [prompt] } = await client.listPrompts();
  deepStrictEqual(prompt?.arguments, [
    { name: "city", description: "The name of a city", required: true },
    { name: "month", description: undefined, required: false },
  ]);
  const { messages } = await client.getPrompt({
    name: "trip",
    arguments: { city: "Oslo" },
  });
  deepStrictEqual(messages[0]?.content, {
    type: "text",
    text: "Plan for Oslo",
  });
});
