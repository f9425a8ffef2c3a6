// Fails unless the last test run covered enough of the published source.

const FLOORS = [["lines", "LH", "LF", 98], ["branches", "BRH", "BRF", 95]] as const;

const project = RegExp.escape(new URL("../", import.meta.url).href);
const { success, stdout } = new Deno.Command(Deno.execPath(), {
  args: [
    "coverage",
    "--lcov",
    `--include=^${project}(mod\\.ts|(internal|types|check|assert|shape|route|testing|compat)/)`,
    "coverage",
  ],
  stderr: "inherit",
}).outputSync();
if (!success) Deno.exit(1);
const records = new TextDecoder().decode(stdout);

function total(field: string): number {
  const counts = records.matchAll(new RegExp(`^${field}:(\\d+)`, "gm"));
  return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
}

for (const [name, hit, found, floor] of FLOORS) {
  const percent = 100 * total(hit) / total(found);
  console.log(`${percent.toFixed(2)}% of ${total(found)} ${name} covered; the floor is ${floor}%`);
  if (!(percent >= floor)) Deno.exitCode = 1;
}
