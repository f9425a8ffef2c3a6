import { described } from "../internal/described.ts";
import type { DomElement, PassingSome, Refining } from "../types/_inference/mod.ts";
import { invoke, isRendered, member, select } from "./_values/elements.ts";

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
