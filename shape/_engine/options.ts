// Reading a builder's arguments. A mistake is a `TypeError` that names it.

import { has } from "../../internal/keys.ts";
import { misuse, phrase, quote, sentence } from "../../internal/words.ts";
import type { Lengths } from "./types.ts";

/**
 * Whether the second argument is a key, as it is when `map` or `mapValues` calls a builder back. No
 * builder takes limits or guards in that form.
 */
export function isCallback(given: IArguments): boolean {
  return given.length > 1 && /string|number|symbol/.test(typeof given[1]);
}

/** Throws if a builder was given something that it would ignore, such as limits that it does not take. */
export function takesOnly(count: number, given: IArguments): void {
  // A callback is given a key, and may then be given the object that has that key.
  if (isCallback(given) && (count === 1 || has(given[2], given[1]))) {
    return;
  }
  for (let index = count; index < given.length; index++) {
    if (given[index] !== undefined) throw misuse(`nothing as argument ${index + 1}`, given[index]);
  }
}

const NO_OPTIONS = /* @__PURE__ */ Object.setPrototypeOf({}, null);

/** The options that were given. Any other reads as `undefined`, even from a polluted prototype. */
export function optionsOf<Name extends string>(
  options: unknown,
  names: readonly Name[],
): Record<Name, unknown> {
  if (options === undefined) return NO_OPTIONS;
  if (Object.prototype.toString.call(options) !== "[object Object]") {
    throw misuse("an object of options", options);
  }
  for (const name of Object.keys(options!)) {
    if (names.includes(name as Name)) continue;
    throw new TypeError(sentence(`the option ${phrase(names, String, "or")}`, quote(name)));
  }
  return Object.assign(Object.create(null), options);
}

/** Throws unless the option is left out or valid. */
export function checkOption(name: string, value: unknown, isValid: boolean, wanted: string): void {
  if (value !== undefined && !isValid) throw misuse(`${wanted} as ${name}`, value);
}

function isCount(limit: number): boolean {
  return Number.isInteger(limit) && limit >= 0;
}

/** The lengths in the options. */
export function lengthsOf(options: Record<keyof Lengths, unknown>): Lengths {
  const { minLength = 0, maxLength = Infinity } = options as Partial<Lengths>;
  checkOption("minLength", minLength, isCount(minLength), "an integer of at least 0");
  const isMost = maxLength === Infinity || isCount(maxLength) && maxLength >= minLength;
  checkOption("maxLength", maxLength, isMost, "an integer of at least minLength");
  return { minLength: minLength || 0, maxLength: maxLength || 0 };
}
