import { keysShowAll } from "../check/_values/containers.ts";
import { isObject } from "../check/kind.ts";
import { fault, type Rule, rule } from "../internal/faults.ts";
import { hasField } from "../internal/keys.ts";
import { misuse } from "../internal/words.ts";
import type { Fields, ObjectShape } from "../types/_inference/mod.ts";
import { define, nodeOf, passesInline } from "./_engine/node.ts";
import { takesOnly } from "./_engine/options.ts";
import type { Inspection, Report } from "./_engine/report.ts";
import { missingKey } from "./_engine/rules.ts";
import type { Field, Form, Node, Test } from "./_engine/types.ts";

/**
 * How a strict shape finds unknown keys. It is separate so that `object` alone does not bundle it.
 */
interface Strictness {
  hasStray(value: object): boolean;
  rule(): Rule;
  inspect: typeof inspectObject;
}

const objectRule = (): Rule => rule("an object", "isObject");
const strictRule = (): Rule => rule("an object with only the known keys", "isObject");

function* inspectObject(
  value: unknown,
  report: Report,
  { fields, refusesUnread }: Form<"object">,
): Inspection {
  if (!isObject(value)) return report.refuseKind(objectRule(), value);
  if (refusesUnread && !fields.some(({ key }) => hasField(value, key)) && isUnread(value)) {
    return report.refuseKind(
      objectRule(),
      value,
      `${report.describe(value)}, whose data is not in fields`,
    );
  }
  for (let index = 0; index < fields.length; index++) {
    const { key, node } = fields[index]!;
    if (hasField(value, key)) {
      report.matches++;
      const part = value[key];
      if (node.inline) {
        // The commonest checks are run in place, as in `objectTest`, and need no report of their own.
        if (localPassesInline(node.inline, part)) report.matches++;
        else report.addAtKey(fault(node.rule(), report.describe(part), [key]));
      } else if (!report.passesPart(node, part)) report.addPart(yield [node, part], key);
    } else if (!node.isOptional) {
      const broken = node.rule();
      report.addAtKey(missingKey(broken, key), broken.reword);
    }
  }
}

/**
 * Whether it is a promise that was not awaited, or a form that was not turned into an object. Such a
 * value has none of the fields, and so would pass where all of them are optional.
 */
function isUnread(value: Record<PropertyKey, unknown>): boolean {
  try {
    const tag = value[Symbol.toStringTag];
    if (typeof tag !== "string") return false;
    return tag === "Promise" || tag === "FormData" || tag === "URLSearchParams";
  } catch {
    // It is a proxy that expects only string keys.
    return false;
  }
}

/** Whether an optional field passes for want of a value. One read usually tells. */
function isLeftOut({ key, node }: Field, parent: Record<PropertyKey, unknown>): boolean {
  return parent[key] === undefined &&
    (node.form.kind === "or" && node.form.value === undefined || !(key in parent));
}

// Engines read an import again at each use, which slows the loops below.
const localIsObject = isObject;
const localPassesInline = passesInline;

/** The test of an object. It is one function, so that each level of nesting takes little stack. */
function objectTest({ fields, hasStray, refusesUnread }: Form<"object">): Test {
  return (value, run) => {
    if (!localIsObject(value)) return false;
    let index = 0;
    let hasAnyField = false;
    // Skip the fast loop for a typed array, which has too many keys to list. A strict shape skips
    // it for any class instance, which `hasStray` must examine.
    let hasOnlyFields = hasStray ? value.constructor === Object : !ArrayBuffer.isView(value);
    // Inside `for…in`, V8 reads a key by its position. Most data has its keys in the fields' order.
    if (hasOnlyFields) {
      for (const key in value) {
        let field: Field | undefined = fields[index];
        // An optional field that is absent does not spoil the order.
        while (field !== undefined && field.key !== key) {
          field = field.node.isOptional && isLeftOut(field, value) ? fields[++index] : undefined;
        }
        if (field === undefined || !Object.prototype.hasOwnProperty.call(value, key)) {
          hasOnlyFields = false;
          break;
        }
        const { inline, test } = field.node;
        const part = value[key];
        if (!(inline ? localPassesInline(inline, part) : test(part, run))) return false;
        hasAnyField = true;
        index++;
      }
    }
    for (; index < fields.length; index++) {
      const { key, node } = fields[index]!;
      if (node.isOptional && hasOnlyFields && isLeftOut(fields[index]!, value)) continue;
      if (hasField(value, key)) {
        if (!node.test(value[key], run)) return false;
        hasAnyField = true;
      } else if (!node.isOptional) return false;
    }
    if (hasStray) return hasOnlyFields || !hasStray(value);
    return hasAnyField || !(refusesUnread && isUnread(value));
  };
}

function strictness(fields: readonly Field[]): Strictness {
  const known = new Set(fields.map(({ key }) => key));
  return {
    hasStray(value) {
      // A FormData or a Map holds entries that are not keys, and they cannot be shown to be known.
      if (value.constructor !== Object && !keysShowAll(value)) return true;
      let index = 0;
      for (const key in value) {
        if (key === fields[index++]?.key || known.has(key)) continue;
        if (Object.prototype.hasOwnProperty.call(value, key)) return true;
      }
      return false;
    },
    rule: strictRule,
    *inspect(value, report, form) {
      if (!isObject(value)) return report.refuseKind(strictRule(), value);
      yield* inspectObject(value, report, form);
      if (value.constructor !== Object && !keysShowAll(value)) {
        if (report.passes) report.add(fault(strictRule(), report.describe(value), []));
        return;
      }
      for (const key of Object.keys(value)) {
        if (report.isFull) return;
        if (known.has(key)) continue;
        report.add(fault(rule("a known key", "unknownKey"), "an unknown one", [key]));
      }
    },
  };
}

function objectShape<S>(given: Fields, makeStrict?: typeof strictness): S {
  const guards = { ...given };
  // The copy has only enumerable keys, so the slower `keysOf` is not needed.
  const keys = [...Object.keys(guards), ...Object.getOwnPropertySymbols(guards)];
  // A Map or a promise has no keys, and would give a shape that passes every object. In a literal,
  // `__proto__: guard` makes no field: it sets the prototype.
  if (
    !isObject(given) || given instanceof Function ||
    !keys.length && Object.getPrototypeOf(Object.getPrototypeOf(given) ?? given)
  ) throw misuse('an object of guards, with any "__proto__" in brackets', given);
  const fields: Field[] = [];
  const nodes: Node[] = [];
  for (const key of keys) {
    const guard = guards[key]!;
    const node = nodeOf(guard);
    fields.push({ key, guard, node });
    nodes.push(node);
  }
  const strict = makeStrict?.(fields);
  // A strict shape refuses a promise or a form already.
  const refusesUnread = !strict && fields.length > 0 && fields.every(({ node }) => node.isOptional);
  const form = { kind: "object", fields, hasStray: strict?.hasStray, refusesUnread } as const;
  const shape = define<{ fields: Fields }>({
    test: objectTest(form),
    rule: strict?.rule ?? objectRule,
    inspect: strict?.inspect ?? inspectObject,
    form,
  }, nodes);
  shape.fields = guards;
  return shape as S;
}

/**
 * A non-array object, class instances too, whose fields pass their guards. Other keys are ignored.
 * A field must be present unless its guard is `optional` or `exactOptional`.
 *
 * @example
 * ```ts
 * import { check, type Infer, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isUser = shape.object({ id: check.isInteger, nick: shape.optional(check.isString) });
 * const user: Infer<typeof isUser> = { id: 7 };
 * assertEquals([isUser(user), isUser({ id: "7" })], [true, false]);
 * ```
 */
export function object<F extends Fields>(
  fields: F,
): ObjectShape<F, string extends keyof F ? "refined" : never> {
  takesOnly(1, arguments);
  return objectShape(fields);
}

/**
 * Like {@linkcode object}, but refuses any other own enumerable string key. It also refuses a
 * built-in whose content is not in its keys, such as a Map or a FormData.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isLogin = shape.strictObject({ name: check.isString });
 * assertEquals([isLogin({ name: "Ada" }), isLogin({ name: "Ada", admin: true })], [true, false]);
 * ```
 */
export function strictObject<F extends Fields>(fields: F): ObjectShape<F, "checked"> {
  takesOnly(1, arguments);
  return objectShape(fields, strictness);
}
