// Reading an element through `Element.prototype`. That accepts the elements of every frame, refuses
// look-alikes, and is not misled by a form whose controls are named `children` or `matches`.

import { readBranded } from "../../internal/built_ins.ts";
import { quote } from "../../internal/words.ts";

interface Dom {
  readonly Element?: { readonly prototype: object };
  getComputedStyle(element: unknown): { readonly display: string; readonly visibility: string };
}

/** What a member of `Element` gives for the value; `undefined` if it is no element. */
export function member(value: unknown, name: string): unknown {
  const prototype = (globalThis as unknown as Dom).Element?.prototype;
  return prototype && readBranded(value, prototype, name);
}

/** Calls a method of `Element`, if this DOM has it. */
export function invoke(element: unknown, method: string, argument?: string): unknown {
  return (member(element, method) as ((argument?: string) => unknown) | undefined)
    ?.call(element, argument);
}

/** Calls a method that takes a selector. An invalid one is the programmer's mistake. */
export function select(element: unknown, method: string, selector: string): boolean {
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
export function isRendered(element: unknown): boolean {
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
