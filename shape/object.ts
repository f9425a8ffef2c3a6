import { has } from "../internal/keys.ts";
import type { GuardLike, Infer, Shape } from "../types/guard.ts";
import { isOrdinary } from "../internal/built_ins.ts";
import { type Fault, fault } from "../internal/faults.ts";
import { symbolsOf } from "../check/_values/keys.ts";
import { misuse } from "../internal/words.ts";
import { isObject } from "../check/kind.ts";
import { define } from "./_engine/define.ts";
import { type Field, nodeOf, passesLeaf, type Step, type Test } from "./_engine/node.ts";
import { optional, unknown } from "./single.ts";
import type { Fields, ObjectOf, ObjectShape, OptionalShape, RecordOf, Tidy } from "./types.ts";

type Keyed = Record<PropertyKey, unknown>;

function fieldsIn(guards: Fields): Field[] {
  // In a literal, `__proto__: guard` makes no field: it sets the prototype.
  if (!isObject(guards) || guards instanceof Function) {
    throw misuse('an object of guards, with any "__proto__" in brackets', guards);
  }
  return [...Object.keys(guards), ...symbolsOf(guards)].map((key) => ({
    key,
    node: nodeOf(guards[key]!),
  }));
}

function passesFields(fields: readonly Field[], value: Keyed, hasStray: Test | undefined): boolean {
  let index = 0;
  let isUsedUp = !ArrayBuffer.isView(value);
  // Inside `for…in`, the engine reads a key by position. Most data has its keys in the fields' order.
  if (isUsedUp) {
    for (const key in value) {
      const field = fields[index];
      if (
        field === undefined || field.key !== key ||
        !Object.prototype.hasOwnProperty.call(value, key)
      ) {
        isUsedUp = false;
        break;
      }
      const { leaf, test } = field.node;
      if (!(leaf ? passesLeaf(leaf, value[key]) : test(value[key]))) return false;
      index++;
    }
  }
  for (; index < fields.length; index++) {
    const { key, node } = fields[index]!;
    if (!(has(value, key) ? node.test(value[key]) : node.isOptional)) return false;
  }
  return isUsedUp || !hasStray?.(value);
}

/** Finds own enumerable keys that are not fields. */
interface Strictness {
  readonly hasStray: Test;
  strays(value: Keyed): Iterable<Fault>;
}

function strictness(fields: readonly Field[]): Strictness {
  const known = new Set(fields.map(({ key }) => key));
  return {
    hasStray(value) {
      // A large typed array is not spelled out only to fail at an index.
      if (ArrayBuffer.isView(value) && known.size in value) return true;
      let index = 0;
      for (const key in value as Keyed) {
        if (key === fields[index++]?.key || known.has(key)) continue;
        if (Object.prototype.hasOwnProperty.call(value, key)) return true;
      }
      return false;
    },
    *strays(value) {
      for (
        const key of ArrayBuffer.isView(value) && known.size in value ? [] : Object.keys(value)
      ) {
        if (known.has(key)) continue;
        yield fault("no such key", value[key], key);
      }
    },
  };
}

function objectShape<F extends Fields>(
  guards: F,
  strict?: typeof strictness,
): ObjectShape<Tidy<F>> {
  const fields = fieldsIn(guards);
  const rule = strict?.(fields);
  const hasStray = rule?.hasStray;
  const shape = define<ObjectShape<Tidy<F>> & { fields: unknown }>({
    test: (value) => isObject(value) && passesFields(fields, value, hasStray),
    words: () => hasStray ? "an object with only the known keys" : "an object",
    fits: isObject,
    *parts(value: Keyed) {
      for (const { key, node } of fields) {
        if (has(value, key)) yield [node, value[key], key] as Step;
        else if (!node.isOptional) {
          yield { ...fault(node.words(), undefined, key), received: "no such key" };
        }
      }
      yield* rule?.strays(value) ?? [];
    },
    form: { kind: "object", fields, hasStray },
    isOptional: false,
  }, fields.map(({ node }) => node));
  shape.fields = guards as Tidy<F>;
  return shape;
}

/**
 * A non-array object, class instances too, whose fields pass their guards. Other keys are let be.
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
export function object<F extends Fields>(fields: F): ObjectShape<Tidy<F>> {
  return objectShape(fields);
}

/** Like `object`, but refuses any other own enumerable string key. */
export function strictObject<F extends Fields>(fields: F): ObjectShape<Tidy<F>> {
  return objectShape(fields, strictness);
}

/** The same object shape with every field optional. A strict one stays strict. */
export function partial<F extends Fields>(
  shape: Shape<ObjectOf<F>> & { readonly fields: F },
): ObjectShape<
  {
    [K in keyof F]: F[K] extends { "~optional": true } ? F[K]
      : OptionalShape<Infer<F[K]> | undefined>;
  }
>;
/** The same object shape with every field optional. */
export function partial(shape: Shape<unknown> & { readonly fields: Fields }): unknown {
  const { form } = nodeOf(shape);
  if (form?.kind !== "object") throw misuse("a shape made by object or strictObject", shape);
  const fields = form.fields.map(({ key, node }) => {
    const guard = shape.fields[key]!;
    return [key, node.isOptional ? guard : optional(guard)];
  });
  return objectShape(Object.fromEntries(fields), form.hasStray && strictness);
}

/** An object whose every own enumerable value passes. A Map or another built-in fails. */
export function record<V extends GuardLike>(value: V): Shape<Record<string, Infer<V>>>;
/** An object whose every own enumerable key and value pass. It need not have every possible key. */
export function record<K extends GuardLike, V extends GuardLike>(
  key: K,
  value: V,
): Shape<RecordOf<Infer<K>, Infer<V>>>;
export function record(...guards: GuardLike[]): unknown {
  const inner = nodeOf(guards.at(-1)!);
  const key = nodeOf(guards.length > 1 ? guards[0]! : unknown);
  return define({
    test(value) {
      if (!isOrdinary(value)) return false;
      for (const name in value) {
        if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
        if (!key.test(name) || !inner.test(value[name])) return false;
      }
      return true;
    },
    words: () => "an object",
    fits: isOrdinary,
    *parts(value: Keyed) {
      for (const name of Object.keys(value)) {
        if (!key.test(name)) yield fault(`${key.words()} as the key`, name, name);
        yield [inner, value[name], name] as Step;
      }
    },
    form: { kind: "record", key, inner },
    isOptional: false,
  }, [key, inner]);
}
