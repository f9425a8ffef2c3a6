// Prints the bytes that each kind and number guard allocates for a call that passes.

import { getHeapStatistics } from "node:v8";
import { assert, asserted, check } from "@surefoot/guards";
import { samples } from "../support/samples.js";
import { table } from "../support/table.js";

const CALLS = 50_000;

function bytesPerCall(guard, value, [a, b]) {
  const measure = () => {
    globalThis.gc();
    const before = getHeapStatistics().used_heap_size;
    for (let call = 0; call < CALLS; call++) guard(value, a, b);
    return Math.round((getHeapStatistics().used_heap_size - before) / CALLS);
  };
  // Compiling allocates, and so does arithmetic on fractions until it is compiled.
  let bytes = Infinity;
  for (let turn = 0; turn < 20 && bytes > 0; turn++) bytes = Math.min(bytes, measure());
  return Math.max(bytes, 0);
}

const kept = [];
const found = { control: bytesPerCall((value) => kept[0] = { value }, 1, []) };
const last = table.findIndex(({ name }) => name === "isHttpStatusCategory");
for (const { name, args, accepts } of table.slice(0, last + 1)) {
  const value = samples[accepts.find((one) => !/^(far|proxy)/.test(one))];
  for (const [group, members] of Object.entries({ check, assert, asserted })) {
    if (members[name]) found[`${group}.${name}`] = bytesPerCall(members[name], value, args);
  }
}
console.log(JSON.stringify(found));
