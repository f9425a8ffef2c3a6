// Shapes of single values, which have no other guard inside them.

import { enumValues } from "../check/_values/keys.ts";
import { countCodePoints, isLongEnough, isShortEnough } from "../check/_values/text.ts";
import { instanceOf } from "../check/instance.ts";
import { isBoolean, isPrimitive } from "../check/kind.ts";
import { fault, type Rule, rule } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import {
  anInstanceOf,
  describe,
  describeNonInstance,
  misuse,
  sentence,
  showPattern,
} from "../internal/words.ts";
import type {
  Callable,
  EnumValueOf,
  Identical,
  InstanceOf,
  Kept,
  Listed,
  NumberLimits,
  StringLimits,
  SureEnumValueOf,
  SureInstances,
  UnlessAll,
} from "../types/_inference/mod.ts";
import type { Guard, Infer, Shape } from "../types/guard.ts";
import type { Primitive } from "../types/vocabulary.ts";
import { canBeMet, multipleTest } from "./_engine/decimal.ts";
import { define, nodeOf } from "./_engine/node.ts";
import { checkOption, lengthsOf, optionsOf, takesOnly } from "./_engine/options.ts";
import { lengthRule, literalRule } from "./_engine/rules.ts";
import type { Report } from "./_engine/report.ts";
import type { Form } from "./_engine/types.ts";
import { wrapShape } from "./_engine/wrap.ts";

/** A string that breaks a limit. The limits count code points, and `describe` UTF-16 units. */
function describeLength(text: string, lead: string, report: Report): string {
  if (report.search.showsStrings) return report.describe(text);
  if (text.length > 100_000) return `${text.length} UTF-16 units`;
  const count = countCodePoints(text);
  return count < text.length ? lead + count : describe(text);
}

/** Any string. */
export function string(): Shape<string>;
/**
 * A string within limits. Lengths count code points, and are tested before the pattern and the
 * format. `format` is a guard, such as `check.isEmail`.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isSlug = shape.string({ minLength: 1, maxLength: 40, pattern: /^[a-z-]+$/ });
 * assertEquals([isSlug("first-post"), isSlug("")], [true, false]);
 * ```
 */
export function string<Format extends GuardLike = Guard<string>>(
  limits: StringLimits<Format> | undefined,
): Shape<Kept<string, Infer<Format>>, "refined">;
export function string(limits?: StringLimits<GuardLike>): unknown {
  takesOnly(1, arguments);
  const options = optionsOf(limits, ["minLength", "maxLength", "pattern", "format"]);
  const { minLength, maxLength } = lengthsOf(options);
  const isPattern = options.pattern instanceof RegExp ||
    Object.prototype.toString.call(options.pattern) === "[object RegExp]";
  checkOption("pattern", options.pattern, isPattern, "a RegExp");
  const isGuard = typeof options.format === "function" || "~standard" in Object(options.format);
  checkOption("format", options.format, isGuard, "a guard such as check.isEmail");
  const format = isGuard ? nodeOf(options.format as GuardLike) : undefined;
  // With `g` or `y`, `test` changes `lastIndex`, so test a copy, and always from the start.
  const pattern = options.pattern ? new RegExp(options.pattern as RegExp) : undefined;
  const matches = (text: string): boolean =>
    !pattern || (pattern.lastIndex = 0, pattern.test(text));

  return define({
    test: (value, run) =>
      typeof value === "string" && isShortEnough(value, maxLength) &&
      isLongEnough(value, minLength) && matches(value) && (!format || format.test(value, run)),
    rule: () => rule("a string", "isString"),
    *inspect(value, report) {
      if (typeof value !== "string") return report.refuseKind(rule("a string", "isString"), value);
      let received = report.describe(value);
      let broken: Rule;
      if (!isShortEnough(value, maxLength)) {
        broken = lengthRule("a string", "character", "maxLength", maxLength);
        received = describeLength(value, "", report);
      } else if (!isLongEnough(value, minLength)) {
        broken = lengthRule("a string", "character", "minLength", minLength);
        received = describeLength(value, "only ", report);
      } else if (!matches(value)) {
        const expectation = `a string that matches ${showPattern(pattern!)}`;
        broken = rule(expectation, "pattern", { pattern: pattern!.source });
      } else {
        if (format) report.merge(yield [format, value]);
        report.isWrongKind = false;
        return;
      }
      report.add(fault(broken, received, []));
    },
    form: { kind: "string", minLength, maxLength, pattern, format },
  }, format ? [format] : []);
}

function numberForm(limits: NumberLimits | undefined, isInteger: boolean): Form<"number"> {
  const options = optionsOf(limits, ["min", "max", "above", "below", "multipleOf"]) as NumberLimits;
  const given = Object.entries(options).filter(([, limit]) => limit !== undefined);
  for (const [name, limit] of given) {
    checkOption(name, limit, typeof limit === "number" && limit === limit, "a number");
  }
  const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = options;
  const { multipleOf } = options;
  const isStep = multipleOf! > 0 && multipleOf! < Infinity;
  checkOption("multipleOf", multipleOf, isStep, "a finite number above 0");
  const form = { kind: "number", isInteger, min, max, above, below, multipleOf } as const;
  if (canBeMet(form)) return form;
  const expectation = `limits that ${isInteger ? "an integer" : "a number"} can meet`;
  throw new TypeError(sentence(expectation, given.map((entry) => entry.join(" ")).join(", ")));
}

const integerRule = (): Rule => rule("an integer", "isInteger");
const finiteRule = (): Rule => rule("a finite number", "isFinite");

function numberShape<S>(limits: NumberLimits | undefined, isInteger: boolean): S {
  const form = numberForm(limits, isInteger);
  const { min, max, above, below, multipleOf } = form;
  const isMultiple = multipleOf ? multipleTest(multipleOf) : undefined;
  const isOfKind = isInteger ? Number.isInteger : Number.isFinite;
  const wholeRule = isInteger ? integerRule : finiteRule;
  return define({
    // `above` and `below` are infinite by default, which is what refuses infinities and NaN.
    test: (value) =>
      typeof value === "number" && value > above && value < below && value >= min && value <= max &&
      (!isInteger || Number.isInteger(value)) && (!isMultiple || isMultiple(value)),
    rule: wholeRule,
    inspect(value, report) {
      if (typeof value !== "number") return report.refuseKind(wholeRule(), value);
      if (!isOfKind(value)) return report.add(fault(wholeRule(), report.describe(value), []));
      const refuse = (code: keyof NumberLimits, words: string): void => {
        const limit = form[code] || 0;
        const expectation = `${isInteger ? "an integer" : "a number"} ${words} ${limit}`;
        report.add(fault(rule(expectation, code, { limit }), report.describe(value), []));
      };
      if (value < min) refuse("min", "of at least");
      else if (value > max) refuse("max", "of at most");
      else if (value <= above) refuse("above", "above");
      else if (value >= below) refuse("below", "below");
      else if (isMultiple && !isMultiple(value)) refuse("multipleOf", "that is a multiple of");
    },
    form,
  }, []);
}

/**
 * A finite number, within any limits. `min` and `max` are inclusive, and `above` and `below` are
 * exclusive. `multipleOf` uses decimal arithmetic, so 19.99 is a multiple of 0.01.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isPrice = shape.number({ above: 0, multipleOf: 0.01 });
 * assertEquals([isPrice(19.99), isPrice(19.999)], [true, false]);
 * ```
 */
export function number(limits?: NumberLimits): Shape<number, "refined"> {
  takesOnly(1, arguments);
  return numberShape(limits, false);
}

/**
 * An integer, within any of the limits that {@linkcode number} takes.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isQuantity = shape.integer({ min: 1, max: 99 });
 * assertEquals([isQuantity(99), isQuantity(0), isQuantity(1.5)], [true, false, false]);
 * ```
 */
export function integer(limits?: NumberLimits): Shape<number, "refined"> {
  takesOnly(1, arguments);
  return numberShape(limits, true);
}

/**
 * `true` or `false`. It passes what `check.isBoolean` does, and is a Standard Schema.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isSettings = shape.object({ volume: shape.number(), muted: shape.boolean() });
 * assertEquals(isSettings({ volume: 3, muted: false }), true);
 * assertEquals(isSettings({ volume: 3, muted: "no" }), false);
 * ```
 */
export function boolean(): Shape<boolean> {
  takesOnly(0, arguments);
  return wrapShape(isBoolean);
}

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
      report.add(fault(wholeRule(), report.describe(value), []));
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
): Shape<
  InstanceOf<C>,
  | (Identical<InstanceOf<C>, Error> extends true ? "checked" : never)
  | UnlessAll<InstanceOf<C>, SureInstances<unknown, C>>
> {
  // Throws now, rather than at the first check, if `Class` is not a class.
  instanceOf(undefined, Class);
  takesOnly(1, arguments);
  const wholeRule = (): Rule => rule(anInstanceOf(Class), "instanceOf");
  return define({
    test: (value) => value instanceof Class,
    rule: wholeRule,
    inspect(value, report) {
      if (value instanceof Class) return;
      report.refuseKind(wholeRule(), value, describeNonInstance(report.describe(value), Class));
    },
    form: { kind: "opaque" },
  }, []);
}
