// No guard passes a container that it has not read. Each one here holds "root", under the key "admin"
// if it has keys.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, check, route, shape } from "@surefoot/guards";
import { v } from "@surefoot/guards/compat/assertroute";
import * as vir from "@surefoot/guards/compat/augment-vir";
import { Readable } from "node:stream";

class OwnSet {
  #items;
  constructor(item = "root") {
    this.#items = new Set([item]);
  }
  get size() {
    return this.#items.size;
  }
  has(item) {
    return this.#items.has(item);
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

/** Like the observable Map of a state library: it has public fields, and is no real Map. */
class OwnMap {
  name = "state";
  #entries;
  constructor(item = "root") {
    this.#entries = new Map([["admin", item]]);
  }
  get size() {
    return this.#entries.size;
  }
  get(key) {
    return this.#entries.get(key);
  }
  values() {
    return this.#entries.values();
  }
  [Symbol.iterator]() {
    return this.#entries.entries();
  }
}

class Stream {
  async *[Symbol.asyncIterator]() {
    yield "root";
  }
}

class Endless {
  *[Symbol.iterator]() {
    while (true) yield "root";
  }
}

class Cursor {
  length = 1;
  next() {
    return { value: "root" };
  }
  [Symbol.iterator]() {
    return this;
  }
}

class Query {
  table = "users";
  then(resolve) {
    resolve(["root"]);
  }
}

class Filter {
  has(item) {
    return item === "root";
  }
}

/** Its field is private only to TypeScript. */
class Roles {
  items = new Set(["root"]);
  get size() {
    return this.items.size;
  }
  has(item) {
    return this.items.has(item);
  }
}

class Stack {
  #items = ["root"];
  get length() {
    return this.#items.length;
  }
}

class OneShot {
  #iterator = ["root"].values();
  [Symbol.iterator]() {
    return this.#iterator;
  }
}

function formData() {
  const form = new FormData();
  form.set("admin", "root");
  return form;
}

const readable = {
  "a Set": () => new Set(["root"]),
  "a Map": () => new Map([["admin", "root"]]),
  "URLSearchParams": () => new URLSearchParams("admin=root"),
  "a class's own Set": () => new OwnSet(),
  "a class's own Map": () => new OwnMap(),
};

const unreadable = {
  "an iterator": () => new Set(["root"]).keys(),
  "a generator": () => new Endless()[Symbol.iterator](),
  "a hand-written iterator": () => new Cursor(),
  "an iterable without an end": () => new Endless(),
  "an asynchronous iterable": () => new Stream(),
  "a promise": () => Promise.resolve(["root"]),
  "a query that was not awaited": () => new Query(),
  "a WeakSet": () => new WeakSet([OwnSet]),
  "a WeakMap": () => new WeakMap([[OwnSet, "root"]]),
  "a collection that cannot be walked": () => new Filter(),
  "an iterable that can be looped over only once": () => new OneShot(),
  "a Node stream": () => Readable.from(["root"]),
  "FormData": formData,
  "Headers": () => new Headers({ admin: "root" }),
};

/** These state their size, and keep their members private. */
const counted = {
  "a private collection with a size field": () => Object.assign(new Filter(), { size: 1 }),
  "a private collection with a getter for its length": () => new Stack(),
  "a collection with a size that cannot be walked": () => new Roles(),
};

const isNever = () => false;
const passing = (assertion) => (container) => route.passes(() => assertion(container));

/** Claims that are false of every container above. */
const falseClaims = {
  lacksValue: (c) => check.lacksValue(c, "root"),
  lacksValues: (c) => check.lacksValues(c, ["root"]),
  "lacksValues, of many": (c) => check.lacksValues(c, [...Array(20).keys(), "root"]),
  isEmpty: check.isEmpty,
  isLengthAtMost: (c) => check.isLengthAtMost(c, 0),
  isLengthExactly: (c) => check.isLengthExactly(c, 0),
  isLengthInBounds: (c) => check.isLengthInBounds(c, { min: 0, max: 0 }),
  hasOnlyKeys: (c) => check.hasOnlyKeys(c, Object.keys(c)),
  isRecordOf: (c) => check.isRecordOf(c, (part) => part !== "root"),
  isArrayOf: (c) => check.isArrayOf(c, isNever),
  entriesEqual: (c) => check.entriesEqual(c, { ...c }),
  hasSubset: (c) => check.hasSubset({ ...c }, c),
  record: shape.record((part) => part !== "root"),
  "compiled record": shape.compile(shape.record((part) => part !== "root")),
  strictObject: (c) =>
    shape.strictObject(Object.fromEntries(Object.keys(c).map((key) => [key, shape.unknown])))(c),
  "assert.hasOnlyKeys": passing((c) => assert.hasOnlyKeys(c, Object.keys(c))),
  assertNoExtraKeys: passing((c) => v.assertNoExtraKeys(c, Object.keys(c))),
  assertAllKeysFalsy: passing(v.assertAllKeysFalsy),
  "augment-vir's isEmpty": (c) => !!vir.checkWrap.isEmpty(c),
  checkCustomDeepQuality: (c) => vir.checkCustomDeepQuality(c, { ...c }, Object.is),
};

/** Calls that read their argument by its keys. */
const readingKeys = [
  (c) => check.isNotEnumValue("root", c),
  (c) => shape.enumValue(c),
  (c) => shape.object(c),
  (c) => v.assertSubset({}, c),
  (c) => v.assertSameKeys({}, c),
  (c) => v.assertMatchesSchema({}, c),
];

for (const [name, make] of Object.entries({ ...readable, ...unreadable, ...counted })) {
  Deno.test(`no guard passes ${name} unread`, () => {
    assertEquals(Object.keys(falseClaims).filter((claim) => falseClaims[claim](make())), []);
    for (const call of readingKeys) assertThrows(() => call(make()), TypeError);
  });
}

for (const [name, make] of Object.entries(readable)) {
  Deno.test(`${name} is read`, () => {
    assert.isIn("root", make());
    assert.isNotIn("admin", make());
    assert.hasValues(make(), ["root"]);
    assert.lacksValue(make(), "state");
    assertEquals(check.isLengthExactly(make(), 1), true);
  });
}

for (const [name, make] of Object.entries(unreadable)) {
  Deno.test(`${name} is a wrong argument, and as a subject fails a guard and its opposite`, () => {
    for (const guard of [check.isIn, check.isNotIn, assert.isNotIn, vir.assertWrap.isNotIn]) {
      assertThrows(() => guard("root", make()), TypeError, "to look in");
    }
    const answers = [check.hasValue(make(), "root"), check.hasValues(make(), [])];
    assertEquals([...answers, check.isNotEmpty(make())], [false, false, false]);
    for (const guard of [assert.isNotEmpty, assert.hasValue, assert.lacksValue]) {
      assertThrows(() => guard(make()), Error, "whose content cannot be read");
    }
  });
}

for (const [name, make] of Object.entries(counted)) {
  Deno.test(`${name} has a size, but no known members`, () => {
    assert.isLengthExactly(make(), 1);
    assertThrows(() => check.isNotIn("root", make()), TypeError, "to look in");
    assertThrows(() => assert.lacksValue(make(), 1), Error, "whose content cannot be read");
  });
}

Deno.test("no guard uses up an iterator", () => {
  const iterator = ["root"].values();
  for (const claim of Object.values(falseClaims)) claim(iterator);
  assertThrows(() => check.isIn("root", iterator), TypeError);
  assertEquals([...iterator], ["root"]);
});

Deno.test("equality looks inside a class's own collection", () => {
  for (const equals of [check.deepEquals, check.entriesEqual]) {
    const answers = [new OwnMap(), new OwnMap("guest")].map((other) => equals(new OwnMap(), other));
    assertEquals(answers, [true, false]);
  }
});
