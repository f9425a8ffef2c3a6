// Prints the milliseconds that a new process takes to import one package.

import process from "node:process";
import { importPeer } from "./peers/mod.js";

const [name] = process.argv.slice(2);
const start = performance.now();
await (name.startsWith("@surefoot/") ? import(name) : importPeer(name));
console.log(performance.now() - start);
