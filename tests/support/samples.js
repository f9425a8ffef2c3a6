// The awkward values that every guard meets. A guard lists those it accepts, and must refuse the rest.

import { runInNewContext } from "node:vm";

export const UUID = "0190b5a2-7c3e-7def-8a12-3456789abcde";

export class Point {
  x = 1;
  get norm() {
    return 1;
  }
}

/** Its data is in public fields, and it can be spread. */
class Pair {
  first = 1;
  second = 2;
  *[Symbol.iterator]() {
    yield* [this.first, this.second];
  }
}

/** One page of results, whose fields are named like the members of an iterator and of a Set. */
class Page {
  items = ["a"];
  next = "cursor";
  size = 20;
  [Symbol.iterator]() {
    return this.items.values();
  }
}

/** A model whose methods are named like those of a Map and of a Set. */
class Account {
  name = "Ada";
  roles = ["admin"];
  get(key) {
    return this[key];
  }
  add(role) {
    return [...this.roles, role];
  }
  has(role) {
    return this.roles.includes(role);
  }
}

/** It has a public field, but keeps what it holds private. */
class Bag {
  name = "bag";
  #items = [1];
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

const cycle = { x: 1 };
cycle.self = cycle;

/** A proxy that works as its target does, as Vue's reactive collections do. */
export function forwarding(target) {
  return new Proxy(target, {
    __proto__: null,
    get: (_, key) =>
      typeof target[key] === "function" && key !== "constructor"
        ? target[key].bind(target)
        : target[key],
  });
}

const groups = {
  nullish: { null: null, undefined },
  booleans: { true: true, false: false },
  numbers: {
    zero: 0,
    minusZero: -0,
    one: 1,
    minusOne: -1,
    half: 0.5,
    status: 404,
    unsafe: 2 ** 53,
    infinity: Infinity,
    minusInfinity: -Infinity,
  },
  nan: { NaN },
  bigints: { zeroBig: 0n, oneBig: 1n },
  symbols: { symbol: Symbol("x") },
  strings: {
    empty: "",
    blank: " \n",
    x: "x",
    digit: "1",
    uuid: UUID,
    email: "ada@example.com",
    url: "https://example.com/",
    urn: "urn:isbn:1",
    ipv4: "10.0.0.1",
    ipv6: "::1",
    isoDate: "2024-02-29",
    isoDateTime: "2024-02-29T12:00:00Z",
    localDateTime: "2024-02-29T12:00",
    localTime: "12:00",
  },
  functions: { arrow: () => {}, class: Point, asyncArrow: async () => {} },
  arrays: {
    noItems: [],
    oneTwo: [1, 2],
    twoOne: [2, 1],
    twice: ["x", "x"],
    holes: Array(2),
    farArray: runInNewContext("[1, 2]"),
  },
  plain: {
    noKeys: {},
    bareNoKeys: Object.create(null),
    record: { x: 1 },
    undefinedX: { x: undefined },
    bare: Object.assign(Object.create(null), { x: 1 }),
    farRecord: runInNewContext("({ x: 1 })"),
    cycle,
    constructorKey: { constructor: "Map" },
    ownProto: JSON.parse('{ "__proto__": { "x": 1 } }'),
    arrayLike: { length: 0 },
    forgedMap: { [Symbol.toStringTag]: "Map" },
    forgedError: { name: "Error", message: "x", stack: "x", [Symbol.toStringTag]: "Error" },
    forgedElement: { nodeType: 1, tagName: "DIV" },
    thenable: { then() {} },
  },
  instances: { point: new Point(), heir: Object.create({ x: 1 }) },
  models: { pair: new Pair(), page: new Page(), account: new Account() },
  dates: {
    date: new Date(1000),
    farDate: runInNewContext("new Date(1000)"),
    proxyDate: forwarding(new Date(1000)),
  },
  regExps: { regExp: /x/g, farRegExp: runInNewContext("/x/") },
  maps: {
    noEntries: new Map(),
    map: new Map([["x", 1]]),
    farMap: runInNewContext("new Map([['x', 1]])"),
    proxyMap: forwarding(new Map([["x", 1]])),
  },
  sets: { set: new Set([1]), farSet: runInNewContext("new Set([1])") },
  promises: { promise: Promise.resolve(), farPromise: runInNewContext("Promise.resolve()") },
  errors: {
    error: new Error("Boom"),
    farError: runInNewContext("new TypeError('Boom')"),
    domError: new DOMException("x"),
  },
  others: {
    invalidDate: new Date(NaN),
    bytes: new Uint8Array([1, 2]),
    weakMap: new WeakMap(),
    headers: new Headers({ x: "1" }),
    bag: new Bag(),
    boxed: Object("x"),
    math: Math,
    generator: (function* () {})(),
    asyncGenerator: (async function* () {})(),
  },
  hollow: {
    hollowMap: Object.create(Map.prototype),
    hollowSet: Object.create(Set.prototype),
    hollowDate: Object.create(Date.prototype),
    hollowRegExp: Object.create(RegExp.prototype),
    hollowError: Object.create(Error.prototype),
    hollowPromise: Object.create(Promise.prototype),
  },
};

/** Every sample, by name. */
export const samples = Object.assign({}, ...Object.values(groups));

/** The samples that a list such as `"numbers x -zero"` names: groups and samples, less those after a dash. */
export function named(list) {
  const names = new Set();
  for (const word of list.split(" ").filter(Boolean)) {
    const name = word.replace(/^-/, "");
    const members = name === "all" ? samples : groups[name];
    if (!members && !Object.hasOwn(samples, name)) throw new Error(`No sample is called ${name}`);
    for (const one of members ? Object.keys(members) : [name]) {
      if (word === name) names.add(one);
      else names.delete(one);
    }
  }
  return [...names].sort();
}
