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

/** Its public field is not what it holds. */
class NamedBag {
  name = "bag";
  #items = ["root"];
  *[Symbol.iterator]() {
    yield* this.#items;
  }
}

/** The same, as a compiler writes it for an engine without private fields. */
const itemsOfBags = new WeakMap();
class CompiledBag {
  name = "bag";
  constructor() {
    itemsOfBags.set(this, ["root"]);
  }
  has(item) {
    return itemsOfBags.get(this).includes(item);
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
  "an iterable of unknown size": () => new Endless(),
  "an asynchronous iterable": () => new Stream(),
  "a promise": () => Promise.resolve(["root"]),
  "a query that was not awaited": () => new Query(),
  "a WeakSet": () => new WeakSet([OwnSet]),
  "a WeakMap": () => new WeakMap([[OwnSet, "root"]]),
  "a collection that cannot be walked": () => new Filter(),
  "the same, with a size": () => Object.assign(new Filter(), { size: 1 }),
  "a private collection with a public field": () => new NamedBag(),
  "the same, compiled": () => new CompiledBag(),
  "a collection with a size that cannot be walked": () => new Roles(),
  "a Node stream": () => Readable.from(["root"]),
  "FormData": formData,
  "Headers": () => new Headers({ admin: "root" }),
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

for (const [name, make] of Object.entries({ ...readable, ...unreadable })) {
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

const spreading = (...items) => ({ [Symbol.iterator]: () => items.values() });

/** For each kind of class, its instance's fields and its prototype's members. */
const records = {
  "can be spread": [{ x: 1, y: 2 }, spreading(1, 2)],
  "has a field called next": [{ items: [], next: "cursor" }, spreading()],
  "has text as its size": [{ colour: "red", size: "L" }, spreading("red", "L")],
  "has a size that is not its number of items": [{ items: ["a"], size: 20 }, spreading("a")],
  "has a size of 0 and items": [{ name: "empty.txt", size: 0 }, spreading("a")],
  "has a fractional size": [{ width: 3, height: 0.5 }, { ...spreading(3), size: 1.5 }],
  "has a length that is no count": [{ x: 3, y: 4 }, { ...spreading(3, 4), length: 5 }],
  "has a method called has": [{ name: "Ada", size: 38 }, { has: () => false }],
  "can be awaited item by item": [{ data: [] }, { async *[Symbol.asyncIterator]() {} }],
};

const instanceWith = (fields, members) =>
  Object.assign(Object.create(Object.assign(class {}.prototype, members)), fields);

for (const [kind, [fields, members]] of Object.entries(records)) {
  Deno.test(`an instance that ${kind} is read as its fields are`, () => {
    const keys = Object.keys(fields);
    const isStrict = shape.strictObject(
      Object.fromEntries(keys.map((key) => [key, shape.unknown])),
    );
    const answers = (value) => [
      check.isEmpty(value),
      check.isNotEmpty(value),
      check.isLengthExactly(value, keys.length),
      check.hasValues(value, Object.values(fields)),
      check.lacksValue(value, "absent"),
      check.isIn(Object.values(fields)[0], value),
      check.isNotIn("absent", value),
      check.isEnumValue("absent", value),
      check.hasOnlyKeys(value, keys),
      check.isRecordOf(value, check.isDefined),
      check.entriesEqual(value, fields),
      shape.record(check.isDefined)(value),
      isStrict(value),
      shape.compile(isStrict)(value),
    ];
    assertEquals(answers(instanceWith(fields, members)), answers(fields));
  });
}

Deno.test("a list whose size is a public field is read by its items, and is a record too", () => {
  for (const size of [0, 1, 31, 32, 33, 100]) {
    const items = [...Array(size).keys()];
    const list = instanceWith({ head: {}, size }, spreading(...items));
    assert.isLengthExactly(list, size);
    assert.hasValues(list, items);
    assert.lacksValue(list, size);
    assert.hasOnlyKeys(list, ["head", "size"]);
  }
});

Deno.test("an item of a list that a class wraps is not taken to be absent", () => {
  for (
    const items of [["root"], new Set(["root"]), new Map([["root", 1]]), new Map([[1, "root"]])]
  ) {
    const wrapper = instanceWith({ items }, { has: () => true });
    assertEquals([check.lacksValue(wrapper, "root"), check.lacksValue(wrapper, "guest")], [
      false,
      true,
    ]);
    assertEquals(check.lacksValues(wrapper, ["guest", "root"]), false);
    assertThrows(() => check.isNotIn("root", wrapper), TypeError);
  }
});

Deno.test("a collection like a Map that has no `values` has a size, but no known members", () => {
  const entries = instanceWith({}, { ...spreading(["admin", "root"]), size: 1, get() {} });
  assert.isLengthExactly(entries, 1);
  assertEquals([check.hasValue(entries, "root"), check.lacksValue(entries, "root")], [
    false,
    false,
  ]);
});
