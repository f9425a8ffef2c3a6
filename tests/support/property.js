import fc from "fast-check";
import { isGranted } from "./permissions.js";

function numberFromEnvironment(name, fallback) {
  return Number((isGranted("env") ? Deno.env.get(name) : undefined) ?? fallback);
}

/** Checks a property on seeded inputs. With `-A`, the variables `SEED` and `RUNS` search further. */
export function holds(runs, ...parts) {
  fc.assert(fc.property(...parts), {
    seed: numberFromEnvironment("SEED", 20_260_101),
    numRuns: runs * numberFromEnvironment("RUNS", 1),
  });
}
