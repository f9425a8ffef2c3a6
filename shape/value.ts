// Shapes with no other guard inside them.

import { enumValues } from "../check/_values/enums.ts";
import { instanceOf } from "../check/instance.ts";
import { isPrimitive } from "../check/kind.ts";
import { fault, type Rule, rule } from "../internal/faults.ts";
import { anInstanceOf, describe, misuse } from "../internal/words.ts";
import type {
  Callable,
  EnumValueOf,
  Identical,
  InstanceOf,
  Listed,
  SureEnumValueOf,
  UnlessAll,
} from "../types/_inference/mod.ts";
import type { Shape } from "../types/guard.ts";
import type { Primitive } from "../types/vocabulary.ts";
import { define } from "./_engine/node.ts";
import { takesOnly } from "./_engine/options.ts";
import { literalRule } from "./_engine/rules.ts";

/**
 * Anything at all. As a field, it must still be present.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isEnvelope = shape.object({ data: shape.unknown });
 * assertEquals([isEnvelope({ data: null }), isEnvelope({})], [true, false]);
 * ```
 */
export const unknown: Shape<unknown> = /* @__PURE__ */ define({
  test: () => true,
  rule: () => rule("a value", "custom"),
  inspect() {},
  form: { kind: "unknown" },
}, []);

function oneOf<S>(values: readonly unknown[]): S {
  const [only] = values;
  const many = values.length > 16 ? new Set(values) : undefined;
  let cached: Rule | undefined;
  const wholeRule = (): Rule => cached ??= literalRule(values);
  return define({
    test: values.length === 1 && only === only
      ? (value) => value === only
      : (value) => many ? many.has(value) : values.includes(value),
    rule: wholeRule,
    inspect(value, report) {
      if (many ? many.has(value) : values.includes(value)) return;
      report.add(fault(wholeRule(), describe(value), []));
      report.isWrongKind = !values.some((one) => one !== null && typeof one === typeof value);
    },
    form: { kind: "literal", values },
  }, []);
}

/**
 * One of these primitives, compared as `includes` does.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isLevel = shape.literal("debug", "info");
 * assertEquals([isLevel("info"), isLevel("loud")], [true, false]);
 * ```
 */
export function literal<const V extends Primitive[]>(
  ...values: V
): Shape<V[number], UnlessAll<V[number], Listed<V>>> {
  for (const value of values) {
    if (!isPrimitive(value)) throw misuse("a primitive as a literal; spread a list", value);
  }
  return oneOf(values);
}

/**
 * The value of an enum's member, as `check.isEnumValue` tests it. It can be the tag of a union.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const Size = { Small: "s", Large: "l" } as const;
 * const isSize = shape.enumValue(Size);
 * assertEquals([isSize("s"), isSize("Small")], [true, false]);
 * ```
 */
export function enumValue<const E extends object>(
  Enum: E,
): Shape<EnumValueOf<E>, UnlessAll<EnumValueOf<E>, SureEnumValueOf<E>>> {
  takesOnly(1, arguments);
  return oneOf([...new Set(enumValues(Enum))]);
}

/**
 * An instance of the class, by `instanceof`.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isLink = shape.object({ target: shape.instance(URL) });
 * assertEquals(isLink({ target: new URL("https://example.com") }), true);
 * ```
 */
export function instance<C extends Callable>(
  Class: C,
): Shape<InstanceOf<C>, Identical<InstanceOf<C>, Error> extends true ? "checked" : never> {
  // Throws now, rather than at the first check, if `Class` is not a class.
  instanceOf(undefined, Class);
  takesOnly(1, arguments);
  const wholeRule = (): Rule => rule(anInstanceOf(Class), "instanceOf");
  return define({
    test: (value) => value instanceof Class,
    rule: wholeRule,
    inspect(value, report) {
      if (!(value instanceof Class)) report.refuseKind(wholeRule(), value);
    },
    form: { kind: "opaque" },
  }, []);
}
