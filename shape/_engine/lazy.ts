import { DEPTH_LIMIT, RECURSION, withDepthLimit } from "./run.ts";
import type { Description, Inspection, Node } from "./types.ts";

/** The description of a `lazy`. It reports only once on an object, however often it is asked. */
export function deferred(target: () => Node): Description {
  return {
    test: withDepthLimit(() => target().test),
    rule: () => target().rule(),
    *inspect(value, report): Inspection {
      const { search, search: { reports } } = report;
      const node = target();
      const known = reports.get(node) ?? reports.set(node, new Map()).get(node)!;
      if (++search.depth > DEPTH_LIMIT) search.isTooDeep = true;
      const found = known.get(value) ?? (yield [node, value]);
      search.depth--;
      if (typeof value === "object") known.set(value, found);
      report.merge(found);
    },
    form: { kind: "lazy", target, recursion: RECURSION },
  };
}
