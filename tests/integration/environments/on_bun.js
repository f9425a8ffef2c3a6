// Runs the cases, and prints the report.

import { cases } from "./cases.js";
import { runCases } from "./run_cases.js";

console.log(JSON.stringify(await runCases(cases)));
