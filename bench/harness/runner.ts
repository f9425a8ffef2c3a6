// Starts a contender's process in a build, and talks to it.

import { join } from "node:path";
import { IMPORTING } from "../cases/mod.ts";
import { COMMANDS, run, type Runtime } from "./runtimes.ts";
import type { Step } from "./worker.ts";

/** A contender, and the folder from `build.ts` in which it runs. */
export type Entrant = { contender: string; folder: string };

export interface Runner {
  /** Rejects if the process has ended, as it does after a wrong answer. */
  ask(step: Step): Promise<number>;
  stop(): Promise<unknown>;
}

export function startRunner(work: string, runtime: Runtime, entrant: Entrant): Runner {
  const { contender, folder } = entrant;
  const [program, ...flags] = COMMANDS[runtime];
  // Deno's cache of the build's files is then deleted with the build.
  const options = { cwd: folder, env: { DENO_DIR: join(folder, "deno_cache") } };

  if (work === IMPORTING) {
    const name = contender === "Surefoot" ? "@surefoot/guards" : contender;
    const args = [...flags, "bench/harness/import_worker.js", name];
    return {
      ask: async (step) => step === "time" ? Number(await run(program, { ...options, args })) : 0,
      stop: () => Promise.resolve(),
    };
  }

  const args = [...flags, "bench/harness/worker.js", contender, work];
  const child = new Deno.Command(program, { ...options, args, stdin: "piped", stdout: "piped" })
    .spawn();
  const steps = child.stdin.getWriter();
  const replies = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  return {
    async ask(step) {
      await steps.write(new TextEncoder().encode(step));
      let line = "";
      while (!line.endsWith("\n")) {
        const { done, value } = await replies.read();
        if (done) throw new Error(`${contender} failed in "${work}" on ${runtime}`);
        line += value;
      }
      return Number(line);
    },
    stop: () => Promise.allSettled([steps.close(), child.status]),
  };
}
