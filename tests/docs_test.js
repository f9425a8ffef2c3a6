// The manual against the exports. Its code blocks run as tests of their own.

import { assert as holds, assertEquals } from "@std/assert";
import { assert, asserted, check, route, shape } from "@surefoot/guards";
import { existsSync } from "node:fs";
import { pinned } from "./support/exports.js";
import { needs } from "./support/permissions.js";

const at = (path) => new URL(`../${path}`, import.meta.url);
const page = (name) => Deno.readTextFileSync(at(`docs/${name}.md`));

/** What the pattern captures in the first column of the page's tables. */
function listed(name, pattern) {
  const cells = page(name).match(/^\|[^|]*/gm).join("\n");
  return [...cells.matchAll(pattern)].map(([, found]) => found).sort();
}

/** Pages whose settings and files are read and run by the tests in `integration/`. */
const RUN_BY_INTEGRATION_TESTS = ["docs/commonjs.md", "docs/recipes.md", "docs/testing.md"];

const keysOf = (group) => Object.keys(group).sort();

Deno.test(
  "the reference lists each guard once",
  needs("read"),
  () => {
    const only = (group) => listed("guards", new RegExp(`\`${group}\\.(\\w+)`, "g"));
    const guards = listed("guards", /`(\w+)(?:\([^`]*\))?`/g);
    assertEquals(guards, keysOf(check));
    assertEquals([...guards, ...only("assert")].sort(), keysOf(assert));
    assertEquals([...guards, ...only("asserted")].sort(), keysOf(asserted));
  },
);

Deno.test("the other pages list every builder, route and type", needs("read"), () => {
  const elsewhere = ["issues", "summarize", "compile", "toJsonSchema", "toComponents"];
  const builders = new Set([...listed("shapes", /`(\w+)/g), ...elsewhere]);
  assertEquals([...builders].sort(), keysOf(shape));
  assertEquals(listed("routes", /`route\.(\w+)/g), keysOf(route));
  assertEquals(listed("types", /`(\w+)/g), pinned["./types"]);
});

Deno.test("every link leads somewhere, and no code block is left unchecked", needs("read"), () => {
  const pages = [...Deno.readDirSync(at("docs"))]
    .map(({ name }) => `docs/${name}`)
    .filter((path) => path.endsWith(".md"));
  for (const path of ["README.md", ...pages]) {
    const text = Deno.readTextFileSync(at(path));
    for (const [, language] of text.matchAll(/^```(.*)\n[^]*?^```$/gm)) {
      const isRunElsewhere = RUN_BY_INTEGRATION_TESTS.includes(path);
      // The README's `json` block is run by tests/integration/deno_versions.js.
      const isInstruction = path === "README.md" && ["sh", "json"].includes(language);
      holds(language === "ts" || isRunElsewhere || isInstruction, path);
    }
    for (const [, file, anchor] of text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = new URL(file, at(path));
      holds(existsSync(target), `${path}: ${file}`);
      const headings = Deno.readTextFileSync(target).toLowerCase().replaceAll(" ", "-");
      holds(!anchor || headings.includes(`#-${anchor}\n`), `${path}: ${anchor}`);
    }
  }
  const readme = Deno.readTextFileSync(at("README.md"));
  assertEquals(pages.filter((path) => !readme.includes(`(${path})`)), []);
});
