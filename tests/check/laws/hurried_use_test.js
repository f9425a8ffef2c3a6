// Common mistakes that must not let bad data through, and the ordinary calls that look like them.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, route, shape } from "@surefoot/guards";
import { answer, told } from "../../shape/ways.js";
import { failure } from "../../support/failure.js";

const isUser = shape.object({ name: check.isString });

for (const [name, bare] of Object.entries({ check, assert, asserted })) {
  Deno.test(`the bare ${name} takes no guard`, () => {
    for (const guard of [isUser, shape.compile(isUser), shape.unknown, check.isString]) {
      for (const value of [{ name: 1 }, null]) {
        assertThrows(
          () => route(0, () => bare(value, guard)),
          TypeError,
          `${name}.is(value, guard)`,
        );
      }
    }
  });

  Deno.test(`the bare ${name} still takes a message, an index or a Set's member`, () => {
    const passed = { check: true, assert: undefined, asserted: isUser }[name];
    for (const second of [() => "Missing", "Missing", { label: "user" }, 0, isUser]) {
      assertEquals(bare(isUser, second), passed);
    }
  });
}

Deno.test("a builder refuses a constructor that is meant as a type", () => {
  const builders = [
    (guard) => shape.object({ field: guard }),
    (guard) => shape.union(check.isNull, guard),
    (guard) => shape.lazy(() => guard)(1),
    shape.array,
    shape.record,
    shape.optional,
    shape.tuple,
  ];
  for (const Class of [String, Number, Object, Array, Date]) {
    for (const build of builders) {
      assertThrows(() => build(Class), TypeError, `check.is${Class.name}, got the constructor`);
    }
  }
});

Deno.test("those constructors still work wherever they are no guard, and Boolean as one", () => {
  assertEquals([[1], [0]].map(shape.array(Boolean)), [true, false]);
  assertEquals([["a"], [""]].map(shape.array((text) => text.length)), [true, false]);
  assertEquals([new Date(), 0].map(shape.instance(Date)), [true, false]);
  assertEquals([[1, 2], [1, "1"]].map(shape.array(shape.unknown, { unique: String })), [
    true,
    false,
  ]);
  assertEquals(["1", "a"].map(shape.refine(check.isString, Number, "a number")), [true, false]);
});

Deno.test("a shape of optional fields refuses a promise or a form that has none of them", () => {
  const isPatch = shape.partial(isUser);
  const unread = {
    "a Promise": Promise.resolve({ name: 7 }),
    "a FormData": new FormData(),
    "a URLSearchParams": new URLSearchParams("name=7"),
  };
  for (const [kind, value] of Object.entries(unread)) {
    assertEquals(told(value, isPatch), [
      `: Expected an object, got ${kind}, whose data is not in fields`,
    ]);
    assertEquals(answer(shape.array(shape.nullable(isPatch)), [value]), false);
    assertEquals(answer(shape.object({}), value), true);
  }
});

Deno.test("such a shape still passes other objects, and those in which it finds a field", () => {
  const isPatch = shape.partial(isUser);
  const others = [{}, { then() {} }, new (class {})(), new Map(), new Error(), new URL("a:b")];
  const named = Object.assign(Promise.resolve(), { name: "job" });
  for (const value of [...others, named]) assertEquals(answer(isPatch, value), true);
  const isSized = shape.object({ size: shape.optional(check.isNumber) });
  assertEquals(answer(isSized, new URLSearchParams()), true);
});

Deno.test("output fails when its comparer says false", async () => {
  const next = (n) => n + 1;
  assertEquals([2, 99].map((n) => check.output(check.strictEquals, next, [1], n)), [true, false]);
  assertEquals(await check.output(Object.is, (n) => Promise.resolve(n), [1], 99), false);
  for (const group of [assert, asserted]) failure(() => group.output(Object.is, next, [1], 99));
});

Deno.test("output still passes when its comparer returns the result, or nothing", () => {
  for (const compare of [asserted.strictEquals, assert.strictEquals]) {
    for (const result of [false, 0, "", null]) {
      assertEquals(check.output(compare, () => result, [], result), true);
    }
  }
});

Deno.test("a message that is the subject itself is ignored", () => {
  const members = ["tok_123", { token: "tok_123" }, { label: "tok_123" }, () => "tok_123"];
  for (const member of members) {
    for (const assertion of [assert.isUuid, assert.isDate, asserted.isNumber, asserted.isMap]) {
      const { message } = failure(() => new Set([member]).forEach(assertion));
      assertEquals(message, failure(() => assertion(member)).message);
    }
  }
  assertEquals(failure(() => assert.isUuid("a", "b")).message, "b");
  assertEquals(failure(() => assert.fail("Unreachable")).message, "Unreachable");
});

Deno.test("an error that is both the subject and the message is still thrown", () => {
  const error = new RangeError("No such file");
  for (const assertion of [assert.isNullish, assert.isFalsy, asserted.isNull]) {
    assertThrows(
      () => route("fallback", () => assertion(error, error)),
      RangeError,
      "No such file",
    );
  }
});
