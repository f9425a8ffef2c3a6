// How to start each runtime, and other programs.

import { join } from "node:path";

/** The root of the repository. */
export const ROOT = join(import.meta.dirname!, "../..");
export const PEER_MODULES = join(ROOT, "bench/peers/node_modules");

export const RUNTIMES = ["Deno", "Node", "Bun"] as const;
export type Runtime = typeof RUNTIMES[number];

const COMMANDS: Record<Runtime, [program: string, ...flags: string[]]> = {
  Deno: [Deno.execPath(), "run", "-A", "--v8-flags=--expose-gc"],
  Node: ["node", "--expose-gc"],
  Bun: [join(PEER_MODULES, ".bin/bun"), "--expose-gc"],
};

/** Runs a program to its end and gives what it printed. It rejects if the program fails. */
export async function run(program: string, options: Deno.CommandOptions): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { cwd: ROOT, ...options })
    .output();
  const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes).trim();
  if (!success) {
    throw new Error(
      `${program} ${options.args?.join(" ")} failed:\n${text(stdout)}\n${text(stderr)}`,
    );
  }
  return text(stdout);
}

/** The command that runs a script of this folder in a build made by `build.ts`. */
export function commandInBuild(
  runtime: Runtime,
  build: string,
  script: string,
  argument: string,
): [program: string, options: Deno.CommandOptions] {
  const [program, ...flags] = COMMANDS[runtime];
  return [program, {
    args: [...flags, join(build, "bench/harness", script), argument],
    cwd: build,
    // Deno's cache of the build's files is then deleted with the build.
    env: { DENO_DIR: join(build, "deno_cache") },
  }];
}

export async function versionOf(runtime: Runtime): Promise<string> {
  return /\d[\d.]+/.exec(await run(COMMANDS[runtime][0], { args: ["--version"] }))![0];
}
