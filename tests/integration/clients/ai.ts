// A tool and a structured answer in the AI SDK, with its mock model.

import { shape } from "@surefoot/guards";
import { generateText, Output, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expectTypeOf } from "expect-type";
import { deepStrictEqual, match, ok, rejects } from "node:assert";
import { test } from "node:test";

const isQuery = shape.withJsonSchema(shape.strictObject({
  city: shape.describe(shape.string({ minLength: 1 }), "The name of a city"),
  unit: shape.optional(shape.literal("celsius", "fahrenheit")),
  days: shape.integer({ min: 1, max: 14 }),
}));
type Query = {
  city: string;
  days: number;
  unit?: "celsius" | "fahrenheit" | undefined;
};

const SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    city: { type: "string", minLength: 1, description: "The name of a city" },
    unit: { type: "string", enum: ["celsius", "fahrenheit"] },
    days: { type: "integer", minimum: 1, maximum: 14 },
  },
  required: ["city", "days"],
  additionalProperties: false,
};

type Content = Awaited<
  ReturnType<MockLanguageModelV3["doGenerate"]>
>["content"][number];

const modelThatSays = (content: Content) =>
  new MockLanguageModelV3({
    doGenerate: {
      content: [content],
      finishReason: {
        unified: content.type === "text" ? "stop" : "tool-calls",
        raw: undefined,
      },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });

const forecast = tool({
  inputSchema: isQuery,
  execute(query) {
    expectTypeOf(query).toEqualTypeOf<Query>();
    return `${query.days} days of rain in ${query.city}`;
  },
});

async function callTool(query: unknown) {
  const input = JSON.stringify(query);
  const model = modelThatSays({
    type: "tool-call",
    toolCallId: "1",
    toolName: "forecast",
    input,
  });
  return {
    model,
    result: await generateText({
      model,
      tools: { forecast },
      prompt: "Weather?",
    }),
  };
}

test("the model is sent the tool's schema, and its call is run", async () => {
  const { model, result } = await callTool({ city: "Oslo", days: 3 });
  const sent = model.doGenerateCalls[0]?.tools?.[0];
  ok(sent?.type === "function");
  deepStrictEqual(sent.inputSchema, SCHEMA);
  deepStrictEqual(result.toolResults.map(({ output }) => output), [
    "3 days of rain in Oslo",
  ]);
});

test("a bad call is not run, and its error has the issue", async () => {
  const { result } = await callTool({ city: "Oslo", days: 30 });
  deepStrictEqual(result.toolResults, []);
  const failure = result.content.find((part) => part.type === "tool-error");
  match(
    String(failure?.error),
    /Expected an integer of at most 14, got 30.*days/,
  );
});

test("a structured answer is typed and checked", async () => {
  const answer = (query: unknown) =>
    generateText({
      model: modelThatSays({ type: "text", text: JSON.stringify(query) }),
      output: Output.object({ schema: isQuery }),
      prompt: "Where and for how long?",
    });
  const { output } = await answer({ city: "Oslo", days: 3 });
  expectTypeOf(output).toEqualTypeOf<Query>();
  deepStrictEqual(output, { city: "Oslo", days: 3 });
  await rejects(answer({ city: "", days: 3 }), {
    name: "AI_NoObjectGeneratedError",
  });
});
