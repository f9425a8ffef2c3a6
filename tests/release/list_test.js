import { assertEquals } from "@std/assert";
import { lineOf, parseList, printList, review, updated } from "./list.js";

const ofBag = { guard: "check.lacksValue", call: "bag, usual", was: "false", now: "true" };
const ofPair = { ...ofBag, call: "pair, usual" };
const TEXT = `# A bag is read.
answers: check.lacksValue [bag, usual] was false, now true
types: isString [true, on unknown] was Refined<string>, now string
`;
const list = parseList(TEXT);

Deno.test("a line excuses its own difference, and no other", () => {
  const reversed = { ...ofBag, was: "true", now: "false" };
  assertEquals(review(list, "answers", [ofBag, ofPair, reversed]), {
    unlisted: [ofPair, reversed],
    outdated: [],
  });
});

Deno.test("a line that matches no difference is outdated", () => {
  assertEquals(review(list, "answers", []).outdated, [lineOf("answers", ofBag)]);
});

Deno.test("a new line excuses nothing until it has a reason", () => {
  const lines = [ofBag, ofPair].map((difference) => lineOf("answers", difference));
  const text = printList(updated(list, "answers", lines));
  assertEquals(text, `${TEXT}\n# No reason yet\n${lines[1]}\n`);
  assertEquals(review(parseList(text), "answers", [ofBag, ofPair]).unlisted, [ofPair]);
  const read = parseList(text.replace("No reason yet", "A pair is read."));
  assertEquals(review(read, "answers", [ofBag, ofPair]).unlisted, []);
});

Deno.test("writing drops outdated lines, and leaves those of another comparison", () => {
  assertEquals(updated(list, "answers", []), list.slice(1));
});
