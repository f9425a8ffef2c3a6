// Runs the contenders, each in a process of its own, in turns, and keeps the best time of each.

import { fileURLToPath } from "node:url";
import { PEERS } from "./peers/mod.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** How to start each runtime. Node and Bun load the emitted `dist/`. */
export const RUNTIMES = {
  Deno: [Deno.execPath(), "run", "-A", "--v8-flags=--expose-gc", "--config", path("../deno.json")],
  Node: ["node", "--expose-gc"],
  Bun: [path("./peers/node_modules/.bin/bun"), "--expose-gc"],
};

/** Runs a script of this folder, and gives the JSON that it prints. */
export function run(runtime, script, ...args) {
  const [command, ...flags] = RUNTIMES[runtime];
  const { success, stdout } = new Deno.Command(command, {
    args: [...flags, path(script), ...args],
    stderr: "inherit",
  }).outputSync();
  if (!success) throw new Error(`${script} ${args.join(" ")} failed on ${runtime}`);
  return JSON.parse(new TextDecoder().decode(stdout));
}

const entriesByPeer = {};

/** The peers that take part in a case. */
export async function peersIn(name) {
  for (const [peer, load] of Object.entries(PEERS)) entriesByPeer[peer] ??= await load();
  return Object.keys(PEERS).filter((peer) => entriesByPeer[peer][name]);
}

/** Adds one turn of every contender to `results`, which maps case and contender to a measurement. */
export function round(runtime, work, contenders, results) {
  for (const contender of contenders) {
    for (const [name, result] of Object.entries(run(runtime, "./worker.js", contender, work))) {
      const row = results[name] ??= {};
      row[contender] = { ...result, ns: Math.min(result.ns, row[contender]?.ns ?? Infinity) };
    }
  }
  if (work === "guards") return;
  const row = results[work];
  for (const contender of contenders) {
    if (row[contender]?.answers !== row.inline.answers) {
      throw new Error(`${contender} gives wrong answers in "${work}"`);
    }
  }
}

/** Our time over that of the fastest of the others, and which that is. */
export function ratio(row, others) {
  const [fastest] = others.toSorted((a, b) => row[a].ns - row[b].ns);
  return { fastest, ratio: row.surefoot.ns / row[fastest].ns };
}

/** For each guard, the ratio to the fastest peer that agrees with it on the given answers. */
export function guardRatios(results, answers) {
  return Object.entries(results).flatMap(([name, row]) => {
    const agreeing = Object.keys(row).filter((peer) =>
      peer !== "surefoot" && answers.every((kind) => row[peer][kind] === row.surefoot[kind])
    );
    return agreeing.length ? [{ name, ...ratio(row, agreeing), ns: row.surefoot.ns }] : [];
  });
}
