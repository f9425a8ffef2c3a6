import { hasRepeat, repeatFinder } from "../check/_values/repeats.ts";
import { indicesFrom, sparseIndices, walkable } from "../check/_values/walking.ts";
import { type Fault, fault, type Rule, rule } from "../internal/faults.ts";
import { own } from "../internal/keys.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import type {
  ArrayLimits,
  ItemsOf,
  RefinesOf,
  Rest,
  UnlessFixed,
} from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { define, nodeOf, passesInline } from "./_engine/node.ts";
import { checkOption, isCallback, lengthsOf, optionsOf, takesOnly } from "./_engine/options.ts";
import type { Inspection, Report } from "./_engine/report.ts";
import { lengthRule } from "./_engine/rules.ts";
import type { Form, Node, Run } from "./_engine/types.ts";
import { wrappedBy } from "./_engine/wrap.ts";

function arrayRule(): Rule {
  return rule("an array", "isArray");
}

function lengthFault(broken: Rule, items: readonly unknown[]): Fault {
  return fault(broken, `an array of length ${items.length}`, []);
}

function* inspectArray(value: unknown, report: Report, form: Form<"array">): Inspection {
  if (!Array.isArray(value)) return report.refuseKind(arrayRule(), value);
  const { inner, minLength, maxLength, unique } = form;
  const limit = value.length > maxLength ? "maxLength" : value.length < minLength && "minLength";
  if (limit) report.add(lengthFault(lengthRule("an array", "item", limit, form[limit]), value));
  if (limit === "maxLength") return;
  // The array itself gets one issue, for the first limit that it breaks.
  let isRepeat = unique && !limit && repeatFinder(unique);
  const indices = sparseIndices(value);
  for (let at = 0; at < (indices ?? value).length && !report.isFull; at++) {
    const index = indices?.[at] ?? at;
    const item = value[index];
    const passes = report.passesPart(inner, item) || report.addPart(yield [inner, item], index);
    if (passes && isRepeat && isRepeat(item)) {
      report.add(fault(rule("a unique item", "unique"), "a repeat", [index]));
      isRepeat = false;
    }
  }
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
 * that gives the key to compare. That function sees only items that pass. A key that is an array or
 * a Date is compared by its content.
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
  takesOnly(2, arguments);
  // A number with nothing after it is more likely meant as a length than as an index.
  const isLength = typeof limits === "number" && arguments.length === 2;
  const given = isCallback(arguments) && !isLength ? undefined : limits;
  const options = optionsOf(given, ["minLength", "maxLength", "unique"]);
  const { minLength, maxLength } = lengthsOf(options);
  const { unique = false } = options as Partial<Form<"array">>;
  checkOption(
    "unique",
    unique,
    typeof unique === "function" || typeof unique === "boolean",
    "true or a function",
  );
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
    inspect: inspectArray,
    form: { kind: "array", inner, minLength, maxLength, unique },
  }, [inner]);
}

function passesRest(rest: Node, items: readonly unknown[], start: number, run: Run): boolean {
  for (const index of indicesFrom(items, start)) if (!rest.test(items[index], run)) return false;
  return true;
}

/** The values of a `literal`, inside any wrappers; `undefined` for any other node. */
function literalsOf({ form }: Node): readonly unknown[] | undefined {
  const inner = wrappedBy(form);
  return inner ? literalsOf(inner) : form.kind === "literal" ? form.values : undefined;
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
  takesOnly(1, arguments);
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
): Shape<[...ItemsOf<G>, ...Infer<R>[]], RefinesOf<G[number] | R> | UnlessFixed<G>>;
/** An array of exactly these items, in this order. */
export function tuple<G extends GuardLike[]>(
  ...items: G
): Shape<ItemsOf<G>, RefinesOf<G[number]> | UnlessFixed<G>>;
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
    *inspect(value, report) {
      if (!Array.isArray(value)) return report.refuseKind(rule(expectation, "isArray"), value);
      if (!hasRightLength(value)) {
        const code = value.length < count ? "minLength" : "maxLength";
        report.add(lengthFault(rule(expectation, code, { limit: count }), value));
        // The items may be out of position, so they get no issues, and no user's test sees them.
        // The literals among them still help a union to choose.
        report.matches += 2 *
          members.filter((member, index) => literalsOf(member)?.includes(value[index])).length;
        return;
      }
      report.matches += count;
      for (const [index, member] of members.entries()) {
        const item = value[index];
        if (!report.passesPart(member, item)) report.addPart(yield [member, item], index);
      }
      for (const index of indicesFrom(value, count)) {
        if (report.isFull) return;
        const item = value[index];
        if (!report.passesPart(rest!, item)) report.addPart(yield [rest!, item], index);
      }
    },
    form: { kind: "tuple", members, rest },
  }, rest ? [...members, rest] : members);
}
