import { assert as imported } from "@surefoot/guards";
import { fifty, KEYS, records, REGIONS, Role } from "../data.js";
import { caught } from "../loop.js";

// Held in constants, as the peers are and as a bundler leaves them. V8 reads an import binding again
// at every use, for any library; the "imported" case shows what that adds.
const { assert, check, route } = await import("@surefoot/guards");

function six(record) {
  assert.isObject(record);
  assert.isInteger(record.id);
  assert.isString(record.name);
  assert.isNumber(record.score);
  assert.isBoolean(record.active);
  assert.isArray(record.tags);
  return true;
}

function sixInline(record) {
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

/** Fifty functions, one for each kind of record, so that no call inside the library sees just one. */
function fiftyReaders(inputs, wrap, demand) {
  const readers = inputs.slice(0, 50).map(({ fields }) => {
    const body = fields.map(([key, kind]) => demand(`r.${key}`, kind)).join("");
    return wrap(
      new Function("given", `const assert = given; return (r) => { ${body} return true; }`)(assert),
    );
  });
  return ({ kind, value }) => readers[kind](value);
}

const ASSERTIONS = { number: "isNumber", boolean: "isBoolean", strings: "isArray" };
const inlineTest = (x, kind) =>
  kind === "strings"
    ? `Array.isArray(${x})`
    : `typeof ${x} === "${kind === "maybe" ? "string" : kind}"`;

export default {
  "Six assertions, bundled": { inputs: records, surefoot: () => six, inline: () => sixInline },
  "Six assertions, imported": {
    inputs: records,
    surefoot: () => (record) => {
      imported.isObject(record);
      imported.isInteger(record.id);
      imported.isString(record.name);
      imported.isNumber(record.score);
      imported.isBoolean(record.active);
      imported.isArray(record.tags);
      return true;
    },
    inline: () => sixInline,
  },
  "Six assertions, failing": {
    inputs: () => records(1),
    surefoot: () => caught(six),
    inline: () => caught(sixInline),
  },
  "Six checks, half failing": {
    inputs: () => records(2),
    surefoot: () => (r) =>
      check.isObject(r) && check.isInteger(r.id) && check.isString(r.name) &&
      check.isNumber(r.score) &&
      check.isBoolean(r.active) && check.isArray(r.tags),
    inline: () => (r) =>
      typeof r === "object" && r !== null && !Array.isArray(r) && Number.isInteger(r.id) &&
      typeof r.name === "string" && typeof r.score === "number" && !Number.isNaN(r.score) &&
      typeof r.active === "boolean" && Array.isArray(r.tags),
  },
  "Five lookups": {
    inputs: records,
    surefoot: () => (record) => {
      assert.hasKeys(record, KEYS);
      assert.isEnumValue(record.role, Role);
      assert.isIn(record.region, REGIONS);
      assert.isUuid(record.uuid);
      assert.isNotEmpty(record.tags);
      return true;
    },
    inline: () => (r) =>
      "id" in r && "name" in r && "role" in r && ROLES.includes(r.role) &&
      REGIONS.includes(r.region) &&
      UUID.test(r.uuid) && r.tags.length > 0,
  },
  "Formats and lists, half failing": {
    inputs: () => records(2),
    surefoot: () => (r) =>
      check.isEmail(r.email) && check.isIsoDateTime(r.seen) &&
      check.isArrayOf(r.tags, check.isString),
    // As people write it by hand, which is looser.
    inline: () => (r) =>
      /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(r.email) && !Number.isNaN(Date.parse(r.seen)) &&
      Array.isArray(r.tags) && r.tags.every((tag) => typeof tag === "string"),
  },
  "route.fn, passing": {
    inputs: records,
    surefoot: () => route.fn(false, six),
    inline: () => caught(sixInline),
  },
  "Fifty routes of assertions at once": {
    inputs: () => fifty(Infinity),
    surefoot: (inputs) =>
      fiftyReaders(
        inputs,
        (body) => route.fn(false, body),
        (x, kind) => `assert.${ASSERTIONS[kind] ?? "isString"}(${x});`,
      ),
    inline: (inputs) =>
      fiftyReaders(
        inputs,
        caught,
        (x, kind) => `if (!(${inlineTest(x, kind)})) throw new Error("Wrong");`,
      ),
  },
  "route.fn, failing": {
    inputs: () => records(1),
    surefoot: () => route.fn(false, six),
    inline: () => caught(sixInline),
  },
};
