// Shapes whose types should survive the trip through an OpenAPI document.

import { check, type Shape, shape } from "@surefoot/guards";

const { array, lazy, literal, nullable, object, optional, record, strictObject, union } = shape;
const { isBoolean, isNumber, isString } = check;

type Tree = { name: string; children: Tree[] };
const isTree: Shape<Tree> = object({ name: isString, children: array(lazy(() => isTree)) });
const isPoint = strictObject({ x: isNumber, y: isNumber });
const isUser = strictObject({
  id: shape.integer({ min: 1 }),
  email: check.isEmail,
  role: literal("admin", "member"),
  age: optional(shape.integer({ min: 0 })),
  nickname: nullable(isString),
});
const isCommand = union(
  object({ op: literal("open"), path: isString }),
  object({ op: literal("shut"), force: isBoolean }),
);

export const shapes = {
  User: isUser,
  Patch: shape.partial(shape.omit(isUser, ["id"])),
  Level: literal(1, 2, 3),
  Colour: nullable(literal("red", "green")),
  Id: union(isString, isNumber),
  Tags: nullable(array(isString)),
  OneOrMany: union(isString, array(isString)),
  Place: object({ at: nullable(isPoint), path: array(isPoint) }),
  Scores: record(isNumber),
  Settings: record(shape.unknown),
  Anything: object({ value: shape.unknown, list: array(shape.unknown) }),
  Command: isCommand,
  Commands: array(isCommand),
  Tree: isTree,
};
