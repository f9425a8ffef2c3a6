// Measures one walk at one size, and prints a `Cost` as JSON. Usage: worker.ts <walk> <size>

import { getHeapStatistics } from "node:v8";
import { WALKS } from "./walks.ts";

export interface Cost {
  /** The best time of one walk. */
  ms: number;
  /** The median of the bytes that one walk allocates. */
  bytes: number;
}

const TURNS = 9;

const walk = WALKS[Deno.args[0]!]!(Number(Deno.args[1]));
let ms = Infinity;
const allocated: number[] = [];
for (let turn = 0; turn < TURNS; turn++) {
  (globalThis as { gc?: () => void }).gc?.();
  const heap = getHeapStatistics().used_heap_size;
  const start = performance.now();
  const isRight = walk();
  ms = Math.min(ms, performance.now() - start);
  allocated.push(getHeapStatistics().used_heap_size - heap);
  if (!isRight) throw new Error("The walk gave the wrong answer, so it may have stopped early");
}
const bytes = allocated.sort((a, b) => a - b)[Math.floor(TURNS / 2)]!;
console.log(JSON.stringify({ ms, bytes } satisfies Cost));
