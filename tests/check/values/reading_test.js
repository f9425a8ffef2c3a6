// The rule for what a guard sees inside an instance of a class.

import { assertEquals, assertThrows } from "@std/assert";
import { assert, check, shape } from "@surefoot/guards";
import { Buffer } from "node:buffer";

const spreading = (...items) => ({ [Symbol.iterator]: () => items.values() });

/** An instance with these fields, of a class with these members, which may be getters. */
const instanceWith = (fields, members) =>
  Object.assign(
    Object.create(
      Object.defineProperties(class {}.prototype, Object.getOwnPropertyDescriptors(members)),
    ),
    fields,
  );

/** What each guard of keys says, when it is told the value's own keys. */
function answersOnKeys(value) {
  const keys = Object.keys(value);
  const isStrict = shape.strictObject(Object.fromEntries(keys.map((key) => [key, shape.unknown])));
  const isRecord = shape.record(check.isDefined);
  return new Set([
    check.hasOnlyKeys(value, keys),
    check.isRecordOf(value, check.isDefined),
    ...[isRecord, isStrict].flatMap((guard) => [guard(value), shape.compile(guard)(value)]),
  ]);
}

/** For each kind of collection: its fields, its class's members, its size, and whether keys judge it. */
const collections = {
  "can be spread": [{ x: "a", y: "b" }, {}, 2, true],
  "has a field called next": [{ next: "cursor" }, {}, 2, true],
  "has text as its size": [{ colour: "red", size: "L" }, {}, 2, true],
  "has a method for its size": [{ head: {} }, { size: () => 2 }, 2, true],
  "has such a method, and a length": [{ head: {} }, { size: () => 2, length: 7 }, 7, true],
  "has a size that is not its number of items": [{ page: 1, size: 20 }, {}, 20, true],
  "has a method called has": [{ name: "Ada" }, { has: () => false }, 2, true],
  "has a method called pipe": [{ name: "chunk" }, { pipe() {} }, 2, true],
  "shows no keys": [{}, {}, 2, false],
  "shows only its length": [{ length: 2 }, {}, 2, false],
  "has a size and a method called has": [{ root: {}, size: 2 }, { has: () => true }, 2, false],
  "has a getter for its size": [
    { name: "bag" },
    {
      get size() {
        return 2;
      },
    },
    2,
    false,
  ],
};

for (const [kind, [fields, members, size, hasFields]] of Object.entries(collections)) {
  Deno.test(`an iterable that ${kind} holds what it yields`, () => {
    const value = instanceWith(fields, members);
    Object.assign(Object.getPrototypeOf(value), spreading("eve", "bob"));
    assert.hasValues(value, ["eve", "bob"]);
    assert.lacksValues(value, Object.values(fields));
    assertEquals([check.isIn("eve", value), check.isNotIn("eve", value)], [true, false]);
    assert.isLengthExactly(value, size);
    assertEquals([check.isEmpty(value), check.isNotEmpty(value)], [false, true]);
    assertEquals(answersOnKeys(value), new Set([hasFields]));
  });
}

const models = {
  "has a method called has": [{ name: "Ada", size: 38 }, { has: () => false }],
  "has a method called includes": [{ from: 1, to: 9 }, { includes: () => true }],
  "has a method called next": [{ page: 1 }, { next() {} }],
  "can be awaited item by item": [{ data: [] }, { async *[Symbol.asyncIterator]() {} }],
  "has a getter for its length": [{ x: 3, y: 4 }, {
    get length() {
      return 5;
    },
  }],
};

for (const [kind, [fields, members]] of Object.entries(models)) {
  Deno.test(`a model that ${kind} is read by its keys`, () => {
    const value = instanceWith(fields, members);
    assert.isLengthExactly(value, Object.keys(fields).length);
    assert.hasValues(value, Object.values(fields));
    assert.isNotIn("absent", value);
    assert.entriesEqual(value, fields);
    assertEquals(answersOnKeys(value), new Set([true]));
  });
}

Deno.test("a private collection that states a size of 0 is empty, whatever its keys", () => {
  const members = { has: () => false, size: 0 };
  for (const fields of [{}, { name: "bag" }]) {
    const value = instanceWith(fields, members);
    assertEquals([check.isEmpty(value), check.isNotEmpty(value)], [true, false]);
  }
});

Deno.test("an item of a list that a class wraps is not taken to be absent", () => {
  const lists = [["root"], new Set(["root"]), new Map([["root", 1]]), new Map([[1, "root"]])];
  for (const items of lists) {
    const wrapper = instanceWith({ items }, { has: () => true });
    assertEquals(["root", "guest"].map((one) => check.lacksValue(wrapper, one)), [false, true]);
    assertEquals(check.lacksValues(wrapper, ["guest", "root"]), false);
    assertThrows(() => check.isNotIn("root", wrapper), TypeError);
  }
});

Deno.test("a collection like a Map that has no `values` has a size, but no known members", () => {
  for (const stated of [{ size: 1 }, {}]) {
    const entries = instanceWith({}, { ...spreading(["admin", "root"]), ...stated, get() {} });
    assert.isLengthExactly(entries, 1);
    assertEquals([check.hasValue(entries, "root"), check.lacksValue(entries, "root")], [
      false,
      false,
    ]);
  }
});

/** A loop takes its items out. */
class Queue {
  name = "jobs";
  #items;
  constructor(...items) {
    this.#items = items;
  }
  get length() {
    return this.#items.length;
  }
  copy() {
    return [...this.#items];
  }
  *[Symbol.iterator]() {
    while (this.#items.length) yield this.#items.shift();
  }
}

Deno.test("a stated size is taken without a loop", () => {
  const queue = new Queue(1, 2);
  assertEquals([check.isNotEmpty(queue), check.isEmpty(queue)], [true, false]);
  assertThrows(() => assert.isLengthAtMost(queue, 1), Error, "of size 2");
  assertEquals(queue.length, 2);
});

for (const method of ["toArray", "values"]) {
  Deno.test(`a heap with ${method} survives a search and a comparison`, () => {
    class Heap extends Queue {}
    Heap.prototype[method] = Queue.prototype.copy;
    const [heap, same, other] = [new Heap(1, 2), new Heap(1, 2), new Heap(1, 3)];
    assertEquals([check.hasValue(heap, 2), check.lacksValue(heap, 3)], [true, true]);
    for (const equals of [check.deepEquals, check.entriesEqual, check.hasSubset]) {
      assertEquals([equals(heap, same), equals(heap, other)], [true, false]);
    }
    assertThrows(() => assert.deepEquals(heap, other));
    assertEquals([heap.length, same.length, other.length], [2, 2, 2]);
  });
}

Deno.test("equality compares the keys of a collection like a Map, and needs no public field", () => {
  class Table {
    #map;
    constructor(key) {
      this.#map = new Map([[key, 1]]);
    }
    size = 1;
    get() {}
    values() {
      return this.#map.values();
    }
    [Symbol.iterator]() {
      return this.#map.entries();
    }
  }
  const answers = ["a", "b"].map((key) => check.deepEquals(new Table("a"), new Table(key)));
  assertEquals(answers, [true, false]);
});

Deno.test("a loop gives up after a million items, unless a larger size is stated", () => {
  const counting = (count, fields = {}) =>
    instanceWith(fields, {
      *[Symbol.iterator]() {
        for (let item = 1; item <= count; item++) yield item;
      },
    });
  assert.isLengthExactly(counting(1e6), 1e6);
  assertEquals(check.isNotEmpty(counting(1e6 + 1)), false);
  assertEquals(check.lacksValue(counting(Infinity, { size: 3 }), 0), false);
  assert.hasValue(counting(1e6 + 1, { size: 1e6 + 1 }), 1e6 + 1);
});

Deno.test("no loop is started over an object that hands out the same iterator twice", () => {
  for (const method of [Symbol.iterator, "values"]) {
    const iterator = ["eve"].values();
    const value = instanceWith({ name: "rows" }, { ...spreading(), [method]: () => iterator });
    assertEquals([check.hasValue(value, "eve"), check.lacksValue(value, "eve")], [false, false]);
    assertEquals([check.isEmpty(value), check.isNotEmpty(value)], [false, false]);
    assertEquals([...iterator], ["eve"]);
  }
});

Deno.test("a Buffer converts nothing that is sought in it", () => {
  const bytes = Buffer.from([44, 0]);
  for (const sought of [300, ",", "", null, 44.5, [44], Buffer.from([44])]) {
    assertEquals([check.isIn(sought, bytes), check.hasAnyValue(bytes, [sought])], [false, false]);
  }
  assert.hasValues(bytes, [44, 0]);
  assert.hasValue(new Float64Array([NaN]), NaN);
});

Deno.test("a collection is read even if it throws when asked for a symbol that it lacks", () => {
  // The HTMLCollection of happy-dom is such a proxy.
  const members = { [Symbol.toStringTag]: "HTMLCollection", length: 1, ...spreading("div") };
  const children = new Proxy(instanceWith({}, members), {
    has: (target, key) => key in target || Number(key) < target.length,
  });
  assert.isNotEmpty(children);
  assert.isLengthExactly(children, 1);
  assert.isIn("div", children);
});

Deno.test("equality compares the keys of a collection whose `toArray` gives only its values", () => {
  class Registry {
    #map;
    size = 1;
    constructor(key) {
      this.#map = new Map([[key, 1]]);
    }
    keys() {
      return this.#map.keys();
    }
    toArray() {
      return [...this.#map.values()];
    }
    [Symbol.iterator]() {
      return this.#map.entries();
    }
  }
  assert.deepEquals(new Registry("a"), new Registry("a"));
  assert.notDeepEquals(new Registry("a"), new Registry("b"));
});

Deno.test("the size getter of a model that shows keys is not called", () => {
  class Page {
    items = null;
    get length() {
      return this.items.length;
    }
  }
  const page = new Page();
  const answers = [check.isEmpty(page), check.isNotEmpty(page), check.hasOnlyKeys(page, ["items"])];
  assertEquals(answers, [false, true, true]);
});

Deno.test("a class that keeps its items private is empty if it says so", () => {
  class Stack {
    length = 0;
    get size() {
      return this.length;
    }
  }
  const methods = {
    has: () => false,
    get size() {
      return 0;
    },
  };
  const cache = Object.assign(Object.create(methods), { name: "cache" });
  assertEquals([new Stack(), cache].map(check.isEmpty), [true, true]);
});
