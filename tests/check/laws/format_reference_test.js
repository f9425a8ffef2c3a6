// Each format that is matched by a pattern, against a parser or a plain reading of the format.

import { assert, assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import fc from "fast-check";
import { isIPv6 } from "node:net";
import { holds } from "../../support/property.js";

/** Text that is a few edits away from one of the valid texts. */
function near(valid, pieces) {
  const edit = fc.tuple(fc.nat(999), fc.nat(2), fc.constantFrom("", ...pieces));
  return fc.tuple(fc.constantFrom(...valid), fc.array(edit, { maxLength: 3 })).map((
    [start, edits],
  ) =>
    edits.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, start)
  );
}

function isRealDate(text) {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function isRealDateTime(text) {
  const [, date, ...parts] =
    /^(.{10})t(\d\d):(\d\d):(\d\d)(?:\.\d+)?(?:z|[+-](\d\d):(\d\d))$/i.exec(text) ?? [];
  return isRealDate(date) &&
    [24, 60, 60, 24, 60].every((limit, index) => (parts[index] ?? 0) < limit);
}

const formats = {
  isUrl: [
    near([
      "https://a.example/b?c#d",
      "http://a-1.b2:8080",
      "http://xn--bcher-kva.example",
      "http://10.0.0.1/",
    ], [..."a09.-:/?#@%[\\ _éA\n", "xn--", ".0x", ".1", "99", ".."]),
    (text) => URL.canParse(text) && !/\s/.test(text),
  ],
  isUuid: [
    near(["0190b5a2-7c3e-7def-8a12-3456789abcde"], "0189abcfgAF-\n"),
    (text) => {
      const groups = text.toLowerCase().split("-");
      return `${groups.map((group) => !/[^0-9a-f]/.test(group) && group.length)}` ===
          "8,4,4,4,12" &&
        "12345678".includes(groups[2][0]) && "89ab".includes(groups[3][0]);
    },
  ],
  isIpv6: [
    near([
      "::",
      "1::8",
      "1:2:3:4:5:6:7:8",
      "::ffff:10.0.0.1",
      "1:2:3:4:5:6:1.2.3.4",
      "1:2:3:4:5:6:7::",
    ], [..."01fFg:.\n", "::", "1:", "256", "1.2.3.4"]),
    isIPv6,
  ],
  isIsoDate: [
    near(["2024-02-29", "1900-02-28", "2000-02-29", "2023-12-31", "0000-04-30"], "0123489-\n"),
    isRealDate,
  ],
  isIsoDateTime: [
    // Leap seconds have a test of their own.
    near(["2024-02-29T23:59:59Z", "2023-04-30t00:00:00.5+23:59"], "0123469-+:.TZz \n").filter((
      text,
    ) => text.slice(17, 19) !== "60"),
    isRealDateTime,
  ],
};

for (const [name, [texts, isValid]] of Object.entries(formats)) {
  Deno.test(`${name} agrees with its reference near the edges of the format`, () => {
    const counts = { true: 0, false: 0 };
    holds(10_000, texts, (text) => {
      assertEquals([text, check[name](text)], [text, isValid(text)]);
      counts[isValid(text)]++;
    });
    assert(Math.min(counts.true, counts.false) > 1000);
  });
}

Deno.test("every leap year from 0 to 9999 is known", () => {
  const dates = Array.from({ length: 10_000 }, (_, year) => `${`${year}`.padStart(4, "0")}-02-29`);
  assertEquals(dates.filter(check.isIsoDate), dates.filter(isRealDate));
});
