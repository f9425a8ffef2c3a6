import { readdirSync } from "node:fs";

const project = new URL("../../", import.meta.url);

const paths = ["internal", "types", "check", "assert", "shape", "route", "compat"].flatMap((
  folder,
) =>
  readdirSync(new URL(folder, project), { recursive: true })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts"))
);

/** The text of every published module, by its path from the project's root. */
export const sources = Object.fromEntries(
  ["mod.ts", ...paths].map((path) => [path, Deno.readTextFileSync(new URL(path, project))]),
);
