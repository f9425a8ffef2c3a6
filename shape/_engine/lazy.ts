// How a `lazy` is described. It reports only once on an object, however many members of a union ask.

import type { Inspection, Report, Search } from "./report.ts";
import { DEPTH_LIMIT, RECURSION, withDepthLimit } from "./run.ts";
import type { Description, Node } from "./types.ts";

const reportsBySearch = /* @__PURE__ */ new WeakMap<Search, Map<Node, Map<unknown, Report>>>();

/** The reports that the node has made in this search, by the object that each is on. */
function reportsOf(node: Node, search: Search): Map<unknown, Report> {
  const all = reportsBySearch.get(search) ?? reportsBySearch.set(search, new Map()).get(search)!;
  return all.get(node) ?? all.set(node, new Map()).get(node)!;
}

/** The description of a `lazy`. */
export function deferred(target: () => Node): Description {
  return {
    test: withDepthLimit(() => target().test),
    rule: () => target().rule(),
    *inspect(value, report): Inspection {
      const { run } = report.search;
      if (run.depth >= DEPTH_LIMIT) return void (run.isTooDeep = true);
      const known = reportsOf(target(), report.search);
      let found = known.get(value);
      if (!found) {
        run.depth++;
        found = yield [target(), value];
        run.depth--;
        if (typeof value === "object") known.set(value, found);
      }
      report.merge(found);
    },
    form: { kind: "lazy", target, recursion: RECURSION, around: (node) => deferred(() => node) },
  };
}
