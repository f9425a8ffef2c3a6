// `Array(2 ** 32 - 1)` takes no memory, and minutes to walk. All holes read as `undefined`, so in a
// vast array it is enough to visit the items and the first two holes of each run.

/** The length from which an array is searched for holes before it is walked. */
export const VAST = 4_194_304;

/** The indices worth visiting, in order, or `undefined` if that is all of them. */
export function sparseIndices(items: readonly unknown[]): number[] | undefined {
  const { length } = items;
  if (length < VAST) return undefined;
  let next = 0;
  while (next < length && next in items) next++;
  if (next === length) return undefined;

  const indices: number[] = [];
  const present = Object.getOwnPropertyNames(items).map(Number).filter((key) => key < length);
  next = 0;
  for (const index of [...present, length]) {
    if (index < next || index % 1) continue;
    for (let hole = next; hole < index && hole < next + 2; hole++) indices.push(hole);
    if (index < length) indices.push(index);
    next = index + 1;
  }
  return indices;
}

/** The array itself or, for a vast one with holes, a copy in which they are few. */
export function condensed<T>(items: readonly T[]): readonly (T | undefined)[] {
  return items.length < VAST ? items : pick(items, sparseIndices(items));
}

function pick<T>(items: readonly T[], indices?: number[]): readonly (T | undefined)[] {
  return indices ? indices.map((index) => items[index]) : items;
}
