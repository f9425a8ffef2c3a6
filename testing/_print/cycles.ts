// In a cycle, every object leads to the difference, and so is unequal to its partner. The diff
// should show that difference once, and near the top. So a reference to an object counts as equal
// if the object is shown elsewhere: the diff has opened it (listed its parts), or it is a part of
// one that was opened.

import { isEqual } from "../../check/_equality/run.ts";
import { type Hasher, hasher } from "../../check/_equality/unordered.ts";
import { Pairs } from "../../check/_equality/walk.ts";
import { inAnyOrder, type Pair } from "./pairs.ts";
import { layoutOf } from "./print.ts";

/** Compares the parts of two values, and remembers which the diff has opened. */
export class Comparer {
  /** Its hash is negative for a value that leads to a cycle. */
  readonly hash: Hasher = hasher();
  /** The objects of the expected value that lead to a cycle and were opened, with their partners. */
  readonly opened: Map<unknown, unknown> = new Map();
  /** Those objects, and their parts. */
  #placed = new Pairs();

  /** The parts of two values side by side, or `undefined` if the values are not of one kind. */
  #partsOf(left: unknown, right: unknown): Pair[] | undefined {
    const [a, b] = [layoutOf(left, true), layoutOf(right, true)];
    if (typeof a === "string" || typeof b === "string" || a.open !== b.open) return undefined;
    if (a.close === "}") return [...inAnyOrder(a.parts, b.parts, this.hash)];
    const pairs = Array.from(a.parts, (part): Pair => [part, b.parts.next().value]);
    return pairs.concat(Array.from(b.parts, (part): Pair => [undefined, part]));
  }

  /** Notes that the diff shows the parts of these two values. */
  open(left: unknown, right: unknown): void {
    if (this.hash(left) >= 0) return;
    this.opened.set(left, right);
    this.#placed.add(left, right);
    for (const [a, b] of this.#partsOf(left, right)!) this.#placed.add(a?.[1], b?.[1]);
  }

  /** Whether both parts are present, and have no difference apart from those shown elsewhere. */
  isSame(pair: Pair): boolean {
    const queue = [pair];
    const seen = this.opened.size ? new Pairs() : undefined;
    for (const next of queue) {
      if (!next[0] || !next[1]) return false;
      const [[, left], [, right]] = next;
      if (!seen || this.hash(left) >= 0) {
        if (!isEqual(left, right)) return false;
        continue;
      }
      const isShown = next === pair
        ? this.opened.has(left) && this.opened.get(left) === right
        : this.#placed.has(left, right);
      if (isShown || seen.has(left, right)) continue;
      seen.add(left, right);
      const parts = this.#partsOf(left, right);
      if (!parts) return false;
      for (const part of parts) queue.push(part);
    }
    return true;
  }
}
