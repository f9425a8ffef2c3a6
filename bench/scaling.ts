// `deno task bench:scaling [pattern]`: the time and memory of each call that walks its input, at
// 10,000 parts and at ten times that. Each measurement has a process of its own. It fails if
// either grows much faster than the input, or if a wrong request body takes too long to explain.

import { slowestBodies } from "./growth/bodies.ts";
import { WALKS } from "./growth/walks.ts";
import { run } from "./harness/runtimes.ts";
import type { Cost } from "./growth/worker.ts";

const SMALL = 10_000;
const LARGE = 100_000;

/** Linear time grows 10-fold and quadratic time 100-fold. Cache misses put a walk between them. */
const MOST_TIME_GROWTH = 35;
/** A table that doubles when it is full can take twice the bytes for each part. */
const MOST_MEMORY_GROWTH = 2.5;
/** Below these, a figure is mostly the error of measuring it. */
const LEAST_MS = 0.01;
const LEAST_BYTES_PER_PART = 8;

/** This holds for the recursive shape of the manual. The others are shown beside it. */
const MOST_MS_FOR_100_KB = 200;
/** This holds for every shape. The aim is about a second. */
const MOST_MS_FOR_1_MB = 1500;

// With this much room for new objects, few collections hide an allocation.
const V8_FLAGS = "--v8-flags=--expose-gc,--min-semi-space-size=512,--max-semi-space-size=512";

async function costOf(name: string, size: number): Promise<Cost> {
  const args = ["run", "-A", V8_FLAGS, "bench/growth/worker.ts", name, String(size)];
  return JSON.parse(await run(Deno.execPath(), { args }));
}

const pattern = new RegExp(Deno.args[0] ?? "", "i");
const names = Object.keys(WALKS).filter((name) => pattern.test(name));
const hasBodies = pattern.test("bodies");
if (!names.length && !hasBodies) throw new Error(`No walk matches ${pattern}`);

const rows: Record<string, object> = {};
for (const name of names) {
  const small = await costOf(name, SMALL);
  const large = await costOf(name, LARGE);
  const smallBytes = small.bytes / SMALL;
  const largeBytes = large.bytes / LARGE;
  const isLinear = large.ms <= Math.max(small.ms, LEAST_MS) * MOST_TIME_GROWTH &&
    largeBytes <= Math.max(smallBytes, LEAST_BYTES_PER_PART) * MOST_MEMORY_GROWTH;
  if (!isLinear) Deno.exitCode = 1;
  rows[name] = {
    "ms at 10,000": Number(small.ms.toFixed(2)),
    "growth": Number((large.ms / small.ms).toFixed(1)),
    "bytes a part at 10,000": Math.round(smallBytes),
    "at 100,000": Math.round(largeBytes),
    "linear": isLinear,
  };
}
if (names.length) console.table(rows);

if (hasBodies) {
  const small = slowestBodies(1e5, [1, 49, 50, 51, 100, 256, 500, 990]);
  const large = slowestBodies(1e6, [1, 500]);
  console.log("The milliseconds that the slowest body takes to explain, for each recursive shape:");
  console.table(Object.fromEntries(
    Object.keys(small).map((name) => [name, { "100 kB": small[name], "1 MB": large[name] }]),
  ));
  const isTooSlow = small.comments! > MOST_MS_FOR_100_KB ||
    Math.max(...Object.values(large)) > MOST_MS_FOR_1_MB;
  if (isTooSlow) Deno.exitCode = 1;
}
