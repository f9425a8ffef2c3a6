import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { accepts, nested, refuses } from "../../support/cases.js";
import { forwarding, Point } from "../../support/samples.js";
import { bytes, map, ring, Secret, set } from "./values.js";

/** Both orders must give one answer. */
function equal([a, b]) {
  const answer = check.deepEquals(a, b);
  assertEquals(check.deepEquals(b, a), answer);
  return answer;
}

const symbol = Symbol("key");
const far = runInNewContext;
const realm = far("globalThis");
const having = (target, keys) => Object.assign(target, keys);
class Registry extends Map {}

function args() {
  return arguments;
}

/** `[what, make, ...others]`: two results of `make` are equal, and each differs from the others. */
const kinds = [
  ["objects", () => ({ a: 1, b: [NaN] }), { a: 1 }, { a: 1, c: [NaN] }, {
    a: 1,
    b: [NaN],
    c: undefined,
  }],
  [
    "undefined values",
    () => ({ a: undefined }),
    {},
    { b: undefined },
    Object.defineProperty({ b: 1 }, "a", {}),
  ],
  ["symbol keys", () => ({ [symbol]: [1] }), {}, { [symbol]: [2] }, { [Symbol("key")]: [1] }],
  ["undefined symbol values", () => ({ [symbol]: undefined }), { [Symbol()]: undefined }],
  [
    "empty objects",
    () => ({}),
    [],
    Math,
    args(),
    new Date(0),
    set(),
    null,
    Object.create({}),
    Object.setPrototypeOf([], Object.prototype),
  ],
  [
    "arrays",
    () => [1, [2]],
    [1, [3]],
    [1, [2], undefined],
    { 0: 1, 1: [2] },
    (class extends Array {}).of(1, [2]),
  ],
  [
    "instances",
    () => new Point(),
    { x: 1 },
    having(new Point(), { x: 2 }),
    new (class extends Point {})(),
    having(new Point(), { [symbol]: 1 }),
  ],
  [
    "dates",
    () => new Date(1),
    new Date(2),
    new Date(NaN),
    1,
    having(new Date(1), { zone: 1 }),
    Object.create(Date.prototype),
  ],
  ["empty objects without a prototype", () => Object.create(null), []],
  ["empty objects of another realm", () => realm.eval("({})"), { a: 1 }],
  ["invalid dates", () => new Date(NaN), new Date(0)],
  ["patterns", () => /a/g, /a/, /b/g],
  ["boxed numbers", () => Object(NaN), Object(1), NaN],
  ["boxed others", () => [Object("a"), Object(1n), Object(true), Object(symbol)], [
    Object("a"),
    Object(1n),
    Object(true),
    Object(Symbol("key")),
  ]],
  [
    "errors",
    () => new Error("a", { cause: [1] }),
    new Error("a"),
    new Error("b", { cause: [1] }),
    new Error("a", { cause: [2] }),
    new TypeError("a", { cause: [1] }),
    having(new Error("a", { cause: [1] }), { code: 1 }),
  ],
  [
    "bare errors",
    () => new Error("a"),
    new Error("a", { cause: undefined }),
    Object.create(Error.prototype),
  ],
  ["aggregates", () => new AggregateError([1]), new AggregateError([2])],
  ["DOM exceptions", () => new DOMException("a", "AbortError"), new DOMException("a", "DataError")],
  [
    "typed arrays",
    () => bytes(1, 2),
    bytes(1, 3),
    bytes(1),
    new Int8Array([1, 2]),
    Buffer.from([1, 2]),
    [1, 2],
  ],
  ["floats", () => new Float64Array([NaN, 1]), new Float64Array([1, 1])],
  [
    "buffers",
    () => bytes(1, 2).buffer,
    bytes(1, 3).buffer,
    new ArrayBuffer(0),
    Object.create(ArrayBuffer.prototype),
  ],
  [
    "views",
    () => new DataView(bytes(Math.random() * 99, 1).buffer, 1),
    new DataView(bytes(2).buffer),
  ],
  [
    "URLs",
    () => new URL("https://a.example/"),
    new URL("https://b.example/"),
    Object.create(URL.prototype),
  ],
  ["queries", () => new URLSearchParams("a=1&b=2"), new URLSearchParams("b=2&a=1")],
  ["headers", () => new Headers({ a: "1" }), new Headers({ a: "2" })],
  [
    "instants",
    () => Temporal.Instant.fromEpochMilliseconds(1),
    Temporal.Instant.fromEpochMilliseconds(2),
  ],
  [
    "durations",
    () => Temporal.Duration.from({ seconds: 1 }),
    Temporal.Duration.from({ milliseconds: 1000 }),
  ],
  [
    "maps",
    () => map(["a", [1]], ["b", undefined]),
    map(["a", [2]], ["b", undefined]),
    map(["a", [1]], ["c", undefined]),
    map(["a", [1]]),
  ],
  ["object keys", () => map([{}, 1], [{}, 2]), map([{}, 1], [{}, 1]), map([{}, 1], [1, 2])],
  [
    "map subclasses",
    () => having(new Registry(), { name: "a" }),
    having(new Registry(), { name: "b" }),
    having(map(), { name: "a" }),
  ],
  [
    "sets",
    () => set([1], [1], [2], 3),
    set([1], [2], [2], 3),
    set([1], [1], [2], 4),
    set([1], [1], [2], [3]),
    set([1], [2], 3),
  ],
  [
    "members that hash alike",
    () => set({ [symbol]: 1 }, { [symbol]: 2 }),
    set({ [symbol]: 1 }, { [symbol]: 1 }),
  ],
  ["cycles", () => ring(1, 2), ring(1, 3), ring(1, 2, 1), ring(1)],
];

for (const [what, make, ...others] of kinds) {
  Deno.test(`deepEquals compares ${what}`, () => {
    accepts(equal, [[make(), make()], [set(make(), [0]), set([0], make())]]);
    refuses(equal, others.map((other) => [make(), other]));
    refuses(equal, others.map((other) => [set(make(), [0]), set([0], other)]));
  });
}

Deno.test("deepEquals sees past order, realm, zero's sign and holes", () => {
  const read = new URL("https://a.example/?a=1");
  read.searchParams.get("a");
  const detached = bytes(1).buffer;
  detached.transfer();
  const [one, two] = [{}, {}];
  accepts(equal, [
    [{ a: 1, b: 2 }, { b: 2, a: 1 }],
    [[0, set([0], [1]), new Float32Array([0])], [-0, set([1], [-0]), new Float32Array([-0])]],
    [Array(1), [undefined]],
    [set(Array(1), [1]), set([1], [undefined])],
    [{ a: 1 }, having(Object.create(null), { a: 1 })],
    [
      { a: [new Date(1), set(/a/), bytes(1), new Error("a")] },
      far("({ a: [new Date(1), new Set([/a/]), Uint8Array.of(1), Error('a')] })"),
    ],
    [map(["a", 1], ["b", 2]), forwarding(map(["b", 2], ["a", 1]))],
    [map([one, 1], [two, 2]), map([one, 2], [two, 1])],
    [set({ [symbol]: 1 }, { [symbol]: 2 }), set({ [symbol]: 2 }, { [symbol]: 1 })],
    [Object.defineProperty({}, symbol, { value: 1 }), {}],
    [read, new URL(read.href)],
    [detached, new ArrayBuffer(0)],
    [ring(1, 2), ring(1, 2, 1, 2)],
    [set(ring(1, 2), ring(3)), set(ring(3, 3), ring(1, 2, 1, 2))],
  ]);
});

Deno.test("what hides its state is equal only to itself", () => {
  const makers = [
    () => () => {},
    () => Promise.resolve(),
    () => new WeakMap(),
    () => new WeakRef(Point),
    () => new Secret(1),
    () => new Blob(),
    () => new Intl.Collator(),
    () => [].values(),
    () => new AbortController(),
    () => Object.create(Map.prototype),
    () => Object.create(Date.prototype),
  ];
  refuses(equal, makers.map((make) => [make(), make()]));
  accepts(
    equal,
    makers.map((make) => make()).map((
      value,
    ) => [map([value, 1], [{}, 1]), map([{}, 1], [value, 1])]),
  );
});

Deno.test("a guess about a Set's members that fails is taken back", () => {
  // The hashes are alike, so the first guess compares `ours` with `theirs`, and remembers them.
  const long = (last) => [...Array(5000).fill(0), new Error("", { cause: last })];
  const [ours, theirs] = [long(1), long(2)];
  const sets = [set(ours, long(2)), set(theirs, long(1))];
  accepts(equal, [sets]);
  const late = (value) => nested(60, (inner) => [inner], value);
  refuses(equal, [[[late(ours), sets[0]], [late(theirs), sets[1]]]]);
});

Deno.test("a partner that was chosen inside a cycle can be given up", () => {
  const build = (order) => {
    const [list, a, b, c, d] = [[], set(), set(), set(), set()];
    list.push(c);
    for (const [parent, members] of [[a, [list, a]], [b, [b, d]], [c, [b, d]], [d, [b, a]]]) {
      for (const member of order(members)) parent.add(member);
    }
    return list;
  };
  accepts(equal, [[build((members) => members), build((members) => members.toReversed())]]);
});

Deno.test("a built-in is not equal to a look-alike with its prototype", () => {
  class Boxed {}
  const [number, ordinary] = [Object.setPrototypeOf(Object(1), Boxed.prototype), new Boxed()];
  number.x = ordinary.x = 1;
  assertEquals([check.deepEquals(ordinary, number), check.deepEquals(number, ordinary)], [
    false,
    false,
  ]);
});
