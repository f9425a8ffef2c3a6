// The true branch keeps every member that can pass, all that could be done with it, and nothing else.

import { assert, asserted, check, shape } from "@surefoot/guards";
import { of } from "./_support.ts";

declare class Node {
  readonly id: number;
  text: string;
}
declare class Input extends Node {
  value: string;
}

export function writableBesideReadonly(
  node: Node,
  row: { readonly id: unknown; name: unknown },
): void {
  if (check.instanceOf(node, Input)) node.text = node.value = "";
  assert.is(row, shape.object({ id: check.isString, name: check.isString }));
  row.name = "";
  // @ts-expect-error: it was readonly before
  row.id = "";
}

// deno-lint-ignore no-explicit-any
declare class Queue<Item = any> {
  items: Item[];
}
type Payload = string | Float32Array | Queue;

export function aliasOfUnion(payload: Payload): string {
  if (check.instanceOf(payload, Float32Array)) return payload.join();
  assert.notInstanceOf(payload, Queue);
  return payload;
}

export function functionBesideObject(
  label: { length: number } | ((width: number) => string),
): string {
  return check.isFunction(label) ? label(label.length) : asserted.isString(label);
}

type Old = { version: 1; user: { id: string | number; legacy: true } };
type New = { version: 2; user: { id: string } };

export function partlyOverlapping(one: Old | New, many: (Old | New)[]): void {
  const hasTextId = shape.object({ user: shape.object({ id: check.isString }) });
  if (hasTextId(one)) of(one.version).toEqualTypeOf<1 | 2>();
  if (check.isArrayOf(many, hasTextId)) of(many[0]!.version).toEqualTypeOf<1 | 2>();
}

export function nestedTag(event: { by: { type: "bot" } } | { by: { type: "user" }; id: 1 }): void {
  if (shape.object({ by: shape.object({ type: shape.literal("user") }) })(event)) event.id;
}

declare class Client {
  private token: string;
}

export function plainObject(target: string | Uint8Array | Client | { retry?: number }): void {
  if (check.isPlainObject(target)) target.retry;
}

export function withoutVoid(find: () => { id: number } | void): number {
  return asserted(find()).id + asserted.isDefined(find()).id + asserted.isTruthy(find()).id;
}

export function newChecks(
  data: string | Uint8Array | DataView,
  counts: Record<string, number> | null,
): void {
  if (check.isTypedArray(data)) of(data).toEqualTypeOf<Uint8Array>();
  else of(data).toEqualTypeOf<string | DataView>();
  if (check.isNonEmptyObject(counts)) counts.any;
  else of(counts).toEqualTypeOf<Record<string, number> | null>();
  of(asserted.json(data, shape.object({ on: shape.boolean() }))).toEqualTypeOf<{ on: boolean }>();
  of(asserted.doesNotThrow(() => Promise.resolve(1))).toEqualTypeOf<Promise<number>>();
}
