// Whether JSON carries a value unchanged.

import { isSameClass } from "../_equality/content.ts";
import { fold } from "./fold.ts";
import { symbolsOf } from "./keys.ts";
import { isPlainObject } from "../kind.ts";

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
  // A hole makes one value too few, and a named key one too many. With both, the hole is read.
  return values.length === (node as unknown[]).length ? node as unknown[] : undefined;
}

/** What is left of the fuel after the value; below 0 if it is too large or too deep, or no JSON. */
function spend(value: unknown, fuel: number, room: number): number {
  if (typeof value !== "object" || value === null) return isLeaf(value) ? fuel - 1 : -1;
  const parts = room > 0 && partsOf(value);
  if (!parts) return -1;
  fuel--;
  for (let index = 0; index < parts.length && fuel >= 0; index++) {
    fuel = spend(parts[index], fuel, room - 1);
  }
  return fuel;
}

/** A quick yes for documents of the usual size. It remembers nothing, so its no proves nothing. */
export function isSmallJson(value: unknown): boolean {
  return spend(value, 10_000, 48) >= 0;
}

function* holdsJson(node: object): Generator<object, boolean, boolean> {
  const parts = partsOf(node);
  for (const part of parts ?? []) {
    if (!(typeof part === "object" && part ? yield part : isLeaf(part))) return false;
  }
  return !!parts;
}

/** The answer for any size, depth and sharing. */
export function isJson(value: unknown): boolean {
  return isSmallJson(value) ||
    (typeof value === "object" && !!value && fold(value, holdsJson, false));
}
