import * as check from "../../check/dom.ts";
import type { DomElement, Kept } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";
import { failAs, failCheck } from "../_failure/fail.ts";
import * as assert from "../dom.ts";

/** Returns an element of any frame. */
export function isElement<T>(value: T, message?: Message): Kept<T, DomElement> {
  if (!check.isElement(value)) failCheck(isElement, value, check.isElement, message);
  return value as never;
}

/** Returns an element with a child element. */
export function hasChildren<T>(value: T, message?: Message): Kept<T, DomElement> {
  if (!check.hasChildren(value)) failCheck(hasChildren, value, check.hasChildren, message);
  return value as never;
}

/**
 * Returns an element with a direct child that the selector matches. See
 * {@linkcode [check].hasChildMatching}.
 */
export function hasChildMatching<T>(
  value: T,
  selector: string,
  message?: Message,
): Kept<T, DomElement> {
  if (!check.hasChildMatching(value, selector)) {
    failAs(hasChildMatching, assert.hasChildMatching, value, selector, message);
  }
  return value as never;
}

/**
 * Returns an element with a descendant that the selector matches. See
 * {@linkcode [check].hasDescendant}.
 */
export function hasDescendant<T>(
  value: T,
  selector: string,
  message?: Message,
): Kept<T, DomElement> {
  if (!check.hasDescendant(value, selector)) {
    failAs(hasDescendant, assert.hasDescendant, value, selector, message);
  }
  return value as never;
}

/**
 * Returns an element with the attribute, even an empty one. See {@linkcode [check].hasAttribute}.
 */
export function hasAttribute<T>(value: T, name: string, message?: Message): Kept<T, DomElement> {
  if (!check.hasAttribute(value, name)) {
    failAs(hasAttribute, assert.hasAttribute, value, name, message);
  }
  return value as never;
}

/**
 * Returns an element whose attribute has exactly this text. See
 * {@linkcode [check].attributeEquals}.
 */
export function attributeEquals<T>(
  value: T,
  name: string,
  text: string,
  message?: Message,
): Kept<T, DomElement> {
  if (!check.attributeEquals(value, name, text)) {
    failAs(attributeEquals, assert.attributeEquals, value, name, text, message);
  }
  return value as never;
}

/** Returns an attached, rendered element. */
export function isVisible<T>(value: T, message?: Message): Kept<T, DomElement> {
  if (!check.isVisible(value)) failCheck(isVisible, value, check.isVisible, message);
  return value as never;
}

/** Returns an element that is detached or not rendered. */
export function isHidden<T>(value: T, message?: Message): Kept<T, DomElement> {
  if (!check.isHidden(value)) failCheck(isHidden, value, check.isHidden, message);
  return value as never;
}
