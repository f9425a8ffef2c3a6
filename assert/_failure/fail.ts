// How an assertion fails. Each one runs its check, and if that returns false, calls `failCheck` or
// `fail`, which write the message and throw the error. `failCheck` is smaller and faster, and
// serves assertions that have nothing to add to their check's expectation. `difference.ts` works
// out the details for equality, `calls.ts` those for functions that are run, and `stack.ts` the
// stack. `state.ts` holds what routes change about all this.

import type { AssertError } from "../../internal/assert_error.ts";
import { type Described, infoOf } from "../../internal/described.ts";
import { type Fault, faultsOf, ISSUE_LIMIT, toIssue } from "../../internal/faults.ts";
import { has, hide, own } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import { bounded, describe, placeOf, sentence, showLabel } from "../../internal/words.ts";
import type { Message } from "../../types/vocabulary.ts";
import { laterCapture, newError } from "./stack.ts";
import { calledByUser, type Caller, delegating, stacklessClass } from "./state.ts";

export type { Caller };

/** What an assertion knows beyond its subject and its expectation. */
export interface Details {
  /** What was there, where the subject's own description does not say it. */
  readonly received?: string;
  readonly path?: readonly PropertyKey[];
  /** The message of a shape, which takes the place of the default one. */
  readonly text?: string | undefined;
  /** Text to follow a default message. */
  readonly ending?: string;
  /** Further properties of the error, which loggers will not show. */
  readonly hidden?: object;
  /** Further properties of the error, which loggers will show. */
  readonly shown?: object | undefined;
}

/** Every detail is set here, so that none is read from a polluted `Object.prototype`. */
const NO_DETAILS = {
  received: undefined,
  path: undefined,
  text: undefined,
  ending: "",
  hidden: undefined,
  shown: undefined,
};

/** The message, or what it gives if it is a function. */
function resolved(message: Message | undefined, subject: unknown): unknown {
  // A Set's `forEach` gives each member as the subject and again where the message belongs. An error
  // is there on purpose, as in `assert.isNull(error, error)`.
  if (message === subject && !(message instanceof Error)) return undefined;
  return typeof message === "function" ? message() : message;
}

/** The label in a message, if it has one. An error, or any object without a `label`, is thrown. */
function labelIn(custom: unknown): string | undefined {
  if (typeof custom !== "object" || !custom) return;
  if (!Object.hasOwn(custom, "label") || "message" in custom && "name" in custom) throw custom;
  const label = own(custom, "label");
  if (typeof label === "string") return label;
}

/** The caller's own text: the message itself, or the one beside its label. */
function textIn(custom: unknown): string | undefined {
  const given = typeof custom === "object" ? own(custom, "message") : custom;
  const text = typeof given === "function" ? given() : given;
  if (text instanceof Error) throw text;
  // As a `forEach` callback, an assertion gets an index as its message, so a number is ignored.
  return typeof text === "string" ? text : undefined;
}

function errorOf(
  caller: Caller,
  actual: unknown,
  expectation: string,
  text: string,
  path: readonly PropertyKey[],
  label: string | undefined,
  shown: object | undefined,
): AssertError {
  const Stackless = stacklessClass();
  const error = Stackless
    ? new Stackless(text, expectation, actual, path)
    : newError(caller, text, { expectation, actual, path });
  if (label !== undefined) (error as { label?: string }).label = label;
  return shown ? Object.assign(error, shown) : error;
}

// V8 does not optimise a function that always throws, and even reads properties slowly there, so
// `failCheck` and `fail` leave the work to helpers. They capture the stack themselves, because V8 is
// slow to skip an optimised frame.

/** The function that must still capture the error's stack, if there is to be one. */
function pendingCapture(caller: Caller): ReturnType<typeof laterCapture> {
  return stacklessClass() ? undefined : laterCapture(caller);
}

function errorOfCheck(
  caller: Caller,
  actual: unknown,
  check: Caller,
  message: Message | undefined,
  shown: object | undefined,
): AssertError {
  const { expectation } = (check as Caller & Described)["~info"];
  const custom = resolved(message, actual);
  const label = labelIn(custom);
  // The parts are short and on one line already, so they need none of the work of `sentence`.
  const text = textIn(custom) ??
    `Expected ${expectation}${label ? ` at ${showLabel(label)}` : ""}, got ${describe(actual)}`;
  return errorOf(caller, actual, expectation, text, [], label, shown);
}

/** Throws the error for a value that one of the checks of one argument has refused. */
export function failCheck(
  caller: Caller,
  actual: unknown,
  check: Caller,
  message: Message | undefined,
  shown?: object,
): never {
  caller = calledByUser(caller);
  const error = errorOfCheck(caller, actual, check, message, shown);
  pendingCapture(caller)?.(error, caller);
  throw error;
}

function errorWithDetails(
  caller: Caller,
  actual: unknown,
  expected: string | Caller,
  message: Message | undefined,
  details: Details | undefined,
): AssertError {
  const info = typeof expected === "string" ? undefined : infoOf(expected);
  const known = details ?? info?.explain?.(actual, describe);
  const { received, path = [], text, ending, hidden, shown } = known
    ? { ...NO_DETAILS, ...known }
    : NO_DETAILS;
  const expectation = info?.expectation ?? expected as string;
  const custom = resolved(message, actual);
  const label = labelIn(custom);
  const words = textIn(custom) ?? text ??
    sentence(expectation, received ?? describe(actual), placeOf(path, label)) + ending;
  const error = errorOf(caller, actual, expectation, words, bounded(path), label, shown);
  for (const [key, value] of Object.entries(hidden ?? {})) hide(error, key, value);
  return error;
}

/** The failure of a value that a guard refused once and then passed, so that no fault is found. */
export function failUnsteady(caller: Caller, actual: unknown, message: Message | undefined): never {
  fail(caller, actual, "a value that passes every time", message, {
    received: "one that failed and then passed",
  });
}

/**
 * Throws the error that the assertion gives for these arguments, which end with the message. Its
 * stack starts where `caller` was called.
 */
export function failAs(caller: Caller, assertion: Caller, ...args: unknown[]): never {
  delegating(caller, assertion, () => assertion(...args as never[]));
  failUnsteady(caller, args[0], args.at(-1) as Message | undefined);
}

/** Throws the error of any failed assertion. `expected` is words, or a check that carries its own. */
export function fail(
  caller: Caller,
  actual: unknown,
  expected: string | Caller,
  message: Message | undefined,
  details?: Details,
): never {
  caller = calledByUser(caller);
  const error = errorWithDetails(caller, actual, expected, message, details);
  pendingCapture(caller)?.(error, caller);
  throw error;
}

/**
 * Fails with a guard's fault. A message given to the assertion overrides one from `withMessage`.
 */
export function failWithFault(
  caller: Caller,
  actual: unknown,
  { expectation, received, path, message: text }: Fault,
  message: Message | undefined,
  details?: Details,
): never {
  fail(caller, actual, expectation, message, { received, path, text, ...details });
}

/** Fails with the first fault of a value that the guard has refused, and lists them all. */
export function failGuard(
  caller: Caller,
  actual: unknown,
  guard: GuardLike,
  message: Message | undefined,
): never {
  const faults = faultsOf(guard, actual);
  const more = faults.length - 1;
  const count = faults.length < ISSUE_LIMIT ? more : `at least ${more}`;
  const listed = has(guard, "~standard") ? { issues: faults.map(toIssue) } : {};
  failWithFault(caller, actual, faults[0], message, {
    ending: more ? ` (and ${count} more issue${more > 1 ? "s" : ""})` : "",
    // Another library's words may quote the data, so they are kept from loggers.
    [faults.every(({ foreign }) => foreign === undefined) ? "shown" : "hidden"]: listed,
  });
}
