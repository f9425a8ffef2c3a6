import { listOf } from "../../internal/arguments.ts";
import { hasStateInSymbols } from "../../internal/built_ins.ts";
import { has, isEnumerable } from "../../internal/keys.ts";
import { misuse } from "../../internal/words.ts";
import { isPropertyKey } from "../kind.ts";
import { keysShowAll } from "./containers.ts";

/** The first own enumerable key that is not listed. */
export function strayKey(parent: object, keys: readonly PropertyKey[]): string | undefined {
  // Searching a few keys is faster than making a Set of them.
  const isFew = listOf(keys, "keys").length <= 16 && keys.every((key) => typeof key === "string");
  const listed = isFew
    ? undefined
    : new Set(keys.map((key) => typeof key === "number" ? `${key}` : key));
  const isStray = (key: string): boolean => !(listed ? listed.has(key) : keys.includes(key));
  // Try a typed array's indices first, since `Object.keys` would make a string of every one.
  if (ArrayBuffer.isView(parent)) {
    for (let index = 0; index in parent; index++) if (isStray(`${index}`)) return `${index}`;
  }
  return Object.keys(parent).find(isStray);
}

/** A path as a list of keys. */
export function stepsOf(path: string | readonly PropertyKey[]): readonly PropertyKey[] {
  if (typeof path === "string") return path.split(".");
  if (!Array.isArray(path)) throw misuse('a path such as "a.b" or ["a", "b"]', path);
  return path;
}

/** How many of the steps can be taken from the parent. The last step's value is not read. */
export function stepsTaken(parent: unknown, steps: readonly PropertyKey[]): number {
  let current = parent;
  for (const [index, key] of steps.entries()) {
    if (!isPropertyKey(key) || !has(current, key)) return index;
    if (index < steps.length - 1) current = (current as Record<PropertyKey, unknown>)[key];
  }
  return steps.length;
}

/** The first own key that only one of the objects has, or whose values are not `===`. */
export function differingKey(a: object, b: object): PropertyKey | undefined {
  const counts = (key: PropertyKey): boolean =>
    !hasStateInSymbols(a) ||
    (typeof key === "string" && (isEnumerable(a, key) || isEnumerable(b, key)));
  for (const key of Reflect.ownKeys(a)) {
    if (Object.hasOwn(b, key) && Reflect.get(a, key) === Reflect.get(b, key)) continue;
    if (counts(key)) return key;
  }
  return Reflect.ownKeys(b).find((key) => !Object.hasOwn(a, key) && counts(key));
}

type Members = Record<string, unknown>;

/** Throws unless the keys of the object are all that it holds, as they are not in a Set. */
export function checkEnum(Enum: unknown): void {
  const isObject = typeof Enum === "object" && Enum !== null;
  if (!isObject || (Enum.constructor !== Object && !keysShowAll(Enum))) {
    throw misuse("an enum or an object", Enum);
  }
}

/** Whether the entry is a member, and not a reverse mapping: `A = 0` makes `A: 0` and `0: "A"`. */
export function isMember(members: Members, key: string, value: unknown): boolean {
  // Only a key that spells a number can be a reverse mapping. 57 is the code of "9".
  return typeof value !== "string" ||
    (key.charCodeAt(0) > 57 && key !== "Infinity" && key !== "NaN") ||
    typeof members[value] !== "number" || `${members[value]}` !== key;
}

/** The values that `isEnumValue` passes. */
export function enumValues(Enum: object): unknown[] {
  checkEnum(Enum);
  const members = Enum as Members;
  return Object.entries(members)
    .filter(([key, value]) => value === value && isMember(members, key, value))
    .map(([, value]) => value);
}
