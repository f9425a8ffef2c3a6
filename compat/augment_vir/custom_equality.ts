// The core's equality has no place for a comparison of the caller's, so this is a walk of its own.
// `leavesOf` takes both values apart in step, and `compareLeaves` asks the caller about each pair.

import { Pairs } from "../../check/_equality/walk.ts";
import { isComparedByKeys } from "../../check/_values/containers.ts";
import * as check from "../../check/mod.ts";
import { builtInName, isTypedArray, timeOf } from "../../internal/built_ins.ts";

type Pair = [unknown, unknown];

/** What sort of object it is; `undefined` for a value that cannot be taken apart. */
function kindOf(value: unknown): string | undefined {
  if (check.isArray(value)) return "Array";
  if (!check.isObject(value)) return undefined;
  if (isComparedByKeys(value)) return "Object";
  const name = builtInName(value);
  return isTypedArray(value) || /^(Map|Set|RegExp|Date)$/.test(name!) ? name : undefined;
}

/** An object's parts, by the keys under which to look for them in the other object. */
function partsOf(value: object): Map<unknown, unknown> {
  const numbered = (items: readonly unknown[]) => new Map(items.entries());
  if (check.isMap(value)) return value;
  if (check.isArray(value)) return numbered(value);
  if (check.isRegExp(value)) return numbered([value.source]);
  if (timeOf(value) !== undefined) return numbered([timeOf(value)]);
  if (check.isSet(value)) {
    // Primitives are paired in sorted order, and objects in the order in which they were added.
    const textOf = (item: unknown) => check.isPrimitive(item) ? String(item) : "";
    return numbered([...value].sort((a, b) => +(textOf(a) > textOf(b)) - +(textOf(a) < textOf(b))));
  }
  return new Map(Reflect.ownKeys(value).map((key) => [key, Reflect.get(value, key)]));
}

/** Yields each pair that cannot be taken apart, or `false` where two objects' keys differ. */
function* leavesOf(first: Pair): Generator<Pair | false, undefined> {
  const seen = new Pairs();
  const pending = [first];
  for (let pair; (pair = pending.pop());) {
    const [a, b] = pair;
    if (!kindOf(a) || kindOf(a) !== kindOf(b)) {
      yield pair;
      continue;
    }
    if (seen.has(a, b)) continue;
    seen.add(a, b);

    const [left, right] = [partsOf(a as object), partsOf(b as object)];
    const keys = [...left.keys()];
    if (left.size !== right.size || !keys.every((key) => right.has(key))) yield false;
    for (const key of keys.reverse()) pending.push([left.get(key), right.get(key)]);
  }
}

/** Stays synchronous until `compare` gives a promise, and goes on from there once that resolves. */
function compareLeaves(
  leaves: Iterator<Pair | false, undefined>,
  compare: (a: unknown, b: unknown) => boolean | PromiseLike<boolean>,
): boolean | Promise<boolean> {
  for (let leaf; (leaf = leaves.next().value) !== undefined;) {
    const answer = leaf && compare(...leaf);
    if (check.isPromiseLike(answer)) {
      return Promise.resolve(answer).then((isEqual) => !!isEqual && compareLeaves(leaves, compare));
    }
    if (!answer) return false;
  }
  return true;
}

/** Checks that two values have the same keys at every depth, and that `compare` accepts the rest. */
export function checkCustomDeepQuality(
  a: unknown,
  b: unknown,
  compare: (a: unknown, b: unknown) => boolean,
): boolean;
/** The same with an asynchronous comparison. Await the answer. */
export function checkCustomDeepQuality(
  a: unknown,
  b: unknown,
  compare: (a: unknown, b: unknown) => Promise<boolean>,
): Promise<boolean>;
/** The same with a comparison that may be asynchronous. Await the answer. */
export function checkCustomDeepQuality(
  a: unknown,
  b: unknown,
  compare: (a: unknown, b: unknown) => boolean | Promise<boolean>,
): boolean | Promise<boolean>;
export function checkCustomDeepQuality(
  a: unknown,
  b: unknown,
  compare: (a: unknown, b: unknown) => boolean | Promise<boolean>,
): boolean | Promise<boolean> {
  return compareLeaves(leavesOf([a, b]), compare);
}
