// Runs a guard, which may be a function or a Standard Schema.

import { answerOf, gotPromise } from "./arguments.ts";
import type { Described } from "./described.ts";
import { read } from "./keys.ts";
import { misuse } from "./words.ts";

/** @internal As much of Standard Schema version 1 as Surefoot relies on. */
export interface StandardSchema {
  /** The interface that the specification defines. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
  };
}

/**
 * What is accepted as a guard: a function that returns a boolean, or a Standard Schema.
 * @internal
 */
export type GuardLike = ((value: unknown) => boolean) | StandardSchema;

/** @internal An issue as any Standard Schema gives it. */
export interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | null | undefined;
}

/** The vendor that shapes give in their Standard Schema interface. */
export const VENDOR = "surefoot";

/**
 * Whether the guard is another library's schema. Some of those are functions too, and return the
 * data or a list of errors, which are both truthy. So test this before calling a guard.
 */
export function isForeign(guard: GuardLike): guard is StandardSchema {
  // V8 finds a key on one of our checks faster than it finds that one is absent.
  if (typeof guard === "function" && (guard as Partial<Described>)["~info"]) return false;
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
): readonly ForeignIssue[] | undefined {
  const result = schema["~standard"].validate(value) as { then?: unknown };
  if (typeof result.then === "function") throw gotPromise(result);
  return read(result, "issues") as ForeignIssue[] || undefined;
}

/** Whether the value passes the guard. */
export function passes(guard: GuardLike, value: unknown): boolean {
  return isForeign(guard) ? !validate(guard, value) : answerOf(guard(value));
}

/** The guard as a function, for running many times. Its result still goes through `answerOf`. */
export function testOf(guard: GuardLike): (value: unknown) => unknown {
  return isForeign(guard) ? schemaTest(guard) : guard;
}

// A separate function, so that `testOf` allocates no closure for a guard that is a function.
function schemaTest(schema: StandardSchema): (value: unknown) => boolean {
  return (value) => !validate(schema, value);
}

/** @internal What Standard JSON Schema (version 1.1) adds to a schema. */
export interface JsonSchemaSource {
  /** The interface that the specification defines. */
  readonly "~standard": {
    readonly jsonSchema: Readonly<
      Record<
        "input" | "output",
        (options: {
          readonly target: string;
          readonly libraryOptions?: Record<string, unknown> | undefined;
        }) => Record<string, unknown>
      >
    >;
  };
}
