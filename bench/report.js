// `deno task bench:peers`: measures every case against the peers, and rewrites the tables of
// docs/performance.md and its chart.

import { cpus } from "node:os";
import { BUDGETS, GUARD_PEERS, GUARDS } from "./budgets.js";
import { cases } from "./cases/mod.js";
import { chart } from "./chart.js";
import { guardRatios, peersIn, ratio, round, run, RUNTIMES } from "./measure.js";
import manifest from "./peers/package.json" with { type: "json" };

const ROUNDS = 7;
const COLD = [
  "@surefoot/guards",
  "@surefoot/guards/check",
  ...GUARD_PEERS,
  "valibot",
  "zod",
  "arktype",
];

const runtimes = Object.keys(RUNTIMES);
const results = Object.fromEntries(runtimes.map((runtime) => [runtime, {}]));
const guards = {};
const cold = Object.fromEntries(COLD.map((name) => [name, {}]));

// The rounds are outermost, so that a slow minute of the machine spoils no case for good.
for (let count = 1; count <= ROUNDS; count++) {
  console.log(`Round ${count} of ${ROUNDS}`);
  for (const work of Object.keys(cases)) {
    round("Deno", work, ["inline", "surefoot", ...await peersIn(work)], results.Deno);
  }
  round("Deno", "guards", ["surefoot", ...GUARD_PEERS], guards);
  for (const runtime of runtimes) {
    for (const name of COLD) {
      cold[name][runtime] = Math.min(
        cold[name][runtime] ?? Infinity,
        run(runtime, "./cold.js", name),
      );
    }
    if (runtime === "Deno") continue;
    for (const [work, budgets] of Map.groupBy(BUDGETS, ({ work }) => work)) {
      const contenders = new Set([
        "inline",
        "surefoot",
        ...budgets.flatMap(({ against }) => against),
      ]);
      round(runtime, work, contenders, results[runtime]);
    }
  }
}

const time = (value) => value < 100 ? value.toFixed(1) : Math.round(value).toLocaleString("en");
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
const listed = (rows) =>
  rows.map(({ name, ratio }) => `\`${name}\` ${ratio.toFixed(2)}`).join(", ") || "none";

function versionOf(runtime) {
  const { stdout } = new Deno.Command(RUNTIMES[runtime][0], { args: ["--version"] }).outputSync();
  return `${runtime} ${/\d[\d.]+/.exec(new TextDecoder().decode(stdout))}`;
}

const targets = BUDGETS.map((budget) => ({
  ...budget,
  ratios: runtimes.map((runtime) => ratio(results[runtime][budget.work], budget.against)),
}));
const exact = guardRatios(guards, ["answers", "awkward"]);
const loose = guardRatios(guards, ["answers"]).filter(({ name }) =>
  !exact.some((one) => one.name === name)
);
const over = (rows) => rows.filter(({ ratio }) => ratio > GUARDS.target);
const peers = Object.entries(manifest.devDependencies).filter(([name]) => name !== "bun");

const sections = {
  machine: `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()}, with ${
    runtimes.map(versionOf).join(", ")
  }; the best of ${ROUNDS} rounds. Peers: ${peers.map((peer) => peer.join(" ")).join(", ")}.`,
  targets: table(
    ["Work", "Fastest other, on Deno", "Target", ...runtimes],
    targets.map(({ work, target, ratios }) => [
      work,
      ratios[0].fastest,
      target,
      ...ratios.map(({ ratio }) => ratio > target ? `**${ratio.toFixed(2)}**` : ratio.toFixed(2)),
    ]),
  ),
  times: table(
    ["Work", "Surefoot", "Inline", "Peers"],
    Object.entries(results.Deno).map(([work, { surefoot, inline, ...others }]) => [
      work,
      time(surefoot.ns),
      time(inline.ns),
      Object.entries(others).sort(([, a], [, b]) => a.ns - b.ns).map(([peer, { ns }]) =>
        `${peer.replace(",", "")} ${time(ns)}`
      ).join("; "),
    ]),
  ),
  guards:
    `- ${exact.length} checks have a peer that gives the same answers, on awkward values too. Over the target: ${
      listed(over(exact))
    }.
- ${loose.length} more have a peer that agrees on the timed inputs only. Over the target: ${
      listed(over(loose))
    }.`,
  cold: table(
    ["Import", ...runtimes],
    COLD.map((name) => [name, ...runtimes.map((runtime) => time(cold[name][runtime]))]),
  ),
};

const page = new URL("../docs/performance.md", import.meta.url);
Deno.writeTextFileSync(
  page,
  Deno.readTextFileSync(page).replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
  ),
);
Deno.writeTextFileSync(
  new URL("performance.svg", page),
  chart(targets.map(({ work, target, ratios: [deno] }) => ({ work, target, ...deno }))),
);
new Deno.Command(Deno.execPath(), { args: ["fmt", "docs/performance.md"] }).outputSync();
console.log(Object.values(sections).join("\n\n"));
