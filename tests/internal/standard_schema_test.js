import { sValidator } from "@hono/standard-validator";
import { assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assert, check, route, shape } from "@surefoot/guards";
import { Hono } from "hono";
import * as v from "valibot";
import { z } from "zod";
import { details } from "../shape/ways.js";
import { failure } from "../support/failure.js";

const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "other", validate } });

Deno.test("a Hono route validates its body with a shape", async () => {
  const isUser = shape.object({ name: check.isString, tags: shape.array(check.isString) });
  const app = new Hono().post("/", sValidator("json", isUser), (c) => c.json(c.req.valid("json")));
  const post = (body) =>
    app.request("/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  const good = await post({ name: "Ada", tags: [] });
  assertEquals([good.status, await good.json()], [200, { name: "Ada", tags: [] }]);
  const bad = await post({ name: "Ada", tags: [1] });
  assertEquals([bad.status, (await bad.json()).error], [400, [{
    message: "Expected a string, got 1",
    path: ["tags", 0],
  }]]);
});

const schemas = {
  zod: z.object({ ports: z.array(z.number()) }),
  valibot: v.object({ ports: v.array(v.number()) }),
};

for (const [vendor, schema] of Object.entries(schemas)) {
  Deno.test(`a ${vendor} schema works as a field, and its paths are joined`, () => {
    const isConfig = shape.object({ servers: shape.array(shape.nullable(schema)) });
    const bad = { servers: [{ ports: [1, "secret"] }] };
    for (const guard of [isConfig, shape.compile(isConfig)]) {
      assertEquals([guard({ servers: [{ ports: [1] }] }), guard(bad)], [true, false]);
    }
    const [issue] = schema["~standard"].validate(bad.servers[0]).issues;
    assertEquals(shape.issues(bad, isConfig), [{
      message: issue.message,
      path: ["servers", 0, "ports", 1],
    }]);
    assertEquals([shape.compile(schema)({ ports: [] }), check.isArrayOf([{}], schema)], [
      true,
      false,
    ]);
  });

  Deno.test(`a ${vendor} schema works in assert.is, and its words stay out of logs`, () => {
    assert.is({ ports: [] }, schema);
    const error = failure(() => assert.is({ ports: ["secret", null] }, schema));
    assertEquals(
      error.message,
      `Expected a value that the ${vendor} schema accepts at ports[0], got a string of length 6 (and 1 more issue)`,
    );
    assertEquals(error.issues.map(({ path }) => path), [["ports", 0], ["ports", 1]]);
    expect(JSON.stringify(error) + Deno.inspect(error)).not.toContain("secret");
  });
}

Deno.test("a schema that is also a function is validated, not called", () => {
  const validate = (value) => value === 1 ? { value } : { issues: [] };
  const callable = Object.assign(() => ["errors are truthy"], {
    "~standard": { version: 1, vendor: "other", validate },
  });
  assertEquals([check.is(1, callable), check.is(2, callable), shape.array(callable)([2])], [
    true,
    false,
    false,
  ]);
  assertEquals(shape.issues(2, callable).length, 1);
});

Deno.test("an asynchronous schema is a TypeError, which no route hides", () => {
  const schema = z.string().refine(() => Promise.resolve(true));
  assertThrows(() => route(0, () => assert.is("a", schema)), TypeError, "synchronous");
  assertThrows(() => shape.array(schema)(["a"]), TypeError, "synchronous");
});

Deno.test("one issue in foreign words keeps them all from loggers", () => {
  const isUser = shape.object({ id: check.isInteger, pin: v.number() });
  const error = failure(() => assert.is({ id: "", pin: "secret" }, isUser));
  expect(error.issues[1].message).toContain("secret");
  expect(JSON.stringify(error)).not.toContain("secret");
});

const answering = (result) => ({
  "~standard": { version: 1, vendor: "other", validate: () => result },
});

Deno.test("a foreign path is read leniently, and survives JSON", () => {
  const rows = [
    [null, []],
    [undefined, []],
    [[{ key: "b" }, 0], ["b", 0]],
    [[Symbol("s"), { key: NaN }], ["Symbol(s)", "NaN"]],
    [[null, { key: undefined }, { key: {} }], ["null", "undefined", "an object"]],
  ];
  for (const [path, steps] of rows) {
    const a = answering({ issues: [{ message: "No", path }] });
    assertEquals(details({ a: 1 }, shape.object({ a })), [
      { message: "No", path: ["a", ...steps], code: "foreign", params: {} },
    ]);
    assertEquals(failure(() => assert.is(1, a)).issues[0].path, steps);
  }
  assertEquals(details(1, shape.from(answering({ value: 1, issues: null }))), []);
  const bad = new Map([[{}, 1]]);
  assertEquals(details(bad, shape.from(v.map(v.unknown(), v.string()))).length, 1);
});

Deno.test("a foreign refinement that throws is reported as such, or its error comes out", () => {
  const explode = () => {
    throw new RangeError("Mine");
  };
  // zod answers a throw by trying again asynchronously, so all that comes back is a promise.
  const guard = shape.object({ a: z.string().refine(explode) });
  for (const run of [guard, shape.compile(guard), guard["~standard"].validate]) {
    assertThrows(() => run({ a: "" }), TypeError, "threw");
  }
  assertThrows(() => shape.array(v.pipe(v.string(), v.check(explode)))([""]), RangeError, "Mine");
});

Deno.test("the path of another library's issue may be null, or hold steps as objects", () => {
  const cases = [[null, []], [undefined, []], [["tags", { key: 0 }], ["tags", 0]]];
  for (const [given, path] of cases) {
    const schema = schemaOf(() => ({ issues: [{ message: "Too short", path: given }] }));
    assertEquals(failure(() => assert.is({}, schema)).path, path);
  }
});

Deno.test("a schema tests each item of a list", () => {
  const isOne = schemaOf((value) => value === 1 ? { value } : { issues: [{ message: "No" }] });
  assertEquals([[1, 1], [1, 2]].map((list) => check.isArrayOf(list, isOne)), [true, false]);
});

Deno.test("a schema that rejects is a TypeError which says that a refinement may have thrown", () => {
  const schema = schemaOf(() => Promise.reject(new RangeError("In a refinement")));
  assertThrows(() => assert.is(1, schema), TypeError, "threw");
});
