// Shapes of one value, and shapes that wrap one guard.

import type { Callable, InstanceOf } from "../types/_inference/narrowing.ts";
import type { GuardLike, Infer, Shape } from "../types/guard.ts";
import type { Primitive } from "../types/vocabulary.ts";
import { answerOf } from "../internal/arguments.ts";
import { anInstanceOf, misuse, phrase, show } from "../internal/words.ts";
import { instanceOf } from "../check/instance.ts";
import { isPrimitive } from "../check/kind.ts";
import { define } from "./_engine/define.ts";
import { descending } from "./_engine/depth.ts";
import { type Description, type Form, type Node, nodeOf, type Test } from "./_engine/node.ts";
import type { OptionalShape } from "./types.ts";

/** A description with nothing inside it to look at. */
function whole(test: Test, words: () => string): Description {
  return { test, words, fits: undefined, parts: undefined, form: undefined, isOptional: false };
}

/** Anything at all. As a field, it must still be present. */
export const unknown: Shape<unknown> = /* @__PURE__ */ define(
  /* @__PURE__ */ whole(() => true, () => "a value"),
  [],
);

/** One of these primitives, compared as `includes` does. */
export function literal<const V extends Primitive[]>(...values: V): Shape<V[number]> {
  for (const value of values) {
    if (!isPrimitive(value)) throw misuse("a primitive as a literal; spread a list", value);
  }
  const [only] = values;
  return define({
    test: values.length === 1 && only === only
      ? (value) => value === only
      : (value) => values.includes(value as Primitive),
    words: () => phrase(values, show, "or"),
    fits: (value) => values.some((one) => one !== null && typeof one === typeof value),
    parts: undefined,
    form: { kind: "literal", values },
    isOptional: false,
  }, []);
}

/** An instance of the class, by `instanceof`. */
export function instance<C extends Callable>(Class: C): Shape<InstanceOf<C>> {
  // This refuses what is no class now, and not at the first check.
  instanceOf(undefined, Class);
  return define(whole((value) => value instanceof Class, () => anInstanceOf(Class)), []);
}

/** The inner node under another test. Its faults serve as they are. */
function around<S>(
  inner: Node,
  test: Test,
  form: Form,
  isOptional: boolean,
  words = inner.words,
): S {
  return define({
    test,
    words,
    fits: inner.fits,
    parts: (value) => [[inner, value]],
    form,
    isOptional,
  }, [inner]);
}

/** A field that may be absent or hold `undefined`. */
export function optional<G extends GuardLike>(guard: G): OptionalShape<Infer<G> | undefined> {
  const inner = nodeOf(guard);
  return around(inner, (value) => value === undefined || inner.test(value), {
    kind: "or",
    inner,
    value: undefined,
  }, true);
}

/** A field that may be absent. If it is there it must pass, even when it holds `undefined`. */
export function exactOptional<G extends GuardLike>(guard: G): OptionalShape<Infer<G>> {
  const inner = nodeOf(guard);
  return around(
    inner,
    (value) => inner.test(value),
    { kind: "intersection", members: [inner] },
    true,
  );
}

/** `null`, or a value that passes. An optional field stays optional. */
export function nullable<G extends GuardLike>(
  guard: G,
): G extends { "~optional": true } ? OptionalShape<Infer<G> | null> : Shape<Infer<G> | null> {
  const inner = nodeOf(guard);
  return around(
    inner,
    (value) => value === null || inner.test(value),
    { kind: "or", inner, value: null },
    inner.isOptional,
    () => `${inner.words()} or null`,
  );
}

/**
 * A value that passes the guard and then the test. The expectation words the test in messages.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isEven = shape.refine(check.isInteger, (n) => n % 2 === 0, "an even number");
 * assertEquals(shape.issues(3, isEven), [{ message: "Expected an even number, got 3", path: [] }]);
 * ```
 */
export function refine<G extends GuardLike>(
  guard: G,
  test: (value: Infer<G>) => boolean,
  expectation: string,
): Shape<Infer<G>> {
  const inner = nodeOf(guard);
  if (typeof test !== "function") throw misuse("a function as the test", test);
  if (typeof expectation !== "string") {
    throw misuse('an expectation such as "an even number"', expectation);
  }
  const holds: Test = (value) => answerOf(test(value as Infer<G>));
  return around(
    inner,
    (value) => inner.test(value) && holds(value),
    { kind: "refine", inner, test: holds },
    false,
    () => expectation,
  );
}

/**
 * A guard that is looked up at its first use, so that a shape can contain itself. Data that is
 * cyclic, or nests more than 1,000 levels, fails the whole check.
 *
 * @example
 * ```ts
 * import { check, type Shape, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * type Tree = { name: string; children: Tree[] };
 * const isTree: Shape<Tree> = shape.object({
 *   name: check.isString,
 *   children: shape.array(shape.lazy(() => isTree)),
 * });
 * assertEquals(isTree({ name: "a", children: [{ name: "b", children: [] }] }), true);
 * ```
 */
export function lazy<G extends GuardLike>(guard: () => G): Shape<Infer<G>> {
  if (typeof guard !== "function" || guard.length) {
    throw misuse("a function that returns a guard", guard);
  }
  let node: Node | undefined;
  const target = (): Node => node ??= nodeOf(guard());
  return define({
    test: descending(() => target().test),
    words: () => target().words(),
    fits: (value) => !!target().fits?.(value),
    parts: (value) => [[target(), value]],
    form: { kind: "lazy", target },
    isOptional: false,
  }, []);
}
