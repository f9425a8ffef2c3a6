// The last release, with which the gate on speed and the budget for the compiler's work compare.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The last release, for as long as the repository has no tag. */
const UNTAGGED_RELEASE = "62d92c7";

function git(...args: string[]): Uint8Array {
  const cwd = fileURLToPath(new URL("../", import.meta.url));
  return execFileSync("git", args, { cwd, maxBuffer: Infinity });
}

/** The latest version tag before this commit. A tag on the commit itself is the coming release. */
export function lastRelease(): string {
  const earlier = ["--merged", "HEAD", "--no-contains", "HEAD"];
  const tags = git("tag", "--list", "v*", ...earlier, "--sort=-version:refname");
  return new TextDecoder().decode(tags).split("\n")[0] || UNTAGGED_RELEASE;
}

/** Writes the files of a tag or a commit into the folder. It needs a clone with its history. */
export function writeRelease(folder: string, release: string = lastRelease()): void {
  execFileSync("tar", ["-x", "-C", folder], { input: git("archive", release) });
}
