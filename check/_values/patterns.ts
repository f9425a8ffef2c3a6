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
