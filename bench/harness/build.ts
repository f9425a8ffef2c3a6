// A build is a temporary folder that holds one version of the library, with today's benchmarks as
// JavaScript inside it. There, "@surefoot/guards" means what it means to a user: the source on Deno,
// and the emitted `dist/` on Node and Bun. So the same cases can time any version on any runtime.

import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { writeRelease } from "../../scripts/last_release.ts";
import { PEER_MODULES, ROOT, run } from "./runtimes.ts";

const tsc = (...args: string[]) =>
  run("node", { args: [join(ROOT, "node_modules/typescript/bin/tsc"), ...args] });

/** Builds a tag or a commit, or else the tree with its uncommitted changes. It gives the folder. */
export async function build(commit?: string): Promise<string> {
  const folder = Deno.makeTempDirSync({ prefix: "surefoot-bench-" });
  for (const event of ["unload", "error", "unhandledrejection"]) {
    addEventListener(event, () => rmSync(folder, { recursive: true, force: true }));
  }
  Deno.addSignalListener("SIGINT", () => Deno.exit(130));

  if (commit) {
    writeRelease(folder, commit);
    rmSync(join(folder, "bench"), { recursive: true, force: true });
  } else {
    for (const path of [...config.publish.include, "package.json", "tsconfig.dist.json"]) {
      cpSync(join(ROOT, path), join(folder, path), { recursive: true });
    }
  }
  await Promise.all([
    tsc("-p", join(folder, "tsconfig.dist.json"), "--noCheck"),
    tsc("-p", "bench/tsconfig.emit.json", "--outDir", join(folder, "bench")),
  ]);
  symlinkSync(PEER_MODULES, join(folder, "node_modules"), "junction");
  const six = join(folder, "bench/contenders/six_assertions");
  await run(join(PEER_MODULES, ".bin/esbuild"), {
    args: [`${six}.js`, `--outfile=${six}.bundle.js`, "--bundle", "--minify", "--format=esm"],
  });
  return folder;
}
