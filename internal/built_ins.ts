// Tells built-ins from objects that imitate them, in any realm. Only a built-in method can do that,
// by throwing on anything but a real instance. A throw takes microseconds, so a test first rules out
// ordinary values: those without the built-in's method, and those that do not inherit from it.

import { holderOf, own } from "./keys.ts";

/**
 * Whether the object inherits the built-in's method, or was made in another realm, where that cannot
 * be told. It goes by the method, since fake timers put a subclass in the place of `Date`.
 */
export function mayBeInstance(value: object, prototype: object, method: string): boolean {
  return !(value instanceof Object) ||
    Object.prototype.isPrototypeOf.call(holderOf(prototype, method), value);
}

/**
 * Whether the value inherits the built-in method, and yet reading that method gives a different
 * function. Only a proxy does that, to forward calls to a real instance, as Vue's reactive Map
 * does.
 */
export function isForwarding(value: object, prototype: object, method: string): boolean {
  return Reflect.get(value, method) !== Reflect.get(prototype, method) &&
    holderOf(value, method) === holderOf(prototype, method);
}

/** The source text of the class that has this prototype. A built-in's is alike in every realm. */
export function sourceOfClass(prototype: unknown): string {
  const Class = own(prototype, "constructor");
  const isItsClass = typeof Class === "function" && Class.prototype === prototype;
  return isItsClass ? Function.prototype.toString.call(Class) : "";
}

/** Whether this is the source text of one of the engine's own functions. */
export function isNative(source: string): boolean {
  return /\[native code\]\s*\}$/.test(source.slice(-40));
}

/**
 * Calls a built-in getter on the value. It gives `undefined` if the value is not a real instance.
 */
export function readBranded(value: unknown, prototype: object, getter: string): unknown {
  try {
    return Reflect.get(prototype, getter, value);
  } catch {
    return undefined;
  }
}

/** A date's time, which is NaN for an invalid one; `undefined` for what is not a date. */
export function timeOf(value: unknown): number | undefined {
  const getTime = (value as Date | undefined)?.getTime;
  if (typeof getTime !== "function") return undefined;
  const isUsual = getTime === Date.prototype.getTime;
  if (!isUsual && !mayBeInstance(value as object, Date.prototype, "getTime")) return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return isForwarding(value as object, Date.prototype, "getTime")
      ? (value as Date).getTime()
      : undefined;
  }
}

let typedArrayName: (() => string | undefined) | undefined;

/** Whether the value is a typed array, such as a `Uint8Array`. */
export function isTypedArray(value: unknown): value is Uint8Array {
  if (!ArrayBuffer.isView(value)) return false;
  // The getter that all typed arrays share gives `undefined` for a DataView.
  typedArrayName ??= Object.getOwnPropertyDescriptor(
    Object.getPrototypeOf(Int8Array.prototype),
    Symbol.toStringTag,
  )!.get!;
  return typedArrayName.call(value) !== undefined;
}

/**
 * The name of the built-in class that an object is or extends, such as `"Date"` or `"URL"`.
 * `undefined` for plain objects and the instances of ordinary classes, whatever tag they claim.
 */
export function builtInName(value: object): string | undefined {
  if (Symbol.toStringTag in value) {
    // Newer built-ins have a read-only, non-enumerable tag, unlike a class's own getter or field.
    for (let link = value; link; link = Object.getPrototypeOf(link)) {
      const tag = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag);
      if (tag?.writable === false && !tag.enumerable) return String(tag.value);
    }
    if (ArrayBuffer.isView(value)) return "TypedArray";
    // The promises of zone.js or Bluebird, where that has replaced the global.
    if (value instanceof Promise) return "Promise";
  } else {
    // Older built-ins, such as Date, have no tag, but `toString` names them.
    const text = Object.prototype.toString.call(value);
    if (text !== "[object Object]") return text.slice(8, -1);
  }
  // `toString` does not name them behind a proxy, or when a subclass sets its own tag.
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

/**
 * Whether runtimes keep this built-in's internal state under symbol keys, which must be ignored.
 */
export function hasStateInSymbols(value: object): boolean {
  return /^(URL|Headers|DOMException)/.test(builtInName(value) ?? "");
}
