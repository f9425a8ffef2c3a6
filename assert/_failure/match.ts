import { matchOf } from "../../internal/arguments.ts";
import { anInstanceOf, describe, show, written } from "../../internal/words.ts";
import { isError } from "../../check/error.ts";

/** The error that a match demands, in words. */
export function matchWords(match: unknown): string {
  const { matchConstructor: Class, matchMessage: text } = matchOf(match);
  const kind = Class ? anInstanceOf(Class) : "an Error";
  if (!text) return kind;
  return `${kind} whose message ${
    typeof text === "string" ? `contains ${show(text)}` : `matches ${written(text)}`
  }`;
}

/** A value that failed a match, in words. Its message may hold data, and stays out. */
export function mismatchWords(value: unknown, match: unknown): string {
  const { matchConstructor } = matchOf(match);
  return describe(value) + (isError(value, { matchConstructor }) ? " with another message" : "");
}
