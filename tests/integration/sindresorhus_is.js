// The migration guide's tables for @sindresorhus/is. Both sides of each row are read from the page
// and run, so a difference must be stated there, and a stated difference must occur.

import is, { assert as theirAssert } from "@sindresorhus/is";
import { assert as holds, assertEquals } from "@std/assert";
import { assert, AssertError, check, shape } from "@surefoot/guards";
import { JSDOM } from "jsdom";
import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { forwarding, Point, samples } from "../support/samples.js";
import { section } from "./manual.js";
import { inProject, inTemporaryFolder, run, writeFiles } from "./support.js";

const guide = section("migration", "Moving from @sindresorhus/is");
const part = (heading) => guide.split(/^### /m).find((text) => text.startsWith(`${heading}\n`));

/** The cells of each row of the table under this heading, without their backticks. */
const tableOf = (heading) =>
  part(heading).match(/^\| `.*/gm).map((line) =>
    line.split("|").slice(1, -1).map((cell) => cell.replaceAll("`", "").trim())
  );

const classes = tableOf("Checks of a built-in class");
const [ofEveryClass] = part("Checks of a built-in class").match(/It refuses[^|]+/);
const rows = [
  ...tableOf("Checks"),
  ...classes.map((
    [there, name, further],
  ) => [there, `check.instanceOf(value, ${name})`, ofEveryClass + further]),
  ...tableOf("Assertions"),
];

// The shared samples were not chosen for that library's checks, so these are added to them.

const { window } = new JSDOM("<p></p><svg></svg>");
globalThis.Element = window.Element;

const BUILT_INS = [...classes.map(([, name]) => name), "Map", "Set", "Date", "RegExp", "Error"];
const ARGUMENTS = {
  DataView: "new ArrayBuffer(1)",
  URL: '"https://example.com/"',
  WeakRef: "globalThis",
  Promise: "() => {}",
};

const retag = (object) => Object.defineProperty(object, Symbol.toStringTag, { value: "Mine" });

/** An instance of a built-in class, and each thing that can be mistaken for one. */
function relativesOf(name, args = ARGUMENTS[name] ?? "", suffix = "") {
  const source = `new ${name}(${args})`;
  const make = new Function(`return ${source}`);
  const isOfTheWeb = runInNewContext(`typeof ${name}`) === "undefined";
  return Object.entries({
    real: make(),
    far: runInNewContext(source, isOfTheWeb ? { [name]: window[name] } : {}),
    forged: { [Symbol.toStringTag]: name, size: make().size, valueOf: () => 0 },
    proxy: forwarding(make()),
    hollow: Object.create(globalThis[name].prototype),
    retagged: retag(make()),
  }).map(([kind, value]) => [kind + name + suffix, value]);
}

const extras = {
  ...Object.fromEntries([
    ...[...BUILT_INS, "Promise"].flatMap((name) => relativesOf(name)),
    ...relativesOf("Map", "[[1, 1]]", "WithEntry"),
    ...relativesOf("Set", "[1]", "WithItem"),
  ]),
  mapWithKey: Object.assign(new Map(), { x: 1 }),
  setWithKey: Object.assign(new Set(), { x: 1 }),
  buffer: Buffer.from("x"),
  polyfilledBuffer: new (class extends Uint8Array {
    static isBuffer = () => true;
  })(1),
  halfFloats: new Float16Array(1),
  element: window.document.querySelector("p"),
  svgElement: window.document.querySelector("svg"),
  textNode: window.document.createTextNode("x"),
  stream: new Readable(),
  promiseLike: { then() {}, catch() {} },
  iterableLiteral: { *[Symbol.iterator]() {} },
  heirOfBare: Object.create(Object.create(null)),
  arguments: (function () {
    return arguments;
  })(),
  subclassed: new (class extends Point {})(),
  negativeLength: { length: -1 },
  texts: ["x", "y"],
  mixed: ["x", 1],
  two: 2,
  minusTwo: -2,
  minusHalf: -0.5,
  ten: 10,
  memberName: "Up",
  hex: "0x10",
  exponent: "-1.5e3",
  infinityText: "Infinity",
  paddedDigit: " 1",
  noBreakSpace: "\u00a0",
  paddedUrl: " https://example.com/",
  spacedUrl: "https://example.com/a b",
  controlUrl: "https://example.com/\x01",
  longHostUrl: `https://${"a".repeat(2049)}/`,
};
// A list, since a few names are in both.
const values = [...Object.entries(samples), ...Object.entries(extras)];

const where = (test) => values.filter(([name, value]) => test(value, name)).map(([name]) => name);
const startingWith = (prefix) => where((_, name) => name.startsWith(prefix));

/** The values that each phrase of the guide stands for. */
const PHRASES = {
  "imitations": startingWith("forged"),
  "hollow objects": startingWith("hollow"),
  "retagged objects": startingWith("retagged"),
  "foreign objects": startingWith("far"),
  "proxies": startingWith("proxy"),
  "arrays with holes": ["holes"],
  "the buffers of a polyfill": ["polyfilledBuffer"],
  "invalid dates": ["invalidDate"],
  "objects that are not plain": where((value) =>
    check.isObject(value) && !check.isPlainObject(value)
  ),
  "a DOMException": ["domError"],
  "values that are not numbers": where((value) => typeof value !== "number"),
  "Maps or Sets with properties of their own": ["mapWithKey", "setWithKey"],
  "objects that inherit from an Object.create(null)": ["heirOfBare"],
  "iterable literals": ["iterableLiteral"],
  "objects with then but no catch": ["thenable"],
  "NaN": ["NaN"],
  "a Float16Array": ["halfFloats"],
  "white space": ["paddedUrl", "spacedUrl"],
  "control characters": ["controlUrl"],
  "hosts over 2,048 characters": ["longHostUrl"],
};

/** What the rows' other variables hold. Each side gets its own library's guards. */
const SHARED = {
  min: 1,
  max: 10,
  list: [1, "x", NaN],
  Class: Point,
  Enum: { 0: "Up", Up: 0, Text: "x" },
  Buffer,
};
const theirs = { ...SHARED, is, assert: theirAssert, guard: is.string, guard2: is.truthy };
const ours = { ...SHARED, check, assert, shape, guard: check.isString, guard2: check.isTruthy };

/**
 * A cell as a function that says whether a value passes, or gives `undefined` for an unexpected
 * error. A cell that is a guard is called.
 */
function testOf(cell, scope, Failure) {
  const evaluate = new Function(...Object.keys(scope), "value", "other", `return ${cell}`);
  // The other value must leave the answer to this one.
  const other = /\.all\(|\.every\(|isArrayOf\(/.test(cell) ? "x" : 1;
  const isAssertion = cell.startsWith("assert");
  return (value) => {
    try {
      const result = evaluate(...Object.values(scope), value, other);
      const answer = typeof result === "function" ? result(value) : result;
      return isAssertion || answer;
    } catch (error) {
      // A check throws only if the value's own code does, as a hollow object's getters do.
      return isAssertion && error instanceof Failure ? false : undefined;
    }
  };
}

/** Each difference in sentences such as "Refuses a, b and c. Passes d." */
function statedIn(text) {
  const sentences = text.replace(/\s+/g, " ").split(/\.(?: |$)/).filter((sentence) =>
    sentence.trim()
  );
  return sentences.flatMap((sentence) => {
    const [, verb, list] = sentence.trim().match(/^(?:It )?(refuses|passes) (.+)/i);
    return list.split(/, | and /).map((phrase) => {
      holds(Object.hasOwn(PHRASES, phrase), `No values stand for "${phrase}"`);
      return { phrase, passes: /passes/i.test(verb) };
    });
  });
}

for (const [there, here, difference] of rows) {
  Deno.test(`@sindresorhus/is: ${there}`, () => {
    const passesThere = testOf(there, theirs, TypeError);
    const passesHere = testOf(here, ours, AssertError);
    const stated = statedIn(difference);
    const answers = values.map(([name, value]) => ({
      name,
      passes: passesHere(value),
      passed: passesThere(value),
    }));
    const found = answers.filter(({ passes, passed }) => !passes !== !passed);
    const explains = ({ phrase, passes }, one) =>
      passes === !!one.passes && PHRASES[phrase].includes(one.name);

    assertEquals({
      unstated: found.filter((one) => !stated.some((claim) => explains(claim, one)))
        .map(({ name, passes }) => `${passes ? "passes" : "refuses"} ${name}`),
      untrue: stated.filter((claim) => !found.some((one) => explains(claim, one))),
      throwsOnlyHere: answers.filter(({ passes, passed }) =>
        passes === undefined && passed !== undefined
      ),
    }, { unstated: [], untrue: [], throwsOnlyHere: [] });
    // Otherwise the two sides could agree only because no value tries them.
    for (const answer of [true, false]) {
      holds(
        answers.some(({ passes, passed }) => passes === answer && passed === answer),
        `No value gives ${answer} on both sides`,
      );
    }
  });
}

Deno.test("@sindresorhus/is: the guide has every check and assertion", () => {
  const namesIn = (cells, group) => [
    ...new Set(cells.join(" ").match(new RegExp(`(?<=\\b${group}\\.)\\w+`, "g"))),
  ];
  holds(values.length > 200, "The guide promises over 200 values");
  const moved = rows.map(([there]) => there);
  const left = tableOf("Checks with no equivalent").map(([there]) => there);
  assertEquals([...namesIn(moved, "is"), ...namesIn(left, "is")].sort(), Object.keys(is).sort());
  assertEquals(namesIn(moved, "assert.not").sort(), Object.keys(theirAssert.not).sort());
  assertEquals(Object.keys(theirAssert).filter((name) => !Object.hasOwn(is, name)), ["not"]);
});

Deno.test("@sindresorhus/is: the names that mislead", () => {
  for (
    const [there, here, value] of [
      [is.object, check.isObject, samples.oneTwo],
      [is.object, check.isObject, samples.arrow],
      [is.promise, check.isPromise, extras.promiseLike],
      [is.date, check.isDate, samples.invalidDate],
      [is.urlString, check.isUrl, extras.paddedUrl],
      [(x) => is.inRange(x, [0, 10]), (x) => check.isInBounds(x, { min: 0, max: 10 }), "5"],
      [(x) => is.inRange(x, [0, 10]), (x) => check.isInBounds(x, { min: 0, max: 10 }), null],
      [(x) => is.inRange(x, [10, 0]), (x) => check.isInBounds(x, { min: 10, max: 0 }), 5],
      [(x) => is.inRange(x, -10), (x) => check.isInBounds(x, { min: 0, max: -10 }), -5],
    ]
  ) assertEquals([there(value), here(value)], [true, false], String(here));
  assertEquals([is.array([1], is.string), check.isArray([1], check.isString)], [false, true]);
  const empties = ["", [], {}, new Map()];
  assertEquals([empties.filter(is.emptyArray), empties.filter(check.isEmpty)], [[[]], empties]);
});

Deno.test("@sindresorhus/is: Surefoot's side of each row compiles", () =>
  inTemporaryFolder((folder) => {
    writeFiles(folder, {
      "rows.ts": `
        import { assert, check, shape } from "@surefoot/guards";
        import { Buffer } from "node:buffer";
        declare const other: unknown, min: number, max: number, list: string[];
        declare class Class {}
        declare enum Enum { Up }
        const { isString: guard, isTruthy: guard2 } = check;
        ${rows.map(([, here]) => `(value: unknown) => { ${here}; };`).join("\n")}`,
    });
    run(inProject(""), Deno.execPath(), "check", "--config", "deno.json", `${folder}/rows.ts`);
  }));
