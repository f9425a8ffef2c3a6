import { assertEquals, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import * as root from "@surefoot/guards";
import * as assertions from "@surefoot/guards/assert";
import * as returning from "@surefoot/guards/asserted";
import * as checks from "@surefoot/guards/check";
import { route } from "@surefoot/guards/route";
import * as shapes from "@surefoot/guards/shape";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };
import { pinned } from "./support/exports.js";
import { needs } from "./support/permissions.js";

const project = new URL("../", import.meta.url);

/** Every name that an entry exports, types too. */
async function exportsOf(path) {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", path],
    cwd: project,
  }).output();
  const [module] = Object.values(JSON.parse(new TextDecoder().decode(stdout)).nodes);
  return module.symbols
    .filter(({ declarations }) =>
      declarations.some(({ declarationKind }) => declarationKind === "export")
    )
    .map(({ name }) => name).sort();
}

Deno.test("every entry is pinned", () => {
  assertEquals(Object.keys(config.exports).sort(), [...Object.keys(pinned), "./internal"].sort());
});

Deno.test("the entry for declaration files exports no value", async () => {
  assertEquals(Object.keys(await import("../types/_inference/mod.ts")), []);
});

for (const [entry, names] of Object.entries(pinned)) {
  Deno.test(`the entry ${entry} exports only its pinned names`, needs("run"), async () => {
    expect(await exportsOf(config.exports[entry])).toEqual(names);
  });
}

Deno.test("every check has an assertion, declared as a function of the same name", () => {
  expect(Object.keys(assertions)).toEqual(
    [...Object.keys(checks), "fail", "never", "tsType"].sort(),
  );
  for (const [name, assertion] of Object.entries(assertions)) {
    expect(String(assertion)).toMatch(new RegExp(`^function ${name}\\(`));
  }
  for (const [name, check] of Object.entries(checks)) assertEquals(check.name, name);
});

Deno.test("the groups at the root hold the functions of the subpaths", () => {
  const groups = [[root.check, checks], [root.assert, assertions], [root.asserted, returning], [
    root.shape,
    shapes,
  ]];
  for (const [group, members] of groups) {
    assertEquals(Object.keys(group), Object.keys(members));
    for (const name of Object.keys(members)) assertStrictEquals(group[name], members[name]);
  }
  assertStrictEquals(root.route, route);
});

Deno.test("deno.json and package.json have one name, version and list of entries", () => {
  for (const key of ["name", "version", "license"]) assertEquals(manifest[key], config[key]);
  const emitted = Object.entries(config.exports).map((
    [entry, path],
  ) => [entry, `./dist/${path.slice(2, -3)}.js`]);
  assertEquals(manifest.exports, Object.fromEntries(emitted));
  assertEquals(manifest.dependencies, undefined);
});
