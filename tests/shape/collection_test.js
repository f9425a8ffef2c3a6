import { check, shape } from "@surefoot/guards";
import { z } from "zod";
import { testTable } from "./ways.js";

const { integer, literal, map, record, unknown } = shape;
const { isInteger, isString } = check;

const keyed = (...keys) => Object.fromEntries(keys.map((key) => [key, ""]));

testTable([
  [
    "a record takes a key whose canonical number passes",
    record(isInteger, isString),
    [keyed(0, 404, -1, 1e21)],
    ...["0404", "1.0", "1e3", "+1", "-0", " 1", "", "0x1", "1.5", "NaN", "9007199254740993"].map((
      key,
    ) => [keyed(key), `${key} isInteger`.trim()]),
    [{ 1: 1 }, "1 isString"],
  ],
  ["a record with fractions as keys", record(shape.number(), isString), [keyed(1.5, 1e-7)], [
    keyed(Infinity),
    "Infinity isFinite",
  ]],
  ["a record with limits on its keys", record(integer({ min: 1 }), isString), [keyed(1)], [
    keyed(0),
    "0 min 1",
  ]],
  ["a record with literals as keys", record(literal(1, "a"), isString), [keyed(1, "a")], [
    keyed(2),
    "2 literal 1 a",
  ]],
  [
    "a record with an enum as keys",
    record(shape.enumValue({ A: 0, 0: "A" }), isString),
    [keyed(0)],
    [
      keyed("A"),
      "A literal 0",
    ],
  ],
  ["a record with foreign number keys", record(z.number(), isString), [keyed(1)], [
    keyed("a"),
    "a foreign",
  ]],
  ["a Map's keys are not turned into numbers", map(isInteger, unknown), [new Map([[1, 1]])], [
    new Map([["1", 1]]),
    "1 isInteger",
  ]],
]);
