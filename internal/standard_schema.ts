// Running whatever stands where a guard is asked for: a function or a Standard Schema.

import { read } from "./keys.ts";
import type { GuardLike, StandardSchema } from "../types/guard.ts";
import { answerOf, asynchronous } from "./arguments.ts";
import { misuse } from "./words.ts";

/** The vendor that shapes give in their Standard Schema interface. */
export const VENDOR = "surefoot";

/** An issue as the Standard Schema interface gives it. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/**
 * Whether the guard is another library's schema. Some of those are functions too, and return the
 * data or a list of errors, which are both truthy; so this is asked before anything is called.
 */
export function isForeign(guard: GuardLike): guard is StandardSchema {
  const standard = (guard as Partial<StandardSchema> | undefined)?.["~standard"];
  if (typeof guard === "function" && (!standard || standard.vendor === VENDOR)) return false;
  if (typeof standard?.validate === "function") return true;
  if (typeof guard === "function") return false;
  throw misuse("a guard function or a Standard Schema", guard);
}

/** A schema's issues, or `undefined` if it accepts the value. */
export function validate(
  schema: StandardSchema,
  value: unknown,
): readonly SchemaIssue[] | undefined {
  const result = schema["~standard"].validate(value) as { then?: unknown };
  if (typeof result.then === "function") throw asynchronous(result);
  return read(result, "issues") as SchemaIssue[] || undefined;
}

/** Whether the value passes the guard. */
export function passes(guard: GuardLike, value: unknown): boolean {
  return isForeign(guard) ? !validate(guard, value) : answerOf(guard(value));
}

/** The guard as a function, for running many times. Its result still goes through `answerOf`. */
export function testOf(guard: GuardLike): (value: unknown) => unknown {
  return isForeign(guard) ? schemaTest(guard) : guard;
}

function schemaTest(schema: StandardSchema): (value: unknown) => boolean {
  return (value) => !validate(schema, value);
}
