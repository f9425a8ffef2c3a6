import { assert, assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import fc from "fast-check";
import { holds } from "../../support/property.js";

const { string, toJsonSchema } = shape;

Deno.test("a pattern is kept as written, translated, widened or left out", () => {
  const patterns = [
    [/^[a-z]+\/\d{2}$/, "^[a-z]+\\/\\d{2}$"],
    [/^\S+@\S+$/, "^\\S+@\\S+$"],
    [/^\p{L}.$/u, "^\\p{L}.$"],
    [/^\p{L}$/v, "^\\p{L}$"],
    [new RegExp("^a\\-\\_{$"), "^a-_\\{$"],
    [/[\w-.]/, "[\\w\\-.]"],
    [/[\\d-z]/, "[\\\\d-z]"],
    [/[\w-a-c]/, "[\\w\\-a\\-c]"],
    [/^(?![^\x80-\uffff])/, "^(?![^\\x80-\\uffff])|[^\\x00-\uffff]"],
    [/[^\w-.]/, "[^\\w\\-.]"],
    [/a.b/su, "a[\\s\\S]b"],
    [/a|b/y, "^(?:a|b)"],
    [/^.{2}$/, "^.{2}$|[^\\x00-\uffff]"],
    // Without `u`, the middle of an emoji is no word boundary.
    [/\B/, "\\B|[^\\x00-\uffff]"],
    [/^a/m, "(?:^|[\\n\\r\u2028\u2029])a"],
    [/a$\n^b/m, undefined],
    [/[[:alpha:]]/, undefined],
    [/a/i, undefined],
    [/(?-s:.)/s, undefined],
    [/\p{L}/, undefined],
    [/^😀+$/, undefined],
    [/[😀]/, undefined],
    [/[\w--a]/v, undefined],
  ];
  for (const [pattern, wanted] of patterns) {
    assertEquals([pattern, toJsonSchema(string({ pattern })).pattern], [pattern, wanted]);
  }
});

const regExps = (() => {
  const pieces = String
    .raw`a b A - , 😀 . ^ $ | \d \w \W \s \S \b \B \- \_ \/ \. \, \1 \0 \x61 \u0061
    \u{61} \p{L} \P{L} \ud83d \ude00 \uffff \cJ \c \a \k [ab] [^a] [a-] [\w-a] [a-\d] [\s\S] [^] [] [😀]
    [^😀] [\-a] [\b] [\0-\uffff] [^\0-\x7f] [\x80-\uffff] [^\u0100-\uf000] [[a]] [\\d-z] [\w-a-c] [^\x80-\uffff]
    [\w--a] { } ]`
    .split(/\s+/);
  const quantifier = fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{2,}", "{0,1}", "+?");
  const opening = fc.constantFrom(
    "(",
    "(?:",
    "(?=",
    "(?!",
    "(?<=",
    "(?<!",
    "(?<n>",
    "(?i:",
    "(?-m:",
    "(?s:",
    "(?-s:",
  );
  const { text } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: fc.constantFrom(...pieces) },
      fc.constantFrom(".", "\\S", "[^a]"),
      fc.tuple(opening, tie("text"), fc.constant(")")).map((parts) => parts.join("")),
    ),
    text: fc.array(fc.tuple(tie("atom"), quantifier), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.flat().join("")),
  }));
  const flags = fc.tuple(fc.subarray([..."gmsy"]), fc.constantFrom("", "", "", "u", "v"));
  return fc.tuple(text, fc.boolean(), flags).map(([source, isWhole, flags]) => {
    try {
      return new RegExp(isWhole ? `^${source}$` : source, flags.flat().join(""));
    } catch {
      return undefined;
    }
  }).filter(Boolean);
})();

Deno.test("a random pattern accepts under u all that it did, and no more but for emoji", () => {
  const letters = ["", ..."abA1-,_ \né😀", "\ud83d"];
  const short = letters.flatMap((first) => letters.map((second) => first + second));
  const longer = fc.array(fc.constantFrom(...letters, "😀", "a"), { minLength: 3, maxLength: 4 });
  let [kept, all] = [0, 0];
  holds(2000, regExps, fc.array(longer, { minLength: 10 }), (regExp, more) => {
    const guard = string({ pattern: regExp });
    const { pattern } = toJsonSchema(guard);
    all++;
    if (pattern === undefined) return;
    kept++;
    const exported = new RegExp(pattern, "u");
    const wrong = [...short, ...more.map((parts) => parts.join(""))].filter((text) => {
      const isExact = /[uv]/.test(regExp.flags) || !text.includes("😀");
      return guard(text) ? !exported.test(text) : isExact && exported.test(text);
    });
    assertEquals([pattern, wrong], [pattern, []]);
  });
  assert(kept > all / 2, `Only ${kept} of ${all} patterns were exported`);
});
