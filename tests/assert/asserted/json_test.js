import { assertEquals, assertThrows } from "@std/assert";
import { asserted, check, route, shape } from "@surefoot/guards";
import { inspect } from "node:util";
import { z } from "zod";
import { failure } from "../../support/failure.js";

const isSettings = shape.object({ volume: shape.integer({ max: 10 }), muted: shape.boolean() });

Deno.test("json gives the value that the text holds", () => {
  assertEquals(asserted.json('{"volume":3,"muted":true}', isSettings), { volume: 3, muted: true });
  assertEquals(asserted.json("\ufeff[1]", z.array(z.number())), [1]);
  assertEquals(asserted.json("null", check.isNull), null);
  assertEquals(asserted.json('"\ufeff"', check.isString), "\ufeff");
});

Deno.test("json converts nothing, and a route falls back on what is not JSON text", () => {
  const others = [
    Uint16Array.of(49),
    new DataView(Uint8Array.of(49).buffer),
    Object.create(ArrayBuffer.prototype),
  ];
  for (
    const text of [null, undefined, 1, ["1"], Object("1"), ...others, "", "{", "\ufeff\ufeff1"]
  ) {
    assertEquals(failure(() => asserted.json(text, shape.unknown)).expectation, "JSON text");
    assertEquals(route("fallback", () => asserted.json(text, shape.unknown)), "fallback");
  }
});

Deno.test("a value that fails the guard gives the error of asserted.is", () => {
  const value = { volume: 11, muted: "no" };
  const [fromText, fromValue] = [
    failure(() => asserted.json(JSON.stringify(value), isSettings, { label: "settings" })),
    failure(() => asserted.is(value, isSettings, { label: "settings" })),
  ];
  for (const key of ["message", "path", "issues", "actual", "label"]) {
    assertEquals(fromText[key], fromValue[key]);
  }
  assertEquals(fromText.stack.split("\n")[1].includes("json_test.js"), true);
});

Deno.test("a mistake is given by its place, and the text is never quoted", () => {
  assertEquals(
    failure(() => asserted.json('\ufeff{\n  "pin": 1,\n}', shape.unknown)).message,
    "Expected JSON text, got a string of length 16 with a trailing comma at line 2, column 11",
  );
  for (const text of ["hunter2", '{"pin": hunter2}', "hunter2 in JSON at position 4242"]) {
    const error = failure(() => asserted.json(text, shape.unknown));
    assertEquals([error.cause, /hunter2|4242/.test(inspect(error))], [undefined, false]);
  }
  assertEquals(failure(() => asserted.json("{", shape.unknown, "Mine")).message, "Mine");
});

Deno.test("a guard that is none is a TypeError, whatever the text is", () => {
  for (const text of ["1", "{", null]) assertThrows(() => asserted.json(text), TypeError);
});

Deno.test("a promise is a TypeError that mentions await", () => {
  const reading = () => asserted.json(Promise.resolve("1"), shape.unknown);
  assertThrows(() => route(0, reading), TypeError, "await");
});
