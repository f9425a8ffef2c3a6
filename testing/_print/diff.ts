// The line diff that ends the message of an equality assertion. Two values are opened side by side,
// and only where they differ, so a difference is found however large the equal parts are. Their
// parts are lined up by their longest common subsequence, and equal ones take one line each.

import { isEqual } from "../../check/_equality/run.ts";
import { oneLine } from "../../internal/words.ts";
import { type Brackets, layoutOf, type Part, preview } from "./print.ts";

/** How many lines the diff may have. */
const MOST_LINES = 50;
/** How many levels are opened. Below them, and so in a cycle, each side takes one line. */
const MOST_LEVELS = 12;
/** How many equal lines are kept on each side of a change. */
const CONTEXT = 2;
/** How many parts of one value are looked at. */
const MOST_PARTS = 200_000;
/** How many parts are lined up, from the first that differs. That takes quadratic time. */
const MOST_ALIGNED = 200;

/** A part of the expected value, of the actual one, or of both. */
type Pair = readonly [expected: Part | undefined, actual: Part | undefined];

function listed(parts: Iterable<Part>, isSorted: boolean): Part[] {
  const list: Part[] = [];
  for (const part of parts) if (list.push(part) === MOST_PARTS) break;
  return isSorted ? list.sort(([a], [b]) => a < b ? -1 : +(a > b)) : list;
}

function isSame(a: Part | undefined, b: Part | undefined): boolean {
  return !!a && !!b && a[0] === b[0] && isEqual(a[1], b[1]);
}

/** Pairs the parts that have the same key, or else the same content, and keeps their order. */
function aligned(expected: Part[], actual: Part[]): Pair[] {
  const pairs: Pair[] = [];
  while (isSame(expected[pairs.length], actual[pairs.length])) {
    pairs.push([expected[pairs.length], actual[pairs.length]]);
  }
  const [left, right] = [expected, actual].map((parts) =>
    parts.slice(pairs.length, pairs.length + MOST_ALIGNED)
  ) as [Part[], Part[]];
  const isMatch = (a: Part, b: Part): boolean => a[0] ? a[0] === b[0] : isSame(a, b);

  // `common[i][j]` is how many matches there can be from `left[i]` and `right[j]` on.
  const common = Array.from({ length: left.length + 1 }, () => new Uint16Array(right.length + 1));
  const at = (i: number, j: number): number => common[i]![j]!;
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--) {
      common[i]![j] = isMatch(left[i]!, right[j]!)
        ? at(i + 1, j + 1) + 1
        : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  for (let i = 0, j = 0; left[i] || right[j];) {
    const [a, b] = [left[i], right[j]];
    if (a && b && a[0] === b[0] && (isMatch(a, b) || at(i + 1, j + 1) === at(i, j))) {
      pairs.push([left[i++], right[j++]]);
    } else if (a && (!b || at(i + 1, j) >= at(i, j + 1))) pairs.push([left[i++], undefined]);
    else pairs.push([undefined, right[j++]]);
  }
  if (Math.max(left.length, right.length) < MOST_ALIGNED) return pairs;
  // The lists were cut, so a part without a partner near the cut may have had one beyond it.
  return [...pairs.slice(0, pairs.length - MOST_ALIGNED / 2), [CUT, CUT]];
}

/** Stands for the parts that were not lined up. */
const CUT: Part = ["…", undefined];

/** A text of several lines is compared line by line. */
function openedAs(value: unknown, other: unknown): string | Brackets {
  if (typeof value !== "string" || typeof other !== "string" || !(value + other).includes("\n")) {
    return layoutOf(value);
  }
  const lines = value.split(/(?<=\n)/, MOST_PARTS);
  return { open: "(", close: ")", parts: lines.map((line) => ["", line]) };
}

/** One side of a change. Two long strings are shown from shortly before they differ. */
function changed([label, value]: Part, other: unknown): string {
  if (typeof value !== "string" || typeof other !== "string") return label + preview(value);
  let at = 0;
  while (at < value.length && value[at] === other[at]) at++;
  const text = at > 40 ? `…${value.slice(at - 20, at + 100)}` : value.slice(0, 120);
  return label + oneLine(JSON.stringify(text), 100);
}

function* linesOf([expected, actual]: Pair, level: number): Iterable<string> {
  const indent = "  ".repeat(level);
  const [a, b] = [openedAs(expected?.[1], actual?.[1]), openedAs(actual?.[1], expected?.[1])];
  if (typeof a === "string" || typeof b === "string" || a.open !== b.open || level > MOST_LEVELS) {
    if (expected) yield `- ${indent}${changed(expected, actual?.[1])}`;
    if (actual) yield `+ ${indent}${changed(actual, expected?.[1])}`;
    return;
  }

  const hasKeys = a.close === "}";
  const pairs = aligned(listed(a.parts, hasKeys), listed(b.parts, hasKeys));
  const differs = pairs.map((pair) => !isSame(...pair));
  yield `  ${indent}${expected![0]}${a.open}`;
  let isSkipping = false;
  for (const [index, pair] of pairs.entries()) {
    const isShown = pair[0] !== CUT &&
      differs.slice(Math.max(index - CONTEXT, 0), index + CONTEXT + 1).includes(true);
    if (differs[index]) yield* linesOf(pair, level + 1);
    else if (isShown) yield `  ${indent}  ${pair[0]![0]}${preview(pair[0]![1])}`;
    else if (!isSkipping) yield `  ${indent}  …`;
    isSkipping = !isShown;
  }
  yield `  ${indent}${a.close}`;
}

/** The lines that follow the message. There are none where no line would differ. */
export function diff(actual: unknown, expected: unknown): string {
  const lines: string[] = [];
  try {
    for (const line of linesOf([["", expected], ["", actual]], 0)) {
      if (lines.length === MOST_LINES) {
        lines.push("  … (the rest is cut)");
        break;
      }
      lines.push(line);
    }
  } catch {
    // A getter that throws, or a revoked proxy, ends the diff.
  }
  const hasChange = lines.some((line) => line[0] !== " ");
  return hasChange ? `\n\n- expected\n+ actual\n\n${lines.join("\n")}` : "";
}
