// The DOM guards, in headless Chromium.

import { assertEquals } from "@std/assert";
import { onPage } from "./chromium.js";
import { bundle, inProject, inTemporaryFolder } from "./support.js";

const PAGE = `<!doctype html>
<ul id="list" data-empty><li id="item" class="first"><b>text</b></li></ul>
<div style="display: none"><p id="underNone">text</p><iframe id="shut" srcdoc="<p>text</p>"></iframe></div>
<div style="visibility: hidden"><p id="inherits">text</p><p id="shown" style="visibility: visible">text</p></div>
<p id="attribute" hidden>text</p>
<p id="contents" style="display: contents">text</p>
<p id="clear" style="opacity: 0; position: fixed">text</p>
<details><p id="folded">text</p></details>
<svg id="svg" viewBox="0 0 1 1"><circle id="circle" class="first" r="1"/></svg>
<form id="form"><input name="tagName"><input name="firstElementChild"><input name="hasAttribute"></form>
<div id="host" style="display: none"></div>
<iframe id="frame" srcdoc="<p data-empty><b class=first>text</b></p>"></iframe>`;

const FILLED = "list item svg form framed";
const VISIBLE = `${FILLED} shown contents clear circle`;
const HIDDEN = "underNone inherits attribute folded detached shutIn shadowed";

/** `[guard, its name in assertroute, further arguments, the subjects that pass]` */
const rows = [
  ["isElement", "assertElement", [], `${VISIBLE} ${HIDDEN}`],
  ["isVisible", "assertElementVisible", [], VISIBLE],
  ["isHidden", "assertElementHidden", [], HIDDEN],
  ["hasChildren", "assertElementHasChildren", [], FILLED],
  ["hasChildren", "assertElementHasChild", [], FILLED],
  ["hasChildMatching", "assertElementHasChildMatching", [".first"], "list svg framed"],
  ["hasChildMatching", "assertElementHasChildMatching", ["b, input"], "item form framed"],
  ["hasDescendant", "assertElementHasDescendant", ["b"], "list item framed"],
  ["hasAttribute", "assertElementHasAttribute", ["data-empty"], "list framed"],
  ["attributeEquals", "assertElementAttributeEquals", ["class", "first"], "item circle"],
  ["attributeEquals", "assertElementAttributeEquals", ["data-empty", ""], "list framed"],
];

// This runs in the page.
async function answers([name, alias, args]) {
  const { assert, check, route, v } = await import(`${location.origin}/library.js`);
  const { host, frame, shut, ...subjects } = Object.fromEntries(
    [...document.querySelectorAll("[id]")].map((element) => [element.id, element]),
  );
  Object.assign(subjects, {
    framed: frame.contentDocument.querySelector("p"),
    shutIn: shut.contentDocument.querySelector("p"),
    shadowed: (host.shadowRoot ?? host.attachShadow({ mode: "open" }))
      .appendChild(Object.assign(document.createElement("p"), { style: "display: contents" })),
    detached: document.createElement("p"),
    text: document.createTextNode("text"),
    document,
    hollow: Object.create(Element.prototype),
    forged: { nodeType: 1, tagName: "P" },
    null: null,
  });
  return [
    (subject) => check[name](subject, ...args),
    (subject) => route.passes(() => assert[name](subject, ...args)),
    (subject) => route.passes(() => v[alias](subject, ...args)),
  ].map((passes) => Object.keys(subjects).filter((key) => passes(subjects[key])).sort());
}

Deno.test("in Chromium", async (t) => {
  const library = await inTemporaryFolder((folder) =>
    bundle(
      folder,
      `export * from ${JSON.stringify(inProject("mod.ts"))};
      export { v } from ${JSON.stringify(inProject("compat/assertroute/mod.ts"))};`,
    )
  );
  await onPage({ "index.html": PAGE, "library.js": library }, {}, async (page) => {
    for (const [name, alias, args, list] of rows) {
      await t.step(`${name}(${args}), its assertion and ${alias}`, async () => {
        const wanted = list.split(" ").sort();
        assertEquals(await page.evaluate(answers, [name, alias, args]), [wanted, wanted, wanted]);
      });
    }

    await t.step("an iframe's built-ins are recognised, and errors are worded", async () => {
      const found = await page.evaluate(async () => {
        const { assert, check } = await import(`${location.origin}/library.js`);
        const far = document.getElementById("frame").contentWindow;
        const value = far.eval("({ map: new Map([[1, [new Date(0)]]]), error: new Error() })");
        const thrown = (body) => {
          try {
            body();
          } catch (error) {
            return `${error}`;
          }
        };
        return [
          check.isPlainObject(value) && check.isMap(value.map) && check.isError(value.error),
          check.deepEquals(value.map, new Map([[1, [new Date(0)]]])),
          thrown(() => assert.isVisible(document.createElement("p"))),
          thrown(() => check.hasDescendant(document.body, "<")),
        ];
      });
      assertEquals(found, [
        true,
        true,
        "AssertError: Expected a visible element, got an HTMLParagraphElement",
        'TypeError: Expected a CSS selector, got "<"',
      ]);
    });
  });
});
