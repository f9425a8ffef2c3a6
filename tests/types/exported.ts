// Exports without annotations. With `declaration` on, each type must be one that a user can name.

import { assert, asserted, check, route, shape } from "@surefoot/guards";
import { v } from "@surefoot/guards/compat/assertroute";

export const isUser = shape.object({
  id: check.isUuid,
  age: check.isPositive,
  meta: check.isObject,
  tags: check.isArray,
  note: check.isDefined,
  home: shape.optional(shape.record(check.isJsonValue)),
});
export const isDraft = shape.partial(isUser);
export const isAddress = check.isEmail;
export const returned = (x: unknown, text: string | null) => ({
  object: asserted.isObject(x),
  present: asserted.isNotNull(x),
  truthy: [x, text].filter(check.isTruthy),
  refined: check.isEmail(text) && text,
  keyed: asserted.hasDefinedProperty(x, "id"),
  element: asserted.isElement(x),
  user: asserted.is(x, isUser),
  result: route.result(() => v.expectObject(x)),
});
export const routed = route.fn([], (x: unknown) => {
  assert.isArrayOf(x, check.isPlainObject);
  return x;
});
export const orNull = route.with(null);
export const wrapped = <R>(body: () => R) => route.fn(null, body);
export const reported = <R>(body: () => R) => [route.result(body), route.passes(body)] as const;
export const routes = () => route;
