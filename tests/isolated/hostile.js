// Hostile subjects for every guard. Each case is named before it starts, so that a hang shows
// where it is.

import strict from "node:assert/strict";
import { assert, check, shape } from "@surefoot/guards";
import { v } from "@surefoot/guards/compat/assertroute";
import { nested } from "../support/cases.js";
import { assertroute } from "../support/compat.js";
import { failureIfAny, SENTENCE } from "../support/failure.js";
import { table } from "../support/table.js";

const OWN = new Error("The subject's own");
const trap = () => {
  throw OWN;
};

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

const KEYS = "x 0 length size then constructor name message toJSON tagName getTime".split(" ");
const trapped = (target, keys) =>
  Object.defineProperties(
    target,
    Object.fromEntries(keys.map((key) => [key, { get: trap, enumerable: true }])),
  );

const makers = {
  "throwing getters": () => trapped({}, [...KEYS, Symbol.toStringTag, Symbol.iterator]),
  "a throwing item": () => trapped([], ["0"]),
  "a revoked proxy": () => revoked({}),
  "a revoked function": () => revoked(() => {}),
  "a revoked proxy inside": () => ({ x: revoked({}) }),
  "frozen objects": () => Object.freeze({ x: Object.freeze([2, 1]) }),
  "an own __proto__": () => JSON.parse('{ "__proto__": { "x": 1, "polluted": true } }'),
  "control characters": () => ({ ["\n\u001b[2J\u2028\u202e".repeat(200)]: "\r" }),
  "Array(2 ** 32 - 1)": () => Object.assign(Array(2 ** 32 - 1), { 7: 1 }),
  "a 50 MB string": () => "a".repeat(50e6),
  "100,000 objects deep": () => nested(1e5, (x) => ({ x }), 1),
  "100,000 arrays deep": () => nested(1e5, (x) => [x], 1),
  "100,000 Sets deep": () => nested(1e5, (x) => new Set([x]), 1),
  "100,000 Maps deep": () => nested(1e5, (x) => new Map([[x, 1]]), 1),
  "100,000 causes deep": () => nested(1e5, (cause) => new Error("", { cause }), 1),
  "2^40 paths of objects": () => nested(40, (x) => ({ x, y: x }), 1),
  "2^40 paths of arrays": () => nested(40, (x) => [x, x], 1),
  "2^40 paths of Sets": () => nested(40, (x) => new Set([[x, 1], [x, 2]]), 1),
};

const isData = shape.lazy(() =>
  shape.union(
    check.isPrimitive,
    shape.array(isData),
    shape.record(isData),
    shape.set(isData),
    shape.map(isData, isData),
  )
);
const shapes = [isData, shape.compile(isData), shape.strictObject({ x: isData })];
const BINARY = ["deepEquals", "jsonEquals", "entriesEqual", "hasSubset"];

/** The call's result, unless it throws what the subject's own getter or proxy does. */
function unlessOwn(call) {
  try {
    return call();
  } catch (thrown) {
    if (thrown !== OWN && !/revoked/.test(thrown.message)) throw thrown;
    return OWN;
  }
}

function meet(name, value, args) {
  const answer = unlessOwn(() => check[name](value, ...args));
  if (answer === OWN) return;
  // Wording the failure may not throw where the check did not.
  const error = failureIfAny(() => assert[name](value, ...args));
  strict.equal(answer, !error);
  if (error) strict.match(error.message, SENTENCE);
  return answer;
}

for (const [label, make] of Object.entries(makers)) {
  const [value, copy] = [make(), make()];
  const announce = (name) => console.log(`${name} on ${label}`);
  for (const { name, args } of table) {
    announce(name);
    meet(name, value, args);
  }
  for (const name of BINARY) {
    announce(`${name} with a copy`);
    meet(name, value, [copy]);
  }
  for (const guard of shapes) {
    announce("a shape");
    if (unlessOwn(() => shape.issues(value, guard)) !== OWN) meet("is", value, [guard]);
  }
  for (const [names, args] of assertroute) {
    const [name] = names.split(" ");
    announce(name);
    unlessOwn(() => failureIfAny(() => v[name](value, ...args)));
  }
  if (/throwing|revoked/.test(label)) continue;
  announce("looking for changes");
  strict.equal(check.deepEquals(value, make()), true);
}
strict.equal({}.polluted, undefined);
console.log("done");
