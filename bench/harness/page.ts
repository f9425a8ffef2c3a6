// Writes the measured parts of docs/performance.md, and its chart.

import { cpus } from "node:os";
import { join } from "node:path";
import { guardCases } from "../cases/guards.ts";
import { IMPORTED_PACKAGES, IMPORTING } from "../cases/imports.ts";
import { mainCases } from "../cases/mod.ts";
import manifest from "../peers/package.json" with { type: "json" };
import { FASTEST_PEER, MAIN_TARGETS } from "../targets.ts";
import { chart } from "./chart.ts";
import { isExactPeer, othersIn } from "./contenders.ts";
import type { Race } from "./measure.ts";
import { best, fastestFirst, formatTime, type Result, resultsOf } from "./results.ts";
import { ROOT, run, RUNTIMES, versionOf } from "./runtimes.ts";

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

async function machine(rounds: number): Promise<string> {
  const runtimes = await Promise.all(
    RUNTIMES.map(async (runtime) => `${runtime} ${await versionOf(runtime)}`),
  );
  const packages = Object.entries(manifest.devDependencies).filter(([name]) => name !== "bun");
  return `Measured on ${cpus().length} cores of an ${cpus()[0]!.model.trim()}, with ` +
    `${runtimes.join(", ")}. Each figure is the best of ${rounds} rounds. The other packages ` +
    `were ${packages.map((entry) => entry.join(" ")).join(", ")}.`;
}

function targetsTable(results: Result[]): string {
  const rows = MAIN_TARGETS.map((target) => {
    const own = results.filter((result) => result.target === target);
    const distinct = (values: unknown[]) => [...new Set(values)].join(", ");
    const ratios = RUNTIMES.map((runtime) => {
      const result = own.find((result) => result.runtime === runtime);
      if (!result) return "";
      return result.isMet ? result.ratio.toFixed(2) : `**${result.ratio.toFixed(2)}**`;
    });
    const others = distinct(own.map(({ other }) => other));
    const against = target.against === FASTEST_PEER ? `Fastest: ${others}` : others;
    return [target.work, against, distinct(Object.values(target.limits)), ...ratios];
  });
  return table(["Work", "Against", "Target", ...RUNTIMES], rows);
}

function timesTable(races: Race[]): string {
  const rows = races.filter(({ work, runtime }) => runtime === "Deno" && work in mainCases)
    .map((race) => {
      const time = (contender: string) => formatTime(best(race, contender));
      const peers = fastestFirst(race, othersIn(race.work).filter((name) => name !== "inline"));
      const peerTimes = peers.map((peer) => `${peer} ${time(peer)}`).join("; ");
      return [race.work, time("surefoot"), time("inline"), peerTimes];
    });
  return table(["Work", "Surefoot", "Inline", "Peers"], rows);
}

function guardsList(results: Result[]): string {
  const guards = results.filter(({ work }) => work in guardCases);
  const exact = guards.filter(({ work, other }) => isExactPeer(work, other));
  const loose = guards.filter(({ work, other }) => !isExactPeer(work, other));
  const misses = (some: Result[]) =>
    some.filter(({ isMet }) => !isMet)
      .map(({ work, ratio }) => `\`${work.replace("check.", "")}\` ${ratio.toFixed(2)}`)
      .join(", ") || "none";
  return `- For ${exact.length} checks, the fastest peer gives the same answers on awkward values too. ` +
    `Over the target: ${misses(exact)}.\n` +
    `- For ${loose.length} more, it agrees on the timed inputs only. ` +
    `Over the target: ${misses(loose)}.`;
}

function importsTable(races: Race[]): string {
  const imports = races.filter(({ work }) => work === IMPORTING);
  const rows = ["surefoot", ...IMPORTED_PACKAGES].map((contender) => [
    contender === "surefoot" ? "@surefoot/guards" : contender,
    ...imports.map((race) => formatTime(best(race, contender) / 1e6)),
  ]);
  return table(["Import", ...imports.map(({ runtime }) => runtime)], rows);
}

/** Replaces what stands between each `<!-- name -->` and the next `<!-- end -->`. */
export async function writePage(races: Race[], rounds: number): Promise<void> {
  const results = races.flatMap(resultsOf);
  const sections: Record<string, string> = {
    machine: await machine(rounds),
    targets: targetsTable(results),
    times: timesTable(races),
    guards: guardsList(results),
    cold: importsTable(races),
  };
  const page = join(ROOT, "docs/performance.md");
  Deno.writeTextFileSync(
    page,
    Deno.readTextFileSync(page).replace(
      /<!-- (\w+) -->[^]*?<!-- end -->/g,
      (old, name) =>
        name in sections ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : old,
    ),
  );
  await run(Deno.execPath(), { args: ["fmt", page] });
  Deno.writeTextFileSync(
    join(ROOT, "docs/performance.svg"),
    chart(results.filter(({ work, runtime }) => runtime === "Deno" && work in mainCases)),
  );
}
