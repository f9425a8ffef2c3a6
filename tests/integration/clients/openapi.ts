// Requests and OpenAPI documents, in hono-openapi and in oRPC.

import { OpenAPIGenerator } from "@orpc/openapi";
import { call, os } from "@orpc/server";
import { type Shape, shape } from "@surefoot/guards";
import { expectTypeOf } from "expect-type";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { deepStrictEqual, rejects } from "node:assert";
import { test } from "node:test";

const isLine = shape.withJsonSchema(shape.strictObject({
  sku: shape.describe(shape.string({ minLength: 1 }), "The product's code"),
  quantity: shape.integer({ min: 1, max: 99 }),
}));
const isTotal = shape.withJsonSchema(
  shape.object({ total: shape.nullable(shape.number()) }),
);
const isSearch = shape.withJsonSchema(shape.object({
  currency: shape.optional(shape.literal("EUR", "USD")),
}));
type Line = { sku: string; quantity: number };

const LINE = {
  type: "object",
  properties: {
    sku: { type: "string", minLength: 1, description: "The product's code" },
    quantity: { type: "integer", minimum: 1, maximum: 99 },
  },
  required: ["sku", "quantity"],
  additionalProperties: false,
};
const TOTAL = {
  type: "object",
  properties: { total: { type: ["number", "null"] } },
  required: ["total"],
};
const ISSUES = [{
  message: "Expected an integer of at least 1, got 0",
  path: ["quantity"],
}];

const app = new Hono().post(
  "/lines",
  describeRoute({
    responses: {
      200: {
        description: "The total",
        content: { "application/json": { schema: resolver(isTotal) } },
      },
    },
  }),
  validator("query", isSearch),
  validator("json", isLine),
  (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<Line>();
    expectTypeOf(c.req.valid("query").currency).toEqualTypeOf<
      "EUR" | "USD" | undefined
    >();
    return c.json({ total: c.req.valid("json").quantity * 5 });
  },
);

/** A document as its readers get it. */
const asJson = (document: unknown) => JSON.parse(JSON.stringify(document));
const schemaIn = (part: { content: Record<string, { schema: unknown }> }) =>
  part.content["application/json"]?.schema;

test("hono-openapi checks a request", async () => {
  const post = (quantity: number) =>
    app.request("/lines?currency=EUR", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ sku: "A1", quantity }),
    });
  deepStrictEqual(await (await post(2)).json(), { total: 10 });
  const refusal = await post(0);
  deepStrictEqual([refusal.status, (await refusal.json()).error], [
    400,
    ISSUES,
  ]);
});

test("hono-openapi documents the query, the body and the response", async () => {
  const { post } = asJson(await generateSpecs(app)).paths["/lines"];
  deepStrictEqual(post.parameters, [
    {
      in: "query",
      name: "currency",
      schema: { type: "string", enum: ["EUR", "USD"] },
    },
  ]);
  deepStrictEqual([schemaIn(post.requestBody), schemaIn(post.responses[200])], [
    LINE,
    TOTAL,
  ]);
});

// Without an `id` or an `$id`, hono-openapi gives them one name, and the last one replaces the others.
test("hono-openapi keeps recursive shapes apart by their $id", async () => {
  const treeOf = (key: string) => {
    const isTree: Shape<object> = shape.describe(
      shape.object({ [key]: shape.array(shape.lazy(() => isTree)) }),
      { jsonSchema: { $id: key } },
    );
    return isTree;
  };
  const body = (guard: Shape<object>) => validator("json", shape.withJsonSchema(guard));
  const app = new Hono()
    .post("/replies", body(treeOf("replies")))
    .post("/folders", body(treeOf("folders")))
    .post("/parts", body(shape.object({ root: treeOf("parts") })))
    .post("/tasks", body(shape.object({ root: treeOf("tasks") })));
  const { paths, components } = asJson(await generateSpecs(app));

  for (const key of ["replies", "folders", "parts", "tasks"]) {
    const { schema } = paths[`/${key}`].post.requestBody.content["application/json"];
    const { $ref } = schema.properties?.root ?? schema;
    deepStrictEqual(
      components.schemas[$ref.replace("#/components/schemas/", "")],
      {
        type: "object",
        properties: { [key]: { type: "array", items: { $ref } } },
        required: [key],
      },
    );
  }
});

const treeWithId = (id: string) => {
  const isTree: Shape<object> = shape.describe(
    shape.object({ [id]: shape.array(shape.lazy(() => isTree)) }),
    { id },
  );
  return isTree;
};

for (const place of ["the whole body", "a field"]) {
  test(`hono-openapi files a recursive shape under its id, as ${place}`, async () => {
    const ids = ["Reply", "Folder"];
    const app = new Hono();
    for (const id of ids) {
      const guard = place === "a field" ? shape.object({ root: treeWithId(id) }) : treeWithId(id);
      app.post(`/${id}`, validator("json", shape.withJsonSchema(guard)));
    }
    const { paths, components } = asJson(await generateSpecs(app));

    deepStrictEqual(Object.keys(components.schemas).sort(), [...ids].sort());
    for (const id of ids) {
      const reference = { $ref: `#/components/schemas/${id}` };
      const tree = {
        type: "object",
        properties: { [id]: { type: "array", items: reference } },
        required: [id],
      };
      deepStrictEqual(components.schemas[id], tree);
      const { schema } = paths[`/${id}`].post.requestBody.content["application/json"];
      const used = schema.properties?.root ?? schema;
      deepStrictEqual(used, used.$ref ? reference : tree);
    }
  });
}

const addLine = os.input(isLine).output(isTotal).handler(({ input }) => {
  expectTypeOf(input).toEqualTypeOf<Line>();
  return { total: input.quantity * 5 };
});

test("oRPC checks a call", async () => {
  const answer = await call(addLine, { sku: "A1", quantity: 2 });
  expectTypeOf(answer).toEqualTypeOf<{ total: number | null }>();
  deepStrictEqual(answer, { total: 10 });
  await rejects(call(addLine, { sku: "A1", quantity: 0 }), {
    code: "BAD_REQUEST",
    data: { issues: ISSUES },
  });
});

test("oRPC documents the body and the response", async () => {
  // This generator does not read Standard JSON Schema, so each library needs a converter.
  const generator = new OpenAPIGenerator({
    schemaConverters: [{
      condition: (schema) => schema?.["~standard"].vendor === "surefoot",
      convert(schema) {
        const { $schema: _, ...jsonSchema } = shape.toJsonSchema(schema!);
        return [true, jsonSchema];
      },
    }],
  });
  const { post } = asJson(await generator.generate({ addLine })).paths["/addLine"];
  deepStrictEqual([schemaIn(post.requestBody), schemaIn(post.responses[200])], [
    LINE,
    TOTAL,
  ]);
});
