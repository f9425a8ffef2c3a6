import { gotPromise } from "../../internal/arguments.ts";
import { read } from "../../internal/keys.ts";
import { fold, indicesOf } from "./walking.ts";

/** `true` to compare the items themselves, or a function that gives the key to compare. */
type Unique = true | ((item: unknown) => unknown);

/** A function that gives arrays and Dates a number, which is the same where their content is. */
function contentNumbers(): (key: unknown) => number {
  const [plain, contents] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const numberIn = (numbers: Map<unknown, number>, key: unknown): number =>
    numbers.get(key) ?? numbers.set(key, plain.size + contents.size).get(key)!;
  function* visit(list: object): Generator<object, number, number> {
    let text = `${(list as unknown[]).length}`;
    for (const index of indicesOf(list as unknown[])) {
      const item = (list as unknown[])[index];
      if (item !== undefined) {
        text += `,${index}:${Array.isArray(item) ? yield item : numberOf(item)}`;
      }
    }
    return numberIn(contents, text);
  }
  function numberOf(key: unknown): number {
    if (Array.isArray(key)) return fold(key, visit, -1);
    const isDate = typeof (key as Date)?.getTime === "function";
    return isDate ? numberIn(contents, (key as Date).getTime()) : numberIn(plain, key);
  }
  return numberOf;
}

/** A function that says, of each item in turn, whether one like it came before. */
export function repeatFinder(unique: Unique): (item: unknown) => boolean {
  const seen = new Set();
  if (unique === true) return (item) => seen.size === seen.add(item).size;
  const numberOf = contentNumbers();
  return (item) => {
    const key = unique(item);
    // Every promise is new, so an asynchronous function would never find a repeat.
    if (key !== item && typeof key === "object" && typeof read(key, "then") === "function") {
      throw gotPromise(key);
    }
    return seen.size === seen.add(numberOf(key)).size;
  };
}

/** Whether two of the items are alike. */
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
