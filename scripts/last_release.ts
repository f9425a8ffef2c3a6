// The last release, with which the release gate and the budget for the compiler's work compare.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The last release, for as long as the repository has no tag. */
const UNTAGGED_RELEASE = "03876af";

function git(...args: string[]): Uint8Array {
  const cwd = fileURLToPath(new URL("../", import.meta.url));
  return execFileSync("git", args, { cwd, maxBuffer: Infinity });
}

/** The latest version tag before this commit. A tag on the commit itself is the coming release. */
export function lastRelease(): string {
  const earlier = ["--merged", "HEAD", "--no-contains", "HEAD"];
  // Without this setting, git sorts v1.0.0-rc.1 after v1.0.0.
  const suffix = ["-c", "versionsort.suffix=-"];
  const tags = git(...suffix, "tag", "--list", "v*", ...earlier, "--sort=-version:refname");
  return new TextDecoder().decode(tags).split("\n")[0] || UNTAGGED_RELEASE;
}

/** Writes the files of a tag or a commit into the folder. It needs a clone with its history. */
export function writeRelease(folder: string, release: string = lastRelease()): void {
  execFileSync("tar", ["-x", "-C", folder], { input: git("archive", release) });
}
