import { gotPromise } from "../../internal/arguments.ts";

/** `true` to compare the items themselves, or a function that gives the key to compare. */
type Unique = true | ((item: unknown) => unknown);

/** A function that says, of each item in turn, whether one like it came before. */
export function repeatFinder(unique: Unique): (item: unknown) => boolean {
  const seen = new Set();
  return (item) => {
    const key = unique === true ? item : unique(item);
    // Every promise is new, so an asynchronous function would never find a repeat.
    if (key instanceof Promise && key !== item) throw gotPromise(key);
    return seen.size === seen.add(key).size;
  };
}

/** Whether two of the items are alike, comparing as `includes` does. */
export function hasRepeat(items: readonly unknown[], unique: Unique): boolean {
  if (unique === true && items.length <= 16) {
    // Comparing a few items with each other is faster than making a Set.
    for (let index = 1; index < items.length; index++) {
      const item = items[index];
      for (let earlier = 0; earlier < index; earlier++) {
        const other = items[earlier];
        if (item === other || (item !== item && other !== other)) return true;
      }
    }
    return false;
  }
  const isRepeat = repeatFinder(unique);
  for (let index = 0; index < items.length; index++) if (isRepeat(items[index])) return true;
  return false;
}
