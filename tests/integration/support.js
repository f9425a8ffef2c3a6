import { createHash } from "node:crypto";
import { cpSync, existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import config from "../../deno.json" with { type: "json" };

/** A path from the project's root. */
export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A path among this folder's packages. */
export const tool = (path) => inProject(`tests/integration/node_modules/${path}`);

const CACHE = tool(".cache/surefoot");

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

/** Copies the files that are published into the folder. */
export function copyPublished(folder) {
  for (const path of config.publish.include) {
    cpSync(inProject(path), `${folder}/${path}`, { recursive: true });
  }
}

/** The files that `git ls-files` lists with these flags. */
export const gitFiles = (...flags) =>
  run(inProject(""), "git", "ls-files", "-z", ...flags).split("\0").filter(Boolean);

/** Copies what a clone would hold into the folder, if every change were committed. */
export function copyWorkingTree(folder) {
  const deleted = gitFiles("--deleted");
  for (const file of gitFiles("--cached", "--others", "--exclude-standard")) {
    if (!deleted.includes(file)) cpSync(inProject(file), `${folder}/${file}`);
  }
}

/** Runs a body that builds in the checkout. Test files run side by side, so they take turns. */
export function withCheckoutLocked(body) {
  Deno.mkdirSync(CACHE, { recursive: true });
  using lock = Deno.openSync(`${CACHE}/lock`, { create: true, write: true });
  lock.lockSync(true);
  return body();
}

/** A hash of everything that decides what a tarball holds. */
function hashOfInputs() {
  const inputs = [...config.publish.include, "package*.json", "tsconfig.dist.json"];
  const files = gitFiles("--cached", "--others", ...inputs);
  const hash = createHash("sha256").update(Deno.version.deno);
  for (const path of files.map(inProject).filter(existsSync)) {
    hash.update(path).update(Deno.readFileSync(path));
  }
  return hash.digest("hex");
}

/** The path of a tarball. `pack` writes it, unless a test has already packed the same files. */
function cachedTarball(name, pack) {
  const path = `${CACHE}/${name}-${hashOfInputs()}.tgz`;
  withCheckoutLocked(() => {
    if (!existsSync(path)) Deno.renameSync(pack(), path);
  });
  return path;
}

/** The path of the tarball of `deno pack`. Like JSR's npm layer, it has no `sideEffects` flag. */
export const denoPack = () =>
  cachedTarball("deno", () => {
    run(inProject(""), Deno.execPath(), "pack", "--allow-dirty", "-o", `${CACHE}/new.tgz`);
    return `${CACHE}/new.tgz`;
  });

const npmPack = () =>
  cachedTarball("npm", () => {
    const output = run(inProject(""), "npm", "pack", "--silent", "--pack-destination", CACHE);
    return `${CACHE}/${output.trim().split("\n").at(-1)}`;
  });

function installTarball(folder, path) {
  Deno.copyFileSync(path, `${folder}/package.tgz`);
  install(folder, "./package.tgz");
}

/** Installs the tarball of `deno pack`, and leaves it in the folder as `package.tgz`. */
export const installDenoPack = (folder) => installTarball(folder, denoPack());

/** Installs the tarball of `npm pack`, and leaves it in the folder as `package.tgz`. */
export const installNpmPack = (folder) => installTarball(folder, npmPack());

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
