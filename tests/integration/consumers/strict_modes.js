// Holds the table under "Strict modes" in docs/json-schema.md to the SDKs.

import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { modelsWithValues } from "../../shape/models.js";
import { holds } from "../../support/property.js";
import { section } from "../manual.js";
import { freeForm, isCommand, ordinary } from "./ordinary.js";
import { asField, outcome, SDKS, send } from "./sdks.js";

const { array, intersection, nullable, object, optional, refine, string, tuple, union } = shape;
const { isNumber, isString } = check;

const OPEN = { op: "open", path: "/" };
const isRepeatFree = (items) => new Set(items).size === items.length;
const fields = (...examples) => examples.map(asField);
const refined = (guard, test) => refine(guard, test, { expectation: "a match" });

/**
 * By the first cell of each row: `examples` of it, an example of what to write `instead`, and the
 * `reason` in the messages of the SDKs that refuse it.
 */
const ROWS = {
  "Arrays, `literal`, `nullable`, `union`, `lazy`": {
    examples: fields(
      ...["nullableArray", "literals", "commands", "tree"].map((name) => ordinary[name]),
    ),
  },
  "Limits and patterns": {
    examples: fields(
      [shape.integer({ min: 1 }), 1, 0],
      [string({ pattern: /^a/ }), "a", "b"],
      [array(isNumber, { maxLength: 1 }), [1], [1, 2]],
    ),
  },
  "Keys that an `object` does not list": {
    examples: fields([object({ a: isNumber }), { a: 1, b: 2 }, {}]),
    instead: [object({ a: isNumber, b: isNumber }), { a: 1, b: 2 }],
  },
  "`optional`, `partial`": {
    examples: fields(
      [object({ a: optional(isNumber) }), {}, { a: "1" }],
      [shape.partial(object({ a: isNumber })), {}, { a: "1" }],
    ),
    instead: [object({ a: nullable(isNumber) }), { a: null }],
    reason: /`\.optional\(\)` without `\.nullable\(\)`/,
  },
  "`record`, `isObject`, `isNotEmpty`": {
    examples: fields(freeForm.numberRecord, freeForm.isObject, freeForm.isNotEmpty),
    instead: [array(object({ key: isString, value: isNumber })), [{ key: "a", value: 1 }]],
    reason: /must set `additionalProperties: false`|keyword `(propertyNames|m..Properties)`/,
  },
  "`unknown`, `isArray`": {
    examples: fields([shape.unknown, 1], [check.isArray, [1], 1]),
    instead: [array(union(isString, isNumber)), [1]],
    reason: /must have a type/,
  },
  "A `tuple` of different items": {
    examples: fields([tuple(isString, isNumber), ["a", 1], [1, "a"]]),
    instead: [object({ name: isString, count: isNumber }), { name: "a", count: 1 }],
    reason: /tuple-form `items`/,
  },
  "The same with `rest`": {
    examples: fields([tuple(isString, shape.rest(isNumber)), ["a", 1], [1]]),
    instead: [object({ name: isString, counts: array(isNumber) }), { name: "a", counts: [1] }],
    reason: /tuple-form `items`/,
  },
  "`unique`, `isNonZero`": {
    examples: fields([array(isNumber, { unique: true }), [1], [1, 1]], [check.isNonZero, 1, 0]),
    instead: [refined(array(isNumber), isRepeatFree), [1]],
    reason: /keyword `(uniqueItems|not)`/,
  },
  "`isJsonString`": {
    examples: fields([check.isJsonString, "{}", 1]),
    instead: [refined(isString, check.isJsonString), "{}"],
    reason: /keyword `contentMediaType`/,
  },
  "`isDefined`, `isNotString` and the like": {
    examples: fields([check.isDefined, 1, null], [check.isNotString, 1, "a"]),
    instead: [union(isNumber, check.isBoolean), 1],
    reason: /keyword `not`|must have a type/,
  },
  "A `pattern` beside a `format`": {
    examples: fields([string({ pattern: /^a/, format: check.isEmail }), "a@b.cd", "b@b.cd"]),
    instead: [refined(check.isEmail, (text) => text.startsWith("a")), "a@b.cd"],
    reason: /keyword `allOf`|must have a type/,
  },
  "An `intersection` of an object and a `union`": {
    examples: fields([intersection(object({ id: isNumber }), isCommand), { id: 1, ...OPEN }, OPEN]),
    instead: [
      union(object({ id: isNumber, path: isString }), object({ id: isNumber, size: isNumber })),
      { id: 1, path: "/" },
    ],
    reason: /Object (anyOf schema|allOf) at/,
  },
  "A `union` of objects at the root": {
    examples: [[isCommand, OPEN, { op: "open" }]],
    instead: [isCommand, OPEN],
    reason: /Root schema must not use `anyOf`/,
  },
  "A root that is no object": {
    examples: [[array(isString), ["a"], [1]]],
    instead: [array(isString), ["a"]],
    reason: /Root schema must have type: 'object'/,
  },
};

/** The rows of the manual's table, each with its cells by the heading of their column. */
function readTable() {
  const [headings, , ...rows] = section("json-schema", "Strict modes").match(/^\|.*/gm)
    .map((line) => line.split("|").slice(1, -1).map((cell) => cell.trim()));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [headings[at], cell])));
}

/** Both versions of the AI SDK share a column. */
const cellOf = (row, sdk) => row[sdk.replace(" 6", "")];

Deno.test("each row on strict modes has examples, and advice if it needs any", () => {
  assertEquals(
    readTable().map((row) => [row.Shape, !!row["Write instead"]]),
    Object.entries(ROWS).map(([name, { instead }]) => [name, !!instead]),
  );
});

for (const sdk of SDKS) {
  Deno.test(`${sdk} does what the table on strict modes says`, () => {
    const wrong = readTable().flatMap((row) => {
      const { examples, reason } = ROWS[row.Shape];
      return examples.flatMap((example) => {
        const found = outcome(sdk, example);
        const { refusal = "" } = send(sdk, example[0]);
        const isRight = found === cellOf(row, sdk) && (!refusal || reason.test(refusal));
        return isRight ? [] : [`${row.Shape}: ${found} ${refusal}`];
      });
    });
    assertEquals(wrong, []);
  });

  Deno.test(`${sdk} takes what the table says to write instead`, () => {
    for (const [name, { instead }] of Object.entries(ROWS)) {
      if (instead) assertEquals(outcome(sdk, asField(instead)), "Yes", name);
    }
  });

  Deno.test(`${sdk} refuses a random shape only for a reason in the table`, () => {
    const reasons = readTable()
      .filter((row) => cellOf(row, sdk) === "Refused")
      .map((row) => ROWS[row.Shape].reason);
    holds(300, modelsWithValues(["a", "b", "c"]), ([{ guard }]) => {
      for (const root of [guard, shape.strictObject({ value: guard })]) {
        const { refusal } = send(sdk, root);
        assert(!refusal || reasons.some((reason) => reason.test(refusal)), refusal);
      }
    });
  });
}
