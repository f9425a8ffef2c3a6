// Whether JSON carries a value unchanged.

import { symbolsOf } from "../../internal/keys.ts";
import { isSameClass } from "../_equality/content.ts";
import { isPlainObject } from "../kind.ts";
import { fold } from "./fold.ts";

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
