import { assertEquals } from "@std/assert";
import { shape } from "@surefoot/guards";
import { told } from "../ways.js";

const { array, integer, number, rest, string, tuple, unknown } = shape;

Deno.test("a broken limit is said in words", () => {
  const rows = [
    ["", string({ minLength: 1 }), "a string of at least 1 character, got a string of length 0"],
    ["abc", string({ maxLength: 2 }), "a string of at most 2 characters, got a string of length 3"],
    ["😀", string({ minLength: 2 }), "a string of at least 2 characters, got only 1"],
    ["b", string({ pattern: /a/i }), "a string that matches /a/i, got a string of length 1"],
    [0, integer({ min: 1 }), "an integer of at least 1, got 0"],
    [2, number({ max: 1 }), "a number of at most 1, got 2"],
    [0, number({ above: 0 }), "a number above 0, got 0"],
    [0, number({ below: 0 }), "a number below 0, got 0"],
    [1, number({ multipleOf: 2 }), "a number that is a multiple of 2, got 1"],
    [[], array(unknown, { minLength: 1 }), "an array of at least 1 item, got an array of length 0"],
    [[], tuple(unknown, rest(unknown)), "an array of length 1 or more, got an array of length 0"],
  ];
  for (const [value, guard, words] of rows) {
    assertEquals(told(value, guard), [`: Expected ${words}`]);
  }
});
