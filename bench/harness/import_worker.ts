// Prints the nanoseconds that a new process takes to import one package.
// Usage: import_worker.js <package>

import process from "node:process";

const start = performance.now();
const exported = await import(process.argv[2]!);
const ns = (performance.now() - start) * 1e6;
if (!Object.keys(exported).length) throw new Error("The package exports nothing");
console.log(String(ns));
