// The shapes to sweep, as source text. A test fails if a builder is in none of them.

const USER = "shape.object({ x: check.isNumber, name: check.isString })";

export const SHAPES = [
  "shape.object({ x: check.isNumber })",
  "shape.object({ name: check.isString })",
  "shape.object({ name: check.isNonEmptyString })",
  "shape.object({ x: shape.optional(check.isNumber) })",
  "shape.object({ x: shape.exactOptional(check.isNumber), name: shape.unknown })",
  "shape.object({ x: shape.optional(check.isNumber), name: check.isString })",
  "shape.object({ tags: shape.array(check.isString) })",
  "shape.strictObject({ x: check.isNumber })",
  `shape.partial(${USER})`,
  "shape.record(check.isNumber)",
  "shape.array(check.isString)",
  "shape.tuple(check.isString, check.isNumber)",
  "shape.set(check.isString)",
  "shape.map(check.isString, check.isNumber)",
  'shape.union(shape.literal("x"), check.isNumber)',
  "shape.intersection(shape.object({ x: check.isNumber }), shape.object({ name: check.isString }))",
  "shape.nullable(check.isString)",
  "shape.instance(NotFound)",
  "shape.lazy(() => check.isString)",
  "shape.compile(shape.array(check.isString))",
  'shape.refine(check.isString, (text) => text.length > 1, "a longer string")',

  "shape.string()",
  "shape.string({ minLength: 2 })",
  "shape.number({ min: 1 })",
  "shape.integer()",
  "shape.boolean()",
  "shape.array(shape.string(), { minLength: 1, unique: true })",
  "shape.enumValue(Level)",
  "shape.tuple(check.isString, shape.rest(check.isString))",
  `shape.pick(${USER}, ["name"])`,
  `shape.omit(${USER}, ["name"])`,
  `shape.required(shape.partial(${USER}))`,
  "shape.from(check.isEmail)",
  'shape.withMessage(check.isNonEmptyString, "Enter a name")',
  'shape.describe(shape.string({ maxLength: 1 }), "An initial")',
  "shape.withJsonSchema(shape.object({ name: check.isString }))",
];

/** The names of the builders that a shape's source uses, the outermost first. */
export const buildersIn = (source) => source.match(/(?<=\bshape\.)\w+/g) ?? [];
