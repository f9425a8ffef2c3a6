// The files in this folder are only compiled, never run. They use no Deno or Node types, so that
// they can also be compiled against the packed package, by other versions of TypeScript.

export { expectTypeOf as of } from "expect-type";

/** A value of any type. Each `const` made with it starts out unnarrowed. */
export function a<T>(): T {
  return undefined as T;
}

export type Cat = { kind: "cat"; lives: number };
export type Dog = { kind: "dog"; breed?: string };

export declare enum Level {
  Low = 0,
  High = 1,
}
