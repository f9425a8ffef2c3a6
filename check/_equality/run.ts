// Runs a comparison to its end: first by recursion, then through whatever that put off.

import { isOrdinary } from "../../internal/built_ins.ts";
import { isPlainObject } from "../kind.ts";
import { covers, same } from "./compare.ts";
import { backlogOf, defer, type Place, start, type Task, top, type Walk } from "./walk.ts";

/** The levels of recursion after which a pair is put off. */
const ROOM = 48;

/** A guess that two entries of unordered collections are partners, and how to take it back. */
interface Trial {
  readonly task: Task;
  readonly tasks: number;
  readonly assumed: number;
}

function finish(walk: Walk): boolean {
  const { tasks, assumed, unmatched } = backlogOf(walk);
  const trials: Trial[] = [];
  let equal = true;

  const advance = (task: Task): void => {
    const step = task.matching!.next(equal);
    if (step.done) {
      if (!(equal = step.value)) unmatched.add(task.a, task.b);
    } else {
      trials.push({ task, tasks: tasks.length, assumed: assumed.count });
      equal = defer(walk, ...step.value, undefined);
    }
  };

  while (true) {
    const trial = trials.at(-1);
    if (equal && tasks.length > (trial?.tasks ?? 0)) {
      const task = tasks.pop()!;
      const first = tasks.length;
      walk.place &&= task;
      // An explanation remembers every pair, so that its path does not go round a cycle.
      if (walk.place && !trial) walk.fuel = 0;
      if (task.matching) advance(task);
      else if (task.partial) equal = covers(task.a, task.b as object, walk);
      // To explain, every part is put off, which records the way to it.
      else equal = same(task.a, task.b, walk, walk.place && !trial ? 0 : ROOM);
      // The first part goes on top, so that the first difference is the one found.
      if (walk.place) { for (const later of tasks.splice(first).reverse()) tasks.push(later); }
    } else if (trial) {
      trials.pop();
      if (!equal) {
        tasks.length = trial.tasks;
        assumed.count = trial.assumed;
      }
      walk.place &&= trial.task;
      advance(trial.task);
    } else {
      return equal;
    }
  }
}

/** Whether two values are deeply equal. */
export function isEqual(a: unknown, b: unknown): boolean {
  const walk = start();
  return same(a, b, walk, ROOM) && (!walk.backlog || finish(walk));
}

/** Whether the subset stands for its keys. One with none to show does only if it is plain. */
function isPartial(subset: unknown): boolean {
  return isPlainObject(subset) || (isOrdinary(subset) && Object.keys(subset).length > 0);
}

/** Whether the value has everything in the subset. */
export function isCovered(value: unknown, subset: unknown): boolean {
  const walk = start();
  return defer(walk, value, subset, undefined, isPartial(subset)) && finish(walk);
}

/** Where two values that are known to differ first do. */
export function firstDifference(a: unknown, b: unknown, asSubset: boolean): Place {
  const walk = start(top(a, b));
  defer(walk, a, b, undefined, asSubset && isPartial(b));
  return finish(walk) ? top(a, b) : walk.place!;
}
