/** @internal The DOM's `Element` where the DOM lib is loaded, and otherwise a little of it. */
export type DomElement = typeof globalThis extends { Element: { prototype: infer E } } ? E
  : {
    readonly nodeType: number;
    readonly tagName: string;
    getAttribute(name: string): string | null;
  };
