// The import rules of docs/contributing.md.

import { assert, assertEquals } from "@std/assert";
import { posix } from "node:path";
import { isGranted, needs } from "./support/permissions.js";
import { readSources } from "./support/sources.js";

const CHECKS = ["check/", "types/", "internal/"];
const MAY_IMPORT = {
  "internal/": [],
  "types/": ["internal/"],
  "check/": ["types/", "internal/"],
  "assert/": CHECKS,
  "shape/": CHECKS,
  "route/": ["assert/", ...CHECKS],
  "testing/": ["assert/", ...CHECKS],
  "compat/": ["route/", "shape/", "assert/", ...CHECKS],
  "mod.ts": ["route/", "shape/", "assert/", ...CHECKS],
};

const layerOf = (path) => Object.keys(MAY_IMPORT).find((layer) => path.startsWith(layer));
const withoutComments = (text) => text.replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");

// Without permission to read, every test below is ignored.
const sources = isGranted("read") ? readSources() : {};

function importsIn(path, code) {
  const found = code.matchAll(/(?:\bfrom|\bimport)[ (]"([^"]+)"/g);
  return [...found].map(([, target]) => posix.join(posix.dirname(path), target));
}

const imports = Object.fromEntries(
  Object.entries(sources).map(([path, text]) => [path, importsIn(path, withoutComments(text))]),
);

Deno.test("each folder imports only what it may, and no other package", needs("read"), () => {
  const edges = Object.entries(imports).flatMap(([from, all]) => all.map((to) => [from, to]));
  assert(edges.length > 100);
  const isAllowed = ([from, to]) =>
    to in sources && [layerOf(from), ...MAY_IMPORT[layerOf(from)]].includes(layerOf(to));
  assertEquals(edges.filter((edge) => !isAllowed(edge)), []);
});

Deno.test("no module imports itself, however indirectly", needs("read"), () => {
  const cleared = new Set();
  const visit = (path, trail) => {
    assert(!trail.includes(path), [...trail, path].join(" → "));
    if (!cleared.has(path)) { for (const next of imports[path]) visit(next, [...trail, path]); }
    cleared.add(path);
  };
  for (const path of Object.keys(imports)) visit(path, []);
});

Deno.test("the root loads at most 110 modules", needs("read"), () => {
  const loaded = new Set(["mod.ts"]);
  for (const path of loaded) {
    const code = withoutComments(sources[path]).replace(/^(import|export) type [{*][^;]*;/gm, "");
    for (const target of importsIn(path, code)) loaded.add(target);
  }
  assert(loaded.has("check/kind.ts") && !loaded.has("types/_inference/mod.ts"));
  assert(loaded.size <= 110, `It loads ${loaded.size}`);
});

Deno.test(
  "the source uses no runtime's own API, and one file generates code",
  needs("read"),
  () => {
    const using = (pattern) =>
      Object.keys(sources).filter((path) => pattern.test(withoutComments(sources[path])));
    assertEquals(using(/\b(Deno|Bun|process|Buffer)\.|^await /m), []);
    assertEquals(using(/\(Function\b,/), ["shape/_compile/generate.ts"]);
    // Next.js refuses to build for the edge if it sees one of these, even where it never runs.
    assertEquals(using(/\b(eval|Function)\(/), []);
  },
);

Deno.test("every export of a private module is used by another", needs("read"), () => {
  const unused = Object.entries(sources).filter(([path]) => /\/_/.test(path)).flatMap(
    ([path, text]) => {
      const users = Object.keys(imports).filter((other) => imports[other].includes(path));
      const used = new Set(users.flatMap((other) => withoutComments(sources[other]).match(/\w+/g)));
      return [...text.matchAll(/^export (?:function\*?|const|class) (\w+)/gm)]
        .filter(([, name]) => !used.has(name) && !path.endsWith("/_members.ts"))
        .map(([, name]) => `${path}: ${name}`);
    },
  );
  assertEquals(unused, []);
});

Deno.test("each member of asserted is declared in the file of its check", needs("read"), () => {
  const namesIn = (path) =>
    new Set(
      [...sources[path].matchAll(/^export (?:async )?(?:function|const) (\w+)/gm)].map(([, name]) =>
        name
      ),
    );
  const files = Object.keys(sources).flatMap((path) =>
    path.match(/^check\/(?!mod)(\w+\.ts)$/)?.[1] ?? []
  );
  assert(files.length > 10);
  for (const file of files) {
    const path = `assert/asserted/${file}`;
    assertEquals([...namesIn(`check/${file}`).difference(namesIn(path))], []);
    assert(!sources[path].includes("export const"), `${path} declares only functions`);
  }
});
