// The words of messages. Assertions and shapes share them, and `check/shape/` cannot import from
// `assert/`. Nothing here throws, or calls a getter or `toString` of the value it describes.

/** One line of at most `limit` characters, with control characters spelled out. */
function oneLine(text: string, limit: number): string {
  const line = text.slice(0, limit + 1).replace(
    /[\p{C}\u2028\u2029]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
  return line.length > limit ? `${line.slice(0, limit - 1).replace(/\p{Cs}$/u, "")}…` : line;
}

/** Text in quotes, escaped and cut. */
export function quote(text: string): string {
  return oneLine(JSON.stringify(text.slice(0, 60)), 60);
}

/** A value in words that are safe to log: a string only by its length, an object by its kind. */
export function describe(value: unknown): string {
  const type = typeof value;
  if (type === "string") return `a string of length ${(value as string).length}`;
  if (type === "symbol" || type === "function") return `a ${type}`;
  if (type === "bigint") return oneLine(`${value}n`, 60);
  if (type !== "object" || !value) return Object.is(value, -0) ? "-0" : `${value}`;
  try {
    if (Array.isArray(value)) return "an array";
    for (let link: unknown = value; (link = Object.getPrototypeOf(link));) {
      const name = own(own(link, "constructor"), "name");
      // Only the platform's own class names: a program's may be minified, or be data.
      if (typeof name === "string" && /^(?!Object)[A-Z]/.test(name) && name in globalThis) {
        return (/^([AEIO]|HTML|SVG)/.test(name) ? "an " : "a ") + name;
      }
    }
  } catch {
    // A revoked proxy tells nothing.
  }
  return "an object";
}

/** The value of an own data property. */
export function own(parent: unknown, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(Object(parent), key)?.value;
}

/** A value that the programmer wrote, or that an equality assertion compares: strings are shown. */
export function show(value: unknown): string {
  if (typeof value === "symbol") return oneLine(String(value), 60);
  return typeof value === "string" ? quote(value) : describe(value);
}

/** Alternatives or parts in one phrase. A long list is cut. */
export function phrase<T>(items: readonly T[], word: (item: T) => string, joint: string): string {
  const words = Array.from(items.slice(0, 8), word);
  const last = items.length > 8 ? `${items.length - 8} more` : words.pop() ?? "nothing";
  return words.length ? `${words.join(", ")} ${joint} ${last}` : last;
}

function step(key: PropertyKey, index: number): string {
  if (typeof key !== "string") return `[${String(key)}]`;
  return /^[a-z_$][\w$]{0,40}$/i.test(key) ? (index ? "." : "") + key : `[${quote(key)}]`;
}

/** The one form of every message. It is a single line of at most 500 characters. */
export function sentence(
  expectation: string,
  received: string,
  path: readonly PropertyKey[] = [],
): string {
  const where = path.length ? ` at ${oneLine(path.slice(0, 99).map(step).join(""), 160)}` : "";
  return `Expected ${oneLine(expectation, 220)}${where}, got ${oneLine(received, 99)}`;
}

/** The error for a programmer's mistake, which no route hides. */
export function misuse(expectation: string, value: unknown): TypeError {
  return new TypeError(sentence(expectation, describe(value)));
}

/** A pattern as it was written. */
export function written(pattern: RegExp): string {
  // With a subject that is no string, the check has not looked at the pattern.
  return typeof pattern?.source === "string"
    ? `/${pattern.source}/${pattern.flags}`
    : show(pattern);
}

/** The name of a function or class, if it has one. */
export function nameOf(fn: unknown): string | undefined {
  const name = own(fn, "name");
  return typeof name === "string" && name ? oneLine(name, 60) : undefined;
}

/** What `instanceof` demands. */
export function anInstanceOf(Class: unknown): string {
  return `an instance of ${nameOf(Class) ?? "the class"}`;
}
