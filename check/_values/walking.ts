// Walking data of any size or depth: arrays that are mostly holes, and graphs of objects.

// `Array(2 ** 32 - 1)` takes no memory, but minutes to walk. All holes read as `undefined`, so in a
// huge array it is enough to visit the items and the first two holes of each gap. The second hole
// lets `isUnique` see a repeat.

/** The length from which an array is searched for holes before it is walked. */
export const HUGE_LENGTH = 4_194_304;

/** The indices worth visiting, in order, or `undefined` if that is all of them. */
export function sparseIndices(items: readonly unknown[], start = 0): number[] | undefined {
  const { length } = items;
  if (length < HUGE_LENGTH) return undefined;
  let next = 0;
  while (next < length && next in items) next++;
  if (next === length) return undefined;

  const indices: number[] = [];
  const present = Object.getOwnPropertyNames(items).map(Number).filter((key) => key < length);
  next = start;
  for (const index of [...present, length]) {
    if (index < next || index % 1) continue;
    for (let hole = next; hole < index && hole < next + 2; hole++) indices.push(hole);
    if (index < length) indices.push(index);
    next = index + 1;
  }
  return indices;
}

/** The indices worth visiting, in order. */
export function indicesOf(items: readonly unknown[]): Iterable<number> {
  return sparseIndices(items) ?? Array.prototype.keys.call(items);
}

/** The same, from `start` on. */
export function indicesFrom(items: readonly unknown[], start: number): Iterable<number> {
  const all = Array.prototype.keys.call(items);
  for (let skipped = 0; skipped < start; skipped++) all.next();
  return sparseIndices(items, start) ?? all;
}

/**
 * The array in a form that is safe to loop over. That is usually the array itself. A huge sparse
 * one is copied without most of its holes, and one that lacks the array methods is copied whole.
 */
export function walkable<T>(items: readonly T[]): readonly (T | undefined)[] {
  return items.length < HUGE_LENGTH && typeof items.includes === "function" ? items : copy(items);
}

function copy<T>(items: readonly T[]): readonly (T | undefined)[] {
  if (typeof items.includes === "function" && !sparseIndices(items)) return items;
  return Array.from(indicesOf(items), (index) => items[index]);
}

/**
 * Computes the result for one object. Where it would recurse, it yields the inner object instead.
 */
export type Visit<R> = (node: object) => Generator<object, R, R>;

/**
 * Recursion over a graph of objects, without using the call stack. Each object is visited once, and
 * its result is kept in `results`. One that is met again during its own visit gives `cyclic`.
 */
export function fold<R>(
  root: object,
  visit: Visit<R>,
  cyclic: R,
  results: Map<object, R> = new Map(),
): R {
  const open: [object, ReturnType<Visit<R>>][] = [];
  const enter = (node: object): R => {
    if (!results.has(node)) {
      results.set(node, cyclic);
      open.push([node, visit(node)]);
    }
    return results.get(node) as R;
  };
  let result = enter(root);
  while (open.length) {
    const [node, visitor] = open.at(-1)!;
    const step = visitor.next(result);
    if (step.done) {
      open.pop();
      results.set(node, result = step.value);
    } else {
      result = enter(step.value);
    }
  }
  return result;
}
