import { misuse } from "../../internal/words.ts";
import { keysShowAll } from "./containers.ts";

type Members = Record<string, unknown>;

/** Throws unless the keys of the object are all that it holds, as they are not in a Set. */
export function checkEnum(Enum: unknown): void {
  const isObject = typeof Enum === "object" && Enum !== null;
  if (!isObject || (Enum.constructor !== Object && !keysShowAll(Enum))) {
    throw misuse("an enum or an object", Enum);
  }
}

/** Whether the entry is a member, and not a reverse mapping: `A = 0` makes `A: 0` and `0: "A"`. */
export function isMember(members: Members, key: string, value: unknown): boolean {
  // Only a key that spells a number can be a reverse mapping. 57 is the code of "9".
  return typeof value !== "string" ||
    (key.charCodeAt(0) > 57 && key !== "Infinity" && key !== "NaN") ||
    typeof members[value] !== "number" || `${members[value]}` !== key;
}

/** The values that `isEnumValue` passes. */
export function enumValues(Enum: object): unknown[] {
  checkEnum(Enum);
  const members = Enum as Members;
  return Object.entries(members)
    .filter(([key, value]) => value === value && isMember(members, key, value))
    .map(([, value]) => value);
}
