// The types that the guards are tried on, of the sorts that real code has.
//
// `uses` are statements in which `$` is the value. In each branch, those that compile after the
// native test must compile after the guard.

/** What the subjects, the twins and the uses refer to. */
export const DECLARATIONS = `
interface User { id: number; name: string }
interface Options { id?: string; data?: number[] }
interface Overloaded { (): string; (count: number): number }
type Role = "a" | "b";
type UserId = string & { readonly brand: "UserId" };
type Cents = number & { readonly brand: "Cents" };
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
enum Colour { Red = "red", Blue = "blue" }
enum Level { Off, On }
abstract class Animal { name = ""; }
class Dog extends Animal { bark() {} }
class Cat extends Animal { purr() {} }
class HttpError extends Error { status = 500; }
class Widget { readonly id = 1; title = ""; }
class Button extends Widget { pressed = false; }
type Chunk = string | Uint8Array;
declare const byRole: Record<Role, string>;
declare const byColour: Record<Colour, string>;
declare const byLevel: Record<Level, string>;
`;

/** `<T> T[]` is the type `T[]` in a function that has the type parameter `T`. */
function subject(label, ...uses) {
  const [, parameters = "", type] = label.match(/^(?:(<.*?[^=]>) )?(.*)$/);
  return { label, parameters, type, uses };
}

const NARROWS_TO_TEXT = [
  'if ($ === "a") byRole[$]',
  'switch ($) { case "a": case "b": byRole[$]; }',
];
const NARROWS_TO_NUMBER = ["if ($ === 1) $ satisfies 1"];
const IS_ANY = ["$.member", "$[0].member"];

const primitives = [
  subject("string", ...NARROWS_TO_TEXT),
  subject("string | undefined", ...NARROWS_TO_TEXT),
  subject("string | number | null", ...NARROWS_TO_TEXT, ...NARROWS_TO_NUMBER),
  subject("number | undefined", ...NARROWS_TO_NUMBER),
  subject("boolean | undefined"),
  subject("bigint | symbol | number"),
  subject("Role | undefined", "byRole[$]"),
  subject('"" | "a" | 0 | 1 | false'),
  subject("string | void", "$.trim()"),

  subject("Colour | undefined", "byColour[$]"),
  subject("Level | null", "byLevel[$]"),
  subject("UserId | undefined"),
  subject("UserId | Cents"),
];

export const subjects = [
  ...primitives.map((one) => ({ ...one, isPrimitive: true })),

  subject("any", ...IS_ANY),
  subject("unknown", ...NARROWS_TO_TEXT),
  subject("{}"),
  subject("{} | null | undefined"),
  subject("object"),
  subject("object | string | null"),

  subject("void | Promise<void>"),
  subject("void | (() => void)"),

  subject("string | string[]"),
  subject("string | readonly string[]"),
  subject("readonly number[] | undefined"),
  subject("[string, number] | User"),
  subject("any[] | string", "$[0].member"),
  subject("ArrayLike<string> | Iterable<string>"),
  subject("Json"),

  subject("User | null"),
  subject("string | { name: string; url?: string }"),
  subject("Options", "$.id = undefined"),
  subject("Options | User"),
  subject("{ data: string } | { error: Error }"),
  subject("(User & { data: Date }) | (User & { role: Role })"),
  subject("Record<string, unknown>", "$.other"),
  subject("Record<string, any>", "$.other.member"),
  subject("Record<string, number> | number[]"),

  subject("Error"),
  subject("TypeError | RangeError"),
  subject("HttpError | Error | string"),
  subject("string | Uint8Array"),
  subject("Chunk"),
  subject("Widget", '$.title = ""'),
  subject("ArrayBuffer | ArrayBufferView"),
  subject("Uint8Array | Float64Array | number[]"),
  subject("Map<string, number> | Set<string>"),
  subject("ReadonlyMap<string, number> | User"),
  subject("PromiseLike<string> | string"),
  subject("Date | string | number"),
  subject("Animal"),
  subject("Dog | Cat | undefined"),
  subject("typeof Dog | Dog"),

  subject("Function | string"),
  subject("{ name: string } | (() => string)", "$().trim()"),
  subject("Overloaded | string", "$(1).toFixed()"),
  subject("boolean | ((count: number) => boolean) | undefined"),
  subject("((() => void) & { id: number }) | User"),

  subject("<T> T"),
  subject("<T> T | undefined"),
  subject("<T> T | null | undefined"),
  subject("<T> T | T[]"),
  subject("<T> T | readonly T[]"),
  subject("<T> T | (() => T)"),
  subject("<T> T | Promise<T>"),
  subject("<T> T | Error"),
  subject("<T> Promise<T> | (() => T)"),
  subject("<T> Iterable<T>"),
  subject('<T> T | "a"'),
  subject("<T> T[] | undefined"),
  subject("<T> ((value: T) => void) | { next?: (value: T) => void } | null"),
  subject("<T> { data: T } | { error: string }"),
  subject("<T> Partial<T> | undefined"),
  subject("<T, K extends keyof T> T[K]"),
  subject("<T> keyof T"),
  subject("<T extends string> T | undefined", "$.trim()"),
  subject("<T extends Role | undefined> T", "byRole[$]"),
  subject("<T extends string | number> T", "$.trim()", "$.toFixed()"),
  subject("<T extends string | number> T | (() => T)", "$() satisfies T"),
  subject("<T extends object> T"),
  subject("<T extends Options> T | null", "$.data?.length"),
  subject("<T extends readonly unknown[]> T | string"),
  subject("<T extends (...values: any[]) => unknown> T | undefined"),
  subject("this"),
];
