// Runs the cases with a library's globals, and prints the report. The arguments are the library's
// name, and then the names of the steps below, in the order in which to take them.

import process from "node:process";
import { replacements } from "./replacements.js";
import { runCases } from "./run_cases.js";

const [library, ...order] = process.argv.slice(2);
const { global, install } = replacements[library];
const original = globalThis[global];

const steps = {
  globals: install,
  async package() {
    await import("@surefoot/guards");
    await import("@surefoot/guards/compat/augment-vir");
  },
  samples: () => import("../../support/table.js"),
};
for (const name of order) await steps[name]();

const { cases, domCases } = await import("./cases.js");
const report = await runCases({
  [`${global} is replaced`]: (same) => same(global, globalThis[global] === original, false),
  ...cases,
  ...(library === "jsdom" ? domCases : {}),
});
console.log(JSON.stringify(report));
