// Object shapes made from the fields of another.

import { isNotUndefined } from "../check/kind.ts";
import { listOf } from "../internal/arguments.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { misuse, sentence, show } from "../internal/words.ts";
import type {
  Fields,
  ObjectShape,
  OptionalFields,
  RequiredFields,
  WithFields,
} from "../types/_inference/mod.ts";
import type { Shape } from "../types/guard.ts";
import { nodeOf } from "./_engine/node.ts";
import type { Field, Form } from "./_engine/types.ts";
import { reworded, unwrapped, wrapShape } from "./_engine/wrap.ts";
import { object, strictObject } from "./object.ts";
import { optional } from "./optional.ts";

type AnyObjectShape = GuardLike & { readonly fields: Fields };

function formOf(shape: AnyObjectShape): Form<"object"> {
  const { form } = unwrapped(nodeOf(shape));
  if (form.kind !== "object") throw misuse("a shape made by object or strictObject", shape);
  return form;
}

/** An object shape of the guards that `change` returns. It keeps the old strictness and message. */
function derive(
  shape: AnyObjectShape,
  change: (guard: GuardLike, field: Field) => GuardLike | false,
): unknown {
  const { fields, hasStray } = formOf(shape);
  const guards = fields.map((field) => [field.key, change(field.guard, field)]);
  const derived = (hasStray ? strictObject : object)(
    Object.fromEntries(guards.filter(([, guard]) => guard)),
  );
  const { reword } = nodeOf(shape).rule();
  return reword ? reworded(derived, reword) : derived;
}

/** The keys as a Set, once each is known to be a field. */
function fieldKeys(shape: AnyObjectShape, keys: readonly PropertyKey[]): Set<PropertyKey> {
  const known = new Set(formOf(shape).fields.map(({ key }) => key));
  const chosen = new Set(
    listOf(keys, "keys").map((key) => typeof key === "number" ? `${key}` : key),
  );
  for (const key of chosen) {
    if (!known.has(key)) throw new TypeError(sentence("the key of a field in keys", show(key)));
  }
  return chosen;
}

/**
 * The same object shape with every field optional. A strict one stays strict.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isPatch = shape.partial(shape.object({ name: check.isString }));
 * assertEquals([isPatch({}), isPatch({ name: 7 })], [true, false]);
 * ```
 */
export function partial<F extends Fields>(shape: WithFields<F>): ObjectShape<OptionalFields<F>>;
/** The same object shape with every field optional. */
export function partial(shape: Shape<unknown> & { readonly fields: Fields }): unknown {
  return derive(shape, (guard, { node }) => node.isOptional ? guard : optional(guard));
}

/**
 * The same object shape where an optional field must be present, and not `undefined`.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isComplete = shape.required(shape.object({ name: shape.optional(check.isString) }));
 * assertEquals([isComplete({ name: "Ada" }), isComplete({})], [true, false]);
 * ```
 */
export function required<F extends Fields>(shape: WithFields<F>): ObjectShape<RequiredFields<F>> {
  // A union looks for this very function, to learn that the field cannot hold `undefined`.
  const test: (value: unknown) => boolean = isNotUndefined;
  return derive(
    shape,
    (guard, { node: inner }) =>
      !inner.isOptional ? guard : wrapShape<GuardLike>(guard, {
        test: (value, run) => test(value) && inner.test(value, run),
        inspect: (value) => test(value) ? inner : undefined,
        form: { kind: "refine", inner, test },
        isOptional: false,
      }),
  ) as never;
}

/**
 * The same object shape with only these fields. A strict one stays strict.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ id: check.isInteger, name: check.isString });
 * assertEquals(shape.pick(isUser, ["name"])({ name: "Ada" }), true);
 * ```
 */
export function pick<F extends Fields, K extends keyof F>(
  shape: WithFields<F>,
  keys: readonly K[],
): ObjectShape<{ [P in keyof F as P & K]: F[P] }> {
  const chosen = fieldKeys(shape, keys);
  return derive(shape, (guard, { key }) => chosen.has(key) && guard) as never;
}

/**
 * The same object shape without these fields. A strict one stays strict, and so refuses them.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.strictObject({ id: check.isInteger, name: check.isString });
 * const isNewUser = shape.omit(isUser, ["id"]);
 * assertEquals([isNewUser({ name: "Ada" }), isNewUser({ id: 1, name: "Ada" })], [true, false]);
 * ```
 */
export function omit<F extends Fields, K extends keyof F>(
  shape: WithFields<F>,
  keys: readonly K[],
): ObjectShape<{ [P in keyof F as Exclude<P, K>]: F[P] }> {
  const chosen = fieldKeys(shape, keys);
  return derive(shape, (guard, { key }) => !chosen.has(key) && guard) as never;
}
