import { fold, walkable } from "./walking.ts";

/** Text in a form that is the same whatever its case and its Unicode composition. */
export function caseless(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toUpperCase();
  return text
    // Normalising a run of marks takes quadratic time, so one longer than any script's is split.
    .replace(/\p{M}{1,256}/gu, (marks) => marks.length < 256 ? marks : `${marks}\u034f`)
    .normalize()
    // Lower and then upper case, so that ẞ, ß and SS are equal. The dotless ı is not raised, since
    // it would then equal i.
    .toLowerCase()
    .replace(/[^\u0131]+/g, (run) => run.toUpperCase())
    .normalize();
}

function isJoinedByDefault(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(Symbol.toPrimitive in value) &&
    (["valueOf", "toString", "join"] as const).every((key) => value[key] === Array.prototype[key]);
}

/**
 * A lower bound on the commas in `String(array)`; 0 for any other value. `==` turns an array into
 * text, which takes minutes for a huge sparse one. This count can rule out a match without that.
 */
export function commasIn(value: unknown): number {
  return !isJoinedByDefault(value)
    ? 0
    : fold(value, function* (list): Generator<object, number, number> {
      let commas = Math.max((list as unknown[]).length - 1, 0);
      for (const item of walkable(list as unknown[])) {
        if (isJoinedByDefault(item)) commas += yield item;
      }
      return commas;
    }, 0);
}

// A code point takes one or two UTF-16 units, so a string's length usually settles a limit alone.

/** How many code points the text has. A lone surrogate counts as one. */
export function countCodePoints(text: string): number {
  let count = text.length;
  // Engines answer this at once for text that they store in one byte a character.
  if (!/[\ud800-\udbff]/.test(text)) return count;
  for (let index = 0; index < text.length - 1; index++) {
    if (text.codePointAt(index)! > 0xffff) count--;
  }
  return count;
}

/** Whether the text has at least this many code points. */
export function isLongEnough(text: string, limit: number): boolean {
  return text.length >= 2 * limit - 1 || (text.length >= limit && countCodePoints(text) >= limit);
}

/** Whether the text has at most this many code points. */
export function isShortEnough(text: string, limit: number): boolean {
  return text.length <= limit || (text.length <= 2 * limit && countCodePoints(text) <= limit);
}

// Patterns that both a check and its JSON Schema use. They have no flags, since JSON Schema has
// none, and no lookaround, since RE2 has none.

export const UUID: RegExp =
  /^[\da-fA-F]{8}-[\da-fA-F]{4}-[1-8][\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}$/;

export const EMAIL: RegExp =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?(?:\.[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?)+$/;

export const IPV4: RegExp =
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/** A date that exists: a day that every year has, or 29 February in a leap year. */
const DATE =
  "(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)";

const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

/** The source of the pattern of each check of a date or a time, by the check's name. */
export function timePatterns(): Record<
  `isIso${"Date" | "DateTime" | "LocalDateTime" | "LocalTime"}`,
  string
> {
  const localTime = `${CLOCK}(?::[0-5]\\d(?:\\.\\d+)?)?`;
  return {
    isIsoDate: `^${DATE}$`,
    isIsoDateTime: `^${DATE}[Tt]${CLOCK}:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+-]${CLOCK})$`,
    isIsoLocalDateTime: `^${DATE}T${localTime}$`,
    isIsoLocalTime: `^${localTime}$`,
  };
}

/** Eight groups, or fewer around one `::`. An IPv4 address can stand for the last two. */
export function ipv6Pattern(): string {
  const group = "[\\da-fA-F]{1,4}";
  const lastTwo = `(?:${group}:${group}|${IPV4.source.slice(1, -1)})`;
  const upTo = (count: number): string => count ? `(?:${group}(?::${group}){0,${count - 1}})?` : "";
  const beforeLastTwo = [0, 1, 2, 3, 4, 5].map((left) =>
    `${upTo(left)}::(?:${group}:){${5 - left}}`
  ).join("|");
  const endings = `${upTo(6)}::${group}|${upTo(7)}::`;
  return `^(?:(?:(?:${group}:){6}|${beforeLastTwo})${lastTwo}|${endings})$`;
}

/**
 * A test for a string that matches the pattern, which is made at its first use. Counted repeats of
 * a class are written out, which V8 matches up to three times as fast.
 */
export function matching(source: () => string): (value: unknown) => value is string {
  let pattern: RegExp | undefined;
  const writtenOut = (): string =>
    source().replace(/(\\d|\[[^\]]+\])\{(\d+)\}/g, (_, part, count) => part.repeat(count));
  return (value): value is string =>
    typeof value === "string" && (pattern ??= new RegExp(writtenOut())).test(value);
}
