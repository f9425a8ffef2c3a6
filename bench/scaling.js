// `deno task bench:scaling`: the time and memory of each guard that walks its input, at 10,000 parts
// and at ten times that. Each measurement has a process of its own.

import { check, shape } from "@surefoot/guards";
import { getHeapStatistics } from "node:v8";
import { parsed, times } from "./data.js";

const words = (size) => parsed(times(size, (index) => `w${String(index).padStart(6, "0")}`));
const keyed = (size) => Object.fromEntries(words(size).map((key) => [key, 1]));
const rows = (size) => parsed(times(size, (id) => ({ id, tags: ["a"] })));
const text = (size) => "é".repeat(size * 10);
const chain = (size) => words(size).reduce((next) => ({ next }), 1);
const both = (make) => (size) => [make(size), make(size)];
const one = (make, ...args) => (size) => [make(size), ...args];

const isRows = shape.array(
  shape.strictObject({ id: check.isInteger, tags: shape.array(check.isString) }),
);
const isTree = shape.lazy(() =>
  shape.union(check.isPrimitive, shape.array(isTree), shape.record(isTree))
);

/** The arguments at each size. The first word of a name is the check. */
const WORK = {
  "isArrayOf": one(words, check.isString),
  "isRecordOf": one(keyed, check.isNumber),
  "hasSome": one(words, check.isNumber),
  "isUnique": one(words),
  "isSorted": one(words),
  "isNotEmpty": one(keyed),
  "hasValue": one(keyed, 0),
  "hasValues": both(words),
  "isEnumValue": (size) => [0, keyed(size)],
  "hasKeys": (size) => [keyed(size), words(size)],
  "hasOnlyKeys": (size) => [keyed(size), words(size)],
  "hasPath": (size) => [chain(size), Array(size).fill("next")],
  "entriesEqual": both(keyed),
  "deepEquals on records": both(rows),
  "deepEquals on a chain": both(chain),
  "deepEquals on Sets of records": both((size) => new Set(rows(size))),
  "hasSubset": both(chain),
  "jsonEquals": both(rows),
  "isJsonValue": one(rows),
  "isJsonString": one((size) => JSON.stringify(rows(size))),
  "equalsIgnoringCase": (size) => [text(size), text(size).toUpperCase()],
  "isUrl": one((size) => `https://example.com/${text(size)}`),
  "is with a shape": one(rows, isRows),
  "is with a recursive shape": one(rows, isTree),
};

function measure(name, size) {
  const args = WORK[name](size);
  const guard = check[name.split(" ")[0]];
  let ms = Infinity;
  const bytes = [];
  for (let turn = 0; turn < 25; turn++) {
    globalThis.gc();
    const [heap, start] = [getHeapStatistics().used_heap_size, performance.now()];
    guard(...args);
    ms = Math.min(ms, performance.now() - start);
    bytes.push(getHeapStatistics().used_heap_size - heap);
  }
  return { ms, bytes: bytes.sort((a, b) => a - b)[12] };
}

function measureApart(name, size) {
  // With this much room, few collections hide an allocation.
  const flags = "--v8-flags=--expose-gc,--min-semi-space-size=512,--max-semi-space-size=512";
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", flags, import.meta.filename, name, `${size}`],
    stderr: "inherit",
  }).outputSync();
  return JSON.parse(new TextDecoder().decode(stdout));
}

if (Deno.args.length) {
  console.log(JSON.stringify(measure(Deno.args[0], Number(Deno.args[1]))));
} else {
  console.table(Object.fromEntries(
    Object.keys(WORK).map((name) => {
      const [small, large] = [1e4, 1e5].map((size) => measureApart(name, size));
      return [name, {
        "ms at 10,000": +small.ms.toFixed(2),
        "growth": +(large.ms / small.ms).toFixed(1),
        "bytes a part at 10,000": Math.round(small.bytes / 1e4),
        "at 100,000": Math.round(large.bytes / 1e5),
      }];
    }),
  ));
}
