// Stands in for @std/assert where JSR cannot be reached. It has only the calls that the tests use.
// Whatever passes here must pass there, so read the real call's source before you add one.

import strict from "node:assert/strict";
import { inspect } from "node:util";
import { equal } from "./equal.ts";

// deno-lint-ignore no-explicit-any
type ErrorClass<E> = abstract new (...args: any[]) => E;

export function assert(value: unknown, message?: string): asserts value {
  strict.ok(value, message ?? "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  if (equal(actual, expected)) return;
  // Node prints the difference, if it sees one.
  strict.deepEqual(actual, expected, ...message ? [message] : []);
  strict.fail(message ?? `A getter or a hidden property differs in ${inspect(actual)}`);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): asserts actual is T {
  strict.equal(actual, expected, ...message ? [message] : []);
}

function checkThrown(thrown: unknown, Class?: ErrorClass<Error>, text = ""): void {
  if (Class === undefined) return;
  // The real calls check nothing at all when they are given something else.
  const isErrorClass = Class === Error || Class.prototype instanceof Error;
  assert(isErrorClass, "The second argument must be a class of errors");
  assert(thrown instanceof Class, `Expected ${Class.name}, got ${inspect(thrown)}`);
  assert(thrown.message.includes(text), `Expected "${text}" in "${thrown.message}"`);
}

export function assertThrows(fn: () => unknown): unknown;
export function assertThrows<E extends Error>(
  fn: () => unknown,
  Class: ErrorClass<E>,
  text?: string,
): E;
export function assertThrows(fn: () => unknown, Class?: ErrorClass<Error>, text?: string): unknown {
  try {
    fn();
  } catch (thrown) {
    checkThrown(thrown, Class, text);
    return thrown;
  }
  strict.fail("Expected the function to throw");
}

export function assertRejects(fn: () => PromiseLike<unknown>): Promise<unknown>;
export function assertRejects<E extends Error>(
  fn: () => PromiseLike<unknown>,
  Class: ErrorClass<E>,
  text?: string,
): Promise<E>;
export async function assertRejects(
  fn: () => PromiseLike<unknown>,
  Class?: ErrorClass<Error>,
  text?: string,
): Promise<unknown> {
  // This is outside the `try`, because a function that throws has not rejected.
  const promise = fn();
  assert(typeof promise === "object", "Expected the function to return a promise");
  try {
    await promise;
  } catch (thrown) {
    checkThrown(thrown, Class, text);
    return thrown;
  }
  strict.fail("Expected the promise to reject");
}
