// Compiles a copy of someone else's source three times: as it is, with one-line guards in place of
// its native tests, and with our checks there. Errors that it had to begin with are left out.

import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { inProject, tool } from "../../../integration/support.js";
import { tsc } from "../../shared/compiler.js";
import { parseErrors } from "../../shared/errors.js";
import { rewrite } from "./codemod.js";
import { ONE_LINE_GUARDS } from "./one_line_guards.js";

/** The source folder of each package that the test uses. */
export const PACKAGES = Object.fromEntries(
  ["immer", "@tanstack/query-core", "rxjs"].map((name) => [name, tool(`${name}/src`)]),
);

/**
 * A file that joins each program. Its error is missing if a syntax error stopped the compiler before
 * it checked types, or if the guards were not found.
 */
const CANARY = 'import { check } from "@surefoot/guards";\ncheck.isString satisfies number;';

function readSources(root) {
  const paths = readdirSync(root, { recursive: true }).map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.[cm]?ts$/.test(path) && !path.split("/").includes("node_modules"));
  return new Map(paths.sort().map((path) => [path, Deno.readTextFileSync(join(root, path))]));
}

function writeSources(project, sources) {
  for (const [path, text] of sources) {
    Deno.mkdirSync(dirname(join(project, path)), { recursive: true });
    Deno.writeTextFileSync(join(project, path), text);
  }
}

/** Lets the copy import the same packages as the original. */
function linkPackages(project, from) {
  const packages = join(from, "node_modules");
  if (existsSync(packages)) Deno.symlinkSync(packages, join(project, "node_modules"));
  else if (dirname(from) !== from) linkPackages(project, dirname(from));
}

async function errorsIn(project, version, guards) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    target: "esnext",
    lib: ["esnext", "dom", "dom.iterable"],
    module: "preserve",
    typeRoots: [inProject("node_modules/@types")],
    types: ["node"],
    paths: { "@surefoot/guards": [guards] },
  };
  Deno.writeTextFileSync(`${project}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const output = await tsc(version, project, [], 120);
  const errors = parseErrors(output);
  if (!errors.some(({ file, code }) => file === "canary.ts" && code === "TS1360")) {
    throw new Error(`TypeScript ${version} did not check the types:\n${output}`);
  }
  return errors.filter(({ file }) => file !== "canary.ts");
}

/** The errors on lines where `others` has none. One cause can give different codes. */
const notIn = (others, errors) =>
  errors.filter(({ file, line }) => !others.some((one) => one.file === file && one.line === line));

/**
 * The new errors in the source under `root`, in a folder from `withDeclarations`. Each has the
 * `source` of its line as the package wrote it.
 */
export async function compare(folder, version, root) {
  const project = Deno.makeTempDirSync({ dir: folder });
  const sources = readSources(root);
  const oneLineGuards = `${folder}/one_line_guards.d.ts`;
  Deno.writeTextFileSync(oneLineGuards, ONE_LINE_GUARDS);
  linkPackages(project, root);
  writeSources(project, [...sources, ["canary.ts", CANARY]]);
  const before = await errorsIn(project, version, oneLineGuards);

  const rewritten = [...sources].filter(([path]) => !/\.d\.[cm]?ts$/.test(path))
    .map(([path, text]) => ({ path, ...rewrite(text) }));
  writeSources(project, rewritten.map(({ path, text }) => [path, text]));
  const newErrors = async (guards) =>
    notIn(before, await errorsIn(project, version, guards)).map((error) => ({
      ...error,
      source: sources.get(error.file)?.split("\n")[error.line - 1]?.trim(),
    }));
  const oneLine = await newErrors(oneLineGuards);
  const ours = await newErrors(`${folder}/library/mod.d.ts`);

  const oursAlone = notIn(oneLine, ours);
  return {
    places: rewritten.reduce((sum, { places }) => sum + places, 0),
    before,
    oneLine,
    ours,
    oursAlone,
    shared: notIn(oursAlone, ours),
  };
}

/** An error on two lines: what the compiler said, and the source. */
export const describe = ({ file, line, code, message, source }) =>
  `  ${file}:${line} ${code} ${message.slice(0, 240)}\n      ${source}`;
