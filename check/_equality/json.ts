// What `JSON.stringify` would make of a value, worked out without its recursion and without
// writing shared parts more than once.

import { builtInName } from "../../internal/built_ins.ts";
import { fold } from "../_values/fold.ts";
import { indicesOf } from "../_values/holes.ts";
import { contentOf } from "./content.ts";

/** The data that the value's JSON stands for, or `undefined` if it has no JSON. */
export function asJson(root: unknown): unknown {
  const replaced = new Map<unknown, unknown>();

  /** Returns the primitive that JSON would hold, an object to visit, or `undefined` if left out. */
  function prepare(value: unknown, key: string | number): unknown {
    const toJSON = (value as { toJSON?: unknown } | undefined)?.toJSON;
    if (typeof toJSON === "function" && (Object(value) === value || typeof value === "bigint")) {
      // A `toJSON` without a parameter is called once for each object. Otherwise one that returns a
      // new object every time would hide a cycle.
      if (toJSON.length || !replaced.has(value)) replaced.set(value, toJSON.call(value, `${key}`));
      value = replaced.get(value);
    }
    if (typeof value === "object" && value) {
      if (/^(String|Number|Boolean|BigInt)$/.test(builtInName(value) ?? "")) {
        value = contentOf(value) ?? value;
      } else if ((JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value)) {
        value = JSON.parse((value as { rawJSON: string }).rawJSON);
      }
    }
    if (typeof value === "bigint") throw value;
    if (typeof value === "number") return Number.isFinite(value) ? value : null;
    return typeof value === "function" || typeof value === "symbol" ? undefined : value;
  }

  function* visit(node: object): Generator<object, unknown, unknown> {
    const isList = Array.isArray(node);
    const copy = isList ? Array(node.length) : Object.create(null);
    for (const key of isList ? indicesOf(node) : Object.keys(node)) {
      let part = prepare(Reflect.get(node, key), key);
      if (typeof part === "object" && part && !(part = yield part)) throw node;
      // In an array, whatever JSON writes as `null` is left as a hole, so a sparse one stays small.
      if (part !== undefined && !(isList && part === null)) copy[key] = part;
    }
    return copy;
  }

  try {
    const top = prepare(root, "");
    return typeof top === "object" && top ? fold(top, visit, undefined) : top;
  } catch {
    // A bigint, a cycle, or a getter or `toJSON` that throws.
    return undefined;
  }
}
