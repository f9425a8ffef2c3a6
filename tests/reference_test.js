// The reference that JSR shows, as `deno doc` reads it. Its examples run as tests of their own.

import { assert as holds, assertEquals } from "@std/assert";
import { check, route, shape } from "@surefoot/guards";
import config from "../deno.json" with { type: "json" };
import { needs } from "./support/permissions.js";

/** The declarations of each name in an entry. */
async function declarationsIn(entry) {
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", config.exports[entry]],
    cwd: new URL("../", import.meta.url),
  }).output();
  const [{ symbols }] = Object.values(JSON.parse(new TextDecoder().decode(stdout)).nodes);
  return Object.fromEntries(symbols.map(({ name, declarations }) => [name, declarations]));
}

const textOf = (declarations) => declarations.map(({ jsDoc }) => jsDoc?.doc).join("\n");
const hasExample = (declarations = []) =>
  declarations.some(({ jsDoc }) => jsDoc?.tags?.some(({ kind }) => kind === "example"));

Deno.test("every shape builder has an example", needs("run"), async () => {
  const builders = await declarationsIn("./shape");
  assertEquals(Object.keys(shape).filter((name) => !hasExample(builders[name])), []);
});

Deno.test("every method of route has an example", needs("run"), async () => {
  const [{ def }] = (await declarationsIn("./route")).route;
  const shown = def.tsType.value.methods.filter((method) => hasExample([method]));
  assertEquals(shown.map(({ name }) => name).sort(), Object.keys(route).sort());
});

Deno.test("every check with further arguments has an example or a link", needs("run"), async () => {
  const checks = await declarationsIn("./check");
  const names = Object.keys(check).filter((name) => check[name].length !== 1);
  holds(names.length > 50);
  const isOpposite = (name) => /^(not|lacks|isNot|isOut|mismatches)|Without$/.test(name);
  for (const entry of ["./check", "./assert", "./asserted"]) {
    const declared = entry === "./check" ? checks : await declarationsIn(entry);
    const lacking = names.filter((name) => {
      if (!declared[name] || hasExample(declared[name])) return false;
      if (entry === "./check" && !isOpposite(name)) return true;
      // Only the form `[check].name` resolves from another entry.
      const link = entry === "./check" ? /@linkcode (\w+)}/ : /@linkcode \[check\]\.(\w+)}/;
      return !hasExample(checks[link.exec(textOf(declared[name]))?.[1]]);
    });
    assertEquals(lacking.map((name) => `${entry}: ${name}`), []);
  }
});

Deno.test("the root's `shape` has a text of its own", needs("run"), async () => {
  const text = textOf((await declarationsIn(".")).shape);
  holds(text.startsWith("Shapes: guards made of guards"), text);
});
