// Turns the report's times into the tables of docs/performance.md.

import { cpus } from "node:os";
import { join } from "node:path";
import { GROUPS, IMPORTING } from "../cases/mod.ts";
import manifest from "../peers/package.json" with { type: "json" };
import { formatTime, median, ratios } from "./measure.ts";
import { COMMANDS, ROOT, run, type Runtime, RUNTIMES } from "./runtimes.ts";

/** One case on one runtime, with each contender's time in each round. */
export type Race = { work: string; runtime: Runtime; times: Map<string, number[]> };

/** Where a peer saves time by answering wrongly on other values, this stands beside the figure. */
const SHORTCUTS: Record<string, string> = {
  "isError": "Its bare `instanceof` refuses another frame's errors",
  "isPromise": "Its bare `instanceof` refuses another frame's promises, and passes imitations",
  "isEmpty, on objects": "It calls a Date, a promise and another frame's full Map empty",
  "matches": "It lets `lastIndex` change the answer",
};

export function fastestPeer({ times }: Race): string | undefined {
  return [...times.keys()].filter((name) => name !== "Surefoot" && name !== "hand-written")
    .sort((a, b) => median(times.get(a)!) - median(times.get(b)!))[0];
}

/** Surefoot's time over the rival's. */
function ratioTo(race: Race, rival: string): number {
  return median(ratios(race.times.get("Surefoot")!, race.times.get(rival)!));
}

/** The rows for one case: against hand-written code, and against the fastest peer on each runtime. */
function rowsOf(races: Race[]): string[][] {
  const { work, times } = races[0]!;
  const time = formatTime(median(times.get("Surefoot")!));
  const against = (rivals: string[], note = ""): string[] => [
    work,
    time,
    [...new Set(rivals)].join(", ") + note,
    ...races.map((race, at) => ratioTo(race, rivals[at]!).toFixed(2)),
  ];
  const peers = races.flatMap((race) => fastestPeer(race) ?? []);
  const rows = [
    ...times.has("hand-written") ? [against(races.map(() => "hand-written"))] : [],
    ...peers.length > 0 ? [against(peers, work in SHORTCUTS ? `. ${SHORTCUTS[work]}` : "")] : [],
  ];
  return rows.length > 0 ? rows : [[work, time, "No peer is timed", ...races.map(() => "")]];
}

/** A table for each group of cases. */
export function tables(races: Race[]): string {
  const byWork = Map.groupBy(races, ({ work }) => work);
  const head = ["Work", "Time on Deno", "Against", ...RUNTIMES];
  return Object.entries({ ...GROUPS, "Start-up": { [IMPORTING]: {} } }).flatMap(
    ([group, cases]) => {
      const rows = Object.keys(cases).flatMap((work) =>
        byWork.has(work) ? rowsOf(byWork.get(work)!) : []
      );
      const lines = [head, head.map(() => "---"), ...rows].map((cells) =>
        `| ${cells.join(" | ")} |`
      );
      return rows.length > 0 ? `### ${group}\n\n${lines.join("\n")}` : [];
    },
  ).join("\n\n");
}

/** Replaces what stands between the page's two markers. */
export async function writePage(races: Race[]): Promise<void> {
  const runtimes = await Promise.all(RUNTIMES.map(async (runtime) => {
    const version = await run(COMMANDS[runtime][0], { args: ["--version"] });
    return `${runtime} ${version.match(/\d[\d.]+/)![0]}`;
  }));
  const packages = Object.entries(manifest.devDependencies).filter(([name]) => name !== "bun");
  const figures = `${tables(races)}\n\nMeasured on ${cpus().length} cores of an ` +
    `${cpus()[0]!.model.trim()}, with ${runtimes.join(", ")}, and ` +
    `${packages.map((entry) => entry.join(" ")).join(", ")}.`;

  const page = join(ROOT, "docs/performance.md");
  const [before, , after] = Deno.readTextFileSync(page).split(/<!-- (?:figures|end) -->/);
  if (!after) throw new Error(`${page} has lost a marker`);
  Deno.writeTextFileSync(page, `${before}<!-- figures -->\n\n${figures}\n\n<!-- end -->${after}`);
  await run(Deno.execPath(), { args: ["fmt", page] });
}
