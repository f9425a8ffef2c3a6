// A guard keeps its type where it is not called, but given to `filter`, a shape or another guard.

// deno-lint-ignore-file no-explicit-any

import { assert, check, shape } from "@surefoot/guards";
import { of } from "./_support.ts";

export function functions(plugin: unknown, hooks: unknown): void {
  assert.is(
    plugin,
    shape.object({ start: check.isFunction, stop: shape.optional(check.isFunction) }),
  );
  plugin.start();
  plugin.stop?.();
  if (check.isArrayOf(hooks, check.isFunction)) hooks.forEach((hook) => hook());
}

export function genericItems<T>(lists: (T | T[])[], thunks: (T | (() => T))[]): void {
  lists.filter(check.isArray).map(({ length }) => length);
  lists.find(check.isArray)?.length;
  thunks.filter(check.isFunction).map((thunk) => thunk());
}

export function anyItems(rows: any[]): void {
  of(rows.filter(check.isDefined)).toEqualTypeOf<any[]>();
  of(rows.filter(check.isNotNull)).toEqualTypeOf<any[]>();
  of(rows.filter(check.isTruthy)).toEqualTypeOf<any[]>();
  of(rows.filter(check.isNotString)).toEqualTypeOf<any[]>();
}
