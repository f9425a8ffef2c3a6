// Request bodies of 100 kB that are made to be slow to explain, for `deno task bench:scaling`.

import { check, shape } from "@surefoot/guards";
import { times } from "../cases/data.ts";

type Guard = (value: unknown) => value is unknown;

const { array, intersection, lazy, object, record, refine, union, withMessage } = shape;

const BYTES = 100_000;

/** How a recursive shape's data is written as JSON: a level opens, lists its parts, and closes. */
interface Syntax {
  open: string;
  close: string;
}

const LIST = { open: "[", close: "]" };
const COMMENT = { open: '{"text":"","replies":[', close: "]}" };

const comment = (self: Guard) => object({ text: check.isString, replies: array(self) });
const list = (self: Guard) => union(check.isNumber, array(self));

/** Each makes a shape from a `lazy` of itself. The first is that of the manual. */
const SHAPES: Record<string, [(self: Guard) => Guard, Syntax]> = {
  "comments": [comment, COMMENT],
  "nested lists": [list, LIST],
  "any JSON but text": [
    (self) => union(check.isNumber, check.isBoolean, check.isNull, array(self), record(self)),
    LIST,
  ],
  "lists with a message function": [(self) => withMessage(list(self), () => undefined), LIST],
  "comments with a refinement": [
    (self) => refine(comment(self), () => false, { expectation: "no text", needs: ["text"] }),
    COMMENT,
  ],
  "comments in an intersection": [
    (self) => intersection(comment(self), object({ replies: array(self) })),
    COMMENT,
  ],
};

/** The bodies that have their bulk at this depth. `""` is wrong for every shape here. */
function bodiesAt(depth: number, { open, close }: Syntax): string[] {
  const inside = (levels: number, text: string) =>
    open.repeat(levels) + text + close.repeat(levels);
  const room = BYTES - inside(depth, "").length;
  const filled = (part: string) => times(Math.floor(room / (part.length + 1)), () => part).join();
  const faults = (count: number) => times(count, () => '""').join();
  const chain = (levels: number, count: number) =>
    inside(Math.min(levels, 999 - depth), faults(count));
  return [
    `${faults(99)},${filled(open + close)}`,
    `${filled(open + close)},${faults(100)}`,
    filled('""'),
    filled(chain(51, 1)),
    filled(chain(999, 1)),
    filled(chain(999, 100)),
  ].map((text) => inside(depth, text));
}

/** For each shape, the milliseconds that its slowest body takes to explain, and that body's depth. */
export function slowestBodies(): Record<string, { ms: number; depth: number }> {
  return Object.fromEntries(
    Object.entries(SHAPES).map(([name, [make, syntax]]) => {
      const guard: Guard = make(lazy(() => guard));
      const costs = [1, 49, 50, 51, 100, 256, 500, 990].flatMap((depth) =>
        bodiesAt(depth, syntax).map((body) => {
          const value = JSON.parse(body);
          const turns = times(2, () => {
            const start = performance.now();
            if (!shape.issues(value, guard).length) throw new Error(`A body passes for ${name}`);
            return performance.now() - start;
          });
          return { ms: Math.round(Math.min(...turns)), depth };
        })
      );
      return [name, costs.reduce((a, b) => b.ms > a.ms ? b : a)];
    }),
  );
}
