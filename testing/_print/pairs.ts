// Which part of the expected value goes with which part of the actual one.

import type { Hasher } from "../../check/_equality/unordered.ts";
import type { Part } from "./print.ts";

/** A part of the expected value, of the actual one, or of both. */
export type Pair = readonly [expected: Part | undefined, actual: Part | undefined];

/** How many items of each list are lined up at once. That takes quadratic time. */
const WINDOW = 200;

/** Tops up the window from the rest of its list. */
function fill(window: Part[], rest: Iterator<Part>): void {
  for (let next; window.length < WINDOW && !(next = rest.next()).done;) window.push(next.value);
}

/** Pairs the items of two lists by their longest common subsequence, one window after another. */
export function* inOrder(
  expected: Iterator<Part>,
  actual: Iterator<Part>,
  isSame: (pair: Pair) => boolean,
): Iterable<Pair> {
  const left: Part[] = [];
  const right: Part[] = [];
  while (true) {
    fill(left, expected);
    fill(right, actual);
    if (!left.length && !right.length) return;
    if (isSame([left[0], right[0]])) {
      yield [left.shift(), right.shift()];
      continue;
    }

    // `common[i][j]` is how many matches there can be from `left[i]` and `right[j]` on.
    const common = Array.from({ length: left.length + 2 }, () => new Uint16Array(right.length + 2));
    const at = (i: number, j: number): number => common[i]![j]!;
    for (let i = left.length - 1; i >= 0; i--) {
      for (let j = right.length - 1; j >= 0; j--) {
        common[i]![j] = isSame([left[i], right[j]])
          ? at(i + 1, j + 1) + 1
          : Math.max(at(i + 1, j), at(i, j + 1));
      }
    }
    // An item far into the window may have its partner beyond it, so it waits for the next one.
    for (let i = 0, j = 0; Math.max(i, j) < WINDOW / 2;) {
      if ((!left[0] && !right[0]) || isSame([left[0], right[0]])) break;
      const isPair = at(i + 1, j + 1) === at(i, j);
      const isRemoved = at(i + 1, j) >= at(i, j + 1);
      const a = isPair || isRemoved ? left.shift() : undefined;
      const b = isPair || !isRemoved ? right.shift() : undefined;
      if (a) i++;
      if (b) j++;
      yield [a, b];
    }
  }
}

/** Pairs the parts that have the same key or, in a Set, the same content. */
export function* inAnyOrder(
  expected: Iterable<Part>,
  actual: Iterable<Part>,
  hash: Hasher,
): Iterable<Pair> {
  const keyOf = ([label, value, key]: Part): unknown => label ? key : hash(value);
  const free = new Map<unknown, Part[]>();
  for (const part of actual) {
    const key = keyOf(part);
    if (!free.get(key)?.push(part)) free.set(key, [part]);
  }
  const pairs = Array.from(expected, (part) => [part, free.get(keyOf(part))?.shift()] as const);
  const added = [...free.values()].flat();
  for (const [a, b] of pairs) {
    // A member that one Set lacks has most likely become one that the other lacks.
    yield [a, b ?? (!a[0] && !added[0]?.[0] ? added.shift() : undefined)];
  }
  for (const part of added) yield [undefined, part];
}
