import {
  assert,
  check,
  type Infer,
  type JsonValue,
  type Shape,
  shape,
  type ShapeOf,
  type Uuid,
} from "@surefoot/guards";
import { a, type Cat, type Dog, of } from "./_support.ts";

const { array, compile, exactOptional, instance, intersection, lazy, literal, map, nullable } =
  shape;
const { object, optional, partial, record, refine, set, strictObject, tuple, union, unknown } =
  shape;
const { isBoolean, isNumber, isString } = check;

/** What a guard infers, for `of`. */
const inferred = <G>(_: G) => a<Infer<G>>();

const isCat = object({ kind: literal("cat"), lives: check.isPositive });
const isDog = strictObject({ kind: literal("dog"), breed: exactOptional(isString) });

export function builders() {
  of(inferred(union(isCat, isDog))).toEqualTypeOf<Cat | Dog>();
  of(
    inferred(
      object({
        id: check.isUuid,
        nick: optional(check.isEmail),
        age: nullable(optional(isNumber)),
        any: unknown,
      }),
    ),
  )
    .toEqualTypeOf<
      { id: Uuid; nick?: string | undefined; age?: number | null | undefined; any: unknown }
    >();
  of(inferred(object({ ...isCat.fields, name: isString }))).toEqualTypeOf<
    { kind: "cat"; lives: number; name: string }
  >();
  of(inferred(partial(isDog))).toEqualTypeOf<{ kind?: "dog" | undefined; breed?: string }>();
  of(inferred(array(nullable(isCat)))).toEqualTypeOf<(Cat | null)[]>();
  of(inferred(tuple(isString, check.isInteger))).toEqualTypeOf<[string, number]>();
  of(inferred(map(isString, set(isCat)))).toEqualTypeOf<Map<string, Set<Cat>>>();
  of(inferred(record(isCat))).toEqualTypeOf<Record<string, Cat>>();
  of(inferred(record(literal("a", "b"), isCat))).toEqualTypeOf<{ a?: Cat; b?: Cat }>();
  of(inferred(literal("a", 1, null))).toEqualTypeOf<"a" | 1 | null>();
  of(inferred(instance(Date))).toEqualTypeOf<Date>();
  of(inferred(intersection(isCat, object({ id: isNumber })))).toEqualTypeOf<Cat & { id: number }>();
  of(inferred(refine(isCat, (cat) => cat.lives < 10, "a likely cat"))).toEqualTypeOf<Cat>();
  of(compile(isCat)).toEqualTypeOf(isCat);
  of(
    inferred(
      tuple(
        check.isArray,
        check.isObject,
        check.isPlainObject,
        check.isMap,
        check.isNonEmptyArray,
        check.isJsonValue,
      ),
    ),
  )
    .toEqualTypeOf<
      [
        unknown[],
        Record<PropertyKey, unknown>,
        Record<PropertyKey, unknown>,
        Map<unknown, unknown>,
        [unknown, ...unknown[]],
        JsonValue,
      ]
    >();
}

export function narrowing(pet: Cat | Dog, body: unknown) {
  if (isCat(pet)) of(pet).toEqualTypeOf<Cat>();
  else of(pet).toEqualTypeOf<Dog>();
  assert.is(body, array(isDog));
  of(body).toEqualTypeOf<Dog[]>();
}

type Tree = { name: string; children: Tree[] };
export const isTree: Shape<Tree> = object({ name: isString, children: array(lazy(() => isTree)) });
export const isJson: Shape<JsonValue> = lazy(() =>
  union(isString, isNumber, isBoolean, literal(null), array(isJson), record(isJson))
);
export const isPet: Shape<Cat | Dog> = union(isCat, isDog);
export const isAnything: Shape<unknown> = isPet;

// @ts-expect-error: a field is missing
export const noLives: Shape<Cat> = object({ kind: literal("cat") });
// @ts-expect-error: an optional field is missing
export const noBreed: Shape<Dog> = object({ kind: literal("dog") });
// @ts-expect-error: a field has another type
export const textLives: Shape<Cat> = object({ kind: literal("cat"), lives: isString });
// @ts-expect-error: a required field is optional
export const maybeLives: Shape<Cat> = object({ kind: literal("cat"), lives: optional(isNumber) });

export function misuse() {
  // @ts-expect-error: a field is a guard
  object({ name: "string" });
  // @ts-expect-error: only an object has fields
  partial(array(isString));
  // @ts-expect-error: a literal is a primitive
  literal(["a"]);
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Member<N> = ReturnType<typeof object<{ type: Shape<N>; body: typeof isCat }>>;
type Ten<P extends string> = [
  Member<`${P}0`>,
  Member<`${P}1`>,
  Member<`${P}2`>,
  Member<`${P}3`>,
  Member<`${P}4`>,
  Member<`${P}5`>,
  Member<`${P}6`>,
  Member<`${P}7`>,
  Member<`${P}8`>,
  Member<`${P}9`>,
];

export function large() {
  const wide = inferred(object(a<Record<`k${Digit}${Digit}`, typeof check.isPositive>>()));
  of(wide).toEqualTypeOf<Record<`k${Digit}${Digit}`, number>>();

  const nest = <G extends Shape<unknown>>(next: G) =>
    object({ next: array(next), note: optional(isString) });
  const deep = inferred(nest(nest(nest(nest(nest(nest(nest(nest(nest(nest(isCat)))))))))));
  of(deep.next[0]?.next[0]?.next[0]?.next[0]?.next[0]?.next[0]?.next[0]?.next[0]?.next[0]?.next[0])
    .toEqualTypeOf<Cat | undefined>();

  const event = inferred(
    union(...a<[...Ten<"a">, ...Ten<"b">, ...Ten<"c">, ...Ten<"d">, ...Ten<"e">]>()),
  );
  of(event.type).toEqualTypeOf<`${"a" | "b" | "c" | "d" | "e"}${Digit}`>();
}

type Staff = {
  id: string;
  role: "admin" | "member";
  note: string | null;
  age?: number | undefined;
};
export const isMember: ShapeOf<Staff> = shape.strictObject({
  id: check.isUuid,
  role: shape.literal("admin", "member"),
  note: shape.nullable(check.isString),
  age: shape.optional(shape.integer({ min: 0 })),
});

export function annotated(member: Staff, row: { id: string } | null) {
  if (!isMember(member)) of(member).toEqualTypeOf<Staff>();
  if (!shape.pick(isMember, ["id"])(row)) of(row).toEqualTypeOf<{ id: string } | null>();
  const isPatch = shape.partial(shape.omit(isMember, ["id", "age"]), ["role"]);
  of(a<Infer<typeof isPatch>>()).toEqualTypeOf<
    { role?: "admin" | "member" | undefined; note: string | null }
  >();
  const isWhole = shape.required(isMember, ["age"]);
  of(a<Infer<typeof isWhole>>().age).toBeNumber();
  of(shape.toJsonSchema(isMember).type).toEqualTypeOf<"object">();
  // @ts-expect-error: the other fields are missing
  const _: ShapeOf<Staff> = shape.object({ id: check.isString });
}

export const withChecks: ShapeOf<{ id: string }> = shape.object({ id: check.isUuid });
export const withoutLimits: ShapeOf<{ id: string }> = shape.object({ id: check.isString });
export const strict: ShapeOf<{ id: string }> = shape.strictObject({ id: check.isString });
export const everyKind: ShapeOf<
  { a: unknown; b: null; c: boolean; d: [number]; e: { id: string }; f?: string | undefined }
> = shape.object({
  a: shape.unknown,
  b: check.isNull,
  c: check.isBoolean,
  d: shape.tuple(check.isInteger),
  e: withChecks,
  f: shape.optional(check.isEmail),
});

export function annotatedField(id: string | number) {
  if (!withChecks.fields.id(id)) of(id).toEqualTypeOf<string | number>();
  const isCopy = shape.object({ ...everyKind.fields });
  of(a<Infer<typeof isCopy>>()).toEqualTypeOf<Infer<typeof everyKind>>();
}

export const isPoint: Shape<[number, number?]> = shape.union(
  shape.tuple(check.isNumber),
  shape.tuple(check.isNumber, check.isNumber),
);
