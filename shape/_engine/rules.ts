// The rules and faults that several builders share.

import { type Fault, fault, type Rule, rule } from "../../internal/faults.ts";
import { phrase, show } from "../../internal/words.ts";
import type { Lengths } from "./types.ts";

/** The fault of a key that is not there. */
export function missingKey({ expectation }: Rule, key: PropertyKey): Fault {
  return fault(rule(expectation, "missingKey"), "no such key", [key]);
}

/** Gives the first message that any of the rules has for a fault. */
export function firstMessage(rules: readonly Rule[]): Rule["reword"] {
  if (!rules.some(({ reword }) => reword)) return undefined;
  return (found) =>
    rules.reduce<string | undefined>((text, { reword }) => text ?? reword?.(found), undefined);
}

/** Whether JSON has this primitive. */
export function isJsonLiteral(value: unknown): boolean {
  return value === null || typeof value === "string" || typeof value === "boolean" ||
    Number.isFinite(value);
}

/** The rule of being one of the values. In its `params`, one that JSON lacks is written as text. */
export function literalRule(values: readonly unknown[]): Rule {
  return rule(phrase(values, show, "or"), "literal", {
    values: values.map((value) => value === 0 ? 0 : isJsonLiteral(value) ? value : show(value)),
  });
}

/** The rule of a length, such as `an array of at least 2 items`. */
export function lengthRule(kind: string, unit: string, code: keyof Lengths, limit: number): Rule {
  const side = code === "minLength" ? "least" : "most";
  return rule(`${kind} of at ${side} ${limit} ${unit}${limit === 1 ? "" : "s"}`, code, { limit });
}
