// Each equality agrees with an independent reference on random values.

import { assertEquals } from "@std/assert";
import { assert, check } from "@surefoot/guards";
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { failureIfAny } from "../../support/failure.js";
import { holds } from "../../support/property.js";

// The intended differences from node:util are left out of these values, and have their cases in
// equality/compare_test.js: 0 equals -0; a hole equals `undefined`; plain objects match across
// prototypes; an array's named keys and a pattern's lastIndex are ignored; keyless instances go by
// identity.
const symbol = Symbol("key");
const key = fc.constantFrom("a", "b", "constructor", "__proto__", symbol);
const small = { maxLength: 3 };

/** Recipes, from so few parts that two of them are often alike. Each call makes a fresh value. */
const { recipe } = fc.letrec((tie) => {
  const parts = fc.array(tie("recipe"), small);
  const entries = (keys) => fc.array(fc.tuple(keys, tie("recipe")), small);
  // A nullish member of a Set, or key of a Map, can make node:util throw.
  const member = tie("recipe").map((make) => (flip) => make(flip) ?? 0);
  const order = (list, flip) => flip ? list.toReversed() : list;
  return {
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, NaN, "", "1", null, undefined, 1n, symbol).map((value) => () => value),
      parts.map((list) => (flip) => list.map((make) => make(flip))),
      fc.array(member, small).map((list) => (flip) =>
        new Set(order(list.map((make) => make(flip)), flip))
      ),
      entries(key).map((list) => (flip) =>
        Object.fromEntries(order([...new Map(list)], flip).map(([key, make]) => [key, make(flip)]))
      ),
      entries(member).map(
        (list) => (flip) =>
          new Map(order([...new Map(list.map((pair) => pair.map((make) => make(flip))))], flip)),
      ),
      fc.nat(1).chain((n) =>
        fc.constantFrom(
          () => new Date(n),
          () => Object(n),
          () => Uint8Array.of(n),
          () => Int8Array.of(n).buffer,
          () => new Error(`${n}`),
          () => new RegExp(`${n}`),
        )
      ),
    ),
  };
});

/** A copy of the value with its `nth` leaf changed. */
function altered(value, counter) {
  const alter = (part) => altered(part, counter);
  if (Array.isArray(value)) return value.map(alter);
  if (value instanceof Set) return new Set([...value].map(alter));
  if (value instanceof Map) return new Map([...value].map(alter));
  if (value && Object.getPrototypeOf(value) === Object.prototype) {
    return Object.fromEntries(Reflect.ownKeys(value).map((key) => [key, alter(value[key])]));
  }
  return counter.nth-- === 0 ? 1 : value;
}

Deno.test("a value equals a copy of itself that was filled in another order", () => {
  holds(1000, recipe, (make) => check.deepEquals(make(false), make(true)));
});

Deno.test("deepEquals agrees with node:util, is symmetric, and is what the assertion says", () => {
  holds(3000, recipe, recipe, fc.nat(6), (make, makeOther, nth) => {
    const a = make(false);
    for (const b of [makeOther(false), altered(make(true), { nth })]) {
      const wanted = isDeepStrictEqual(a, b);
      assertEquals([check.deepEquals(a, b), check.deepEquals(b, a)], [wanted, wanted]);
      assertEquals(!failureIfAny(() => assert.deepEquals(a, b)), wanted);
    }
  });
});

/** Equality of graphs by brute force: drop each pair of nodes that differs, until none does. */
function bisimilar(nodes, first, second) {
  const alike = nodes.map(() => nodes.map(() => true));
  const pairs = ([edge, ...rest], others, isSet) =>
    edge === undefined ||
    others.some((other, at) =>
      (isSet || at === 0) && alike[edge][other] && pairs(rest, others.toSpliced(at, 1), isSet)
    );
  for (let round = 0; round < nodes.length ** 2; round++) {
    nodes.forEach((a, i) =>
      nodes.forEach((b, j) => {
        alike[i][j] &&= a.isSet === b.isSet && a.edges.length === b.edges.length &&
          pairs(a.edges, b.edges, a.isSet);
      })
    );
  }
  return alike[first][second];
}

Deno.test("on cyclic graphs of arrays and Sets, deepEquals agrees with brute force", () => {
  const node = fc.record({ isSet: fc.boolean(), edges: fc.uniqueArray(fc.nat(5), small) });
  holds(
    1500,
    fc.array(node, { minLength: 6, maxLength: 6 }),
    fc.nat(5),
    fc.nat(5),
    (nodes, first, second) => {
      const build = (flip) => {
        const values = nodes.map(({ isSet }) => isSet ? new Set() : []);
        nodes.forEach(({ isSet, edges }, at) => {
          for (const edge of isSet && flip ? edges.toReversed() : edges) {
            values[at][isSet ? "add" : "push"](values[edge]);
          }
        });
        return values;
      };
      const [ours, theirs] = [build(false), build(true)];
      assertEquals(check.deepEquals(ours[first], theirs[first]), true);
      assertEquals(check.deepEquals(ours[first], theirs[second]), bisimilar(nodes, first, second));
      assertEquals(check.deepEquals(ours[first], ours[second]), bisimilar(nodes, first, second));
    },
  );
});

Deno.test("jsonEquals and isJsonValue agree with a trip through JSON", () => {
  const trip = (value) => {
    try {
      return { value: JSON.parse(JSON.stringify(value)) };
    } catch {
      return undefined;
    }
  };
  holds(2000, recipe, fc.nat(6), (make, nth) => {
    const [a, b] = [make(false), altered(make(true), { nth })];
    assertEquals(check.jsonEquals(a, b), !!trip(a) && isDeepStrictEqual(trip(a), trip(b)));
    assertEquals(check.isJsonValue(a), isDeepStrictEqual(trip(a), { value: a }));
  });
});
