// What the guards see inside the collections of other packages, and inside minified classes.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import Denque from "denque";
import * as Immutable from "immutable";
import sdsl from "js-sdsl/dist/cjs/index.js";
import { LRUCache } from "lru-cache";
import { observable } from "mobx";
import { inTemporaryFolder, run, tool, writeFiles } from "./support.js";

const entriesOf = (items) => items.map((item, at) => [`key${at}`, item]);

function cacheOf(items) {
  const cache = new LRUCache({ max: 9 });
  for (const [key, item] of entriesOf(items)) cache.set(key, item);
  return cache;
}

const makers = {
  "Immutable.List": Immutable.List,
  "Immutable.Set": Immutable.Set,
  "Immutable.Stack": Immutable.Stack,
  "Immutable.Map": (items) => Immutable.Map(entriesOf(items)),
  "a lazy Immutable.Seq": (items) => Immutable.Seq([...items, "gone"]).filter((x) => x !== "gone"),
  "js-sdsl's Vector": (items) => new sdsl.Vector(items),
  "js-sdsl's LinkList": (items) => new sdsl.LinkList(items),
  "js-sdsl's Deque": (items) => new sdsl.Deque(items),
  "js-sdsl's OrderedSet": (items) => new sdsl.OrderedSet(items),
  "js-sdsl's HashSet": (items) => new sdsl.HashSet(items),
  "MobX's array": (items) => observable.array(items),
  "MobX's set": (items) => observable.set(items),
  "MobX's map": (items) => observable.map(entriesOf(items)),
  "lru-cache": cacheOf,
};

function assertIsRead(make) {
  const banned = make(["eve", "bob"]);
  assertEquals([check.isIn("eve", banned), check.isNotIn("eve", banned)], [true, false]);
  assertEquals([check.hasValue(banned, "ada"), check.lacksValue(banned, "ada")], [false, true]);
  assertEquals([check.isEmpty(banned), check.isEmpty(make([]))], [false, true]);
  assertEquals(check.deepEquals(banned, make(["eve", "ada"])), false);
  // Nothing above has taken an item out.
  assert.hasValues(banned, ["eve", "bob"]);
  assert.isLengthExactly(banned, 2);
}

for (const [name, make] of Object.entries(makers)) {
  Deno.test(`${name} holds its items`, () => assertIsRead(make));
}

Deno.test("an endless Immutable.Range cannot be read", () => {
  assertThrows(() => check.isNotIn(-1, Immutable.Range(0, Infinity)), TypeError);
});

Deno.test("an observable object of MobX is a record", () => {
  assert.is(observable({ name: "Ada" }), shape.strictObject({ name: check.isString }));
});

Deno.test("denque cannot be looped over, so it is read by its fields, as the manual says", () => {
  const queue = new Denque(["eve"]);
  assert.isLengthExactly(queue, Object.keys(queue).length);
});

const CLASSES = `
  export class Bag {
    name = "bag";
    #items;
    constructor(items) { this.#items = items; }
    get size() { return this.#items.length; }
    *[Symbol.iterator]() { yield* this.#items; }
  }
  export class User {
    name = "Ada";
    #rights = new Set(["read"]);
    has(right) { return this.#rights.has(right); }
  }`;

for (const flags of [[], ["--minify", "--target=es2020"]]) {
  Deno.test(`a class gives the same answers after esbuild ${flags.join(" ")}`, () =>
    inTemporaryFolder(async (folder) => {
      writeFiles(folder, { "classes.js": CLASSES });
      run(folder, tool(".bin/esbuild"), "classes.js", "--outfile=built.js", ...flags);
      const { Bag, User } = await import(`file://${folder}/built.js`);
      assertIsRead((items) => new Bag(items));
      assert.is(new User(), shape.strictObject({ name: check.isString }));
    }));
}
