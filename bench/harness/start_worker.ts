// Starts `worker.ts` in a process of its own, and talks to it.

import { commandInBuild, type Runtime } from "./runtimes.ts";
import type { Reply, Request } from "./worker.ts";

export interface Worker {
  /** Rejects if the process has died. An error inside a case comes back in the reply. */
  ask(request: Request): Promise<Reply>;
  stop(): Promise<void>;
}

export function startWorker(runtime: Runtime, build: string, contender: string): Worker {
  const [program, options] = commandInBuild(runtime, build, "worker.js", contender);
  const child = new Deno.Command(program, { ...options, stdin: "piped", stdout: "piped" }).spawn();
  const requests = child.stdin.getWriter();
  const replies = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  return {
    async ask(request) {
      await requests.write(new TextEncoder().encode(JSON.stringify(request)));
      let line = "";
      while (!line.endsWith("\n")) {
        const { done, value } = await replies.read();
        if (done) throw new Error(`The process of ${contender} on ${runtime} ended early`);
        line += value;
      }
      return JSON.parse(line);
    },
    async stop() {
      await requests.close();
      await child.status;
    },
  };
}
