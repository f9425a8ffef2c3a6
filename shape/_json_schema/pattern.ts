// JSON Schema's patterns have no flags, and validators read them as if with the `u` flag. Go and
// Rust read them in RE2's syntax, which has no lookaround and no `\u`, so none is added here.

/** An escape, a class, a quantifier, the opening of a group, or any other character. */
const TOKEN =
  /\\(?:u\{\w+\}|[pP]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|\[(?:\\[^]|[^\]\\])*\]|(?:[*+?]|\{\d+,?\d*\})\??|\(\?<?[:=!]?|[^]/gu;

const LINE_BREAK = "[\\n\\r\u2028\u2029]";

/** What JavaScript's `\s` matches and RE2's does not. */
const MORE_SPACES = "\\v\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";

/** In a class, a character or an escape, and a second one if a `-` stands between them. */
const MEMBER = /(\\(?:u\w{4}|x\w\w|c\w|[^])|[^])(?:-(\\(?:u\w{4}|x\w\w|c\w|[^])|[^]))?/g;

function isValidWithU(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, "u");
  } catch {
    return false;
  }
}

/**
 * Drops a needless backslash. Without `u` any punctuation may be escaped, but with it only syntax.
 */
function withoutLooseEscape(part: string): string {
  return /^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]/.test(part) ? part.slice(1) : part;
}

/** The token as `u` wants it. Without `u`, a `-` beside `\w` in a class is just a hyphen. */
function withStrictEscapes(token: string): string {
  if (/^[{}\]]$/.test(token)) return `\\${token}`;
  if (token[0] !== "[") return withoutLooseEscape(token);
  if (isValidWithU(token)) return token;
  const start = token[1] === "^" ? 2 : 1;
  const members = token.slice(start, -1).replace(MEMBER, (_, from: string, to?: string) => {
    const ends = (to ? [from, to] : [from]).map((end) =>
      withoutLooseEscape(end).replace(/^-/, "\\-")
    );
    return ends.join(ends.some((end) => /^\\[dsw]/i.test(end)) ? "\\-" : "-");
  });
  return `${token.slice(0, start)}${members}]`;
}

function isQuantifier(token = ""): boolean {
  return /^[*+?]|^\{\d/.test(token);
}

/** Whether the token is one character, or one of a set. */
function isAtom(token = ""): boolean {
  return !!token && !isQuantifier(token) && !/^[()|^$]|^\\[bBk1-9]/.test(token);
}

/** Whether, without `u`, the token can match half of an emoji or another surrogate pair. */
function matchesHalf(token: string): boolean {
  return isAtom(token) && new RegExp(`^${token}$`).test("\ud83d");
}

/**
 * Whether a pattern without `u` could accept text with a surrogate pair that it refuses with `u`,
 * as `^.{2}$` does with one emoji. That cannot happen in a pattern such as `^\S+@\S+$`, where each
 * token that matches half a pair has `*` or `+`, and is followed by the end or by a token that does
 * not.
 */
function countsHalves(tokens: readonly string[]): boolean {
  if (tokens.includes("\\B")) return true;
  const looksAround = tokens.some((token) => /^\(\?<?[=!]|^\\[k1-9]/.test(token));
  return tokens.some((token, at) => {
    const takesWhole = isAtom(token) && new RegExp(token, "u").test("😀");
    // A set that takes an emoji only under `u` can make a negative lookaround fail.
    if (!matchesHalf(token)) return looksAround && takesWhole && token[0] === "[";
    if (looksAround || !takesWhole) return true;
    const [quantifier = "", next, after = ""] = tokens.slice(at + 1);
    const endsOnOther = !next || next === "$" ||
      (isAtom(next) && !matchesHalf(next) && !/^[*?]|^\{0/.test(after));
    return tokens.length > 1 && !(/^[*+]/.test(quantifier) && endsOnOther);
  });
}

/** A pattern that accepts at least what the RegExp does, or `undefined` if none can be written. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  const hasUnicode = /[uv]/.test(flags);
  // Under `u`, these would mean something else.
  const changesMeaning = flags.includes("v") ? /\[.*(\[|--|&&)|\\q/.test(source) : !hasUnicode &&
    /\\[pPu]\{|\\ud[89a-f]|\[[^\]]*\p{Cs}/iu.test(source.replace(/[^\0-\uffff]/gu, "\ud800"));
  // RE2 reads `[:alpha:]` as a class of its own, and finds fewer characters in `[^\S]`.
  if (flags.includes("i") || changesMeaning || /\[:\w+:\]|\[\^[^\]]*\\S/.test(source)) {
    return undefined;
  }

  const tokens = source.match(TOKEN)!.map((token) => {
    if (token === "." && flags.includes("s")) return "[\\s\\S]";
    return hasUnicode ? token : withStrictEscapes(token);
  });
  // Under `m`, only an anchor at its own end of the pattern can be written without a lookaround.
  const isMultiline = flags.includes("m");
  const hasInnerAnchor = tokens.includes("^", 1) || tokens.slice(0, -1).includes("$");
  // `(?i:…)` and the like set flags for a part, and many validators cannot read them.
  if (
    tokens.includes("(?") ||
    (isMultiline && (hasInnerAnchor || (flags.includes("y") && tokens[0] === "^")))
  ) {
    return undefined;
  }
  let pattern = tokens.map((token) => {
    if (isMultiline && (token === "^" || token === "$")) return `(?:${token}|${LINE_BREAK})`;
    if (token === "\\s") return `[\\s${MORE_SPACES}]`;
    const lacksSpaces = /^\[(?!\^)/.test(token) && !token.includes("\\S");
    return lacksSpaces
      ? token.replace(/\\[^]/g, (part) => part === "\\s" ? MORE_SPACES + part : part)
      : token;
  }).join("");
  if (flags.includes("y")) pattern = `^(?:${pattern})`;
  if (!isValidWithU(pattern)) return undefined;
  if (hasUnicode) return pattern;
  // Without `u`, a quantifier after an emoji repeats only its second half.
  if (tokens.some((token, at) => /^[^\0-\uffff]/u.test(token) && isQuantifier(tokens[at + 1]))) {
    return undefined;
  }
  return countsHalves(tokens) ? `${pattern}|[^\\x00-\uffff]` : pattern;
}
