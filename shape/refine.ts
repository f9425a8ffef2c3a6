import { isObject, isPropertyKey } from "../check/kind.ts";
import { answerOf } from "../internal/arguments.ts";
import { fault, rule } from "../internal/faults.ts";
import { has, read } from "../internal/keys.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { describe, misuse, sentence, show } from "../internal/words.ts";
import type { NeededKey, RefineOptions } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { define } from "./_engine/define.ts";
import { nodeOf } from "./_engine/node.ts";
import type { Node, Test } from "./_engine/types.ts";
import { checkOption, optionsOf } from "./_engine/options.ts";

/** A test of whether an object's field passes, or `undefined` if the node has no such field. */
function fieldTest(node: Node, key: PropertyKey): Test | undefined {
  const { form } = node;
  switch (form.kind) {
    case "object": {
      const field = form.fields.find((field) => field.key === key)?.node;
      return field &&
        ((value, run) => has(value, key) ? field.test(read(value, key), run) : field.isOptional);
    }
    case "same":
    case "refine":
      return fieldTest(form.inner, key);
    case "lazy":
      // What it stands for may not exist yet.
      return (value, run) => (fieldTest(form.target(), key) ?? notAField(key))(value, run);
    case "intersection":
    case "union": {
      const tests = form.members.flatMap((member) => fieldTest(member, key) ?? []);
      if (form.kind === "intersection") {
        return tests[0] && ((value, run) => tests.every((test) => test(value, run)));
      }
      if (tests.length < form.members.length) return undefined;
      return (value, run) => tests.some((test) => test(value, run));
    }
  }
}

function notAField(key: PropertyKey): never {
  throw new TypeError(sentence("the key of an object shape's field in needs", show(key)));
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
export function refine<G extends GuardLike, K extends NeededKey<Infer<G>>>(
  guard: G,
  test: (value: Pick<Infer<G>, K & keyof Infer<G>>) => boolean,
  options: RefineOptions & { readonly needs: readonly K[] },
): Shape<Infer<G>, "refined">;
/**
 * A value that passes the guard and then the test. The expectation, such as `"an even number"`,
 * describes the test in messages. In an options object, it can come with a `path` to put the issue
 * on and a `code` for programs.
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
  const inner = nodeOf(guard);
  if (typeof test !== "function") throw misuse("a function as the test", test);
  const options = optionsOf(isObject(given) ? given : { expectation: given }, [
    "expectation",
    "path",
    "needs",
    "code",
  ]);
  const { expectation, code = "custom" } = options;
  if (typeof expectation !== "string") {
    throw misuse('an expectation such as "an even number"', expectation);
  }
  if (typeof code !== "string") throw misuse("a string as code", code);
  const path = keysIn("path", options.path);
  const needed = keysIn("needs", options.needs).map((key) =>
    fieldTest(inner, typeof key === "number" ? `${key}` : key) ?? notAField(key)
  );
  const holds = (value: unknown): boolean => answerOf(test(value as never));

  return define({
    test: (value, run) => inner.test(value, run) && holds(value),
    // An expectation for one field does not describe the whole value.
    rule: () => path.length ? inner.rule() : { ...inner.rule(), expectation },
    hasRightKind: inner.hasRightKind,
    inspect(value, inspector) {
      const canRun = inspector.part(inner, value) ||
        (options.needs && isObject(value) && needed.every((test) => test(value, inspector.run)));
      if (!canRun || inspector.isDone || holds(value)) return;
      inspector.report(fault(rule(expectation, code), describe(path.reduce(read, value)), path));
    },
    form: { kind: "refine", inner, test: holds },
  }, [inner]);
}
