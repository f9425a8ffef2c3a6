// Patterns in RE2, whose syntax Go and Rust servers use. It has no lookaround and no `\u`, its `\s`
// is five ASCII characters, and only `\n` ends a line.

import { assert, assertEquals } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import { Ajv } from "ajv";
import { RE2JS } from "re2js";
import { edgeStrings, withSchema } from "../../shape/leaves.js";
import { TARGETS } from "../../shape/validators.js";

function inRe2(pattern) {
  const compiled = RE2JS.compile(pattern);
  // Ajv tells patterns apart by `toString`.
  return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
}

const options = { strict: false, validateSchema: false, validateFormats: false, meta: false };
const ENGINES = {
  RE2: new Ajv({ ...options, code: { regExp: inRe2 } }),
  JavaScript: new Ajv(options),
};

const SPACES = [..." \t\n\v\f\r\u0085\u00a0\u1680\u2003\u2028\u2029\u202f\u205f\u3000\ufeff"];
const TEXTS = [
  // Half an emoji cannot be written in UTF-8, so it never reaches RE2.
  ...edgeStrings.filter((text) => text.isWellFormed()),
  ...SPACES.flatMap((space) =>
    ["_", "a_", "_a", "a_b", "b_a_b", "http://a/_b", "urn:_a"].map((text) =>
      text.replaceAll("_", space)
    )
  ),
  ...["é", "éa", "a😀", "😀a", "😀😀a", "a-b", "a/b", "a.b", "a]", "a{,2}", "AB-12", "#00ff00"],
  ...["12:30", "12:30:59.5", "2024-02-29T12:30", "2024-02-29T12:30:59.123"],
  ...["-0.5", "1e-7", "-1.5e+300", "Infinity", "-Infinity", "NaN"],
];

/** A line for each engine that cannot read the schema, or that refuses what the guard accepts. */
function faults(name, guard, values, target) {
  const accepted = values.filter((value) => guard(value));
  assert(accepted.length, `${name} accepts none of the values`);
  const schema = shape.toJsonSchema(guard, { target });
  return Object.entries(ENGINES).flatMap(([engine, ajv]) => {
    try {
      const validate = ajv.compile(schema);
      const refused = accepted.find((value) => !validate(value));
      return refused === undefined ? [] : [`${name}: ${engine} refuses ${Deno.inspect(refused)}`];
    } catch (error) {
      return [`${name}: ${error.message}`];
    }
  });
}

const hasPattern = (guard, target) =>
  JSON.stringify(shape.toJsonSchema(guard, { target })).includes('"pattern":');

for (const target of TARGETS) {
  Deno.test(`RE2 accepts all that a built-in check does, in ${target}`, () => {
    const names = withSchema.filter((name) => hasPattern(check[name], target));
    assert(names.includes("isEmail") && names.includes("isIsoLocalTime"), names.join());
    assertEquals(names.flatMap((name) => faults(name, check[name], TEXTS, target)), []);
  });
}

// OpenAPI 3.0 says nothing about keys.
for (const target of ["draft-2020-12", "draft-07"]) {
  Deno.test(`RE2 accepts all the keys that a record does, in ${target}`, () => {
    const objects = [...TEXTS, "404"].map((key) => ({ [key]: 1 }));
    const records = withSchema
      .map((name) => [name, shape.record(check[name], shape.unknown)])
      .filter(([, guard]) => hasPattern(guard, target));
    assert(records.some(([name]) => name === "isInteger"));
    assertEquals(records.flatMap(([name, guard]) => faults(name, guard, objects, target)), []);
  });
}

/** These mean the same in both engines, so the schema has no reason to change them. */
const PLAIN = [/^[A-Z]{2}-\d+$/, /^#[\da-f]{6}$/, /^\w+(?:-\w+)*$/, /^a\.b$/, /a|b$/];

const PATTERNS = [
  ...PLAIN,
  // Without `u`, an emoji counts as two.
  ...[/^.{2,8}$/, /^.{2}$/, /^..$/, /^[^a]{2}$/, /^\S\S$/, /^\W{2}$/, /^\D{2}a$/, /^😀+$/],
  // White space.
  ...[/\s/, /^a\sb$/, /^\s*a\s*$/, /^[a\s]+$/, /^[^\S]$/, /^[^\S\n]$/, /^\S+$/, /^[^\s]+$/],
  // Line breaks.
  ...[/^a$/, /^a/, /a$/, /^$/, /^a.b$/, /^.*$/, /^[\s\S]+$/, /^a\nb$/, /(?:^|-)b/],
  ...[/\ba\b/, /a\B/, /^a\/b$/, /^\x61+?$/, /^(?<first>a)b$/, /^é/],
  // RE2 reads a named class here, and JavaScript a class and a bracket.
  /^[[:alpha:]]$/,
];
const NEED_U = [/^\p{L}+$/u, /^\P{Lu}$/u, /^[😀-😎]$/u];
const NEED_NO_U = [/^a\-b$/, /^a{,2}$/, /^[\w-.]+$/];

function isValid(source, flags) {
  try {
    return !!new RegExp(source, flags);
  } catch {
    return false;
  }
}

for (const flags of ["", "m", "s", "y", "u", "msy", "msu"]) {
  Deno.test(`a pattern that RE2 reads accepts no less there, with the flags "${flags}"`, () => {
    const sources = [...PATTERNS, ...flags.includes("u") ? NEED_U : NEED_NO_U]
      .map(({ source }) => source)
      .filter((source) => isValid(source, flags));
    const found = sources.flatMap((source) => {
      // The promise is only about patterns that RE2 could read to begin with.
      RE2JS.compile(source);
      const pattern = new RegExp(source, flags);
      return faults(String(pattern), shape.string({ pattern }), TEXTS);
    });
    assertEquals(found, []);
  });
}

Deno.test("a plain pattern refuses in RE2 all that the shape refuses", () => {
  for (const pattern of PLAIN) {
    const guard = shape.string({ pattern });
    const validate = ENGINES.RE2.compile(shape.toJsonSchema(guard));
    assertEquals(TEXTS.filter((text) => validate(text)), TEXTS.filter((text) => guard(text)));
  }
});
