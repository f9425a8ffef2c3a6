// Inputs on which anything worse than linear time would not end. Run as hostile.js is.

import strict from "node:assert/strict";
import { assert, check, shape } from "@surefoot/guards";
import { nested } from "../support/cases.js";
import { failureIfAny } from "../support/failure.js";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const megabyte = (unit) => unit.repeat(Math.ceil(1e6 / unit.length));

const FORMATS =
  "isUuid isEmail isUrl isHttpUrl isIpv4 isIpv6 isIsoDate isIsoDateTime isIsoLocalDateTime isIsoLocalTime isJsonString";
const STARTS = ["", "a@", "http://", "https://a.b/", "file://", "2024-02-29T12:00:00.", "["];
const UNITS = ["a", "1", "a.", "a-", "1.", "1:", ":", "@", "/", "%", "[", "é", "\u0301\u0316"];

const cases = {
  "formats on a megabyte of near misses"() {
    for (const text of STARTS.flatMap((start) => UNITS.map((unit) => start + megabyte(unit)))) {
      for (const name of FORMATS.split(" ")) strict.equal(check[name](`${text}\0`), false, name);
      // Without the control character, the text reaches the URL parser.
      strict.equal(check.isUrl(text) || !check.isHttpUrl(text), true);
    }
  },
  "a URL whose host is a megabyte of distinct letters"() {
    const host = times(3e5, (index) => String.fromCharCode(0x4e00 + index % 20_000)).join("");
    strict.equal(check.isUrl(`http://${host}/`), false);
  },
  "case and white space on a megabyte"() {
    const marks = `a${megabyte("\u0301\u0316")}`;
    strict.equal(check.equalsIgnoringCase(marks, marks.toUpperCase()), true);
    strict.equal(check.isNonBlankString(megabyte(" ")), false);
  },
  "Sets and Maps of 100,000 objects, in order and reversed"() {
    const members = () => times(1e5, (id) => ({ tags: [id] }));
    const keyed = (list) => new Map(list.map((key) => [key, 1]));
    for (const others of [members(), members().reverse()]) {
      strict.equal(check.deepEquals(new Set(members()), new Set(others)), true);
      strict.equal(check.deepEquals(keyed(members()), keyed(others)), true);
    }
    const marked = () => times(2e4, (id) => ({ [Symbol.for("id")]: id }));
    strict.equal(check.deepEquals(new Set(marked()), new Set(marked().reverse())), true);
    const alike = () => new Set(times(1e5, () => ({})));
    strict.equal(check.deepEquals(alike(), alike()), true);
  },
  "a difference under 100,000 levels, and under 2^40 paths"() {
    for (const [levels, wrap] of [[1e5, (x) => ({ x })], [40, (x) => [x, x]]]) {
      const error = failureIfAny(() =>
        assert.deepEquals(nested(levels, wrap, 1), nested(levels, wrap, 2))
      );
      strict.equal(error.path.length, levels);
    }
  },
  "two cycles of 100,000 and 100,001 objects"() {
    const ring = (length) => {
      const last = {};
      return last.next = nested(length - 1, (next) => ({ next }), last);
    };
    strict.equal(check.deepEquals(ring(1e5), ring(1e5 + 1)), true);
  },
  "long lists of values and keys"() {
    const list = times(5e5, (index) => `k${index}`);
    strict.equal(check.hasValues(list, list.toReversed()) && check.isUnique(list), true);
    strict.equal(check.hasOnlyKeys(Object.fromEntries(list.map((key) => [key, 1])), list), true);
  },
  "a million bad items give 100 issues"() {
    let calls = 0;
    const issues = shape.issues(Array(1e6).fill(0), shape.array(() => ++calls < 0));
    strict.equal(issues.length, 100);
    strict.ok(calls < 300);
  },
  "a fault deep inside nested unions"() {
    const member = (name) => shape.object({ inner: isNode, [name]: check.isString });
    const isNode = shape.lazy(() =>
      shape.union(check.isNull, member("a"), member("b"), member("c"))
    );
    const deep = (levels, leaf) => nested(levels, (inner) => ({ inner, c: "" }), leaf);
    const cycle = { c: "" };
    cycle.inner = cycle;
    for (const guard of [isNode, shape.compile(isNode)]) {
      strict.equal(guard(deep(300, null)), true);
      strict.equal(shape.issues(deep(300, 7), guard).length, 1);
      for (const value of [deep(1e5, null), cycle]) {
        strict.match(shape.issues(value, guard)[0].message, /at most 1000 levels/);
      }
    }
  },
};

for (const [label, run] of Object.entries(cases)) {
  console.log(label);
  run();
}
console.log("done");
