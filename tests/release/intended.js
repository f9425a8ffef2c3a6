// The differences from the last release that are intended. Empty these lists after each release.
//
// An entry is `{ reason, covers }`. `covers` takes a difference, `{ guard, call, was, now }`, and
// should be narrow enough to excuse nothing else. An entry of answers or types that covers no
// difference is an error.

import { named } from "../support/samples.js";

const passed = (outcome) => /^(true|returns undefined|its subject)$/.test(outcome);
const argumentsOf = (call) => call.split(", ");

/** The samples that can be spread. Two keep their data in public fields, and one keeps it private. */
const SPREADABLE = /(, )?\b(pair|page|bag)\b( \([^)]*\))?/g;

const answers = [
  {
    reason: "A builder works as a (value, key) callback again.",
    covers: ({ guard, call, was }) =>
      guard.startsWith("shape.") && was === "throws TypeError" &&
      /mapValues$|, (strings|x)$/.test(call),
  },
  {
    reason: "A builder ignores any key as its second argument, without guessing who called it.",
    covers: ({ guard, call, was }) =>
      guard.startsWith("shape.") && was === "throws TypeError" &&
      named("strings symbols numbers nan").includes(argumentsOf(call)[1]),
  },
  {
    reason:
      "An instance is read by its public fields, whatever its methods, and refused if its items are private.",
    covers: ({ guard, call, was, now }) =>
      guard.startsWith("shape.")
        ? was.replace(SPREADABLE, "") === now.replace(SPREADABLE, "") ||
          /^(page|bag),/.test(call) && guard === "shape.enumValue"
        : /Value|Length|Empty|is(Not)?In$|RecordOf/.test(guard) &&
          argumentsOf(call).some((name) => /^(pair|page|account|bag)$/.test(name)),
  },
  {
    reason: "A record without a prototype can be the fields of an object, even if it is empty.",
    covers: ({ guard, call, was }) =>
      /^shape\.(object|strictObject)$/.test(guard) && call.startsWith("bareNoKeys,") &&
      was === "throws TypeError",
  },
  {
    reason: "Nothing is in a list that is null or undefined.",
    covers: ({ guard, call, now }) =>
      guard.endsWith(".isIn") && /, (null|undefined)$/.test(call) && !passed(now),
  },
  {
    reason: "Text is no enum.",
    covers: ({ guard, call, now }) =>
      guard.endsWith("EnumValue") && now === "throws TypeError" &&
      (call.endsWith("mapValues") || named("strings").includes(argumentsOf(call)[1])),
  },
  {
    reason: "doesNotThrow fails on what it cannot run.",
    covers: ({ guard, call, was }) =>
      guard.endsWith(".doesNotThrow") && passed(was) &&
      !named("functions promises thenable").includes(argumentsOf(call)[0]),
  },
  {
    reason: "A key that must be absent has to be a key.",
    covers: ({ guard, call, was, now }) =>
      /\.lacksKeys?$/.test(guard) && passed(was) && now === "throws TypeError" &&
      !named("strings symbols numbers nan").includes(argumentsOf(call)[1]),
  },
  {
    reason: "Only a string can be shown to be absent from a string.",
    covers: ({ guard, call, was }) =>
      /\.(lacksValues?|startsWithout|endsWithout)$/.test(guard) && passed(was) &&
      named("strings").includes(argumentsOf(call)[0]) &&
      !named("strings").includes(argumentsOf(call)[1]),
  },
];

/** A type's members in order, without its marks. */
const unmarked = (type) =>
  type.replaceAll("OnlyObject", "object")
    .replace(/ & (RefinedMark|\{ (readonly )?\[Symbol\.\w+\][^}]*\})|Refined|[<>()]/g, "")
    .split(/ \| |: |; /).sort().join();

const types = [
  {
    reason: "A check that refuses some values marks `unknown` too, and so does a shape made of it.",
    covers: ({ guard, call, was, now }) =>
      /^(true|filter), on (unknown|any)$|^as a field$/.test(call) &&
        unmarked(was) === unmarked(now) ||
      call.startsWith("as a field, false") && was === "never" ||
      /isJsonValue/.test(guard) && /JsonOf<|JsonPrimitive/.test(was),
  },
  {
    reason: "A filter callback leaves `any` usable, and narrows generic items.",
    covers: ({ guard, call, was }) =>
      call === "filter, on any" && /^(Object|Function)$/.test(was) ||
      call.startsWith("filter, on <") && /^is(Array|Function)$/.test(guard),
  },
  {
    reason: "isFunction as a field gives a function.",
    covers: ({ guard, call }) => guard === "isFunction" && call === "as a field",
  },
  {
    reason: "A member stays in the false branch unless its declared type proves that it passes.",
    covers: ({ guard, call, was, now }) =>
      (/shape\.(object|partial|record)/.test(guard) || /Object$/.test(guard)) &&
      /on (Record<string, |User|Cat|Error|Point|object|\{|string \| \(\(\))/.test(call) &&
      (call.startsWith("false") || was === "never" ||
        unmarked(was).length === unmarked(now).length),
  },
  {
    reason: "A shape that refuses some values of its type no longer rules out a type parameter.",
    covers: ({ guard, call }) => guard.startsWith("shape.") && /^(true|false), on </.test(call),
  },
  {
    reason: "A literal splits a generic union, as it does with ===.",
    covers: ({ guard, call }) => guard.startsWith("strictEquals") && call.startsWith("true, on <"),
  },
  {
    reason: "Only the keys that were readonly stay so, which is written in another way.",
    covers: ({ call, was, now }) =>
      call.endsWith("on Readonly<Options>") && was.includes("Omit<") && now.includes("Omit<"),
  },
  {
    reason: "A typed array is split from a type alias, and is neither a plain object nor JSON.",
    covers: ({ guard, call }) =>
      call.endsWith("on Chunk") && /Uint8Array|isPlainObject|isJsonValue|record/.test(guard),
  },
  {
    reason: "asserted drops `void`, which makes the compiler print the same type in another way.",
    covers: ({ guard, call }) =>
      /^(ok|isTruthy|isDefined|isNotUndefined)$/.test(guard) &&
      /^asserted, on (Level|Chunk)$/.test(call),
  },
];

/** No entry may excuse a guard that takes 1.5 times as long. */
const isSlight = ({ was, now }) => parseFloat(now) < 1.5 * parseFloat(was);

const times = [
  {
    reason: "A record is quicker on plain objects and instances, and has more code for that. " +
      "It takes 2 to 3 ns longer to refuse a primitive or an array.",
    covers: (one) =>
      one.guard.startsWith("shape.record(") && /^refusing (primitives|arrays)$/.test(one.call) &&
      isSlight(one),
  },
  {
    reason: "lacksValue also asks whether it is searching a string, " +
      "and takes 2 to 3 ns longer on a short array.",
    covers: (one) =>
      one.guard.startsWith("lacksValue(") && one.call === "passing arrays" && isSlight(one),
  },
];

export const intended = { answers, types, times };
