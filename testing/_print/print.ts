// Values as text, for `showValues`. `layoutOf` says how any value is written: as one word, or as
// brackets around its parts. `preview` puts that on one short line, and `diff.ts` compares two
// values' layouts line by line. Only the diff calls getters, since the comparison has done so too.

import { contentOf } from "../../check/_equality/content.ts";
import { indicesOf } from "../../check/_values/walking.ts";
import { isError, isMap, isSet } from "../../check/instance.ts";
import { isPrimitive } from "../../check/kind.ts";
import { builtInName, hidesContent, isTypedArray } from "../../internal/built_ins.ts";
import { isEnumerable, keysOf, own } from "../../internal/keys.ts";
import { kindOf, nameOf, oneLine, quote, show } from "../../internal/words.ts";

/** A part of a value, with the text that goes before it, such as `id: `, and its whole key. */
export type Part = readonly [label: string, value: unknown, key?: unknown];

/** How a value with parts is written. */
export interface Brackets {
  readonly open: string;
  readonly close: string;
  readonly parts: IterableIterator<Part>;
}

/** Stands for the value of a getter, which is not called. */
const GETTER = /* @__PURE__ */ Symbol();

function ownValueOrGetter(parent: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(parent, key);
  return descriptor && !Object.hasOwn(descriptor, "value") ? GETTER : descriptor?.value;
}

function* partsOf(value: object, valueAt: typeof ownValueOrGetter): IterableIterator<Part> {
  if (Array.isArray(value) || isTypedArray(value)) {
    for (const index of indicesOf(value as unknown[])) yield ["", valueAt(value, index)];
    return;
  }
  if (isSet(value)) { for (const member of value) yield ["", member]; }
  if (isMap(value) || /^(Headers|URLSearchParams|FormData)$/.test(builtInName(value) ?? "")) {
    for (const [key, part] of value as Map<unknown, unknown>) {
      // A label could not tell one object from another, so such a key is a part itself.
      yield isPrimitive(key) ? [`${layoutOf(key)} => `, part, key] : ["", [key, part]];
    }
  }
  if (isError(value)) {
    // These are not enumerable, but deep equality compares them.
    if (builtInName(value) === "DOMException") yield ["name: ", value.name, "name"];
    if (!isEnumerable(value, "message")) yield ["message: ", value.message, "message"];
    for (const key of ["cause", "errors", "error", "suppressed"]) {
      if (Object.hasOwn(value, key) && !isEnumerable(value, key)) {
        yield [`${key}: `, valueAt(value, key), key];
      }
    }
  }
  for (const key of keysOf(value)) {
    // Runtimes keep the state of their built-ins under symbols.
    if (typeof key === "symbol" && hidesContent(value)) continue;
    const isName = typeof key === "string" && /^[a-z_$][\w$]{0,60}$/i.test(key);
    yield [`${isName ? key : show(key)}: `, valueAt(value, key), key];
  }
}

/** How the value is written. */
export function layoutOf(value: unknown, callsGetters = false): string | Brackets {
  if (value === GETTER) return "(getter)";
  if (typeof value === "string" || typeof value === "symbol") return show(value);
  if (typeof value === "function") return `function ${nameOf(value) ?? "(anonymous)"}`;
  if (typeof value !== "object" || value === null) return kindOf(value);

  const className = nameOf(own(Object.getPrototypeOf(value), "constructor")) ?? "Object";
  const prefix = className === "Object" || className === "Array" ? "" : `${className} `;
  const name = builtInName(value);
  const content = name === "Headers" || name === "URLSearchParams" ? undefined : contentOf(value);
  if (name === "Date" && typeof content === "number") {
    return prefix + (new Date(content).toJSON() ?? "(invalid)");
  }
  if (name === "RegExp" && content) return oneLine(content as string, 60);
  if (content !== undefined && typeof content !== "object") return prefix + show(content);
  const [open, close] = Array.isArray(value) || content ? "[]" : "{}";
  return {
    open: prefix + open,
    close: close!,
    parts: partsOf(content ?? value, callsGetters ? Reflect.get : ownValueOrGetter),
  };
}

/**
 * The value on one line of about `width` characters. `outer` holds its ancestors, to find cycles.
 */
function inline(value: unknown, width: number, levels: number, outer: unknown[]): string {
  if (outer.includes(value)) return "(circular)";
  const layout = layoutOf(value);
  if (typeof layout === "string") return layout;
  const words: string[] = [];
  for (const [label, part] of layout.parts) {
    const isFull = levels === 0 || width <= 0;
    const word = isFull
      ? "…"
      : label + inline(part, width - label.length, levels - 1, [...outer, value]);
    words.push(word);
    width -= word.length + 2;
    if (isFull) break;
  }
  const gap = words.length && layout.close === "}" ? " " : "";
  return layout.open + gap + words.join(", ") + gap + layout.close;
}

/** A short view of the value, on one line. */
export function preview(value: unknown, outer: unknown[] = []): string {
  if (typeof value === "string") return quote(value);
  try {
    // A message cuts this text at 99 characters, so 80 leaves space for a size to follow it.
    return oneLine(inline(value, 60, 3, outer), 80);
  } catch {
    // Inspecting a revoked proxy throws.
    return kindOf(value);
  }
}
