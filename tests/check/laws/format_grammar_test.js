// Each format, of a date or of other text, takes its grammar and nothing else.

import { assertEquals } from "@std/assert";
import { check } from "@surefoot/guards";
import fc from "fast-check";
import { isIPv4, isIPv6 } from "node:net";
import { accepts, refuses } from "../../support/cases.js";
import { holds } from "../../support/property.js";
import { UUID } from "../../support/samples.js";

const uuid = (version, variant) => `0190b5a2-7c3e-${version}def-${variant}a12-3456789abcde`;
const domain = (length) => `${"b".repeat(61)}.`.repeat(3) + "c".repeat(length - 186);
const on = (time) => `2016-12-31T${time}`;

/** `[valid, invalid]` for each format. */
const formats = {
  isUuid: [
    [UUID.toUpperCase(), uuid(1, 9), uuid(8, "b")],
    [
      uuid(0, 8),
      uuid(9, 8),
      uuid(4, 7),
      uuid(4, "c"),
      UUID.replace(/\w/g, "0"),
      UUID.replace(/\w/g, "f"),
      UUID.replaceAll("-", ""),
      `{${UUID}}`,
    ],
  ],
  isEmail: [
    [
      "a@b.c",
      "o'neil+tag@x-1.example",
      "a.b@1.2",
      `${"a".repeat(64)}@${domain(189)}`,
      `a@${"b".repeat(63)}.c`,
    ],
    [
      ...[
        "a@b",
        "@b.c",
        ".a@b.c",
        "a.@b.c",
        "a..b@b.c",
        "a@b..c",
        "a@b.c.",
        "a@-b.c",
        "a@b-.c",
        "a@b_c.d",
        "a@b@c.d",
      ],
      ...[
        '"a"@b.c',
        "é@b.c",
        "\u212a@b.c",
        "a@[10.0.0.1]",
        `${"a".repeat(65)}@b.c`,
        `${"a".repeat(64)}@${domain(190)}`,
        `a@${"b".repeat(64)}.c`,
      ],
    ],
  ],
  isUrl: [
    [
      "https://a.example",
      "mailto:a@b.c",
      "file:///a",
      "https://bücher.example/é",
      `data:,${"a".repeat(5000)}`,
      `https://${"a".repeat(3000)}@b.example`,
    ],
    [
      "a.example",
      "/a",
      "https://",
      "https://a b",
      "https://a/\u00a0",
      "ht\ttps://a",
      "https://a/\u007f",
      "é",
      `https://${"a".repeat(2048)}`,
    ],
  ],
  isHttpUrl: [["http://a", "HTTPS://A.example:8080/?a#b", "http://[::1]/"], [
    "ftp://a",
    "http:a",
    "https:/a",
    "javascript:alert(1)//http://",
    "http://a:99999",
  ]],
  isIpv4: [["0.0.0.0", "255.249.199.10"], [
    "256.0.0.1",
    "01.0.0.1",
    "1.0.0.01",
    "1.1.1",
    "1.1.1.1.1",
    "1.1.1.1/8",
    "0x1.1.1.1",
    "١.1.1.1",
  ]],
  isIpv6: [
    [
      "::",
      "1::",
      "FE80::1",
      "1:2:3:4:5:6:7:8",
      "1:2:3:4:5:6:7::",
      "::ffff:10.0.0.1",
      "ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255",
    ],
    [
      ":",
      ":::",
      "1::2::3",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "12345::",
      "::1%eth0",
      "::1/64",
      "[::1]",
      "10.0.0.1",
      "10.0.0.1::",
      "::01.0.0.1",
    ],
  ],
  isIsoDate: [["2000-02-29", "0000-01-01", "9999-12-31"], [
    "1900-02-29",
    "2023-02-29",
    "2024-04-31",
    "2024-13-01",
    "2024-1-01",
    "20240101",
    "+002024-01-01",
  ]],
  isIsoDateTime: [
    [
      "00:00:00Z",
      "23:59:59.123456789012z",
      "23:59:60Z",
      "15:59:60-08:00",
      "12:00:00-00:00",
    ].map(on).concat("2016-12-31t00:00:00Z", "2017-01-01T00:29:60+00:30", "2015-06-30t23:59:60.5z"),
    [
      "24:00:00Z",
      "12:60:00Z",
      "12:00:60Z",
      "23:59:60+01:00",
      "00:29:60+00:30",
      "23:59:61Z",
      "12:00Z",
      "12:00:00",
      "12:00:00.Z",
      "12:00:00+24:00",
      "12:00:00+0100",
    ].map(on)
      .concat("2016-12-15T23:59:60Z", "2016-12-31 00:00:00Z", "2023-02-29T00:00:00Z"),
  ],
};

for (const [name, [valid, invalid]] of Object.entries(formats)) {
  Deno.test(`${name} takes its grammar, and nothing around it`, () => {
    accepts(check[name], valid);
    refuses(check[name], invalid);
    refuses(check[name], valid.flatMap((text) => [`${text}\n`, ` ${text}`, [text], Object(text)]));
  });
}

/** Valid text after up to three edits. */
function mutated(valid) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", ..."0129afgTZ:.-+@/% \né\ud800", "::", "00"),
  );
  return fc.tuple(valid, fc.array(edit, { maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((text, [place, cut, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + cut);
    }, text)
  );
}

Deno.test("what a format accepts after mutation, an independent reader accepts too", () => {
  const readers = {
    isUuid: (text) =>
      text.split("-").map((group) => BigInt(`0x${group}`) >= 0 && group.length).join() ===
        "8,4,4,4,12",
    isEmail: (text) =>
      text.split("@").length === 2 && text.split(/[@.]/).every((part) => /^[!-~]+$/.test(part)),
    isUrl: (text) => new URL(text) && !/\s/.test(text),
    isHttpUrl: (text) => new URL(text).protocol.startsWith("http"),
    isIsoDate: (text) => Temporal.PlainDate.from(text).toString() === text,
    isIsoDateTime: (text) => Temporal.Instant.from(text.replace(/\.\d+/, "")),
  };
  for (const [name, reads] of Object.entries(readers)) {
    holds(
      1500,
      mutated(fc.constantFrom(...formats[name][0])),
      (text) => !check[name](text) || !!reads(text),
    );
  }
});

Deno.test("isIpv4 and isIpv6 agree with node:net, zones aside", () => {
  holds(10_000, mutated(fc.oneof(fc.ipV4(), fc.ipV6())), (text) => {
    assertEquals([check.isIpv4(text), check.isIpv6(text)], [
      isIPv4(text),
      isIPv6(text) && !text.includes("%"),
    ]);
  });
});
