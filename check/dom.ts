import { readBranded } from "../internal/built_ins.ts";
import { described } from "../internal/described.ts";
import { quote } from "../internal/words.ts";
import type { DomElement, PassingSome, Refining } from "../types/_inference/mod.ts";

// Reading an element through `Element.prototype`. That accepts the elements of every frame, refuses
// look-alikes, and is not misled by a form whose controls are named `children` or `matches`.

interface Dom {
  readonly Element?: { readonly prototype: object };
  getComputedStyle(element: unknown): { readonly display: string; readonly visibility: string };
}

/** What a member of `Element` gives for the value; `undefined` if it is no element. */
function member(value: unknown, name: string): unknown {
  const prototype = (globalThis as unknown as Dom).Element?.prototype;
  return prototype && readBranded(value, prototype, name);
}

/** Calls a method of `Element`, if this DOM has it. */
function invoke(element: unknown, method: string, argument?: string): unknown {
  return (member(element, method) as ((argument?: string) => unknown) | undefined)
    ?.call(element, argument);
}

/** Calls a method that takes a selector. An invalid one is the programmer's mistake. */
function select(element: unknown, method: string, selector: string): boolean {
  try {
    return !!invoke(element, method, selector);
  } catch (cause) {
    throw new TypeError(`Expected a CSS selector, got ${quote(String(selector))}`, { cause });
  }
}

function styleOf(element: unknown): ReturnType<Dom["getComputedStyle"]> {
  return (globalThis as unknown as Dom).getComputedStyle(element);
}

/** The element that this one is drawn inside, through slots and shadow roots. */
function drawnIn(element: unknown): unknown {
  const parent = member(element, "parentNode") as { nodeType?: unknown; host?: unknown } | null;
  return member(element, "assignedSlot") ?? member(element, "parentElement") ??
    (parent?.nodeType === 11 ? parent.host : undefined);
}

/** Whether an element is attached and drawn, and so is every frame around it. */
function isRendered(element: unknown): boolean {
  const { defaultView } = member(element, "ownerDocument") as {
    defaultView: { frameElement: unknown } | null;
  };
  if (!defaultView || !member(element, "isConnected")) return false;
  const { display, visibility } = styleOf(element);
  if (visibility === "hidden" || visibility === "collapse") return false;
  // `checkVisibility` also detects a closed `details`, but takes `display: contents` as hidden.
  if (display !== "contents" && invoke(element, "checkVisibility") === false) return false;
  for (let link = element; link; link = drawnIn(link)) {
    if (styleOf(link).display === "none") return false;
  }
  return !defaultView.frameElement || isRendered(defaultView.frameElement);
}

/** Checks for an element of any frame, SVG included. False where there is no DOM. */
export const isElement: (value: unknown) => value is DomElement = /* @__PURE__ */ described(
  "isElement",
  "an element",
  (value) =>
    typeof value === "object" && value !== null && "getAttributeNS" in value &&
    typeof member(value, "tagName") === "string",
);

/** Checks for an element with a child element. Text does not count. */
export const hasChildren: Refining<DomElement> = /* @__PURE__ */ described(
  "hasChildren",
  "an element with a child element",
  (value) => isElement(value) && !!member(value, "firstElementChild"),
);

/**
 * Checks for an element with a direct child that the selector matches.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const hasSelection = (element: unknown) => check.hasChildMatching(element, "li.selected");
 * assertEquals(hasSelection(null), false); // Only a real element can pass.
 * ```
 */
export function hasChildMatching(value: DomElement, selector: string): boolean;
/** Checks for an element with a direct child that the selector matches. */
export function hasChildMatching<T>(
  value: T,
  selector: string,
): value is PassingSome<T, DomElement>;
export function hasChildMatching(value: unknown, selector: string): boolean {
  if (!isElement(value)) return false;
  let child = member(value, "firstElementChild");
  while (child && !select(child, "matches", selector)) child = member(child, "nextElementSibling");
  return !!child;
}

/**
 * Checks for an element with a descendant, at any depth, that the selector matches.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const hasBadField = (element: unknown) => check.hasDescendant(element, "input:invalid");
 * assertEquals(hasBadField(null), false); // Only a real element can pass.
 * ```
 */
export function hasDescendant(value: DomElement, selector: string): boolean;
/** Checks for an element with a descendant, at any depth, that the selector matches. */
export function hasDescendant<T>(value: T, selector: string): value is PassingSome<T, DomElement>;
export function hasDescendant(value: unknown, selector: string): boolean {
  return isElement(value) && select(value, "querySelector", selector);
}

/**
 * Checks for an element with the attribute, even an empty one.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isDisabled = (element: unknown) => check.hasAttribute(element, "disabled");
 * assertEquals(isDisabled({ disabled: true }), false); // Only a real element can pass.
 * ```
 */
export function hasAttribute(value: DomElement, name: string): boolean;
/** Checks for an element with the attribute, even an empty one. */
export function hasAttribute<T>(value: T, name: string): value is PassingSome<T, DomElement>;
export function hasAttribute(value: unknown, name: string): boolean {
  return isElement(value) && !!invoke(value, "hasAttribute", name);
}

/**
 * Checks for an element whose attribute has exactly this text.
 *
 * @example
 * ```ts
 * import { check } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isOpen = (element: unknown) => check.attributeEquals(element, "aria-expanded", "true");
 * assertEquals(isOpen(null), false); // Only a real element can pass.
 * ```
 */
export function attributeEquals(value: DomElement, name: string, text: string): boolean;
/** Checks for an element whose attribute has exactly this text. */
export function attributeEquals<T>(
  value: T,
  name: string,
  text: string,
): value is PassingSome<T, DomElement>;
export function attributeEquals(value: unknown, name: string, text: string): boolean {
  return isElement(value) && invoke(value, "getAttribute", name) === text;
}

/** Checks for an attached, rendered element. Opacity, size and scrolling play no part. */
export const isVisible: Refining<DomElement> = /* @__PURE__ */ described(
  "isVisible",
  "a visible element",
  (value) => isElement(value) && isRendered(value),
);

/** Checks for an element that is detached or not rendered. Other values fail. */
export const isHidden: Refining<DomElement> = /* @__PURE__ */ described(
  "isHidden",
  "a hidden element",
  (value) => isElement(value) && !isRendered(value),
);
