// On JSON data, the exported schema accepts what the shape accepts, and more only where the manual
// says so.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { holds } from "../support/property.js";
import { edges, edgeStrings, inexact, withoutSchema, withSchema } from "./leaves.js";
import { modelsWithValues } from "./models.js";
import { disagreements, TARGETS, validatorOf } from "./validators.js";

// Keys that are also keywords. Ajv skips a field named `__proto__`, which has a test of its own.
const keys = ["a", "b", "$ref", "type", "properties", "items", "constructor"];

for (const target of TARGETS) {
  Deno.test(`a random shape agrees with its schema for ${target}`, () => {
    const counts = { accepted: 0, refused: 0, all: 0 };
    holds(400, modelsWithValues(keys), ([{ guard, gaps }, values]) => {
      const isExact = !gaps.includes(target);
      assertEquals(disagreements(guard, target, values, isExact), []);
      counts.all += values.length;
      for (const value of isExact ? values : []) counts[guard(value) ? "accepted" : "refused"]++;
    });
    // Both answers must be common among the exact ones, or the agreement shows little.
    assert(Math.min(counts.accepted, counts.refused) > counts.all / 6, JSON.stringify(counts));
  });

  Deno.test(`every check that JSON can pass agrees with its schema for ${target}`, () => {
    assert(withSchema.length > 50);
    for (const name of withSchema) {
      const wrong = disagreements(check[name], target, edges, !inexact.includes(name));
      assertEquals([name, wrong], [name, []]);
    }
  });
}

Deno.test("every other check has no JSON form", () => {
  assert(withoutSchema.length > 10);
  for (const name of withoutSchema) {
    assertThrows(() => shape.toJsonSchema(check[name]), TypeError, "JSON form");
  }
});

Deno.test("as a record's key, a check's schema refuses no key that passes", () => {
  const keys = [...edgeStrings, "NaN", "Infinity", "-Infinity", "-0.5", "1e-7", "404", "false"];
  const records = keys.map((key) => ({ [key]: 1 }));
  for (const name of withSchema) {
    // The form of a number is said, but not its limits.
    const isExact = !inexact.includes(name) &&
      !/Finite|Integer|Positive|Negative|Zero|Status/.test(name);
    const guard = shape.record(check[name], shape.unknown);
    assertEquals([name, disagreements(guard, TARGETS[0], records, isExact)], [name, []]);
  }
});

Deno.test("a format agrees with its pattern on text that is a few edits from valid", () => {
  const names = withSchema.filter((name) => shape.toJsonSchema(check[name]).format);
  const formats = names.map((name) => [name, validatorOf(check[name], TARGETS[0])]);
  const valid = edgeStrings.filter((text) => names.some((name) => check[name](text)));
  const piece = fc.constantFrom(..."0123569:.-@aFgTZ+/ \né", "", "::", "1:", "1.2.3.4");
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(2), piece), { maxLength: 3 });
  holds(5000, fc.constantFrom(...valid), edits, (text, edits) => {
    for (const [place, cut, piece] of edits) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + piece + text.slice(at + cut);
    }
    for (const [name, validate] of formats) {
      if (!check[name](text) && inexact.includes(name)) continue;
      assertEquals([name, text, validate(text)], [name, text, check[name](text)]);
    }
  });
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
    const guard = shape.string({ pattern: regExp });
    const { pattern } = shape.toJsonSchema(guard);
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
