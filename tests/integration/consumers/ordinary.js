// Shapes such as a tool or an API has, which every consumer should take as they are.

import { check, shape } from "@surefoot/guards";

const { array, describe, lazy, literal, nullable, object, strictObject, tuple, union } = shape;
const { isBoolean, isInteger, isNumber, isString } = check;

const isPoint = strictObject({ x: isNumber });
const isAddress = describe(object({ city: isString }), { id: "Address" });
const isTree = object({ children: array(lazy(() => isTree)) });
const isFolder = describe(object({ parent: nullable(lazy(() => isFolder)) }), { id: "Folder" });
const isAuthor = describe(object({ books: array(lazy(() => isBook)) }), { id: "Author" });
const isBook = describe(object({ author: nullable(isAuthor) }), { id: "Book" });
const isNested = union(isNumber, array(lazy(() => isNested)));

/** A union of objects with a tag. */
export const isCommand = union(
  object({ op: literal("open"), path: isString }),
  object({ op: literal("shut"), force: isBoolean }),
);

/** By name: the guard, a value that it accepts, and one with a part of the wrong type. */
export const ordinary = {
  string: [shape.string({ minLength: 1, maxLength: 9, pattern: /^[a-z]+$/ }), "a", 1],
  number: [shape.number({ above: 0, max: 1 }), 0.5, "1"],
  integer: [shape.integer({ min: 1, multipleOf: 2 }), 2, 2.5],
  literals: [literal("a", "b"), "a", "c"],
  mixedLiterals: [literal("a", 1, null), null, 2],
  email: [check.isEmail, "a@b.cd", 1],
  url: [check.isHttpUrl, "https://example.com/é", 1],
  dateTime: [check.isIsoDateTime, "2024-02-29T12:00:00Z", 1],
  described: [describe(isString, { title: "Name", examples: ["a"], deprecated: true }), "a", 1],
  refined: [shape.refine(isInteger, (n) => n !== 13, { expectation: "luck" }), 1, "1"],
  stringOrNumber: [union(isString, isNumber), 1, true],
  nullableString: [nullable(isString), null, 1],
  nullableLiteral: [nullable(literal("a")), null, "b"],

  array: [array(isPoint, { minLength: 1, maxLength: 3 }), [{ x: 1 }], [{ x: "1" }]],
  nullableArray: [nullable(array(isString)), ["a"], [1]],
  nullableMatrix: [nullable(array(nullable(array(isNumber)))), [[1], null], [["1"]]],
  nonEmptyArray: [shape.intersection(array(isString), check.isNonEmptyArray), ["a"], [1]],
  oneOrMany: [union(isString, array(isString)), ["a"], [1]],
  pair: [tuple(isNumber, isNumber), [1, 2], [1, "2"]],
  nullablePair: [nullable(tuple(isPoint, isPoint)), [{ x: 1 }, { x: 2 }], [{ x: 1 }, 2]],
  oneOrMore: [tuple(isString, shape.rest(isString)), ["a", "b"], [1]],

  nullableObject: [nullable(isPoint), { x: 1 }, { x: "1" }],
  plainObject: [shape.intersection(check.isPlainObject, isPoint), { x: 1 }, { x: "1" }],
  commands: [array(isCommand), [{ op: "shut", force: true }], [{ op: "shut", force: 1 }]],
  nullableCommand: [nullable(isCommand), { op: "open", path: "/" }, { op: "open", path: 1 }],
  intersection: [
    shape.intersection(object({ a: isString }), object({ b: isNumber })),
    { a: "a", b: 1 },
    { a: "a", b: "1" },
  ],

  named: [
    object({ home: describe(isAddress, "Where they live"), work: nullable(isAddress) }),
    { home: { city: "Oslo" }, work: null },
    { home: { city: 1 }, work: null },
  ],
  tree: [isTree, { children: [{ children: [] }] }, { children: [{ children: [1] }] }],
  nestedLists: [isNested, [1, [2]], [1, ["2"]]],
  namedChain: [describe(isFolder, "A folder"), { parent: { parent: null } }, { parent: {} }],
  namedCycle: [isAuthor, { books: [{ author: { books: [] } }] }, { books: [{ author: 1 }] }],
};

/** The same for objects whose keys are not known beforehand, which strict modes cannot say. */
export const freeForm = {
  anyRecord: [shape.record(shape.unknown), { a: { b: 1 } }, []],
  numberRecord: [shape.record(isNumber), { a: 1 }, { a: "1" }],
  keyedRecord: [shape.record(check.isNonEmptyString, shape.unknown), { a: 1 }, []],
  isObject: [check.isObject, { a: 1 }, 1],
  isPlainObject: [check.isPlainObject, { a: 1 }, []],
  isNotEmpty: [check.isNotEmpty, { a: 1 }, 1],
  nullableRecord: [nullable(shape.record(shape.unknown)), { a: 1 }, 1],
  stringOrObject: [union(isString, check.isPlainObject), { a: 1 }, 1],
  records: [array(shape.record(check.isJsonValue)), [{ a: 1 }], [1]],
};
