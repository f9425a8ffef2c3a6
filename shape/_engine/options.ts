// Reading a builder's options. A mistake is a `TypeError` that names the option.

import { misuse, phrase, quote, sentence } from "../../internal/words.ts";
import type { Lengths } from "./types.ts";

const NO_OPTIONS = /* @__PURE__ */ Object.create(null);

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
  checkOption(
    "maxLength",
    maxLength,
    maxLength === Infinity || isCount(maxLength) && maxLength >= minLength,
    `an integer of at least minLength (${minLength})`,
  );
  return { minLength: minLength || 0, maxLength: maxLength || 0 };
}
