// Stands in for @std/assert where JSR cannot be reached: the calls that the tests use, passed on to
// node:assert. Add a call only if it means the same in both.

import strict from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass<E> = abstract new (...args: any[]) => E;

export function assert(value: unknown, message?: string): asserts value {
  strict.ok(value, message ?? "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  strict.deepEqual(actual, expected, ...message ? [message] : []);
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): void {
  strict.equal(actual, expected, ...message ? [message] : []);
}

function checked<E extends Error>(thrown: unknown, Class?: ErrorClass<E>, text = ""): true {
  if (!Class) return true;
  strict.ok(thrown instanceof Class, `Expected ${Class.name}, got ${thrown}`);
  strict.ok(thrown.message.includes(text), `Expected "${text}" in "${thrown.message}"`);
  return true;
}

export function assertThrows<E extends Error>(
  fn: () => unknown,
  Class?: ErrorClass<E>,
  text?: string,
): E {
  let error: unknown;
  strict.throws(fn, (thrown) => checked(error = thrown, Class, text));
  return error as E;
}

export async function assertRejects<E extends Error>(
  fn: () => Promise<unknown>,
  Class?: ErrorClass<E>,
  text?: string,
): Promise<E> {
  let error: unknown;
  await strict.rejects(fn(), (thrown) => checked(error = thrown, Class, text));
  return error as E;
}
