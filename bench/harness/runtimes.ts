// How to start each runtime, and other programs.

import { join } from "node:path";

/** The root of the repository. */
export const ROOT = join(import.meta.dirname!, "../..");
export const PEER_MODULES = join(ROOT, "bench/peers/node_modules");

export const RUNTIMES = ["Deno", "Node", "Bun"] as const;
export type Runtime = typeof RUNTIMES[number];

export const COMMANDS: Record<Runtime, [program: string, ...flags: string[]]> = {
  Deno: [Deno.execPath(), "run", "-A", "--v8-flags=--expose-gc"],
  Node: ["node", "--expose-gc"],
  Bun: [join(PEER_MODULES, ".bin/bun"), "--expose-gc"],
};

/** Runs a program to its end and gives what it printed. It rejects if the program fails. */
export async function run(program: string, options: Deno.CommandOptions): Promise<string> {
  const output = await new Deno.Command(program, { cwd: ROOT, ...options }).output();
  const [out, error] = [output.stdout, output.stderr].map((text) => new TextDecoder().decode(text));
  if (!output.success) throw new Error(`${program} ${options.args?.join(" ")}:\n${out}${error}`);
  return out!;
}
