// A build is a temporary folder that holds one version of the library, with today's benchmarks as
// JavaScript inside it. There, "@surefoot/guards" means what it means to a user: the source on Deno,
// and the emitted `dist/` on Node and Bun. So the same cases can time any version on any runtime.

import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { PEER_MODULES, ROOT, run } from "./runtimes.ts";

/** The release to compare with for as long as the repository has no tag. */
const FIRST_RELEASE = "97fd8fd";

const git = (...args: string[]) => run("git", { args });
const tsc = (...args: string[]) =>
  run("node", { args: [join(ROOT, "node_modules/typescript/bin/tsc"), ...args] });

/** The latest tag that leads to this commit. */
export async function lastRelease(): Promise<string> {
  const hasTag = await git("tag", "--merged") !== "";
  return hasTag ? git("describe", "--tags", "--abbrev=0") : FIRST_RELEASE;
}

/** Builds the working tree, with its uncommitted changes, and gives the folder. */
export async function buildTree(): Promise<string> {
  const folder = temporaryFolder();
  for (const path of [...config.publish.include, "package.json", "tsconfig.dist.json"]) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
  await emit(folder);
  return folder;
}

/** Builds a tag or a commit, and gives the folder. */
export async function buildRelease(release: string): Promise<string> {
  const folder = temporaryFolder();
  const archive = join(folder, "release.tar");
  await git("archive", "--output", archive, release, "--", ".", ":!bench");
  await run("tar", { args: ["-xf", archive, "-C", folder] });
  await emit(folder);
  return folder;
}

/** A new folder, which is deleted however the command ends. */
function temporaryFolder(): string {
  const folder = Deno.makeTempDirSync({ prefix: "surefoot-bench-" });
  for (const event of ["unload", "error", "unhandledrejection"]) {
    addEventListener(event, () => rmSync(folder, { recursive: true, force: true }));
  }
  Deno.addSignalListener("SIGINT", () => Deno.exit(130));
  return folder;
}

/** Adds `dist/`, the benchmarks, the peers and the bundle to a folder that holds the source. */
async function emit(folder: string): Promise<void> {
  await Promise.all([
    tsc("-p", join(folder, "tsconfig.dist.json"), "--noCheck", "--declaration", "false"),
    tsc("-p", "bench/tsconfig.emit.json", "--outDir", join(folder, "bench")),
  ]);
  symlinkSync(PEER_MODULES, join(folder, "node_modules"), "junction");
  await run(join(PEER_MODULES, ".bin/esbuild"), {
    args: [
      "bench/cases/six_assertions.js",
      "--outfile=bench/cases/six_assertions.bundle.js",
      "--bundle",
      "--minify",
      "--format=esm",
    ],
    cwd: folder,
  });
}
