// The tarball that JSR offers to npm: each .ts file beside its .js, and declarations under _dist/.
// JSR transpiles on its own server. Here the JavaScript and declarations come from `deno pack`.

import { cpSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import { denoPack, inTemporaryFolder, run, writeFiles } from "../support.js";

/** The name under which JSR offers a package to npm. */
export const npmNameOf = (name) => `@jsr/${name.slice(1).replace("/", "__")}`;

/** The bytes of the tarball, given the folder that was published and its deno.json. */
export function npmTarball(published, { name, version, exports }) {
  return inTemporaryFolder((folder) => {
    const root = `${folder}/package`;
    run(folder, "tar", "-xzf", denoPack());
    for (const file of readdirSync(root, { recursive: true })) {
      if (!file.endsWith(".d.ts")) continue;
      Deno.mkdirSync(dirname(`${root}/_dist/${file}`), { recursive: true });
      Deno.renameSync(`${root}/${file}`, `${root}/_dist/${file}`);
    }
    cpSync(published, root, { recursive: true });

    const entries = Object.entries(exports).map(([entry, file]) => {
      const stem = file.slice("./".length, -".ts".length);
      return [entry, { types: `./_dist/${stem}.d.ts`, default: `./${stem}.js` }];
    });
    const manifest = {
      name: npmNameOf(name),
      version,
      type: "module",
      exports: Object.fromEntries(entries),
    };
    writeFiles(root, { "package.json": JSON.stringify(manifest) });
    run(folder, "tar", "-czf", "npm.tgz", "package");
    return Deno.readFileSync(`${folder}/npm.tgz`);
  });
}
