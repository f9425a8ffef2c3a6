// Runs a TypeScript compiler on programs that import the package.

import { arch, platform } from "node:os";
import { inProject, inTemporaryFolder, tool } from "../../integration/support.js";

/** Many times what a program needs. A type that explodes must not take all the machine's memory. */
const SECONDS_ALLOWED = 60;

const inDeno = (
  script,
) => [Deno.execPath(), "run", "-A", "--no-config", "--unstable-detect-cjs", script];

/**
 * The command of each compiler. Only 5.9 comes with `npm install`; `test:integration` installs the
 * others. 7 is run without its launcher, which would leave it running after the time limit.
 */
export const COMPILERS = {
  "5.4": () => inDeno(tool("typescript-oldest/lib/tsc.js")),
  "5.9": () => inDeno(inProject("node_modules/typescript/lib/tsc.js")),
  "7": () => [tool(`@typescript/typescript-${platform()}-${arch()}/lib/tsc`)],
};

/** Whether Deno may run a compiler. Asking this never prompts. */
export const canCompile = () =>
  ["read", "write", "run", "env"].every((name) =>
    Deno.permissions.querySync({ name }).state === "granted"
  );

/** What a compiler prints, type errors included. It throws if the compiler crashes or is too slow. */
export async function tsc(version, cwd, args, seconds = SECONDS_ALLOWED) {
  if (!(version in COMPILERS)) throw new Error(`No compiler is called ${version}`);
  // While coverage is measured, this variable would have Deno profile the compiler too.
  const { DENO_COVERAGE_DIR: _, ...env } = Deno.env.toObject();
  const [command, ...leading] = COMPILERS[version]();
  const child = new Deno.Command(command, {
    args: [...leading, "--pretty", "false", ...args],
    cwd,
    env,
    clearEnv: true,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  // A busy TypeScript 7 can ignore SIGTERM for a minute.
  const timer = setTimeout(() => child.kill("SIGKILL"), seconds * 1000);
  const { success, signal, stdout, stderr } = await child.output();
  clearTimeout(timer);
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (signal) {
    throw new Error(`TypeScript ${version} was stopped by ${signal}. It has ${seconds} s.`);
  }
  if (errors.trim() || (!success && !output.includes("error TS"))) {
    throw new Error(`TypeScript ${version} did not finish:\n${output}${errors}`);
  }
  return output;
}

/** Runs the body in a temporary folder that holds the declaration files of a checkout. */
export function withDeclarations(body, { checkout = inProject(""), builder = "5.9" } = {}) {
  return inTemporaryFolder(async (folder) => {
    const flags = ["--emitDeclarationOnly", "--noCheck", "--outDir", `${folder}/library`];
    const output = await tsc(builder, checkout, ["-p", "tsconfig.dist.json", ...flags]);
    if (output.trim()) throw new Error(`The package does not build:\n${output}`);
    return await body(folder);
  });
}

/** The options of a user's project, in a folder from `withDeclarations`. */
export const USER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  types: [],
  target: "es2022",
  lib: ["es2022"],
  module: "esnext",
  moduleResolution: "bundler",
  paths: { "@surefoot/guards": ["./library/mod.d.ts"] },
};

/** What the compiler prints for a program, in a folder from `withDeclarations`. */
export function compile(folder, version, name, source, ...flags) {
  const compilerOptions = { ...USER_OPTIONS, noEmit: true, noErrorTruncation: true };
  Deno.writeTextFileSync(`${folder}/${name}.ts`, source);
  Deno.writeTextFileSync(
    `${folder}/${name}.json`,
    JSON.stringify({ compilerOptions, files: [`${name}.ts`] }),
  );
  return tsc(version, folder, ["-p", `${name}.json`, ...flags]);
}
