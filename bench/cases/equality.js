import { dice, orders, times } from "../data.js";

const { check } = await import("@surefoot/guards");

function pairs(differs) {
  const copies = orders(Infinity);
  return orders(Infinity).map((order, index) => {
    const other = copies[index];
    const changed = [other, other.customer, other.lines.at(-1)][index % 3];
    if (differs && index % 2) changed[Object.keys(changed)[1]] = -1;
    return [order, other];
  });
}

function collections() {
  const build = () => {
    const { below, word } = dice(5);
    return times(512, () => ({
      stock: new Map(times(2 + below(7), () => [word(), below(100)])),
      tags: new Set(times(2 + below(7), word)),
      at: new Date(below(2e12)),
      digest: Uint8Array.from(times(32, () => below(256))),
    }));
  };
  const copies = build();
  return build().map((value, index) => [value, copies[index]]);
}

/** The usual hand-written comparison: no cycles, no depth, no symbols, no objects in Sets. */
function naive(a, b) {
  if (a === b) return true;
  if (
    typeof a !== "object" || typeof b !== "object" || !a || !b || a.constructor !== b.constructor
  ) return false;
  if (a instanceof Date) return a.getTime() === b.getTime();
  if (a instanceof Set) return a.size === b.size && [...a].every((member) => b.has(member));
  if (a instanceof Map) {
    return a.size === b.size && [...a].every(([key, value]) => naive(value, b.get(key)));
  }
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    return a.length === b.length && a.every((item, index) => naive(item, b[index]));
  }
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => naive(a[key], b[key]));
}

const contenders = {
  surefoot: () => (pair) => check.deepEquals(pair[0], pair[1]),
  inline: () => (pair) => naive(pair[0], pair[1]),
};

export default {
  "deepEquals, equal records": { inputs: () => pairs(false), ...contenders },
  "deepEquals, half different": { inputs: () => pairs(true), ...contenders },
  "deepEquals, collections": { inputs: collections, ...contenders },
};
