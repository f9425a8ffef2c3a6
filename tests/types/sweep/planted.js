// Guards whose types are wrong on purpose, and some that are right. They show that each kind of
// probe can fail, and can pass, whatever the state of the library's own types.

import { assertEquals } from "@std/assert";
import { chainOf } from "./chains.js";
import { starts } from "./starts.js";
import { sweep } from "./sweep.js";

function planted(form, name, signature, passes) {
  const declaration = `declare function ${name}${signature};`;
  const call = (_form, subject) => `${name}(${subject})`;
  return { name, label: name, forms: [form], passes, call, declaration };
}

const predicate = (name, type, passes) =>
  planted("check", name, `(value: unknown): value is ${type}`, passes);

const isString = (value) => typeof value === "string";
const isStrings = (value) => Array.isArray(value) && value.every(isString);

const text = predicate("text", "string", isString);
const onlyX = predicate("onlyX", '"x"', isString);
const longText = predicate("longText", "string", (value) => isString(value) && value.length > 1);
const strings = predicate("strings", "readonly string[]", isStrings);
const writable = predicate("writable", "string[]", isStrings);
const filled = predicate(
  "filled",
  "readonly [unknown, ...unknown[]]",
  (value) => Array.isArray(value) && value.length > 0,
);
const neverText = planted(
  "assert",
  "neverText",
  "(value: unknown): asserts value is never",
  isString,
);
const sameText = planted("asserted", "sameText", "<T>(value: T): T & string", isString);
const wideText = planted("asserted", "wideText", "(value: unknown): string", isString);
const anyText = planted("asserted", "anyText", "(value: unknown): any", isString);
const present = planted("asserted", "present", "<T>(value: T): T & {}", (value) => value != null);
const textIfUnknown = planted(
  "asserted",
  "textIfUnknown",
  "<T>(value: T): T & (unknown extends T ? string : unknown)",
  isString,
);
const needsText = planted("check", "needsText", "(value: string): boolean", isString);

const GENERIC = "<T extends unknown> T";

/** `[start, guards, the kinds of fault that the sweep must find]` */
const rows = [
  ["unknown", [text], []],
  ["readonly unknown[]", [strings], []],
  ["unknown", [present, sameText], []],
  ["{}", [sameText, present], []],
  [GENERIC, [text], []],
  [GENERIC, [present, sameText], []],
  ["string | number", [onlyX], ["true"]],
  ["string", [neverText], ["true"]],
  [GENERIC, [onlyX], ["true"]],
  ["string", [longText], ["false"]],
  ["string | number", [longText], ["false"]],
  ["<T extends string | number> T | undefined", [text, longText], ["false"]],
  ['"" | "x" | "xy"', [wideText], ["lost"]],
  ["unknown", [sameText, anyText], ["lost"]],
  [GENERIC, [wideText], ["lost"]],
  ["unknown", [present, textIfUnknown], ["unproved"]],
  [GENERIC, [textIfUnknown], ["unproved"]],
  ["unknown", [filled, strings], ["items"]],
  ["readonly unknown[]", [writable], ["writable"]],
  ["<T extends unknown> readonly T[]", [writable], ["writable"]],
  ["unknown", [needsText], ["call"]],
];

/** Fails unless the compiler finds exactly the planted faults. */
export async function assertFindsPlantedFaults(folder, version) {
  const chains = rows.map(([label, guards]) =>
    chainOf(starts.find((start) => start.label === label), guards)
  );
  const faults = await sweep(folder, version, chains);
  const kindsIn = (chain) =>
    new Set(faults.filter((one) => one.chain === chain).map((one) => one.kind));
  const describe = ({ start, guards }, kinds) =>
    `${start.label}, ${guards.map(({ name }) => name).join(" > ")}: ${[...kinds]}`;
  assertEquals(
    chains.map((chain) => describe(chain, kindsIn(chain))),
    chains.map((chain, index) => describe(chain, rows[index][2])),
  );
}
