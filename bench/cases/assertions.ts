// Assertions, checks and routes on flat records.

import * as surefoot from "@surefoot/guards";
import { caught } from "./caught.ts";
import {
  type Fields,
  fifty,
  type FlatRecord,
  KEYS,
  type Kind,
  type OneOfFifty,
  records,
  REGIONS,
  Role,
} from "./data.ts";
import { sixAssertions } from "./six_assertions.ts";
import type { Case } from "./types.ts";

// V8 reads an import again at every use, whatever the library. Constants keep that cost out of the
// cases that are about something else.
const assert: typeof surefoot.assert = surefoot.assert;
const { check, route } = surefoot;

/** Written by `harness/build.ts`. */
const BUNDLE = new URL("./six_assertions.bundle.js", import.meta.url).href;

function six(record: Fields) {
  assert.isObject(record);
  assert.isInteger(record.id);
  assert.isString(record.name);
  assert.isNumber(record.score);
  assert.isBoolean(record.active);
  assert.isArray(record.tags);
  return true;
}

function sixInline(record: Fields) {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new Error("Expected an object");
  }
  if (!Number.isInteger(record.id)) throw new Error("Expected an integer");
  if (typeof record.name !== "string") throw new Error("Expected a string");
  if (typeof record.score !== "number" || Number.isNaN(record.score)) {
    throw new Error("Expected a number");
  }
  if (typeof record.active !== "boolean") throw new Error("Expected a boolean");
  if (!Array.isArray(record.tags)) throw new Error("Expected an array");
  return true;
}

const UUID = /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;
const ROLES = Object.values(Role);

type Reader = (record: Fields) => boolean;

/**
 * Fifty functions, one for each kind of record, so that no call inside the library sees just one.
 * `statement` gives the source code that tests one field.
 */
function fiftyReaders(
  inputs: OneOfFifty[],
  wrap: (reader: Reader) => Reader,
  statement: (field: string, kind: Kind) => string,
) {
  const readers = inputs.slice(0, 50).map(({ fields }) => {
    const body = fields.map(([key, kind]) => statement(`r.${key}`, kind)).join("");
    return wrap(
      new Function("given", `const assert = given; return (r) => { ${body} return true; }`)(assert),
    );
  });
  return ({ position, value }: OneOfFifty) => readers[position]!(value);
}

const ASSERTIONS: Record<Kind, string> = {
  string: "isString",
  number: "isNumber",
  boolean: "isBoolean",
  strings: "isArray",
  optionalString: "isString",
};
const inlineTest = (field: string, kind: Kind) =>
  kind === "strings"
    ? `Array.isArray(${field})`
    : `typeof ${field} === "${kind === "optionalString" ? "string" : kind}"`;

/** One copy of a valid record for each wrong field. */
const spoiled = (wrong: Fields) => () => {
  const [valid] = records();
  return Object.entries(wrong).map(([key, value]) => ({ ...valid, [key]: value }));
};
const wrongKinds = spoiled({ id: 0.5, name: 1, score: "1", active: 1, tags: null });

export const assertionCases: Record<string, Case> = {
  "Six assertions, bundled": {
    inputs: records,
    counterexamples: wrongKinds,
    surefoot: async () => (await import(BUNDLE)).sixAssertions,
    inline: () => sixInline,
    needsBundle: true,
  },
  "Six assertions, imported": {
    inputs: records,
    counterexamples: wrongKinds,
    surefoot: () => sixAssertions,
    inline: () => sixInline,
  },
  "Six assertions, failing": {
    inputs: () => records(1),
    counterexamples: records,
    surefoot: () => caught(six),
    inline: () => caught(sixInline),
  },
  "Six checks, half failing": {
    inputs: () => records(2),
    surefoot: () => (r: FlatRecord) =>
      check.isObject(r) && check.isInteger(r.id) && check.isString(r.name) &&
      check.isNumber(r.score) &&
      check.isBoolean(r.active) && check.isArray(r.tags),
    inline: () => (r: FlatRecord) =>
      typeof r === "object" && r !== null && !Array.isArray(r) && Number.isInteger(r.id) &&
      typeof r.name === "string" && typeof r.score === "number" && !Number.isNaN(r.score) &&
      typeof r.active === "boolean" && Array.isArray(r.tags),
  },
  "Five lookups": {
    inputs: records,
    counterexamples: spoiled({ role: "guest", region: "up", uuid: "1-2-3", tags: [] }),
    surefoot: () => (record: Fields) => {
      assert.hasKeys(record, KEYS);
      assert.isEnumValue(record.role, Role);
      assert.isIn(record.region, REGIONS);
      assert.isUuid(record.uuid);
      assert.isNotEmpty(record.tags as string[]);
      return true;
    },
    inline: () => (r: FlatRecord) =>
      "id" in r && "name" in r && "role" in r && ROLES.includes(r.role) &&
      REGIONS.includes(r.region) &&
      UUID.test(r.uuid) && r.tags!.length > 0,
  },
  "Formats and lists, half failing": {
    inputs: () => records(2),
    surefoot: () => (r: FlatRecord) =>
      check.isEmail(r.email) && check.isIsoDateTime(r.seen) &&
      check.isArrayOf(r.tags, check.isString),
    // As people write it by hand, which is looser.
    inline: () => (r: FlatRecord) =>
      /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(r.email) && !Number.isNaN(Date.parse(r.seen)) &&
      Array.isArray(r.tags) && r.tags.every((tag) => typeof tag === "string"),
  },
  "route.fn, passing": {
    inputs: records,
    counterexamples: wrongKinds,
    surefoot: () => route.fn(false, six),
    inline: () => caught(sixInline),
  },
  "Fifty routes of assertions at once": {
    inputs: () => fifty(Infinity),
    counterexamples: () => fifty(16),
    needsWarmUp: true,
    surefoot: (inputs: OneOfFifty[]) =>
      fiftyReaders(
        inputs,
        (body) => route.fn(false, body),
        (field, kind) => `assert.${ASSERTIONS[kind]}(${field});`,
      ),
    inline: (inputs: OneOfFifty[]) =>
      fiftyReaders(
        inputs,
        caught,
        (field, kind) => `if (!(${inlineTest(field, kind)})) throw new Error("Wrong");`,
      ),
  },
  "route.fn, failing": {
    inputs: () => records(1),
    counterexamples: records,
    surefoot: () => route.fn(false, six),
    inline: () => caught(sixInline),
  },
};
