// Whether JSON carries a value unchanged.

import { builtInName } from "../../internal/built_ins.ts";
import type { Explain } from "../../internal/described.ts";
import { symbolsOf } from "../../internal/keys.ts";
import { contentOf, isSameClass } from "../_equality/content.ts";
import { isPlainObject } from "../kind.ts";
import { fold, indicesOf } from "./walking.ts";

function isLeaf(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || value === null ||
    Number.isFinite(value);
}

/** What an array or a plain object holds; `undefined` if JSON would change or drop some of it. */
function partsOf(node: object): unknown[] | undefined {
  const isList: boolean = Array.isArray(node);
  if (!(isList ? isSameClass(node, []) : isPlainObject(node))) return undefined;
  if (typeof (node as Date).toJSON === "function" || symbolsOf(node).length) return undefined;
  const values = Object.values(node);
  if (!isList) return values;
  // A hole or a named key changes the count. If the two cancel out, the hole is read and fails.
  return values.length === (node as unknown[]).length ? node as unknown[] : undefined;
}

/** A recursive walk of limited depth and size. The objects beyond the limits go in `pending`. */
interface Walk {
  /** How many more values it may look at. */
  valuesLeft: number;
  pending: object[] | undefined;
}

/** Whether the value is JSON, as far as the walk gets. */
function isJsonSoFar(value: unknown, walk: Walk, levels: number): boolean {
  if (typeof value !== "object" || value === null) return isLeaf(value);
  if (levels === 0 || walk.valuesLeft <= 0) return !!(walk.pending ??= []).push(value);
  const parts = partsOf(value);
  if (!parts) return false;
  walk.valuesLeft -= parts.length + 1;
  for (let index = 0; index < parts.length; index++) {
    if (!isJsonSoFar(parts[index], walk, levels - 1)) return false;
  }
  return true;
}

function* holdsJson(node: object): Generator<object, boolean, boolean> {
  const parts = partsOf(node);
  for (const part of parts ?? []) {
    if (!(typeof part === "object" && part ? yield part : isLeaf(part))) return false;
  }
  return !!parts;
}

/**
 * Whether JSON carries the value unchanged. Plain recursion is fastest, and does the first 10,000
 * values. `fold` does what is left, since it copes with any depth, shared parts and cycles.
 */
export function isJson(value: unknown): boolean {
  const walk: Walk = { valuesLeft: 10_000, pending: undefined };
  return isJsonSoFar(value, walk, 48) && (!walk.pending || fold(walk.pending, holdsJson, false));
}

/** Says where the first part is that JSON would not carry, in a value that `isJson` has refused. */
export const explainNonJson: Explain = (value, describe) => {
  const isObject = (part: unknown): part is object => typeof part === "object" && part !== null;
  const verdicts = new Map<object, boolean>();
  const isWrong = (part: unknown): boolean =>
    isObject(part) ? !fold(part, holdsJson, false, verdicts) : !isLeaf(part);
  const path: PropertyKey[] = [];
  const above = new Set<object>();
  let part = value;
  while (isObject(part)) {
    const kind = describe(part);
    if (above.has(part)) return { received: `${kind} that contains itself`, path };
    above.add(part);
    const parts = partsOf(part);
    const at = parts?.findIndex(isWrong) ?? -1;
    if (at < 0) return { received: `${kind}, which JSON would change`, path };
    path.push(Array.isArray(part) ? at : Object.keys(part)[at]!);
    part = parts![at];
  }
  return { received: describe(part), path };
};

// What `JSON.stringify` would make of a value, worked out without its recursion and without
// writing shared parts more than once.

/** The data that the value's JSON stands for, or `undefined` if it has no JSON. */
export function asJson(root: unknown): unknown {
  const replaced = new Map<unknown, unknown>();
  // A bigint or a cycle. Throwing would be simpler, but takes microseconds.
  let hasNoJson = false;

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
    if (typeof value === "bigint") hasNoJson = true;
    if (typeof value === "number") return Number.isFinite(value) ? value : null;
    return typeof value === "function" || typeof value === "symbol" ? undefined : value;
  }

  function* visit(node: object): Generator<object, unknown, unknown> {
    const isList = Array.isArray(node);
    const copy = isList ? Array(node.length) : Object.create(null);
    for (const key of isList ? indicesOf(node) : Object.keys(node)) {
      let part = prepare(Reflect.get(node, key), key);
      if (typeof part === "object" && part && !(part = yield part)) hasNoJson = true;
      if (hasNoJson) break;
      // In an array, whatever JSON writes as `null` is left as a hole, so a sparse one stays small.
      if (part !== undefined && !(isList && part === null)) copy[key] = part;
    }
    return copy;
  }

  try {
    const top = prepare(root, "");
    const data = typeof top === "object" && top ? fold(top, visit, undefined) : top;
    return hasNoJson ? undefined : data;
  } catch {
    // A getter or a `toJSON` has thrown.
    return undefined;
  }
}
