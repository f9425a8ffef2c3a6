import { isObject, isPlainObject, isPropertyKey } from "../check/kind.ts";
import { answerOf } from "../internal/arguments.ts";
import { fault, rule } from "../internal/faults.ts";
import { read } from "../internal/keys.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { misuse, sentence, show } from "../internal/words.ts";
import type { Needed, NeededKey, RefineOptions, SureIn } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { define, nodeOf } from "./_engine/node.ts";
import { checkOption, optionsOf, takesOnly } from "./_engine/options.ts";
import { dropRepeats } from "./_engine/report.ts";
import { isJsonLiteral } from "./_engine/rules.ts";
import type { Description, Node } from "./_engine/types.ts";
import { wrappedBy } from "./_engine/wrap.ts";

/** Whether all of the node's values have the field. Until `isBuilt`, a `lazy` is taken to have it. */
function declaresField({ form }: Node, key: PropertyKey, isBuilt: boolean): boolean {
  const has = (inner: Node): boolean => declaresField(inner, key, isBuilt);
  if (form.kind === "object") return form.fields.some((field) => field.key === key);
  if (form.kind === "intersection") return form.members.some(has);
  if (form.kind === "union") return form.members.every(has);
  if (form.kind === "lazy" && !isBuilt) return true;
  // `null` and `undefined` have no fields.
  const inner = form.kind !== "or" && wrappedBy(form);
  return !!inner && has(inner);
}

function checkNeeds(node: Node, needs: readonly PropertyKey[], isBuilt: boolean): void {
  const key = needs.find((key) => !declaresField(node, key, isBuilt));
  if (key === undefined) return;
  throw new TypeError(sentence("the key of an object shape's field in needs", show(key)));
}

/** A copy of the `params`, which must lose nothing on their way through JSON. */
function paramsIn(given: unknown = {}): object {
  const refuse = (value: unknown): never => {
    throw misuse("an object of JSON values as params", value);
  };
  // Unlike the converted value that it is given, `this[key]` is still a Date or an instance.
  function unchanged(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    const value = this[key];
    const isJson = isJsonLiteral(value) || Array.isArray(value) || isPlainObject(value);
    return isJson && value === converted ? value : refuse(value);
  }
  return JSON.parse(JSON.stringify(isObject(given) ? given : refuse(given), unchanged));
}

function keysIn(name: string, keys: unknown): PropertyKey[] {
  checkOption(name, keys, Array.isArray(keys) && keys.every(isPropertyKey), "an array of keys");
  return [...keys as PropertyKey[] ?? []];
}

/**
 * An object that passes the guard and the test. The test runs as soon as the fields in `needs`
 * pass, even if others fail, so a form can show all of its problems at once.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isSignup = shape.refine(
 *   shape.object({ email: check.isEmail, password: check.isString, again: check.isString }),
 *   ({ password, again }) => password === again,
 *   { expectation: "the same password", path: ["again"], needs: ["password", "again"] },
 * );
 * const found = shape.issues({ email: "", password: "a", again: "b" }, isSignup);
 * assertEquals(found.map(({ path }) => path), [["email"], ["again"]]);
 * ```
 */
export function refine<
  G extends GuardLike,
  K extends NeededKey<Infer<G>>,
  const L extends readonly K[] = never,
>(
  guard: G,
  test: (value: Needed<Infer<G>, SureIn<K, L>>) => boolean,
  options: RefineOptions & { readonly needs: readonly K[] | L },
): Shape<Infer<G>, "refined">;
/**
 * A value that passes the guard and then the test. The expectation, such as `"an even number"`,
 * describes the test in messages. In an options object, it can come with a `path` to put the issue
 * on, and a `code` and `params` for programs.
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
  expectation: string | RefineOptions & { readonly needs?: undefined },
): Shape<Infer<G>, "refined">;
export function refine(guard: GuardLike, test: (value: never) => boolean, given: unknown): unknown {
  takesOnly(3, arguments);
  const inner = nodeOf(guard);
  if (typeof test !== "function") throw misuse("a function as the test", test);
  const options = optionsOf(isObject(given) ? given : { expectation: given }, [
    "expectation",
    "path",
    "needs",
    "code",
    "params",
  ]);
  const { expectation, code = "custom" } = options;
  if (typeof expectation !== "string") {
    throw misuse('an expectation such as "an even number"', expectation);
  }
  if (typeof code !== "string") throw misuse("a string as code", code);
  const params = paramsIn(options.params);
  const path = keysIn("path", options.path);
  const needs = keysIn("needs", options.needs).map((key) =>
    typeof key === "number" ? `${key}` : key
  );
  checkNeeds(inner, needs, false);
  const holds = (value: unknown): boolean => answerOf(test(value as never));

  const around = (inner: Node): Description => ({
    test: (value, run) => inner.test(value, run) && holds(value),
    // An expectation for one field does not describe the whole value.
    rule: () => path.length ? inner.rule() : { ...inner.rule(), expectation },
    *inspect(value, report) {
      report.merge(yield [inner, value]);
      if (!report.passes) {
        if (!options.needs || !isObject(value) || report.isUndecided) return;
        checkNeeds(inner, needs, true);
        if (needs.some((key) => report.wrongKeys.includes(key))) return;
      }
      if (holds(value)) return;
      report.add(
        fault(rule(expectation, code, params), report.describe(path.reduce(read, value)), path),
      );
      dropRepeats(report);
    },
    form: { kind: "refine", inner, test: holds, around },
  });
  return define(around(inner), [inner]);
}
