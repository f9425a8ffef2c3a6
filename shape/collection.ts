import { describeNonRecord, isRecord } from "../check/_values/containers.ts";
import { isMap, isSet } from "../check/instance.ts";
import { isPropertyKey } from "../check/kind.ts";
import { fault, rule } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import type { RecordOf, RefinesOf } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { define, nodeOf } from "./_engine/node.ts";
import { isCallback, takesOnly } from "./_engine/options.ts";
import type { Inspection, Report } from "./_engine/report.ts";
import type { Node, Test } from "./_engine/types.ts";
import { unknown } from "./scalar.ts";

/** Adds one issue if `found`, which is the report of `node` on a key, has any. */
function refuseKey(
  report: Report,
  node: Node,
  found: Report,
  key: unknown,
  step: PropertyKey,
): void {
  const [first] = found.findings;
  if (!first) return;
  const isAboutWhole = !first.steps && first.fault.foreign === undefined;
  const broken = isAboutWhole ? { ...first.fault, reword: first.reword } : node.rule();
  const expectation = `${broken.expectation} as the key`;
  report.add(fault({ ...broken, expectation }, report.describe(key), [step]), broken.reword);
}

/**
 * An object whose every own enumerable value passes. A Map or another built-in fails.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isScores = shape.record(check.isNumber);
 * assertEquals([isScores({ ada: 3 }), isScores({ ada: "3" })], [true, false]);
 * ```
 */
export function record<V extends GuardLike>(
  value: V,
): Shape<Record<string, Infer<V>>, RefinesOf<V>>;
/**
 * An object whose every own enumerable key and value pass. It need not have every possible key.
 * A key such as `"404"` also passes if the number that it spells does.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isPages = shape.record(check.isInteger, check.isString);
 * assertEquals([isPages({ 404: "Gone" }), isPages({ home: "Hello" })], [true, false]);
 * ```
 */
export function record<K extends GuardLike, V extends GuardLike>(
  key: K,
  value: V,
): Shape<RecordOf<Infer<K>, Infer<V>>, "checked">;
export function record(...guards: GuardLike[]): unknown {
  const hasKeyGuard = guards.length > 1 && !isCallback(arguments);
  takesOnly(hasKeyGuard ? 2 : 1, arguments);
  const inner = nodeOf(guards[+hasKeyGuard]!);
  const key = nodeOf(hasKeyGuard ? guards[0]! : unknown);
  const passesKey: Test = (name, run) =>
    key.test(name, run) || (spellsNumber(name as string) && key.test(Number(name), run));
  return define({
    test(value, run) {
      if (!isRecord(value)) return false;
      for (const name in value) {
        if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
        if (!passesKey(name, run) || !inner.test(value[name], run)) return false;
      }
      return true;
    },
    rule: () => rule("an object", "isObject"),
    *inspect(value, report): Inspection {
      if (!isRecord(value)) {
        return report.refuseKind(
          rule("an object", "isObject"),
          value,
          describeNonRecord(report.describe(value)),
        );
      }
      for (const name of Object.keys(value)) {
        if (report.isFull) return;
        if (!passesKey(name, report.search.run)) {
          const asText = yield [key, name];
          const asNumber = asText.isWrongKind && spellsNumber(name) && (yield [key, +name]);
          if (asNumber && !asNumber.isWrongKind) refuseKey(report, key, asNumber, +name, name);
          else refuseKey(report, key, asText, name, name);
        }
        const part = value[name];
        if (!report.passesPart(inner, part)) report.addPart(yield [inner, part], name);
      }
    },
    form: { kind: "record", key, inner, passesKey },
  }, [key, inner]);
}

/** Whether the key is what a number turns into, as `"1.5"` is and `"01"` is not. */
function spellsNumber(key: string): boolean {
  return `${+key}` === key;
}

/**
 * A Set whose every member passes. An issue's path gives the member's position.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isTags = shape.set(check.isString);
 * assertEquals([isTags(new Set(["news"])), isTags(["news"])], [true, false]);
 * ```
 */
export function set<G extends GuardLike>(item: G): Shape<Set<Infer<G>>, RefinesOf<G>> {
  takesOnly(1, arguments);
  const inner = nodeOf(item);
  return define({
    test(value, run) {
      if (!isSet(value)) return false;
      for (const member of value) if (!inner.test(member, run)) return false;
      return true;
    },
    rule: () => rule("a Set", "isSet"),
    *inspect(value, report) {
      if (!isSet(value)) return report.merge(yield [nodeOf(isSet), value]);
      let index = 0;
      for (const member of value) {
        if (report.isFull) return;
        if (!report.passesPart(inner, member)) report.addPart(yield [inner, member], index);
        index++;
      }
    },
    form: { kind: "opaque" },
  }, [inner]);
}

/**
 * A Map whose every key and value pass. An issue's path gives the entry's key, or its position if
 * the key is not a string, a number or a symbol.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isStock = shape.map(check.isString, check.isInteger);
 * assertEquals(shape.issues(new Map([["pens", 1.5]]), isStock)[0]?.path, ["pens"]);
 * ```
 */
export function map<K extends GuardLike, V extends GuardLike>(
  key: K,
  value: V,
): Shape<Map<Infer<K>, Infer<V>>, RefinesOf<K | V>> {
  takesOnly(2, arguments);
  const keys = nodeOf(key);
  const values = nodeOf(value);
  return define({
    test(entries, run) {
      if (!isMap(entries)) return false;
      for (const [key, value] of entries) {
        if (!keys.test(key, run) || !values.test(value, run)) return false;
      }
      return true;
    },
    rule: () => rule("a Map", "isMap"),
    *inspect(entries, report) {
      if (!isMap(entries)) return report.merge(yield [nodeOf(isMap), entries]);
      let index = 0;
      for (const [key, value] of entries) {
        if (report.isFull) return;
        const step = isPropertyKey(key) ? key : index;
        refuseKey(report, keys, yield [keys, key], key, step);
        if (!report.passesPart(values, value)) report.addPart(yield [values, value], step);
        index++;
      }
    },
    form: { kind: "opaque" },
  }, [keys, values]);
}
