// Object shapes made from the fields of another.

import { listOf } from "../internal/arguments.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { misuse, sentence, show } from "../internal/words.ts";
import type {
  Fields,
  Listed,
  ObjectShape,
  OptionalFields,
  OptionalShape,
  RequiredFields,
  SureIn,
  UnlessAll,
  WithFields,
} from "../types/_inference/mod.ts";
import { nodeOf } from "./_engine/node.ts";
import { isCallback, takesOnly } from "./_engine/options.ts";
import type { Description, Field, Form, Node } from "./_engine/types.ts";
import { reworded, unwrapped, wrapShape } from "./_engine/wrap.ts";
import { optional } from "./combine.ts";
import { object, strictObject } from "./object.ts";

type AnyObjectShape = GuardLike & { readonly fields: Fields };

/** Why a shape that wraps an object shape has no fields, and what to do. */
const REASONS: Partial<Record<Form["kind"], string>> = {
  refine: "one made by refine, whose test may need every field. Call refine last",
  or: "one made by optional or nullable. Call that last",
  lazy: "one made by lazy. Make the new shape inside its function",
  union: "a union. Change each of its members",
  intersection: "an intersection. Spread the fields of its members into one object",
};

function formOf(shape: AnyObjectShape): Form<"object"> {
  const { form } = unwrapped(nodeOf(shape));
  if (form.kind === "object") return form;
  const wanted = "a shape made by object or strictObject";
  if (form.kind === "guard") throw misuse(wanted, shape);
  throw new TypeError(
    sentence(
      wanted,
      REASONS[form.kind] ?? `a shape that expects ${nodeOf(shape).rule().expectation}`,
    ),
  );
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
  return reword ? wrapShape(derived, (node) => reworded(node, reword)) : derived;
}

/** Whether a field is one of those that `partial` or `required` was asked to change. */
function chooser(given: IArguments): (key: PropertyKey) => boolean {
  takesOnly(2, given);
  // The name of a field with nothing after it is a list that lacks its brackets.
  const lacksBrackets = given.length === 2 &&
    formOf(given[0]).fields.some(({ key }) => key === given[1]);
  if (given[1] === undefined || isCallback(given) && !lacksBrackets) return () => true;
  const chosen = fieldKeys(given[0], given[1]);
  return (key) => chosen.has(key);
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
/** The same object shape with only these fields made optional. */
export function partial<F extends Fields, const L extends readonly (keyof F)[]>(
  shape: WithFields<F>,
  keys: L,
): ObjectShape<OptionalFields<F, L[number]>, UnlessAll<L[number], Listed<L>>>;
export function partial(shape: AnyObjectShape): unknown {
  const isChosen = chooser(arguments);
  return derive(
    shape,
    (guard, { key, node }) => isChosen(key) && !node.isOptional ? optional(guard) : guard,
  );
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
export function required<F extends Fields>(shape: WithFields<F>): ObjectShape<RequiredFields<F>>;
/** The same object shape with only these fields made required. */
export function required<F extends Fields, const L extends readonly (keyof F)[]>(
  shape: WithFields<F>,
  keys: L,
): ObjectShape<RequiredFields<F, Listed<L>>, UnlessAll<L[number], Listed<L>>>;
export function required(shape: AnyObjectShape): unknown {
  const isChosen = chooser(arguments);
  return derive(
    shape,
    (guard, { key, node }) =>
      isChosen(key) && node.isOptional ? wrapShape<GuardLike>(guard, defined, false) : guard,
  );
}

/** The values of an optional field, apart from `undefined`. */
function defined(inner: Node): Description {
  return {
    test: (value, run) => value !== undefined && inner.test(value, run),
    rule: inner.rule,
    *inspect(value, report) {
      if (value === undefined) report.refuseKind(inner.rule(), value);
      else report.merge(yield [inner, value]);
    },
    form: { kind: "required", inner, around: defined },
  };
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
export function pick<F extends Fields, K extends keyof F, const L extends readonly K[] = never>(
  shape: WithFields<F>,
  keys: readonly K[] | L,
): ObjectShape<
  { [P in keyof F as P & K]: P extends SureIn<K, L> ? F[P] : OptionalShape<unknown, "refined"> }
> {
  takesOnly(2, arguments);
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
export function omit<F extends Fields, K extends keyof F, const L extends readonly K[] = never>(
  shape: WithFields<F>,
  keys: readonly K[] | L,
): ObjectShape<{ [P in keyof F as Exclude<P, K>]: F[P] }, UnlessAll<K, SureIn<K, L>>> {
  takesOnly(2, arguments);
  const chosen = fieldKeys(shape, keys);
  return derive(shape, (guard, { key }) => !chosen.has(key) && guard) as never;
}
