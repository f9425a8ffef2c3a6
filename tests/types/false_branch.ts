// A false branch loses a member only where its declared type proves that it passes. Each line would
// fail to compile if its subject became `never`.

// deno-lint-ignore-file no-explicit-any ban-types

import { assert, check, type Shape, shape } from "@surefoot/guards";
import { a, Level, of } from "./_support.ts";

const { isNumber, isString } = check;
const { array, object, optional } = shape;

export function anyAtAnyDepth(
  nested: { user: { id: any } },
  rows: any[][],
  held: { ids: Set<any>; pair: [string, any]; byId: Map<string, any[]>; all: Record<string, any> },
): void {
  if (!object({ user: object({ id: isString }) })(nested)) nested.user;
  if (!check.isArrayOf(rows, array(isString))) rows.length;
  if (!object({ ids: shape.set(isString) })(held)) held.ids;
  if (!object({ pair: shape.tuple(isString, isNumber) })(held)) held.pair;
  if (!object({ byId: shape.map(isString, array(isString)) })(held)) held.byId;
  if (!object({ all: shape.record(isString) })(held)) held.all;
  if (!object({ all: check.isObject })(held)) held.all;
}

export function numberForEnum(one: { level: number }, many: { level: number }[]): void {
  const hasLevel = object({ level: shape.enumValue(Level) });
  if (!hasLevel(one)) one.level;
  if (!array(hasLevel)(many)) many.length;
  if (!check.hasEntry(one, "level", Level.High)) one.level;
}

export function undeclaredKeys(link: { url: string }, page: { link: { url: string } }): void {
  const isLink = object({ url: isString, retries: optional(isNumber) });
  if (!isLink(link)) link.url;
  if (!object({ link: isLink })(page)) page.link;
  if (!shape.record(isString)(link)) link.url;
}

export function unknownLists(cells: number[], counts: Record<string, number>): void {
  if (!shape.tuple(...a<(typeof isNumber)[]>())(cells)) cells.length;
  if (!shape.tuple(...a<(typeof isNumber)[]>(), shape.rest(isNumber))(cells)) cells.length;
  if (!object(a<Record<string, typeof isNumber>>())(counts)) counts.any;
}

export function refiningParts(item: { count: number }, names: string[], name: string): void {
  if (!object({ count: check.isTruthy })(item)) item.count;
  if (!object({ count: check.isFalsy })(item)) item.count;
  if (!object({ count: check.isNotInteger })(item)) item.count;
  if (!check.isArrayOf(names, check.isTruthy)) names.length;
  if (!check.is(name, check.isNotUuid)) name.length;
}

export function recordOfAny(data: Record<string, any>): void {
  if (!check.isObject(data)) data.length;
  assert.isNotObject(data);
  data.length;
}

export function someClass(date: Date, Class: Function, Untyped: any): void {
  if (!check.instanceOf(date, Class)) date.getTime();
  if (!check.instanceOf(date, Untyped)) date.getTime();
  if (!shape.instance(Class)(date)) date.getTime();
  assert.notInstanceOf(date, Class);
  date.getTime();
}

const hasEmail = object({ email: check.isEmail });

export function typeParameter<T extends { email: string }>(contact: T): void {
  if (!hasEmail(contact)) contact.email;
}

export class Contact {
  email = "";
  complaint(): string {
    return hasEmail(this) || check.is(this, hasEmail) ? "" : this.email;
  }
}

/** From TypeScript 5.5 on, an arrow gets a predicate of its own, unless it says `boolean`. */
export function arrows(text: string, texts: string[], contact: { email: string }): void {
  const isTaken = (value: unknown): boolean => check.isIn(value, texts);
  const areEmails = (value: unknown): boolean => check.isArrayOf(value, check.isEmail);
  const isContact = (value: unknown): boolean => hasEmail(value);
  const isEmail = (value: unknown) => check.isEmail(value);
  if (!isEmail(text)) text.length;
  if (!isTaken(text)) text.length;
  if (!areEmails(texts)) texts.length;
  if (!isContact(contact)) contact.email;
}

type Sale = { kind: "sale"; at: Date; lines: { id: string }[]; note?: string; extra: any };
type Refund = { kind: "refund"; reason: string };
interface Tree {
  label?: string | undefined;
  children: Tree[];
}

export function provedMembersStillLeave(event: Sale | Refund, tree: Tree | string): void {
  const isSale = object({
    kind: shape.literal("sale"),
    at: check.isDate,
    lines: array(object({ id: isString })),
    note: optional(isString),
  });
  if (!isSale(event)) of(event).toEqualTypeOf<Refund>();
  if (!object({ reason: isString })(event)) of(event).toEqualTypeOf<Sale>();
  if (!a<Shape<Tree>>()(tree)) of(tree).toEqualTypeOf<string>();
}
