// What holds of every guard, whatever its subject.

import { assert as holdsThat, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, asserted, check } from "@surefoot/guards";
import * as assertroute from "@surefoot/guards/compat/assertroute";
import * as tsUtils from "@surefoot/guards/compat/ts-utils";
import fc from "fast-check";
import * as compat from "../../support/compat.js";
import { failureIfAny, SENTENCE } from "../../support/failure.js";
import { holds } from "../../support/property.js";
import { named, samples } from "../../support/samples.js";
import { opposites, table } from "../../support/table.js";

// Every string of the data holds this, and no key does.
const SECRET = "§";

const valid = named("uuid email url urn ipv4 ipv6 isoDate isoDateTime").map((one) => samples[one]);
const mutated = fc.tuple(
  fc.constantFrom(...valid),
  fc.nat(40),
  fc.nat(2),
  fc.string({ maxLength: 2 }),
)
  .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
const secret = fc.string({ unit: "binary" }).map((text) => SECRET + text + SECRET);
const subject = fc.oneof(
  secret,
  mutated,
  fc.double(),
  secret.map((text) => new Error(text)),
  fc.anything({
    key: fc.oneof(
      fc.constantFrom("x", "self", "length", "constructor", "__proto__", "toString", "then"),
      fc.string({ unit: "binary" }).filter((key) => !key.includes(SECRET)),
    ),
    values: [secret, fc.double(), fc.integer(), fc.boolean(), fc.constantFrom(null, undefined)],
    maxDepth: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
);

function isSafe(name, error) {
  expect(error.message).toMatch(SENTENCE);
  if (/Equals?$|Subset/.test(name) && !/Canonical/.test(name)) return;
  holdsThat(!`${error.message}${JSON.stringify(error)}`.includes(SECRET), error.message);
}

for (const { name, args } of table) {
  Deno.test(`${name} answers any subject with a boolean, and its assertions agree`, () => {
    holds(150, subject, (value) => {
      const answer = check[name](value, ...args);
      const error = failureIfAny(() => assert[name](value, ...args));
      assertEquals(answer, !error);
      if (error) isSafe(name, error);
      if (name === "ok" || !asserted[name]) return;
      assertEquals(failureIfAny(() => asserted[name](value, ...args))?.message, error?.message);
    });
  });
}

/** Whether a guard that measures has anything to measure. Its opposite fails where it has not. */
function isMeasurable(name, value, sought) {
  // A number is not in a string, but the string does not lack it either if it has the number's text.
  if (typeof value === "string" && name === "endsWith") return !value.endsWith(sought);
  if (typeof value === "string" && /Value$/.test(name)) {
    return ![sought].flat().some((one) => value.includes(one));
  }
  if (name === "isVisible") return false;
  if (name === "matches") return typeof value === "string";
  if (/With$/.test(name)) return typeof value === "string" || Array.isArray(value);
  const kind = Object.prototype.toString.call(value);
  if (/Value$/.test(name)) {
    return Object(value) !== value || /(Object|Array|Map|Set|String|Error)\]/.test(kind);
  }
  if (name !== "isEmpty") return typeof value === "number" && !Number.isNaN(value);
  return typeof value === "string" || /(Object|Array|Map|Set)\]/.test(kind);
}

for (const { name, args, opposite, measures } of opposites) {
  Deno.test(`${opposite} is the complement of ${name}`, () => {
    holds(150, subject, (value) => {
      const passes = check[name](value, ...args) + check[opposite](value, ...args);
      assertEquals(passes, +(!measures || isMeasurable(name, value, args[0])));
    });
  });
}

Deno.test("the guards that run a function take whatever it throws or returns", () => {
  holds(200, subject, (value) => {
    const throwing = () => {
      throw value;
    };
    const answers = [check.throws, check.doesNotThrow].flatMap((
      guard,
    ) => [guard(throwing), guard(() => value)]);
    assertEquals([...answers, check.output(() => value, [], value)], [
      true,
      false,
      false,
      true,
      true,
    ]);
    isSafe("doesNotThrow", failureIfAny(() => assert.doesNotThrow(throwing)));
    isSafe("throws", failureIfAny(() => assert.throws(throwing, { matchConstructor: URIError })));
  });
});

for (const [label, entry] of Object.entries({ assertroute, tsUtils })) {
  Deno.test(`${label} fails only with a safe AssertError`, () => {
    holds(150, subject, (value) => {
      for (const [names, args] of compat[label]) {
        for (const name of names.split(" ")) {
          const error = failureIfAny(() => entry[name](value, ...args));
          if (error) isSafe(name, error);
        }
      }
    });
  });
}
