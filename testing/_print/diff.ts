// The line diff that ends the message of an equality assertion. Two values are opened side by side,
// and only where they differ, so a difference is found however large the equal parts are. Equal
// parts take one line each. Lines are made on demand, so the limit on them also limits the depth.

import { contentOf } from "../../check/_equality/content.ts";
import { isEqual } from "../../check/_equality/run.ts";
import { isPrimitive } from "../../check/kind.ts";
import { escaped, oneLine } from "../../internal/words.ts";
import { compared } from "./compared.ts";
import { Comparer } from "./cycles.ts";
import { inAnyOrder, inOrder, type Pair } from "./pairs.ts";
import { type Brackets, layoutOf, type Part, preview } from "./print.ts";

/** How many lines the diff may have. */
const MOST_LINES = 50;
/** How many equal lines are kept on each side of a change. */
const CONTEXT = 2;
/** How many parts are shown of a run that only one side has. */
const MOST_IN_RUN = 8;

/**
 * Like `layoutOf`, but splits a multi-line string into lines. A final line break does not count.
 */
function openedAs(value: unknown, other: unknown): string | Brackets {
  const isText = typeof value === "string" && typeof other === "string";
  if (!isText || ![value, other].some((text) => /\n./s.test(text))) return layoutOf(value, true);
  const lines = value.split(/(?<=\n)/).filter(Boolean);
  return { open: "(", close: ")", parts: lines.map((line): Part => ["", line]).values() };
}

/** Two strings, from shortly before they differ. */
function contrasted(a: string, b: string): string[] {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const looksAlike = a.normalize("NFKC") === b.normalize("NFKC");
  return [a, b].map((text) => {
    const rest = at > 40 ? text.slice(at - 20, at + 100) : text.slice(0, 120);
    const quoted = JSON.stringify(at > 40 ? rest.replace(/^\p{Cs}/u, "") : rest).slice(1);
    const spelled = looksAlike ? quoted.replace(/[^ -~]/g, escaped) : quoted;
    return oneLine((at > 40 ? '"…' : '"') + spelled, 160);
  });
}

/** The two sides of a change, in words that differ. */
function changed(a: unknown, b: unknown): string[] {
  if (typeof a === "string" && typeof b === "string") return contrasted(a, b);
  const [before, after] = [preview(a), preview(b)];
  if (before !== after) return [before, after];
  // A long URL or pattern may differ beyond the end of its preview.
  const [left, right] = [a, b].map((side) => isPrimitive(side) ? side : contentOf(side as object));
  return typeof left === "string" && typeof right === "string" && left !== right
    ? contrasted(left, right)
    : [before, `${after} (a different one)`];
}

/** Parts that are equal, removed or added, as their sign says, with how many were left out. */
interface Run {
  readonly sign: string;
  readonly first: Part[];
  skipped: number;
  readonly last: Part[];
}

/** The `opening` line and those of the parts, if any part differs. It returns whether one does. */
function* partLines(
  opening: string,
  pairs: Iterable<Pair>,
  indent: string,
  comparer: Comparer,
): Generator<string, boolean> {
  let hasChange = false;
  let run: Run = { sign: " ", first: [], skipped: 0, last: [] };
  const runLines = ({ sign, first, skipped, last }: Run): string[] => {
    const opened = [...comparer.opened].flat();
    const text = ([label, value]: Part): string => label + preview(value, opened);
    return [...first.map(text), ...skipped ? [`… ${skipped} more`] : [], ...last.map(text)]
      .map((line) => `${sign} ${indent}${line}`);
  };

  for (const pair of pairs) {
    const [expected, actual] = pair;
    const sign = !actual ? "-" : !expected ? "+" : comparer.isSame(pair) ? " " : "±";
    if (sign !== run.sign) {
      if (!hasChange) yield opening;
      yield* runLines(run);
      run = { sign, first: [], skipped: 0, last: [] };
      hasChange = true;
    }
    const part = expected ?? actual!;
    if (sign === "±") {
      yield* linesOf(part, actual![1], indent, comparer);
    } else if (hasChange && run.first.length < (sign === " " ? CONTEXT : MOST_IN_RUN - CONTEXT)) {
      run.first.push(part);
    } else if (run.last.push(part) > CONTEXT) {
      run.last.shift();
      run.skipped++;
    }
  }
  // No change follows the last run, so it needs no context at its end.
  if (run.sign === " ") run.skipped += run.last.splice(0).length;
  if (hasChange) yield* runLines(run);
  return hasChange;
}

/** The lines for a part of the expected value, and the different one that is in its place. */
function* linesOf(
  [label, expected]: Part,
  actual: unknown,
  indent: string,
  comparer: Comparer,
): Iterable<string> {
  const [a, b] = [openedAs(expected, actual), openedAs(actual, expected)];
  if (typeof a !== "string" && typeof b !== "string" && a.open === b.open) {
    comparer.open(expected, actual);
    const pairs = a.close === "}"
      ? inAnyOrder(a.parts, b.parts, comparer.hash)
      : inOrder(a.parts, b.parts, (pair) => comparer.isSame(pair));
    // Two values may also differ in something that their parts do not show.
    if (yield* partLines(`  ${indent}${label}${a.open}`, pairs, `${indent}  `, comparer)) {
      return yield `  ${indent}${a.close}`;
    }
  }
  const [before, after] = changed(expected, actual);
  yield `- ${indent}${label}${before}`;
  yield `+ ${indent}${label}${after}`;
}

/** The lines that follow the assertion's message. There are none where no line would differ. */
export function diff(actual: unknown, expected: unknown, assertion?: unknown): string {
  const lines: string[] = [];
  try {
    [actual, expected] = compared(actual, expected, assertion);
    if (isEqual(actual, expected)) return "";
    for (const line of linesOf(["", expected], actual, "", new Comparer())) {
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
