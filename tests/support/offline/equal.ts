// Deep equality by the rules of @std/assert, which are not those of node:assert. There, 0 equals -0,
// an object with no prototype can equal a plain one, and an instance is also compared by its
// getters and hidden properties, such as an error's stack.
//
// @std/assert overlooks trailing holes and the values in boxed primitives. This does not.

import { types } from "node:util";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const prototypeOf = (value: object): object => Object.getPrototypeOf(value) ?? Object.prototype;

function comparedKeys(value: object): PropertyKey[] {
  const prototype = prototypeOf(value);
  if (prototype === Object.prototype) return Reflect.ownKeys({ ...value });
  if (prototype === Array.prototype) return ["length", ...Reflect.ownKeys({ ...value })];
  const keys = new Set<PropertyKey>();
  for (let owner = value; owner !== Object.prototype; owner = prototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) keys.add(key);
  }
  return [...keys];
}

/** For a built-in that is not compared by its properties, what it is compared by. */
function contentOf(value: object): unknown {
  if (value instanceof WeakMap || value instanceof WeakSet) {
    throw new TypeError("A weak collection cannot be compared");
  }
  if (value instanceof Date || types.isBoxedPrimitive(value)) return value.valueOf();
  if ([RegExp, URL, URLSearchParams].some((Class) => value instanceof Class)) return String(value);
  if (value instanceof WeakRef) return [value.deref()];
  if (types.isAnyArrayBuffer(value)) return [...new Uint8Array(value)];
  if (types.isTypedArray(value)) return [...value];
}

/** `open` holds the pairs that are being compared further up, so that a cycle ends. */
export function equal(a: unknown, b: unknown, open: [object, object][] = []): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || prototypeOf(a) !== prototypeOf(b)) return false;
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const same = (left: unknown, right: unknown) => equal(left, right, [...open, [a, b]]);

  const content = contentOf(a);
  if (content !== undefined) return same(content, contentOf(b));
  if (Object.keys(a).length !== Object.keys(b).length) return false;

  if (a instanceof Map || a instanceof Set) {
    const unmatched: unknown[] = [...b as typeof a];
    return a.size === unmatched.length && [...a].every((entry) => {
      const index = unmatched.findIndex((other) => same(entry, other));
      if (index >= 0) unmatched.splice(index, 1);
      return index >= 0;
    });
  }
  return [...new Set([...comparedKeys(a), ...comparedKeys(b)])]
    .every((key) => key in a && key in b && same(Reflect.get(a, key), Reflect.get(b, key)));
}
