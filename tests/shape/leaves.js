// The built-in checks of one argument, and JSON values on and around the edges of what they accept.

import { check } from "@surefoot/guards";
import { samples, UUID } from "../support/samples.js";
import { table } from "../support/table.js";

export const edgeStrings = [
  ...[
    "",
    " ",
    "\u00a0\ufeff",
    "\u0085",
    "a",
    "b",
    "ab",
    "A",
    "a\n",
    "😀",
    "😀😀",
    "a😀b",
    "\ud83d",
  ],
  ...["0", "1", "-1", "01", "1.5", "1e+21", "null", "{}", "{"],
  ...[UUID, UUID.toUpperCase(), `${UUID}\n`, UUID.replace("-7", "-9"), UUID.replace(/\w/g, "0")],
  ...["a@b.cd", "a@b", "a..b@c.de", "é@b.cd", `${"a".repeat(64)}@b.cd`, `${"a".repeat(65)}@b.cd`],
  ...[254, 255].map((length) => `a@${"b.".repeat(120)}`.padEnd(length, "c")),
  ...["https://example.com/é", "HTTP://a", "http://", "http://a b", "urn:a", "a+b:", "1a:b"],
  ...["10.0.0.255", "10.0.0.256", "10.0.0.01", "10.0.0"],
  ...["::", "::1", "1::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "1::2::3", "::ffff:10.0.0.1"],
  ...["2024-02-29", "2023-02-29", "1900-02-29", "2000-02-29", "2024-04-31", "2024-13-01"],
  ...["2024-02-29T12:00:00Z", "2024-02-29t12:00:00.5+01:00", "2024-02-29T24:00:00Z"],
  ...["2016-12-31T23:59:60Z", "2016-12-30T23:59:60Z", "2024-02-29T12:00:00"],
];

export const edges = [
  // With these, a new check has the values that its row in the table accepts.
  ...Object.values(samples).filter((value) => check.isPrimitive(value) && check.isJsonValue(value)),
  ...edgeStrings,
  ...[null, true, false, 0, -0, 1, -1, 0.5, -0.5, 99, 100, 404.5, 599, 600, 1e21],
  ...[2 ** 53 - 1, 2 ** 53, -(2 ** 53)],
  ...[[], [1], [1, 1], [2, 1], ["a", "b"], [[], []], {}, { a: 1 }, { length: 0 }, { then: 1 }],
];

const unary = table.filter(({ args }) => args.every((arg) => arg === undefined));
const takesJson = ({ name, accepts }) =>
  edges.some((value) => check[name](value)) ||
  accepts.some((one) => check.isJsonValue(samples[one]));

/** The names of the checks that some JSON passes, and so have a schema. */
export const withSchema = unary.filter(takesJson).map(({ name }) => name);

/** The names of the others. */
export const withoutSchema = unary.filter((row) => !takesJson(row)).map(({ name }) => name);

/** The checks whose schemas accept more than they do, as the manual lists them. */
export const inexact = [
  "isSorted",
  "isUnique",
  "isJsonString",
  "isEmail",
  "isUrl",
  "isHttpUrl",
  "isIsoDateTime",
];
