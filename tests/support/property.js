import fc from "fast-check";

/** Checks a property on seeded inputs. `SEED` and `RUNS` in the environment search further. */
export function holds(runs, ...parts) {
  fc.assert(fc.property(...parts), {
    seed: Number(Deno.env.get("SEED") ?? 20_260_101),
    numRuns: runs * Number(Deno.env.get("RUNS") ?? 1),
  });
}
