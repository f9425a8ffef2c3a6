import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

/** A path from the project's root. */
export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A path among this folder's packages. */
export const tool = (path) => inProject(`tests/integration/node_modules/${path}`);

/** Runs a command, and gives its output. If it fails, so does the test. */
export function run(cwd, command, ...args) {
  const { success, stdout, stderr } = new Deno.Command(command, { args, cwd }).outputSync();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${command} ${args.join(" ")} failed:\n${output}${errors}`);
  return output;
}

/** Runs a command that may fail. Gives its exit code and all that it printed, without colours. */
export function attempt(cwd, command, ...args) {
  const { code, stdout, stderr } = new Deno.Command(command, { args, cwd, env: { NO_COLOR: "1" } })
    .outputSync();
  const printed = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)).join("");
  return { code, output: stripVTControlCharacters(printed) };
}

/** Writes files, given as their contents by name, into the folder. */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(`${folder}/${name}`, text);
  }
}

/** Links one of this folder's packages or commands into a project, as if it were installed there. */
export function linkTool(folder, name, target = name) {
  const link = `${folder}/node_modules/${name}`;
  Deno.mkdirSync(dirname(link), { recursive: true });
  Deno.symlinkSync(tool(target), link);
}

/** Runs the body in a new folder outside the checkout. */
export async function inTemporaryFolder(body) {
  const folder = Deno.makeTempDirSync({ prefix: "surefoot-" });
  try {
    return await body(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** Installs the package into the folder, from anything that `npm install` takes. */
export function install(folder, source) {
  Deno.writeTextFileSync(`${folder}/package.json`, '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
}

/** Installs the tarball of `deno pack`. Like JSR's npm layer, it has no `sideEffects` flag. */
export function installDenoPack(folder) {
  run(inProject(""), Deno.execPath(), "pack", "--allow-dirty", "-o", `${folder}/package.tgz`);
  install(folder, "./package.tgz");
}

/** Installs the tarball of `npm pack`. */
export function installNpmPack(folder) {
  const output = run(inProject(""), "npm", "pack", "--silent", "--pack-destination", folder);
  Deno.renameSync(`${folder}/${output.trim().split("\n").at(-1)}`, `${folder}/package.tgz`);
  install(folder, "./package.tgz");
}

/** A module, with its imports as the folder resolves them, as one minified module. */
export function bundle(folder, source) {
  Deno.writeTextFileSync(`${folder}/entry.js`, source);
  return run(folder, tool(".bin/esbuild"), "entry.js", "--bundle", "--minify", "--format=esm");
}

/**
 * Compiles the files strictly into the folder's `out`, with one of this folder's TypeScript
 * packages. As in most projects, the libraries' own declarations are not checked.
 */
export function compile(folder, compiler, ...files) {
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    typeRoots: [inProject("node_modules/@types")],
    types: ["node"],
    rootDir: ".",
    outDir: "out",
  };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions, files }) });
  run(folder, "node", tool(`${compiler}/bin/tsc`));
}
