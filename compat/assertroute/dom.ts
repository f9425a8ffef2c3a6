import * as core from "../../assert/mod.ts";
import type { DomElement } from "../../types/_inference/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

/** Asserts a DOM element, from any frame. Core: `assert.isElement`. */
export function assertElement(value: unknown, message?: Message): asserts value is DomElement {
  core.isElement(value, message);
}

/** Asserts an element with a child element. Core: `assert.hasChildren`. */
export function assertElementHasChildren(
  value: unknown,
  message?: Message,
): asserts value is DomElement {
  core.hasChildren(value, message);
}
export { assertElementHasChildren as assertElementHasChild };

/**
 * Asserts an element with a direct child that matches the selector. Core:
 * `assert.hasChildMatching`.
 */
export function assertElementHasChildMatching(
  value: unknown,
  selector: string,
  message?: Message,
): asserts value is DomElement {
  core.hasChildMatching(value, selector, message);
}

/** Asserts an element with a descendant that matches the selector. Core: `assert.hasDescendant`. */
export function assertElementHasDescendant(
  value: unknown,
  selector: string,
  message?: Message,
): asserts value is DomElement {
  core.hasDescendant(value, selector, message);
}

/** Asserts an element that has the attribute, even an empty one. Core: `assert.hasAttribute`. */
export function assertElementHasAttribute(
  value: unknown,
  name: string,
  message?: Message,
): asserts value is DomElement {
  core.hasAttribute(value, name, message);
}

/** Asserts an element whose attribute has exactly this text. Core: `assert.attributeEquals`. */
export function assertElementAttributeEquals(
  value: unknown,
  name: string,
  text: string,
  message?: Message,
): asserts value is DomElement {
  core.attributeEquals(value, name, text, message);
}

/** Asserts an element that is detached or not rendered. Core: `assert.isHidden`. */
export function assertElementHidden(
  value: unknown,
  message?: Message,
): asserts value is DomElement {
  core.isHidden(value, message);
}

/** Asserts an attached, rendered element. Core: `assert.isVisible`. */
export function assertElementVisible(
  value: unknown,
  message?: Message,
): asserts value is DomElement {
  core.isVisible(value, message);
}
