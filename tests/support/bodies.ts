// Recursive shapes, and wrong request bodies that are made to be costly to explain. A law runs them
// under a cap on the heap, and `deno task bench:scaling` times them.

import { check, shape } from "@surefoot/guards";

type Guard = (value: unknown) => value is unknown;

const { array, intersection, lazy, literal, nullable, object, record, refine, rest, tuple, union } =
  shape;

/** How a recursive shape's data is written as JSON: a level opens, lists its parts, and closes. */
export interface Syntax {
  open: string;
  close: string;
}

const LIST = { open: "[", close: "]" };
const CALL = { open: '["max",', close: "]" };
const COMMENT = { open: '{"text":"","replies":[', close: "]}" };

const comment = (self: Guard) => object({ text: check.isString, replies: array(self) });
const list = (self: Guard) => union(check.isNumber, array(self));

/** Each makes a shape from a `lazy` of itself. The first is that of the manual. */
const MAKERS: Record<string, [(self: Guard) => Guard, Syntax]> = {
  "comments": [comment, COMMENT],
  "nested lists": [list, LIST],
  "any JSON but text": [
    (self) => union(check.isNumber, check.isBoolean, check.isNull, array(self), record(self)),
    LIST,
  ],
  "lists with a message function": [(self) => shape.withMessage(list(self), () => undefined), LIST],
  "comments with a refinement": [
    (self) => refine(comment(self), () => false, { expectation: "no text", needs: ["text"] }),
    COMMENT,
  ],
  "comments in an intersection": [
    (self) => intersection(comment(self), object({ replies: array(self) })),
    COMMENT,
  ],
  "pairs of lists in a union": [
    (self) => union(check.isNumber, tuple(self, self), tuple(self), array(nullable(self))),
    LIST,
  ],
  "lists in an intersection of tuples": [
    (self) => union(check.isNumber, intersection(tuple(self, rest(self)), array(self))),
    LIST,
  ],
  "expressions": [
    (self) =>
      union(
        check.isNumber,
        tuple(literal("max"), self),
        tuple(literal("max"), self, self),
        tuple(literal("max"), self, self, rest(self)),
      ),
    CALL,
  ],
};

/** Each recursive shape by its name, with the syntax of its data. */
export const SHAPES = Object.entries(MAKERS).map(([name, [make, syntax]]) => {
  const guard: Guard = make(lazy(() => guard));
  return { name, guard, syntax };
});

const inside = ({ open, close }: Syntax, levels: number, text: string) =>
  open.repeat(levels) + text + close.repeat(levels);

/** `""` is wrong for every shape here. */
const faults = (count: number) => Array(count).fill('""').join();

/** Bodies of this many bytes that have their bulk side by side, at this depth. */
export function wideBodies(bytes: number, depth: number, syntax: Syntax): string[] {
  const room = bytes - inside(syntax, depth, "").length;
  const filled = (part: string) => Array(Math.floor(room / (part.length + 1))).fill(part).join();
  const chain = (levels: number, count: number) =>
    inside(syntax, Math.min(levels, 999 - depth), faults(count));
  const small = inside(syntax, 1, syntax === COMMENT ? "" : "1");
  return [
    `${faults(99)},${filled(small)}`,
    `${filled(small)},${faults(100)}`,
    filled('""'),
    filled(chain(51, 1)),
    filled(chain(999, 1)),
    filled(chain(999, 100)),
  ].map((text) => inside(syntax, depth, text));
}

/** Bodies of this many bytes that fork in two, again and again, into long chains of wrong parts. */
export function forkedBodies(bytes: number, syntax: Syntax): string[] {
  return [[900, 100], [900, 1], [5, 1]].map(([levels, count]) => {
    const chain = inside(syntax, levels!, faults(count!));
    const forked = (chains: number): string =>
      chains === 1 ? chain : inside(syntax, 1, `${forked(chains >> 1)},${forked(chains + 1 >> 1)}`);
    return forked(Math.floor(bytes / (chain.length + inside(syntax, 1, ",").length)));
  });
}
