import type { GuardLike, Infer, Shape } from "../types/guard.ts";
import { fault } from "../internal/faults.ts";
import { condensed, indicesOf } from "../check/_values/holes.ts";
import { isMap, isSet } from "../check/instance.ts";
import { isArray, isPropertyKey } from "../check/kind.ts";
import { define } from "./_engine/define.ts";
import { nodeOf, passesLeaf, type Step } from "./_engine/node.ts";

/** An array whose every item passes. A hole is tested as `undefined`. */
export function array<G extends GuardLike>(item: G): Shape<Infer<G>[]> {
  const inner = nodeOf(item);
  const { leaf, test } = inner;
  return define({
    test(value) {
      if (!isArray(value)) return false;
      const items = condensed(value);
      for (let index = 0, { length } = items; index < length; index++) {
        if (!(leaf ? passesLeaf(leaf, items[index]) : test(items[index]))) return false;
      }
      return true;
    },
    words: () => "an array",
    fits: isArray,
    *parts(items: unknown[]) {
      for (const index of indicesOf(items)) yield [inner, items[index], index];
    },
    form: { kind: "array", inner },
    isOptional: false,
  }, [inner]);
}

/** An array of exactly these items, in this order. */
export function tuple<G extends GuardLike[]>(...items: G): Shape<{ [I in keyof G]: Infer<G[I]> }> {
  const members = items.map(nodeOf);
  const words = `an array of length ${members.length}`;
  return define({
    test(value) {
      if (!isArray(value) || value.length !== members.length) return false;
      for (let index = 0; index < members.length; index++) {
        if (!members[index]!.test(value[index])) return false;
      }
      return true;
    },
    words: () => words,
    fits: isArray,
    parts: (value: unknown[]) =>
      value.length === members.length
        ? members.map((node, index): Step => [node, value[index], index])
        : [{ ...fault(words, value), received: `an array of length ${value.length}` }],
    form: { kind: "tuple", members },
    isOptional: false,
  }, members);
}

/** A Set whose every member passes. In a path, a member goes by its position. */
export function set<G extends GuardLike>(item: G): Shape<Set<Infer<G>>> {
  const inner = nodeOf(item);
  return define({
    test(value) {
      if (!isSet(value)) return false;
      for (const member of value) if (!inner.test(member)) return false;
      return true;
    },
    words: () => "a Set",
    fits: isSet,
    *parts(members: Set<unknown>) {
      let index = 0;
      for (const member of members) yield [inner, member, index++];
    },
    form: undefined,
    isOptional: false,
  }, [inner]);
}

/** A Map whose every key and value pass. In a path, an entry goes by its key, or else its position. */
export function map<K extends GuardLike, V extends GuardLike>(
  key: K,
  value: V,
): Shape<Map<Infer<K>, Infer<V>>> {
  const keys = nodeOf(key);
  const values = nodeOf(value);
  return define({
    test(entries) {
      if (!isMap(entries)) return false;
      for (const [key, value] of entries) if (!keys.test(key) || !values.test(value)) return false;
      return true;
    },
    words: () => "a Map",
    fits: isMap,
    *parts(entries: Map<unknown, unknown>) {
      let index = 0;
      for (const [key, value] of entries) {
        const step = isPropertyKey(key) ? key : index;
        if (!keys.test(key)) yield fault(`${keys.words()} as the key`, key, step);
        yield [values, value, step] as Step;
        index++;
      }
    },
    form: undefined,
    isOptional: false,
  }, [keys, values]);
}
