// Our answers against those of @augment-vir/assert, on inputs that its types allow.

import * as theirs from "@augment-vir/assert";
import { assert as holds, assertEquals } from "@std/assert";
import * as ours from "@surefoot/guards/compat/augment-vir";
import { Point, samples, UUID } from "../support/samples.js";
import { table } from "../support/table.js";
import differences from "./augment_vir.json" with { type: "json" };

const { check } = ours;

/** The subjects that a guard's types allow, where that is not every value. */
const ALLOWED = [
  [/Bounds|Integer|Above|^isAt|Below|NaN|[fF]inite|Approx/, (value) => typeof value === "number"],
  [/atches$/, check.isString],
  [/With(out)?$/, (value) => check.isString(value) || check.isArray(value)],
  [/KeyOf/, check.isPropertyKey],
  [
    /Empty|Length|(has|lacks)Value/,
    (value) => check.isString(value) || check.isNotPrimitive(value),
  ],
  [/DefinedPropert|[eE]ntriesEqual/, check.isNotPrimitive],
];

const thrower = (value) => () => {
  throw value;
};
const boom = thrower(new TypeError("Boom"));
class Keyless {}
const sticky = Object.assign(/a/g, { lastIndex: 1 });

/** Calls that the shared samples do not make: `[guard, label, ...arguments]`. */
const FURTHER = [
  ["hasKey", "toString", {}, "toString"],
  ["hasKey", "length", "ab", "length"],
  ["hasKeys", "constructor", {}, ["constructor"]],
  ["isKeyOf", "toString", "toString", {}],
  ["hasDefinedProperty", "toString", {}, "toString"],
  ["isIn", "substring", "b", "abc"],
  ["isIn", "number in text", 1, "a1"],
  ["isIn", "set", 1, new Set([1])],
  ["hasValue", "NaN", [NaN], NaN],
  ["hasValue", "equal object", [{}], {}],
  ["hasValue", "symbol key", { [Symbol()]: 1 }, 1],
  ["isLengthExactly", "symbol key", { [Symbol()]: 1 }, 1],
  ["hasValues", "symbol key", { [Symbol()]: 1 }, [1]],
  ["lacksValues", "symbol key", { [Symbol()]: 1 }, [1]],
  ["isIn", "symbol key", 1, { [Symbol()]: 1 }],
  ["hasValues", "no values", [], []],
  ["hasValues", "set", new Set([1]), [1]],
  ["startsWith", "empty array", [], undefined],
  ["startsWith", "NaN", [NaN], NaN],
  ["matches", "lastIndex", "a", sticky],
  ["isEnumValue", "reverse name", "A", { A: 0, 0: "A" }],
  ["isHttpStatus", "unnamed", 299],
  ["isHttpStatusCategory", "unnamed", 299, "success"],
  ["isUuid", "upper case", UUID.toUpperCase()],
  ["isUuid", "nil", "00000000-0000-0000-0000-000000000000"],
  ["isUuid", "in an array", [UUID]],
  ["isInBounds", "reversed", 1, { min: 2, max: 0 }],
  ["deepEquals", "NaN", [NaN], [NaN]],
  ["deepEquals", "zeros", [0], [-0]],
  ["deepEquals", "undefined key", { a: undefined }, {}],
  ["deepEquals", "symbol key", { [Symbol.for("a")]: 1 }, {}],
  ["deepEquals", "sets", new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])],
  ["deepEquals", "maps", new Map([[1, 2]]), new Map([[1, 3]])],
  ["deepEquals", "urls", new URL("a:b"), new URL("a:c")],
  ["deepEquals", "errors", new Error("a"), new Error("a")],
  ["deepEquals", "instances", new Point(), new Point()],
  ["deepEquals", "keyless instances", new Keyless(), new Keyless()],
  ["deepEquals", "functions", () => {}, () => {}],
  ["entriesEqual", "symbol key", { [Symbol.for("a")]: 1 }, {}],
  ["entriesEqual", "undefined key", { a: undefined }, {}],
  ["jsonEquals", "key order", { a: 1, b: 2 }, { b: 2, a: 1 }],
  ["jsonEquals", "undefined key", { a: undefined }, {}],
  ["jsonEquals", "undefined", undefined, undefined],
  ["jsonEquals", "date", new Date(0), new Date(0).toJSON()],
  ["isError", "match", new TypeError("Boom"), { matchConstructor: TypeError, matchMessage: "boo" }],
  ["isError", "null match", new Error("a"), { matchConstructor: null, matchMessage: null }],
  ["throws", "error", boom],
  ["throws", "nothing", () => {}],
  ["throws", "text", thrower("Boom")],
  ["throws", "undefined", thrower(undefined)],
  ["throws", "text by message", thrower("Boom"), { matchMessage: "Boom" }],
  ["throws", "pattern", boom, { matchMessage: /^B/ }],
  ["throws", "other class", boom, { matchConstructor: RangeError }],
  ["throws", "rejection", () => Promise.reject(new Error())],
  ["doesNotThrow", "error", boom],
  ["doesNotThrow", "undefined", thrower(undefined)],
  ["doesNotThrow", "promise", Promise.resolve()],
  ["output", "equal", Array.of, [1], [1]],
  ["output", "different", Array.of, [1], [2]],
  ["output", "throwing", boom, [], 1],
  ["output", "asynchronous", () => Promise.resolve(1), [], 1],
  ["output", "asserter", ours.assert.isAbove, Math.abs, [-2], 1],
];

/** Whether a call passes. A throw is an answer of its own. */
async function answer(library, name, args) {
  try {
    const result = library.check[name](...args);
    return !!(/^(throws|doesNotThrow|output)$/.test(name) ? await result : result);
  } catch {
    return "throws";
  }
}

const WRAPPING = ["assertWrap", "checkWrap", "waitUntil"];
const namesIn = (group) => Object.keys(group).filter((name) => group[name]).sort();

Deno.test("every name of its assert and check is ours too", () => {
  for (const group of ["assert", "check"]) {
    holds(Object.keys(theirs[group]).length > 90);
    assertEquals(Object.keys(theirs[group]).filter((name) => !ours[group][name]), []);
  }
});

Deno.test("its exports are ours too, and the other three groups have exactly its members", () => {
  assertEquals(Object.keys(theirs).filter((name) => !ours[name]), []);
  for (const group of WRAPPING) assertEquals(namesIn(ours[group]), namesIn(theirs[group]));
});

const CALLS = table.filter(({ name }) => theirs.check[name]).flatMap(({ name, args }) => {
  const [, isAllowed = () => true] = ALLOWED.find(([pattern]) => pattern.test(name)) ?? [];
  return Object.entries(samples).filter(([, value]) => isAllowed(value))
    .map(([label, value]) => [name, label, value, ...args]);
}).concat(FURTHER);

/** For each guard, the labels of the calls for which `differs` is true. */
async function findDifferences(calls, differs) {
  const found = {};
  for (const [name, label, ...args] of calls) {
    if (await differs(name, args)) found[name] = found[name] ? `${found[name]}, ${label}` : label;
  }
  return found;
}

Deno.test("the answers of check differ only on the listed inputs", async () => {
  const differs = async (name, args) =>
    await answer(ours, name, args) !== await answer(theirs, name, args);
  assertEquals(await findDifferences(CALLS, differs), differences.check);
});

/** What a member of a group gives, in a box, or "fails". */
async function resultOf(library, group, name, [subject, ...further]) {
  const member = library[group][name];
  const isCall = /^(throws|doesNotThrow|output)$/.test(name);
  try {
    if (group !== "waitUntil") {
      const result = member(subject, ...further);
      return [isCall ? await result : result];
    }
    const timing = { interval: { milliseconds: 100 }, timeout: { milliseconds: 5000 } };
    if (name === "output") return [await member(subject, ...further, timing)];
    return [await member(...further, isCall ? subject : () => subject, timing)];
  } catch {
    return "fails";
  }
}

/** `waitUntil` would adopt a thenable, and some of the samples never settle. */
const canWaitFor = ([, , subject]) => !check.isPromiseLike(subject);

for (const group of ["assert", ...WRAPPING]) {
  Deno.test(`${group} differs from check's list only on the listed inputs`, async () => {
    const isListed = (name, label) => differences.check[name]?.split(", ").includes(label);
    const calls = CALLS.filter(([name, label]) => theirs[group][name] && !isListed(name, label))
      .filter((call) => group !== "waitUntil" || canWaitFor(call));
    holds(calls.length > 3000);
    const agrees = async ([name, , ...args]) => {
      const [a, b] = await Promise.all(
        [ours, theirs].map((one) => resultOf(one, group, name, args)),
      );
      if (a === "fails" || b === "fails") return a === b;
      if (name === "throws") return a[0]?.message === b[0]?.message;
      return name === "output" ? check.deepEquals(a, b) : Object.is(a[0], b[0]);
    };
    // The calls wait side by side, or those that time out would take minutes.
    const verdicts = await Promise.all(calls.map(agrees));
    const differing = calls.filter((_, index) => !verdicts[index]);
    // Its `assertWrap` and `waitUntil` answer as its `assert` does.
    const listed = differences[group === "checkWrap" ? group : "assert"];
    assertEquals(await findDifferences(differing, () => true), listed);
  });
}

Deno.test("checkCustomDeepQuality differs only on the listed pairs", () => {
  const cycle = (leaf) => {
    const value = { leaf };
    return Object.assign(value, { value });
  };
  const pairs = {
    text: ["a", "A"],
    otherText: ["a", "b"],
    nested: [{ a: ["x"], b: 1 }, { b: 1, a: ["X"] }],
    otherKey: [{ a: 1 }, { b: 1 }],
    moreKeys: [{ a: 1 }, { a: 1, b: 1 }],
    longer: [[1], [1, 2]],
    arrayAndObject: [[1], { 0: 1 }],
    maps: [new Map([["a", "x"], ["b", 1]]), new Map([["b", 1], ["a", "X"]])],
    otherMaps: [new Map([["a", 1]]), new Map([["a", 2]])],
    sets: [new Set([1, 2]), new Set([2, 1])],
    otherSets: [new Set([1, 2]), new Set([1, 3])],
    patterns: [/a/g, /A/],
    otherPatterns: [/a/, /b/],
    cycles: [cycle("x"), cycle("X")],
    otherCycles: [cycle("x"), cycle("y")],
    otherDates: [new Date(0), new Date(1)],
    keysInAnotherCase: [{ a: undefined }, { A: undefined }],
  };
  const fold = (value) => check.isString(value) ? value.toLowerCase() : value;
  const answerOf = (library, pair) =>
    library.checkCustomDeepQuality(...pair, (a, b) => fold(a) === fold(b));
  assertEquals(
    Object.keys(pairs).filter((label) =>
      answerOf(ours, pairs[label]) !== answerOf(theirs, pairs[label])
    ),
    ["otherDates", "keysInAnotherCase"],
  );
});

Deno.test("the migration guide has a row for each guard that differs", () => {
  const guide = Deno.readTextFileSync(new URL("../../docs/migration.md", import.meta.url));
  const [, rows] = guide.split("### Where the answers differ from @augment-vir/assert");
  const named = rows.split("\n#")[0].match(/^\|[^|]*/gm).join();
  assertEquals(
    Object.values(differences).flatMap(Object.keys).filter((name) =>
      !named.includes(`\`${name}\``)
    ),
    [],
  );
});
