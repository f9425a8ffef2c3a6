// What the report scripts have in common.

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { inProject } from "../../integration/support.js";

/** An option that takes a value. */
export const text = (fallback) => ({ type: "string", default: fallback });

/**
 * Reads a report's own options, and `--compiler` and `--source`, which every report takes. `names`
 * are the other arguments, and `build` is the options for `withDeclarations`.
 */
export function readCommandLine(own) {
  const { values: options, positionals: names } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: { compiler: text("7"), source: text(inProject("")), ...own },
  });
  // TypeScript 7 builds fastest, and 5.4 can use the package but not build it.
  const builder = options.compiler === "7" ? "7" : "5.9";
  return { options, names, build: { checkout: resolve(options.source), builder } };
}

/** The text, cut to at most this width. */
export const clip = (text, width) => text.length > width ? `${text.slice(0, width - 1)}…` : text;
