// Ordinary programs that must compile in every release. Each function stands for a kind of program.

import { assert, asserted, check, route, shape } from "@surefoot/guards";
import type { Guard, Infer, Shape, ShapeOf } from "@surefoot/guards";
import { a, of } from "./_support.ts";

export function shapesFitTheirAnnotations(): unknown[] {
  interface User {
    name: string;
    nick?: string | undefined;
    tags?: string[] | undefined;
    place?: { city?: string | undefined } | undefined;
  }
  const isUser: ShapeOf<User> = shape.object({
    name: check.isString,
    nick: shape.optional(check.isString),
    tags: shape.optional(shape.array(check.isString)),
    place: shape.optional(shape.object({ city: shape.optional(check.isString) })),
  });
  const refined = <T>(inner: Shape<T>, test: (value: T) => boolean): Shape<T> =>
    shape.refine(inner, test, "valid");
  const widened = <T>(inner: Shape<T>): Shape<T, "refined"> => inner;
  const asGuard = <T>(inner: Shape<T>): Guard<T> => inner;
  const isName: Shape<string> = shape.string({ minLength: 1 });
  return [isUser, refined, widened, asGuard, isName];
}

export function aShapeOnATypeParameter<T, U>(value: T | string, other: U, inner: Shape<T>): void {
  const isText = shape.string();
  if (isText(value)) value.trim();
  else a<(value: T) => void>()(value);
  const isName = shape.string({ minLength: 1 });
  if (isName(other)) a<(value: U & string) => void>()(other);
  else a<(value: U) => void>()(other);
  let input = a<unknown>();
  if (inner(input)) {
    let found = input;
    found = a<T>();
    input = found;
  }
}

export function aRefusedTypeParameterStays<T extends string>(text: T): number {
  return shape.string({ minLength: 1 })(text) ? 0 : text.length;
}

export function aFunctionAsAField(): unknown[] {
  const isOptions = shape.object({ onDone: shape.optional(check.isFunction) });
  const options: Infer<typeof isOptions> = { onDone: (code: number) => code };
  const isHooks = shape.array(check.isFunction);
  const hooks: Infer<typeof isHooks> = [(name: string) => name];
  // @ts-expect-error: what it returns is not known
  options.onDone?.(1).toFixed();

  type Step = { kind: "code"; run: (n: number) => void } | { kind: "text"; text: string };
  const isCode = shape.object({ kind: shape.literal("code"), run: check.isFunction });
  return [options, hooks, (step: Step) => isCode(step) ? step.run(1) : step.text];
}

interface Widget {
  id: string;
}
interface Button extends Widget {
  press(): void;
}

export function assertedPassesOnTheWantedType(find: <W extends Widget = Widget>() => W | null) {
  const buttons: Button[] = [
    asserted(find()),
    asserted.ok(find()),
    asserted.isDefined(find()),
    asserted.isTruthy(find()),
    asserted.isNotNull(find()),
    asserted.isNotUndefined(a<<W extends Widget = Widget>() => W | undefined>()()),
  ];
  return buttons.length;
}

export function assertedDropsVoid(find: () => Widget | void): void {
  of(asserted(find())).toEqualTypeOf<Widget>();
  of(asserted.isDefined(find())).toEqualTypeOf<Widget>();
  of(asserted.isTruthy(find())).toEqualTypeOf<Widget>();
  of(asserted.isNotUndefined(a<Widget | null | void>())).toEqualTypeOf<Widget | null>();
  of(a<Promise<Widget | undefined>>().then(asserted.isDefined)).toEqualTypeOf<Promise<Widget>>();
}

export function assertedInGenericCode<T extends Widget, R, K extends keyof R, V>(
  [first, next]: [T, T],
  record: R,
  key: K,
  cache: Map<string, V>,
  find: () => V | void,
): [T, string, NonNullable<R[K]>, R[K], NonNullable<V>, V] {
  let best = asserted(first);
  if (next.id < best.id) best = next;
  let held = asserted(record[key]);
  held = record[key]!;
  held = asserted(record[key]);
  let cached = asserted.isDefined(cache.get("a"));
  cached = cache.get("b") ?? cached;
  return [{ ...best }, best.id, held, asserted(record)[key], cached, asserted(find())];
}

export function assertedOnAnIndexedType<T, K extends keyof T>(
  target: T,
  patch: Partial<T>,
  key: K,
  find: (key: K) => T[K] | null,
): T[K][] {
  for (const name in patch) target[name] = asserted.isDefined(patch[name]);
  return [
    asserted(patch[key]),
    asserted(find(key)),
    asserted.isTruthy(find(key)),
    asserted.isNotUndefined(a<T[K] | undefined>()),
  ];
}

export function whatAssertedGivesInGenericCodeCanBeNarrowedAndWritten<T, K extends string>(
  cache: Map<string, T | Error>,
  counts: Map<string, Record<K, number>>,
  key: K,
): T[] {
  asserted(counts.get("a"))[key] = 1;
  asserted.isDefined(counts.get("a"))[key] = 1;
  const cached = asserted(cache.get("a"));
  if (cached instanceof Error) throw cached;
  const some = asserted.isDefined(a<T | T[] | undefined>());
  return check.isArray(some) ? some : [some, cached];
}

export function checkedDataHasPlainTypes(input: unknown, allowed: string[]): unknown {
  const isForm = shape.object({ name: check.isString, email: check.isEmail });
  if (isForm(input)) {
    of(input).toEqualTypeOf<{ name: string; email: string }>();
    return (Object.keys(input) as (keyof typeof input)[]).map((key) => input[key].trim());
  }
  if (shape.partial(isForm)(input)) {
    return of<keyof typeof input>().toEqualTypeOf<"name" | "email">();
  }
  const isPoint = shape.tuple(check.isFinite, check.isFinite);
  if (isPoint(input)) return a<(x: number, y: number) => void>()(...input);
  if (check.isArrayOf(input, check.isInteger)) {
    return Promise.all(input).then((all) => all.map((id) => id + 1));
  }
  if (check.isRecordOf(input, check.isInteger)) of(input).toEqualTypeOf<Record<string, number>>();
  if (check.isIn(input, allowed)) {
    switch (input) {
      case "start":
      case "stop":
        return { start: 1, stop: 0 }[input];
    }
  }
}

export function guardsChosenAtRunTime(value: unknown, isOne: boolean): unknown[] {
  const operators = {
    "===": check.strictEquals,
    "!==": check.notStrictEquals,
    "deep": check.deepEquals,
  };
  const tests = {
    email: check.isEmail,
    own: a<<T>(value: T) => value is NonNullable<T>>(),
    falsy: check.isFalsy,
    empty: check.isEmpty,
    filled: check.isNotEmpty,
    object: check.isObject,
    plain: check.isPlainObject,
    map: check.isMap,
  };
  const readers = {
    text: asserted.isString,
    list: asserted.isArray,
    call: asserted.isFunction,
    some: asserted.isDefined,
  };
  return [
    operators[a<keyof typeof operators>()](value, "b"),
    tests[a<keyof typeof tests>()](value),
    [check.isNotEmpty, check.isEmail].every((test) => test("text")),
    readers[a<keyof typeof readers>()](value),
    (isOne ? asserted.instanceOf : asserted.notInstanceOf)(value, Date),
    (isOne ? check.notInstanceOf : assert.notInstanceOf)(value, Date),
  ];
}

declare function mapValues<T, R>(record: Record<string, T>, map: (value: T, key: string) => R): R[];

export function callbacks<T>(items: (T | undefined)[]): unknown[] {
  const defined: T[] = items.filter(check.isDefined<T | undefined>);
  return [
    defined,
    a<(string | 0)[]>().filter(check.isTruthy<string | 0>).map((text) => text.trim()),
    mapValues({ a: 1 }, check.isNotString<number>),
    mapValues({ a: () => 1, b: () => 2 }, route.result),
  ];
}

export function aFunctionLacksAKeyThatItDoesNotDeclare(
  validator: { parse(input: unknown): string } | ((input: unknown) => string),
): string {
  return check.hasKey(validator, "parse") ? validator.parse(1) : validator(1);
}

export function aFunctionMayHaveAKeyThatNoMemberDeclares(view: string | (() => string)): unknown {
  return check.hasKey(view, "displayName") && view();
}

// deno-lint-ignore no-explicit-any
type Content = { text?: string; [key: string]: any };

export function anArrayBesideAnIndexOfAny(value: string | Content | Content[]): unknown {
  return check.isArray(value) && value.map((item) => item.text);
}

export function aDefinedFieldSplitsAUnion(
  result: { error: Error; data: null } | { error: null; data: string },
): string {
  return shape.object({ error: check.isDefined })(result) ? result.error.message : result.data;
}
