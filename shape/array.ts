import { indicesOf, walkable } from "../check/_values/holes.ts";
import { hasRepeat, repeatFinder } from "../check/_values/repeats.ts";
import { type Fault, fault, type Rule, rule } from "../internal/faults.ts";
import { own } from "../internal/keys.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import type { ArrayLimits, ItemsOf, RefinesOf, Rest } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { define } from "./_engine/define.ts";
import { nodeOf, passesInline } from "./_engine/node.ts";
import { checkOption, lengthsOf, optionsOf } from "./_engine/options.ts";
import { lengthRule } from "./_engine/rules.ts";
import type { Form, Lengths, Node, Run } from "./_engine/types.ts";

function arrayRule(): Rule {
  return rule("an array", "isArray");
}

function lengthFault(broken: Rule, items: readonly unknown[]): Fault {
  return fault(broken, `an array of length ${items.length}`, []);
}

/**
 * An array whose every item passes. A hole is tested as `undefined`.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isNames = shape.array(check.isString);
 * assertEquals([isNames(["Ada"]), isNames(["Ada", 7])], [true, false]);
 * ```
 */
export function array<G extends GuardLike>(item: G): Shape<Infer<G>[], RefinesOf<G>>;
/**
 * An array within limits. `unique` is `true` to compare the items as `includes` does, or a function
 * that gives the key to compare. That function sees only items that pass.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isRows = shape.array(shape.object({ id: check.isInteger }), {
 *   maxLength: 100,
 *   unique: (row) => row.id,
 * });
 * assertEquals(shape.issues([{ id: 1 }, { id: 1 }], isRows)[0]?.path, [1]);
 * ```
 */
export function array<G extends GuardLike>(
  item: G,
  limits: ArrayLimits<Infer<G>> | undefined,
): Shape<Infer<G>[], "refined">;
export function array(item: GuardLike, limits?: ArrayLimits<never>): unknown {
  const inner = nodeOf(item);
  const { inline, test } = inner;
  // As a `map` callback, this gets an index as `limits`, which is ignored.
  const given = typeof limits === "number" && arguments.length > 2 ? undefined : limits;
  const options = optionsOf(given, ["minLength", "maxLength", "unique"]);
  const { minLength, maxLength } = lengthsOf(options);
  const { unique = false } = options as Partial<Form<"array">>;
  checkOption("unique", unique, /boolean|function/.test(typeof unique), "true or a function");
  return define({
    test(value, run) {
      if (!Array.isArray(value)) return false;
      if (given && (value.length < minLength || value.length > maxLength)) return false;
      const items = walkable(value);
      for (let index = 0, { length } = items; index < length; index++) {
        if (!(inline ? passesInline(inline, items[index]) : test(items[index], run))) return false;
      }
      return !(unique && hasRepeat(items, unique));
    },
    rule: arrayRule,
    hasRightKind: Array.isArray,
    inspect(value, inspector) {
      if (!Array.isArray(value)) return;
      const report = (code: keyof Lengths, limit: number): void =>
        inspector.report(lengthFault(lengthRule("an array", "item", code, limit), value));
      if (value.length > maxLength) return report("maxLength", maxLength);
      if (value.length < minLength) report("minLength", minLength);
      // The array itself gets one issue, for the first limit that it breaks.
      let isRepeat = unique && value.length >= minLength && repeatFinder(unique);
      for (const index of indicesOf(value)) {
        if (inspector.isDone) return;
        if (!inspector.part(inner, value[index], index) || !isRepeat || !isRepeat(value[index])) {
          continue;
        }
        inspector.report(fault(rule("a unique item", "unique"), "a repeat", [index]));
        isRepeat = false;
      }
    },
    form: { kind: "array", inner, minLength, maxLength, unique },
  }, [inner]);
}

function passesRest(rest: Node, items: readonly unknown[], start: number, run: Run): boolean {
  for (const index of indicesOf(items, start)) if (!rest.test(items[index], run)) return false;
  return true;
}

/**
 * Any number of further items, as the last argument of {@linkcode tuple}.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isCommand = shape.tuple(check.isString, shape.rest(check.isNumber));
 * assertEquals([isCommand(["sum", 1, 2]), isCommand(["sum"]), isCommand([1])], [true, true, false]);
 * ```
 */
export function rest<G extends GuardLike>(item: G): Rest<G> {
  return {
    "~rest": nodeOf(item),
    // Every builder but `tuple` reads this first, and so reports the mistake.
    get "~standard"(): never {
      throw new TypeError("rest(…) can only be the last item of a tuple");
    },
  } as never;
}

/**
 * An array of exactly these items, in this order, and then any number that pass a closing
 * {@linkcode rest}.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isPoint = shape.tuple(check.isNumber, check.isNumber);
 * assertEquals([isPoint([1, 2]), isPoint([1, 2, 3])], [true, false]);
 * ```
 */
export function tuple<G extends GuardLike[], R extends GuardLike>(
  ...items: [...G, Rest<R>]
): Shape<[...ItemsOf<G>, ...Infer<R>[]], RefinesOf<G[number] | R>>;
/** An array of exactly these items, in this order. */
export function tuple<G extends GuardLike[]>(...items: G): Shape<ItemsOf<G>, RefinesOf<G[number]>>;
export function tuple(...items: (GuardLike | Rest<GuardLike>)[]): unknown {
  const rest = own(items.at(-1), "~rest") as Node | undefined;
  const members = (items as GuardLike[]).slice(0, rest && -1).map(nodeOf);
  const count = members.length;
  const expectation = `an array of length ${count}${rest ? " or more" : ""}`;
  const hasRightLength = ({ length }: unknown[]): boolean =>
    rest ? length >= count : length === count;
  return define({
    test(value, run) {
      if (!Array.isArray(value) || !hasRightLength(value)) return false;
      for (let index = 0; index < count; index++) {
        if (!members[index]!.test(value[index], run)) return false;
      }
      return !rest || passesRest(rest, value, count, run);
    },
    rule: () => rule(expectation, "isArray"),
    hasRightKind: Array.isArray,
    inspect(value, inspector) {
      if (!Array.isArray(value)) return;
      const fits = hasRightLength(value);
      if (!fits) {
        const code = value.length < count ? "minLength" : "maxLength";
        inspector.report(lengthFault(rule(expectation, code, { limit: count }), value));
        // With the wrong length, items may be out of position. They are not reported, and are only
        // inspected to score a union's members.
        if (inspector.lookahead === undefined) return;
      }
      for (let index = 0; index < Math.min(count, value.length); index++) {
        inspector.part(members[index]!, value[index], index, fits);
      }
      for (const index of rest ? indicesOf(value, count) : []) {
        if (inspector.isDone) return;
        inspector.part(rest!, value[index], index);
      }
    },
    form: { kind: "tuple", members, rest },
  }, rest ? [...members, rest] : members);
}
