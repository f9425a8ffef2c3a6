// Pollutes Object.prototype with every key that the source mentions. No answer or message may change.

import strict from "node:assert/strict";
import { assert, check, route, shape } from "@surefoot/guards";
import { polluted } from "../support/cases.js";
import { samples } from "../support/samples.js";
import { readSources } from "../support/sources.js";
import { table } from "../support/table.js";

const mentioned = Object.values(readSources()).join().matchAll(/(?<=\.)\w+|\w+(?=\??:)|~\w+/g);
// An index is left out, since a hole is tested as what it reads as.
const keys = [...[...mentioned].flat(), "x", "norm", "self", "get", "set", "writable"]
  .filter((key) => !(key in {}) && !/^\d/.test(key));

function outcome(body) {
  const { ok, error } = route.result(body);
  return ok ? "passes" : `${error.message} ${JSON.stringify(error)}`;
}

function observe() {
  const isPart = shape.union(
    shape.strictObject({ x: check.isNumber }),
    shape.array(shape.lazy(() => shape.optional(check.isString))),
    shape.record((value) => value === undefined),
  );
  const isPoint = shape.object({ x: shape.unknown, norm: (value) => value !== 0 });
  const rows = [
    ...table,
    ...[isPart, isPoint, shape.compile(isPart), shape.compile(isPoint)]
      .map((guard) => ({ name: "is", args: [guard] })),
    { name: "deepEquals", args: [new Set([[1], [2]])] },
  ];
  const values = Object.entries({ ...samples, lists: new Set([[2], [1]]) });
  return [
    ...rows.flatMap(({ name, args }) =>
      values.map(([label, value]) => {
        const call = () => assert[name](value, ...args);
        return `${name} ${label}: ${route.passes(call)} ${outcome(call)}`;
      })
    ),
    outcome(() => assert.throws(() => route.fn(0, () => null.x)())),
    JSON.stringify(shape.issues([1], isPart)),
  ];
}

const clean = observe();
for (const value of [true, false, "text", { value: 1 }]) {
  console.log(`every key set to ${JSON.stringify(value)}`);
  const dirty = polluted(Object.fromEntries(keys.map((key) => [key, value])), observe);
  strict.deepEqual(dirty.filter((line, index) => line !== clean[index]).slice(0, 9), []);
}
console.log("done");
