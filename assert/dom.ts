import * as check from "../check/dom.ts";
import { show } from "../internal/words.ts";
import type { DomElement } from "../types/_inference/mod.ts";
import type { Message } from "../types/vocabulary.ts";
import { fail, failCheck } from "./_failure/fail.ts";

/** Asserts an element of any frame. */
export function isElement(value: unknown, message?: Message): asserts value is DomElement {
  if (!check.isElement(value)) failCheck(isElement, value, check.isElement, message);
}

/** Asserts an element with a child element. */
export function hasChildren(value: unknown, message?: Message): asserts value is DomElement {
  if (!check.hasChildren(value)) {
    failCheck(hasChildren, value, check.hasChildren, message);
  }
}

/**
 * Asserts an element with a direct child that the selector matches. See
 * {@linkcode [check].hasChildMatching}.
 */
export function hasChildMatching(
  value: unknown,
  selector: string,
  message?: Message,
): asserts value is DomElement {
  if (!check.hasChildMatching(value, selector)) {
    fail(
      hasChildMatching,
      value,
      `an element with a child that matches ${show(selector)}`,
      message,
    );
  }
}

/**
 * Asserts an element with a descendant that the selector matches. See
 * {@linkcode [check].hasDescendant}.
 */
export function hasDescendant(
  value: unknown,
  selector: string,
  message?: Message,
): asserts value is DomElement {
  if (!check.hasDescendant(value, selector)) {
    fail(
      hasDescendant,
      value,
      `an element with a descendant that matches ${show(selector)}`,
      message,
    );
  }
}

/**
 * Asserts an element with the attribute, even an empty one. See {@linkcode [check].hasAttribute}.
 */
export function hasAttribute(
  value: unknown,
  name: string,
  message?: Message,
): asserts value is DomElement {
  if (!check.hasAttribute(value, name)) {
    fail(hasAttribute, value, `an element with the attribute ${show(name)}`, message);
  }
}

/**
 * Asserts an element whose attribute has exactly this text. See
 * {@linkcode [check].attributeEquals}.
 */
export function attributeEquals(
  value: unknown,
  name: string,
  text: string,
  message?: Message,
): asserts value is DomElement {
  if (!check.attributeEquals(value, name, text)) {
    fail(
      attributeEquals,
      value,
      `an element whose attribute ${show(name)} is ${show(text)}`,
      message,
    );
  }
}

/** Asserts an attached, rendered element. */
export function isVisible(value: unknown, message?: Message): asserts value is DomElement {
  if (!check.isVisible(value)) failCheck(isVisible, value, check.isVisible, message);
}

/** Asserts an element that is detached or not rendered. */
export function isHidden(value: unknown, message?: Message): asserts value is DomElement {
  if (!check.isHidden(value)) failCheck(isHidden, value, check.isHidden, message);
}
