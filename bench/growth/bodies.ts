// Times the issues of request bodies that are made to be slow to explain, for `deno task bench:scaling`.

import { shape } from "@surefoot/guards";
import { forkedBodies, SHAPES, wideBodies } from "../../tests/support/bodies.ts";
import { times } from "../cases/data.ts";

/** For each shape, the milliseconds that its slowest body of this size takes to explain. */
export function slowestBodies(bytes: number, depths: number[]): Record<string, number> {
  return Object.fromEntries(SHAPES.map(({ name, guard, syntax }) => {
    const bodies = depths.flatMap((depth) => wideBodies(bytes, depth, syntax));
    const costs = [...bodies, ...forkedBodies(bytes, syntax)].map((body) => {
      const value = JSON.parse(body);
      return Math.min(...times(2, () => {
        const start = performance.now();
        if (!shape.issues(value, guard).length) throw new Error(`A body passes for ${name}`);
        return performance.now() - start;
      }));
    });
    return [name, Math.round(Math.max(...costs))];
  }));
}
