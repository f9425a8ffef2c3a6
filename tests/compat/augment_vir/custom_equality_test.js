import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import * as vir from "@surefoot/guards/compat/augment-vir";
import { checkCustomDeepQuality } from "@surefoot/guards/compat/augment-vir";

const boom = new TypeError("Boom");

Deno.test("checkCustomDeepQuality hands the leaves to the comparison", async () => {
  const isNear = (a, b) => Math.abs(a - b) <= 1;
  const nest = (leaf) => Array.from({ length: 20_000 }).reduce((inner) => [inner], leaf);
  const cycle = (leaf) => {
    const list = [leaf];
    list.push(list);
    return list;
  };
  for (
    const wrap of [
      (n) => n,
      (n) => ({ a: [0, n] }),
      (n) => new Map([["a", n]]),
      (n) => new Set([n]),
      (n) => new Date(n),
      cycle,
      nest,
    ]
  ) {
    for (const [other, expected] of [[2, true], [3, false]]) {
      assertStrictEquals(checkCustomDeepQuality(wrap(1), wrap(other), isNear), expected);
      const later = checkCustomDeepQuality(
        wrap(1),
        wrap(other),
        (a, b) => Promise.resolve(isNear(a, b)),
      );
      assertEquals([later instanceof Promise, await later], [true, expected]);
    }
  }
  assertStrictEquals(checkCustomDeepQuality({ a: 1 }, { b: 1 }, () => true), false);
  assertStrictEquals(
    checkCustomDeepQuality([new Set([2, 1]), /a/], [new Set([1, 2]), /a/], Object.is),
    true,
  );
  await assertRejects(
    () => checkCustomDeepQuality([1], [1], () => Promise.reject(boom)),
    TypeError,
  );
});

Deno.test("custom equality takes apart only two objects of one kind", () => {
  const kinds = [new Date(0), new Set([0]), new Map([[0, 0]]), [0], { 0: 0 }, new Uint8Array(1)];
  for (const a of [...kinds, new URL("a:a"), new URL("a:b")]) {
    for (const b of kinds) {
      assertEquals(vir.checkCustomDeepQuality(a, structuredClone(b), Object.is), a === b);
    }
  }
  assertEquals(vir.checkCustomDeepQuality(new URL("a:a"), new URL("a:b"), Object.is), false);
});
