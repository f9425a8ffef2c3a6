// How deep equality works. `compare.ts` compares two values by plain recursion, which is all that
// small values need. Three things take more, and their state is in `walk.ts`:
//
// - Depth. After 48 levels, a pair is deferred: it counts as equal for now, and goes on a stack of
//   tasks that `runTasks` works through afterwards. So no depth overflows the call stack.
// - Cycles and shared parts. Every so often, the pair being compared is recorded as "assumed
//   equal", and is not opened when it is met again. If it does differ, its first visit finds that.
// - Objects in a Set or as a Map's keys, which have no order. `unordered.ts` groups them by hash
//   and proposes partners. Each proposal is a `Trial`: if the two differ, the tasks and assumptions
//   made since are undone, and the next partner is tried.
//
// `firstDifference` runs the same comparison again for a message. It defers every part, so that
// each task links to its parent and the path to the difference can be read back.

import { isRecord } from "../_values/containers.ts";
import { isSizedCollection } from "../_values/reading.ts";
import { isPlainObject } from "../kind.ts";
import { covers, same } from "./compare.ts";
import { backlogOf, defer, newWalk, type Place, rootPlace, type Task, type Walk } from "./walk.ts";

/** How many levels are compared by recursion before a pair is deferred. */
const RECURSION_LIMIT = 48;

/** A guess that two unordered entries are equal, with the counts to go back to if they are not. */
interface Trial {
  readonly task: Task;
  readonly tasks: number;
  readonly assumed: number;
}

function runTasks(walk: Walk): boolean {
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
      // When finding a path, record every pair, so that the path does not go round a cycle.
      if (walk.place && !trial) walk.untilNextAssumption = 0;
      if (task.matching) advance(task);
      else if (task.partial) equal = covers(task.a, task.b as object, walk);
      // When finding a path, defer every part, since a task records the way to it.
      else equal = same(task.a, task.b, walk, walk.place && !trial ? 0 : RECURSION_LIMIT);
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
  const walk = newWalk();
  return same(a, b, walk, RECURSION_LIMIT) && (!walk.backlog || runTasks(walk));
}

/** Whether only the subset's keys are compared. A collection, or an instance without keys, must be equal instead. */
function isPartial(subset: unknown): boolean {
  return isPlainObject(subset) ||
    (isRecord(subset) && Object.keys(subset).length > 0 && !isSizedCollection(subset));
}

/** Whether the value has everything in the subset. */
export function isCovered(value: unknown, subset: unknown): boolean {
  const walk = newWalk();
  return defer(walk, value, subset, undefined, isPartial(subset)) && runTasks(walk);
}

/** The place of the first difference between two values that are known to differ. */
export function firstDifference(a: unknown, b: unknown, asSubset: boolean): Place {
  const walk = newWalk(rootPlace(a, b));
  defer(walk, a, b, undefined, asSubset && isPartial(b));
  return runTasks(walk) ? rootPlace(a, b) : walk.place!;
}
