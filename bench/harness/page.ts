// Turns the report's times into the table of docs/performance.md.

import { cpus } from "node:os";
import { join } from "node:path";
import { TARGETS } from "../cases/mod.ts";
import manifest from "../peers/package.json" with { type: "json" };
import { formatTime, median, ratios } from "./measure.ts";
import { COMMANDS, ROOT, run, type Runtime, RUNTIMES } from "./runtimes.ts";

/** One case on one runtime, with each contender's time in each round. */
export type Race = { work: string; runtime: Runtime; times: Map<string, number[]> };

export function fastestPeer({ times }: Race): string | undefined {
  return [...times.keys()].filter((name) => name !== "Surefoot" && name !== "hand-written")
    .sort((a, b) => median(times.get(a)!) - median(times.get(b)!))[0];
}

/** Surefoot's time over the rival's, which is the fastest peer unless one is named. */
function ratioTo(race: Race, rival = fastestPeer(race)!): number {
  return median(ratios(race.times.get("Surefoot")!, race.times.get(rival)!));
}

/** The row for one case, from its race on each runtime. */
function row(races: Race[], { limits, rival }: typeof TARGETS[string]): string {
  const { work, times } = races[0]!;
  const against = rival ?? [...new Set(races.map(fastestPeer))].join(", ");
  const cells = races.map((race, index) => {
    const ratio = ratioTo(race, rival).toFixed(2);
    return Number(ratio) > (limits[index] ?? limits[0] ?? Infinity) ? `**${ratio}**` : ratio;
  });
  const time = formatTime(median(times.get("Surefoot")!));
  return `| ${[work, time, against, limits.join(", "), ...cells].join(" | ")} |`;
}

/** A row for each target, and then one for each other case in which a peer wins on some runtime. */
export function table(races: Race[]): string {
  const targets = [], losses = [];
  for (const [work, own] of Map.groupBy(races, ({ work }) => work)) {
    const target = TARGETS[work];
    if (target) targets.push(row(own, target));
    const isUnlistedLoss = (race: Race) => {
      const peer = fastestPeer(race);
      return peer && (!target || (target.rival ?? peer) !== peer) && ratioTo(race) > 1;
    };
    if (own.some(isUnlistedLoss)) losses.push(row(own, { limits: [] }));
  }
  const head = `| Work | Time on Deno | Against | Target | ${RUNTIMES.join(" | ")} |`;
  return [head, head.replace(/[^|]+/g, " --- "), ...targets, ...losses].join("\n");
}

/** Replaces what stands between the page's two markers. */
export async function writePage(races: Race[]): Promise<void> {
  const runtimes = await Promise.all(RUNTIMES.map(async (runtime) => {
    const version = await run(COMMANDS[runtime][0], { args: ["--version"] });
    return `${runtime} ${version.match(/\d[\d.]+/)![0]}`;
  }));
  const packages = Object.entries(manifest.devDependencies).filter(([name]) => name !== "bun");
  const figures = `${table(races)}\n\nMeasured on ${cpus().length} cores of an ` +
    `${cpus()[0]!.model.trim()}, with ${runtimes.join(", ")}, and ` +
    `${packages.map((entry) => entry.join(" ")).join(", ")}.`;

  const page = join(ROOT, "docs/performance.md");
  const [before, , after] = Deno.readTextFileSync(page).split(/<!-- (?:figures|end) -->/);
  if (!after) throw new Error(`${page} has lost a marker`);
  Deno.writeTextFileSync(page, `${before}<!-- figures -->\n\n${figures}\n\n<!-- end -->${after}`);
  await run(Deno.execPath(), { args: ["fmt", page] });
}
