// Telling built-ins from their look-alikes, in any realm. Each test first asks for a method, which
// data never has, and then for one that the engine runs only on the real thing.

import { holderOf } from "./keys.ts";

/**
 * Whether the value inherits the built-in method and yet gives another when asked for it. Only a
 * proxy can, and one that does is forwarding to the real thing, as Vue's reactive Map is.
 */
export function isForwarding(value: object, prototype: object, method: string): boolean {
  return holderOf(value, method) === prototype &&
    Reflect.get(value, method) !== Reflect.get(prototype, method);
}

/** What a built-in getter says of the value, or `undefined` if it is not of the getter's kind. */
export function readBranded(value: unknown, prototype: object, getter: string): unknown {
  try {
    return Reflect.get(prototype, getter, value);
  } catch {
    return undefined;
  }
}

/** A date's time, which is NaN for an invalid one; `undefined` for what is not a date. */
export function timeOf(value: unknown): number | undefined {
  if (typeof (value as Date | undefined)?.getTime !== "function") return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return isForwarding(value as object, Date.prototype, "getTime")
      ? (value as Date).getTime()
      : undefined;
  }
}

/** Whether the value is a typed array, such as a `Uint8Array`. */
export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && "BYTES_PER_ELEMENT" in value;
}

/**
 * The name of the built-in class that an object is or extends, such as `"Date"` or `"URL"`.
 * `undefined` for plain objects and the instances of ordinary classes, whatever tag they claim.
 */
export function builtInName(value: object): string | undefined {
  if (Symbol.toStringTag in value) {
    // The newer built-ins hold a hidden, read-only tag. A class's getter or field is not that.
    for (let link = value; link; link = Object.getPrototypeOf(link)) {
      const tag = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag);
      if (tag?.writable === false && !tag.enumerable) return String(tag.value);
    }
    if (ArrayBuffer.isView(value)) return "TypedArray";
  } else {
    // The oldest have no tag, and the engine names them itself.
    const text = Object.prototype.toString.call(value);
    if (text !== "[object Object]") return text.slice(8, -1);
  }
  // It does not name them behind a proxy, or under a subclass's tag.
  if (value instanceof Date) return "Date";
  return value instanceof RegExp ? "RegExp" : value instanceof Error ? "Error" : undefined;
}

/** Whether the value is a plain object or a class instance: one whose content is its keys. */
export function isOrdinary(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) &&
    builtInName(value) === undefined;
}

/** Whether the object is a built-in that holds more than its keys show, as a Map or a Date does. */
export function hidesContent(value: object): boolean {
  return !/^(Error|Array|Arguments|Module|)$/.test(builtInName(value) ?? "");
}

/** Whether runtimes keep this built-in's state under symbols, which then say nothing of its content. */
export function hasStateInSymbols(value: object): boolean {
  return /^(URL|Headers|DOMException)/.test(builtInName(value) ?? "");
}
