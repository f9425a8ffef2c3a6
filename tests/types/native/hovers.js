// What an editor should show for a narrowed value: the type that a person would write.

export const DECLARATIONS = `
import { assert, check, shape } from "@surefoot/guards";
interface User { id: number; name: string }
interface Cat { kind: "cat"; lives: number }
interface Dog { kind: "dog"; breed: string }
declare const isUser: (value: unknown) => value is User;
const isPoint = shape.object({ x: check.isNumber, y: check.isNumber });
const isPost = shape.object({ id: shape.integer({ min: 1 }), tags: shape.array(check.isString) });
`;

/**
 * `[the type of value, the code before the hover, ...the texts that would do]`. A row has several
 * texts where a refining check may or may not need to show `Refined`.
 */
export const hovers = [
  ["unknown", "if (check.isString(value))", "string"],
  ["string | number", "if (check.isNotString(value))", "number"],
  ["User | undefined", "if (check.isDefined(value))", "User"],
  ["User | null", "if (check.isTruthy(value))", "User"],
  ["unknown", "if (check.isDefined(value))", "{}"],
  ["unknown", "if (check.isNotUndefined(value))", "{} | null"],
  ["unknown", "if (check.isNotNull(value))", "{} | undefined"],
  [
    "unknown",
    "if (check.isNotString(value))",
    "number | bigint | boolean | symbol | object | null | undefined",
  ],
  ["unknown", "if (check.isTruthy(value))", "string | number | bigint | true | symbol | object"],
  ["string | undefined", "if (check.isTruthy(value))", "string", "Refined<string>"],
  ["string | undefined", "assert(value);", "string"],
  ["unknown", "if (check.isEmail(value))", "Refined<string>"],
  ["unknown", "assert.isEmail(value);", "string"],
  ["unknown", "if (check.isFinite(value))", "number", "Refined<number>"],
  ["unknown", "if (check.isInteger(value) && check.isPositive(value))", "Refined<number>"],
  ["unknown", "if (check.isNonEmptyString(value) && check.isEmail(value))", "Refined<string>"],
  ["string | null", "if (check.isTruthy(value) && check.isEmail(value))", "Refined<string>"],
  ['"a" | "b" | undefined', "if (check.isNonEmptyString(value))", '"a" | "b"'],
  ["string", 'if (check.isIn(value, ["a", "b"]))', '"a" | "b"'],
  ["unknown", 'if (check.isNonEmptyString(value) && check.isIn(value, ["a", "b"]))', '"a" | "b"'],
  ["string | string[]", "if (check.isArray(value))", "string[]"],
  ["string | readonly string[]", "if (check.isArray(value))", "readonly string[]"],
  ["unknown", "if (check.isArray(value))", "unknown[]"],
  ["unknown", "if (check.isArrayOf(value, check.isString))", "string[]"],
  [
    "string[]",
    "if (check.isNonEmptyArray(value))",
    "[string, ...string[]]",
    "NonEmptyArray<string>",
  ],
  [
    "unknown",
    "if (check.isObject(value))",
    "Record<string, unknown>",
    "Record<PropertyKey, unknown>",
  ],
  ["User | string", "if (check.isObject(value))", "User"],
  ["User | string", "if (check.isPlainObject(value))", "User", "Refined<User>"],
  [
    "unknown",
    'if (check.hasKey(value, "id"))',
    'Record<"id", unknown>',
    "{ id: unknown; }",
  ],
  ["Cat | Dog", 'if (check.hasKey(value, "lives"))', "Cat"],
  ["Cat | Dog", 'if (check.hasEntry(value, "kind", "dog"))', "Dog"],
  ["unknown", "if (check.instanceOf(value, Error))", "Error"],
  ["Error", "if (check.instanceOf(value, TypeError))", "Refined<Error>"],
  ["string | (() => string)", "if (check.isFunction(value))", "() => string"],
  ["unknown", "if (check.isMap(value))", "Map<unknown, unknown>"],
  ["unknown", "assert.is(value, isUser);", "User"],
  ["unknown", "if (isPoint(value))", "{ x: number; y: number; }"],
  ["unknown", "assert.is(value, isPost);", "{ id: number; tags: string[]; }"],
  ["T | undefined", "if (check.isDefined(value))", "NonNullable<T>", "T & {}"],
  ["T | T[]", "if (check.isArray(value))", "T[] | (T & unknown[])", "T[] | (T & any[])", "T[]"],
];

/** `[the type of value, the code before the hover]`, where any short text without machinery will do. */
export const looseHovers = [
  ["string[]", "if (check.isNonEmptyArray(value) && check.isUnique(value))"],
  ["[string, number]", "if (check.isUnique(value))"],
  ["unknown", "if (check.isNotEmpty(value))"],
  ["unknown", 'if (check.isPlainObject(value) && check.hasKey(value, "id"))'],
  ["unknown", "if (isPost(value))"],
  ["T", "if (check.isTruthy(value))"],
  ["T", 'if (check.hasKey(value, "id"))'],
  ["T | (() => T)", "if (check.isFunction(value))"],
  ["T | Error", "if (check.instanceOf(value, Error))"],
];
