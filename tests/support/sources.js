import { readdirSync } from "node:fs";

const project = new URL("../../", import.meta.url);

const FOLDERS = ["internal", "types", "check", "assert", "shape", "route", "testing", "compat"];

/** The text of every published module, by its path from the project's root. */
export function readSources() {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(new URL(folder, project), { recursive: true })
      .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
      .filter((path) => path.endsWith(".ts"))
  );
  return Object.fromEntries(
    ["mod.ts", ...paths].map((path) => [path, Deno.readTextFileSync(new URL(path, project))]),
  );
}
