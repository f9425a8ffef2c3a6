// Values as text, for `showValues`. `layoutOf` says how any value is written: as one word, or as
// brackets around its parts. `preview` puts that on one short line, and `diff.ts` compares two
// values' layouts line by line. No getter of the value is called.

import { contentOf } from "../../check/_equality/content.ts";
import { indicesOf } from "../../check/_values/holes.ts";
import { isError } from "../../check/error.ts";
import { isMap, isSet } from "../../check/instance.ts";
import { builtInName, isTypedArray } from "../../internal/built_ins.ts";
import { keysOf, own } from "../../internal/keys.ts";
import { kindOf, nameOf, oneLine, quote, show } from "../../internal/words.ts";

/** A part of a value, with the text that goes before it, such as `id: `. */
export type Part = readonly [label: string, value: unknown];

/** How a value with parts is written. */
export interface Brackets {
  readonly open: string;
  readonly close: string;
  readonly parts: Iterable<Part>;
}

/** Stands for the value of a getter, which is not called. */
const GETTER = /* @__PURE__ */ Symbol();

function held(parent: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(parent, key);
  return descriptor && !Object.hasOwn(descriptor, "value") ? GETTER : descriptor?.value;
}

function* partsOf(value: object): Iterable<Part> {
  if (Array.isArray(value) || isTypedArray(value)) {
    for (const index of indicesOf(value as unknown[])) yield ["", held(value, index)];
    return;
  }
  if (builtInName(value)) {
    if (isSet(value)) { for (const member of value) yield ["", member]; }
    if (isMap(value)) { for (const [key, part] of value) yield [`${mapKey(key)} => `, part]; }
    if (isError(value)) yield ["message: ", value.message];
  }
  for (const key of keysOf(value)) {
    const isName = typeof key === "string" && /^[a-z_$][\w$]{0,60}$/i.test(key);
    yield [`${isName ? key : show(key)}: `, held(value, key)];
  }
}

/** A Map's key. One that is an object is not opened, since it may hold the Map again. */
function mapKey(key: unknown): string {
  return Object(key) === key ? kindOf(key) : layoutOf(key) as string;
}

/** How the value is written. */
export function layoutOf(value: unknown): string | Brackets {
  if (value === GETTER) return "(getter)";
  if (typeof value === "string" || typeof value === "symbol") return show(value);
  if (typeof value === "function") return `function ${nameOf(value) ?? "(anonymous)"}`;
  if (typeof value !== "object" || value === null) return kindOf(value);

  const className = nameOf(own(Object.getPrototypeOf(value), "constructor")) ?? "Object";
  const prefix = className === "Object" || className === "Array" ? "" : `${className} `;
  const content = contentOf(value);
  if (builtInName(value) === "Date" && Number.isFinite(content)) {
    return prefix + new Date(content as number).toISOString();
  }
  if (content !== undefined && typeof content !== "object") return prefix + show(content);
  const [open, close] = Array.isArray(value) || content ? "[]" : "{}";
  return { open: prefix + open, close: close!, parts: partsOf(content ?? value) };
}

/** The value on one line, which ends soon after `width` characters. */
function inline(value: unknown, width: number, levels: number): string {
  const layout = layoutOf(value);
  if (typeof layout === "string") return layout;
  const words: string[] = [];
  for (const [label, part] of layout.parts) {
    const isFull = levels === 0 || width <= 0;
    const word = isFull ? "…" : label + inline(part, width - label.length, levels - 1);
    words.push(word);
    width -= word.length + 2;
    if (isFull) break;
  }
  const gap = words.length && layout.close === "}" ? " " : "";
  return layout.open + gap + words.join(", ") + gap + layout.close;
}

/** A short view of the value, on one line. */
export function preview(value: unknown): string {
  if (typeof value === "string") return quote(value);
  try {
    return oneLine(inline(value, 60, 3), 90);
  } catch {
    // A revoked proxy tells nothing.
    return kindOf(value);
  }
}
