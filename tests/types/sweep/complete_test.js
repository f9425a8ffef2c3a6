// Nothing that narrows is left out of the sweep.

import { assertEquals } from "@std/assert";
import * as library from "@surefoot/guards";
import { running } from "../../support/table.js";
import { CHAINED_ON_GENERICS, EVERYDAY, listChains } from "./chains.js";
import { listGuards } from "./guards.js";
import { buildersIn } from "./shapes.js";

/** These run their subject, return something else, or are not guards. tests/types has their types. */
const NOT_SWEPT = {
  check: running,
  assert: [...running, "fail", "never", "tsType"],
  asserted: [...running, "eventually", "json", "property"],
  shape: ["issues", "summarize", "toComponents", "toJsonSchema"],
};

/** These pass only a real element, so the sweep sees only their false branch. */
const NEED_A_DOM = [
  "attributeEquals",
  "hasAttribute",
  "hasChildMatching",
  "hasChildren",
  "hasDescendant",
  "isElement",
  "isHidden",
  "isVisible",
];

const guards = listGuards(library);
const chains = listChains(guards);
const swept = [...new Set(chains.flatMap((chain) => chain.guards))];

const leftOut = (group, names) =>
  Object.keys(library[group]).filter((name) => ![...names, ...NOT_SWEPT[group]].includes(name));

for (const form of ["check", "assert", "asserted"]) {
  Deno.test(`the sweep has every guard of ${form}`, () => {
    const names = swept.filter(({ forms }) => forms.includes(form)).map(({ name }) => name);
    assertEquals(leftOut(form, names), [], "Add a row to tests/support/table.js");
  });
}

Deno.test("the sweep has every builder of shapes", () => {
  const names = swept.flatMap(({ label }) => buildersIn(label));
  assertEquals(leftOut("shape", names), [], "Add a shape to tests/types/sweep/shapes.js");
});

Deno.test("a witness reaches both branches of every guard", () => {
  const neverReaching = (branch) => {
    const reaching = chains.filter((chain) => chain[branch].length > 0);
    const reached = new Set(reaching.map((chain) => chain.guards.at(-1)));
    return guards.filter((guard) => !reached.has(guard)).map(({ name }) => name).sort();
  };
  assertEquals(
    neverReaching("passing"),
    NEED_A_DOM,
    "Add a witness to tests/types/sweep/starts.js",
  );
  assertEquals(neverReaching("refused"), [], "Add a witness to tests/types/sweep/starts.js");
});

Deno.test("every label in chains.js belongs to a guard", () => {
  const labels = guards.map(({ label }) => label);
  assertEquals(
    [...EVERYDAY, ...CHAINED_ON_GENERICS].filter((label) => !labels.includes(label)),
    [],
  );
});
