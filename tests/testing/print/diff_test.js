import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert } from "@surefoot/guards";
import { assertSubset } from "@surefoot/guards/compat/assertroute";
import { diffLines, shownMessage } from "../shown.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const diffOf = (actual, expected) => diffLines(() => assert.deepEquals(actual, expected));

/** The removed and added lines, without their indentation. */
const changesIn = (lines) =>
  lines.filter((line) => line[0] !== " ").map((line) => line.replace(/ +/, " "));

function hasChanges(cases) {
  for (const [actual, expected, ...changes] of cases) {
    assertEquals(changesIn(diffOf(actual, expected)), changes);
  }
}

Deno.test("the message ends with a diff, as in the manual", () => {
  const body = () =>
    assert.deepEquals({ name: "Ada", role: "guest" }, { name: "Ada", role: "admin" });
  assertEquals(shownMessage(body).split("\n"), [
    'Expected "admin" at role, got "guest"',
    "",
    "- expected",
    "+ actual",
    "",
    "  {",
    '    name: "Ada"',
    '-   role: "admin"',
    '+   role: "guest"',
    "  }",
  ]);
});

Deno.test("every equality assertion has a diff", () => {
  const names = ["strictEquals", "looseEquals", "entriesEqual", "jsonEquals", "hasSubset"];
  const bodies = names.map((name) => () => assert[name]({ n: 1 }, { n: 2 }));
  for (const body of [...bodies, () => assert.output(() => ({ n: 1 }), [], { n: 2 })]) {
    assertEquals(diffLines(body), ["  {", "-   n: 2", "+   n: 1", "  }"]);
  }
});

Deno.test("there is no diff where the content is the same", () => {
  assertEquals(diffLines(() => assert.strictEquals({ n: 1 }, { n: 1 })), []);
  assertEquals(diffLines(() => assert.notDeepEquals({ n: 1 }, { n: 1 })), []);
});

Deno.test("a text is compared line by line", () => {
  assertEquals(diffOf({ body: "Dear Ada,\nNo.\nBye\n" }, { body: "Dear Ada,\nYes.\nBye\n" }), [
    "  {",
    "    body: (",
    '      "Dear Ada,\\n"',
    '-     "Yes.\\n"',
    '+     "No.\\n"',
    '      "Bye\\n"',
    "    )",
    "  }",
  ]);
  assertEquals(diffOf("one\n", "two\n"), ['- "two\\n"', '+ "one\\n"']);
  hasChanges([
    ["a\r\nb", "a\nb", '- "a\\n"', '+ "a\\r\\n"'],
    ["a\nb", "a\nb\n", '- "b\\n"', '+ "b"'],
    ["a\n\n\nb", "a\n\nb", '+ "\\n"'],
    ["", "a\nb", '- "a\\n"', '- "b"'],
    [null, "a\nb", '- "a\\nb"', "+ null"],
  ]);
});

Deno.test("two lines show what differs, wherever it is and however it looks", () => {
  const long = "x".repeat(300);
  const near = "x".repeat(20);
  const url = (end) => new URL(`https://example.com/${long}${end}`);
  const smiles = "😀".repeat(30);
  hasChanges([
    [`${long}1`, `${long}2`, `- "…${near}2"`, `+ "…${near}1"`],
    [url(1), url(2), `- "…${near}2"`, `+ "…${near}1"`],
    [`${smiles}-1`, `${smiles}-2`, `- "…${"😀".repeat(9)}-2"`, `+ "…${"😀".repeat(9)}-1"`],
    ["Zoe\u0308", "Zo\u00eb", '- "Zo\\u00eb"', '+ "Zoe\\u0308"'],
    ["9\u00a0am", "9 am", '- "9 am"', '+ "9\\u00a0am"'],
    ["Zoë", "Zoé", '- "Zoé"', '+ "Zoë"'],
  ]);
});

Deno.test("equal parts far from a change are counted", () => {
  assertEquals(diffOf(range(100).with(50, "x"), range(100)), [
    "  [",
    "    … 48 more",
    "    48",
    "    49",
    "-   50",
    '+   "x"',
    "    51",
    "    52",
    "    … 47 more",
    "  ]",
  ]);
});

Deno.test("a long list shows every change, and no other", () => {
  const list = range(2000);
  const zeros = new Uint8Array(250_000);
  const table = Object.fromEntries(list.map((id) => [`k${id}`, id]));
  const text = (lines) => lines.join("\n");
  hasChanges([
    [
      list.with(1, -1).with(150, -2).with(1999, -3),
      list,
      "- 1",
      "+ -1",
      "- 150",
      "+ -2",
      "- 1999",
      "+ -3",
    ],
    [[-1, ...list.toSpliced(1500, 1)], list, "+ -1", "- 1500"],
    [[...list.with(0, -1), 2000], list, "- 0", "+ -1", "+ 2000"],
    [zeros.with(3, 1).with(249_000, 2), zeros, "- 0", "+ 1", "- 0", "+ 2"],
    [{ ...table, k0: -1, k999: -2 }, table, "- k0: 0", "+ k0: -1", "- k999: 999", "+ k999: -2"],
    [text(list.toSpliced(1900, 1).slice(1)), text(list), '- "0\\n"', '- "1900\\n"'],
  ]);
});

Deno.test("a long run of removed or added items leaves room for later changes", () => {
  const list = range(1000);
  const shorter = list.with(900, -1).toSpliced(90, 150).slice(1);
  const run = [0, 90, 91, 92, 93, 94, 95, "… 142 more", 238, 239];
  hasChanges([
    [shorter, list, ...run.map((item) => `- ${item}`), "- 900", "+ -1"],
    [list, shorter, ...run.map((item) => `+ ${item}`), "- -1", "+ 900"],
  ]);
});

Deno.test("the changes turn the expected list into the actual one", () => {
  // Every pair of lists of up to four bits. So few items always fit in the context.
  const lists = range(31).map((code) => [...(code + 1).toString(2).slice(1)].map(Number));
  for (const actual of lists) {
    for (const expected of lists.filter((list) => list !== actual)) {
      const lines = diffOf(actual, expected).slice(1, -1);
      const side = (sign) =>
        lines.filter((line) => line[0] === sign || line[0] === " ").map((line) =>
          line.slice(4).replace(/… (\d) more/, ".{$1}")
        ).join("");
      expect(actual.join("")).toMatch(new RegExp(`^${side("+")}$`));
      expect(expected.join("")).toMatch(new RegExp(`^${side("-")}$`));
    }
  }
});

Deno.test("the order of keys and members is no difference", () => {
  const map = (object) => new Map(Object.entries(object));
  const [one, two] = [1, 2].map((end) => "long/path/".repeat(9) + end);
  hasChanges([
    [{ [one]: 1, [two]: 2, n: 1 }, { [two]: 2, [one]: 1, n: 2 }, "- n: 2", "+ n: 1"],
    [{ c: 3, b: 2, a: 0 }, { a: 1, b: 2, c: 3 }, "- a: 1", "+ a: 0"],
    [{ b: 2, c: undefined }, { a: 1, b: 2 }, "- a: 1", "+ c: undefined"],
    [map({ b: 2, a: 0 }), map({ a: 1, b: 2 }), '- "a" => 1', '+ "a" => 0'],
    [new Set([3, 2, 1, 4]), new Set([1, 2, 3]), "+ 4"],
    [new Set([{ b: 2, a: 1 }, { n: 1 }]), new Set([{ n: 2 }, { a: 1, b: 2 }]), "- n: 2", "+ n: 1"],
    [new Set([{}, {}]), new Set([{}, {}, {}]), "- {}"],
    [new Map([[{ id: 1 }, "a"]]), new Map([[{ id: 2 }, "a"]]), "- id: 2", "+ id: 1"],
  ]);
});

Deno.test("what deep equality compares, the diff shows", () => {
  class Money {
    cents = 5;
  }
  const save = () => function save() {};
  const failed = (cause) => new Error("Failed", { cause });
  const nested = (leaf) => range(20).reduce((inner) => ({ inner }), { leaf });
  hasChanges([
    [new Money(), { cents: 5 }, "- { cents: 5 }", "+ Money { cents: 5 }"],
    [[new Date(0)], [null], "- null", "+ Date 1970-01-01T00:00:00.000Z"],
    [failed("disk"), failed("net"), '- cause: "net"', '+ cause: "disk"'],
    [new AggregateError([1]), new AggregateError([2]), "- 2", "+ 1"],
    [new Headers({ a: "1", b: "2" }), new Headers({ a: "1" }), '+ "b" => "2"'],
    [save(), save(), "- function save", "+ function save (a different one)"],
    [new WeakSet(), new WeakSet(), "- WeakSet {}", "+ WeakSet {} (a different one)"],
    [nested(1), nested(2), "- leaf: 2", "+ leaf: 1"],
  ]);
});

Deno.test("the diff of jsonEquals is of the JSON", () => {
  const actual = { at: new Date(0), note: undefined, list: [undefined, NaN], save() {}, n: 1 };
  const expected = { at: "1970-01-01T00:00:00.000Z", list: [null, null], n: 2 };
  assertEquals(diffLines(() => assert.jsonEquals(actual, expected)), [
    "  {",
    '    at: "1970-01-01T00:00:00.000Z"',
    "    list: [null, null]",
    "-   n: 2",
    "+   n: 1",
    "  }",
  ]);
});

Deno.test("the diff of hasSubset leaves out the keys that the subset does", () => {
  class User {
    id = 7;
    address = { city: "Oslo", zip: "0150" };
    tags = [{ id: 1, name: "new" }];
    get role() {
      return "guest";
    }
  }
  class Filter {
    id = 8;
  }
  const cases = [
    [{ address: { city: "Rome" } }, '- city: "Rome"', '+ city: "Oslo"'],
    [{ role: "admin", age: 3 }, '- role: "admin"', '+ role: "guest"', "- age: 3"],
    [{ tags: [{ id: 1 }] }, '+ name: "new"'],
    [{ id: { n: 7 } }, "- id: { n: 7 }", "+ id: 7"],
    [new Filter(), "- id: 8", "+ id: 7"],
  ];
  for (const [subset, ...changes] of cases) {
    assertEquals(changesIn(diffLines(() => assert.hasSubset(new User(), subset))), changes);
  }
});

Deno.test("a cycle is not followed", () => {
  const ring = (name) => {
    const node = { name };
    return Object.assign(node, { self: node });
  };
  assertEquals(diffOf(ring("a"), ring("b")), [
    "  {",
    '-   name: "b"',
    '+   name: "a"',
    "    self: (circular)",
    "  }",
  ]);
});

Deno.test("a change in linked objects is shown once", () => {
  const nodes = (values) => values.map((value) => ({ value }));
  const link = (values, linksOf) =>
    nodes(values).map((node, index, all) => Object.assign(node, linksOf(all, index)));
  const tree = (values) => {
    const parent = {};
    return Object.assign(parent, { children: link(values, () => ({ parent })) });
  };
  const builders = [
    tree,
    (values) => link(values, (all, at) => ({ before: all[at - 1], after: all[at + 1] })),
    (values) => link(values, (all) => ({ friends: [...all] })),
    (values) => link(values, (all) => ({ friends: new Set(all) })),
  ];
  for (const build of builders) {
    const lines = diffOf(build(range(30).with(20, -1)), build(range(30)));
    assertEquals(changesIn(lines), ["- value: 20", "+ value: -1"]);
    expect(lines.length).toBeLessThan(20);
  }
  const added = changesIn(diffOf(tree([1, 9, 2, 3]), tree([1, 2, 3])));
  assertEquals(added, ["+ { value: 9, parent: (circular) }"]);
});

Deno.test("a link that leads elsewhere is a change", () => {
  const owned = (change) => {
    const owner = { pet: {} };
    owner.pet.owners = change(owner);
    return owner;
  };
  const expected = owned((owner) => [owner]);
  hasChanges([
    [owned(() => null), expected, "- owners: [{ pet: { owners: (circular) } }]", "+ owners: null"],
    [owned((owner) => [owner, 1]), expected, "+ 1"],
  ]);
});

Deno.test("an object that is shared, but in no cycle, differs in each place", () => {
  const [oslo, rome] = [{ city: "Oslo" }, { city: "Rome" }];
  const change = ['- city: "Rome"', '+ city: "Oslo"'];
  hasChanges([[{ bill: oslo, ship: oslo }, { bill: rome, ship: rome }, ...change, ...change]]);
});

Deno.test("a diff is cut after 50 lines", () => {
  const lines = diffOf(range(5000).map((n) => `${n}`.repeat(500)), range(5000));
  assertEquals([lines.length, lines.at(-1)], [51, "  … (the rest is cut)"]);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(100);
});

Deno.test("a value that cannot be read or is too deep still fails with its message", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(shownMessage(() => assert.strictEquals(proxy, {}))).toMatch(/^Expected .+, got .+$/);
  const deep = (leaf) => range(20_000).reduce((inner) => [inner], leaf);
  expect(shownMessage(() => assert.deepEquals(deep(1), deep(2)))).toMatch(/^Expected 2 .+got 1$/);
});

Deno.test("a diff marks no getter that is equal, and shows no key that was not compared", () => {
  const diffs = [
    () =>
      assert.deepEquals({
        id: 1,
        get total() {
          return 9;
        },
      }, { id: 2, total: 9 }),
    () => assertSubset({ id: 1, total: 9, token: "x" }, { id: 2, total: 9 }),
  ].map((body) => diffLines(body));
  const lines = ["  {", "-   id: 2", "+   id: 1", "    total: 9", "  }"];
  assertEquals(diffs, [lines, lines]);
});
