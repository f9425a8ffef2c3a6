// One contender's process, on Deno, Node or Bun. It reads one `Request` at a time as JSON, and prints
// a `Reply` to each. Usage: worker.js <contender>

import process from "node:process";
import { cases } from "../cases/mod.ts";
import { PEERS } from "../peers/mod.ts";
import { answersOf, verify } from "./answers.ts";
import { loop } from "./loop.ts";
import { timer } from "./timer.ts";

/** "prepare" chooses the case that the other two steps are about. */
export type Request =
  | { step: "prepare"; work: string }
  | { step: "time"; milliseconds: number }
  | { step: "verify" };

/** `ns` is the time for one input, in reply to "time". */
export type Reply = { ns?: number; error?: string };

const WARM_UP_MILLISECONDS = 500;

const contender = process.argv[2]!;

async function prepare(name: string) {
  const work = cases[name]!;
  const entry = contender === "surefoot" || contender === "inline"
    ? work[contender]!
    : (await PEERS[contender]!())[name]!;
  const inputs = work.inputs();
  const test = await entry(inputs as never);
  const passes = answersOf(test, inputs).filter(Boolean).length;
  // The first collection moves the inputs, which changes a time by a fifth. So it happens here.
  (globalThis as { gc?: () => void }).gc?.();
  const run = loop(test, inputs);
  if (work.needsWarmUp) timer(run, passes)(WARM_UP_MILLISECONDS);
  return { work, inputs, test, time: timer(run, passes) };
}

let current: Awaited<ReturnType<typeof prepare>>;

async function replyTo(request: Request): Promise<Reply> {
  switch (request.step) {
    case "prepare":
      current = await prepare(request.work);
      return {};
    case "time":
      return { ns: current.time(request.milliseconds) / current.inputs.length };
    case "verify":
      // A single guard has no inline code. `contenders.ts` compares its answers with the peers'.
      if (current.work.inline) await verify(current.test, current.work, current.inputs);
      return {};
  }
}

// A request is short and is never sent before the last reply, so each chunk is one request.
for await (const chunk of process.stdin) {
  const reply = await replyTo(JSON.parse(String(chunk))).catch((error) => ({ error: `${error}` }));
  console.log(JSON.stringify(reply));
}
