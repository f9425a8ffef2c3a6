// The content of built-ins that `Object.keys` does not list, such as a Date's time.

import {
  builtInName,
  isNative,
  isTypedArray,
  sourceOfClass,
  timeOf,
} from "../../internal/built_ins.ts";
import { holderOf, own } from "../../internal/keys.ts";

/** A built-in's content as one value that can be compared. */
export type Content = string | number | bigint | boolean | symbol | Uint8Array;

function bytes(buffer: ArrayBuffer, offset: number, length: number): Uint8Array {
  // A detached buffer has length 0 and refuses every view.
  return length ? new Uint8Array(buffer, offset, length) : new Uint8Array();
}

/** The content of a built-in that holds no objects; `undefined` for all else, look-alikes too. */
export function contentOf(value: object): Content | undefined {
  if (isTypedArray(value)) return value;
  const name = builtInName(value) ?? "";
  const get = <T>(key: string): T => (value as Record<string, T>)[key]!;
  try {
    switch (name) {
      case "Date":
        return timeOf(value);
      case "RegExp":
        return `/${get("source")}/${get("flags")}`;
      case "URL":
        return get("href");
      case "URLSearchParams":
      case "Headers":
        return JSON.stringify([...value as Iterable<unknown>]);
      case "ArrayBuffer":
      case "SharedArrayBuffer":
        return bytes(value as ArrayBuffer, 0, get("byteLength"));
      case "DataView":
        return bytes(get("buffer"), get("byteOffset"), get("byteLength"));
      case "String":
      case "Number":
      case "Boolean":
      case "BigInt":
      case "Symbol":
        return (globalThis[name].prototype.valueOf as () => Content).call(value);
      case "Temporal.Duration":
        // Its text merges the units below a second, so 1,000 ms would equal 1 s.
        return `${value} ${get("milliseconds")} ${get("microseconds")} ${get("nanoseconds")}`;
      default:
        return name.startsWith("Temporal.") ? `${value}` : undefined;
    }
  } catch {
    return undefined;
  }
}

/**
 * V8 makes `Object.getPrototypeOf` fast only after an `in` test that always sees one class. So
 * each common class has a line of its own.
 */
export function prototypeOf(value: object): unknown {
  const Class = value.constructor;
  if (Class === Object && "valueOf" in value) return Object.getPrototypeOf(value);
  if (Class === Map && "get" in value) return Object.getPrototypeOf(value);
  if (Class === Set && "add" in value) return Object.getPrototypeOf(value);
  if (Class === Date && "getTime" in value) return Object.getPrototypeOf(value);
  if (Class === Uint8Array && "buffer" in value) return Object.getPrototypeOf(value);
  return Object.getPrototypeOf(value);
}

/**
 * The prototype of an object's class. Fake timers make dates of a subclass, which they put in the
 * place of `Date`, and may name the real class in each date. Those count as dates of the real class.
 */
function classOf(value: object): unknown {
  const prototype = Object.getPrototypeOf(value);
  const isFakeDate = "getTime" in value && (prototype === Date.prototype ||
    isNative(sourceOfClass(own(own(value, "constructor"), "prototype"))));
  return isFakeDate && timeOf(value) !== undefined ? holderOf(value, "getTime") : prototype;
}

/** Whether two objects are of one class, or of the same built-in class in two realms. */
export function isSameClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  const [first, second] = [classOf(a), classOf(b)];
  const source = sourceOfClass(first);
  return first === second || (isNative(source) && source === sourceOfClass(second));
}
