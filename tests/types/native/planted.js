// Guards whose types are wrong on purpose, and some that are right. They show that the sweep finds
// each kind of fault in each branch, whatever the state of the library's own types.

import { assertEquals } from "@std/assert";
import { subjects } from "./subjects.js";
import { sweep } from "./sweep.js";
import { twins } from "./twins.js";

const EITHER = "string | number | null";

/** `[the guard that it replaces, subject, its parameter, what it claims, the faults to find]` */
const rows = [
  ["isString", EITHER, "unknown", "string", []],
  ["isString", "<T> T", "unknown", "string", []],
  ["isString", "this", "unknown", "string", []],
  ["isFunction", "<T> T | (() => T)", "unknown", "Function", []],
  ["isString", "unknown", "string", "string", ["true call", "false call", "assert call"]],
  ["isNull", "User | null", "unknown", "null | User", [
    "true wider",
    "false never",
    "assert wider",
  ]],
  ["isNull", "User | null", "unknown", "never", ["true never", "false wider", "assert never"]],
  ["isBoolean", "any", "unknown", "any", ["true any", "false never", "assert any"]],
  ["isArray", "any", "unknown", "unknown[]", ["true use", "assert use"]],
  ["isString", "string", "unknown", '"a" | "b"', ["false wider"]],
];

/** Fails unless the compiler finds exactly the planted faults. */
export async function assertFindsPlantedFaults(folder, version) {
  const cases = rows.map(([name, label], row) => ({
    subject: subjects.find((subject) => subject.label === label),
    twin: {
      ...twins.find((twin) => twin.name === name),
      check: `is${row}($)`,
      assert: `assert${row}($)`,
    },
  }));
  const declarations = rows.map(([, , parameter, claim], row) => `
    declare function is${row}(value: ${parameter}): value is ${claim};
    declare function assert${row}(value: ${parameter}): asserts value is ${claim};`);
  const { faults } = await sweep(folder, version, cases, declarations.join(""));
  const foundIn = ({ twin }) =>
    faults.filter((fault) => fault.twin === twin).map(({ branch, kind }) => `${branch} ${kind}`);
  assertEquals(cases.map(foundIn), rows.map((row) => row.at(-1)));
}
