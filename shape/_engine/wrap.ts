import type { Rule } from "../../internal/faults.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import { define, nodeOf } from "./node.ts";
import type { Description, Node, Notes } from "./types.ts";

/** The description of a wrapper that passes what `inner` does. */
export function same(inner: Node, annotations?: Notes): Description {
  const { test } = inner;
  return {
    test: (value, run) => test(value, run),
    rule: inner.rule,
    inspect: (value, report) => inner.inspect(value, report, inner.form),
    form: { kind: "same", inner, annotations, reword: undefined },
  };
}

/** The same, where `reword` gives the message of each fault that has none yet. */
export function reworded(inner: Node, reword: NonNullable<Rule["reword"]>): Description {
  const after = (nearer: Rule["reword"]): Rule["reword"] =>
    nearer ? (found) => nearer(found) ?? reword(found) : reword;
  return {
    test: same(inner).test,
    rule() {
      const rule = inner.rule();
      return { ...rule, reword: after(rule.reword) };
    },
    inspect(value, report) {
      report.merge(report.on(inner, value));
      report.findings = report.findings.map((found) => ({ ...found, reword: after(found.reword) }));
    },
    form: { kind: "same", inner, annotations: undefined, reword },
  };
}

/** A new shape around the guard, which keeps its `fields` and by default its optionality. */
export function wrapShape<S>(
  guard: GuardLike,
  wrapper: (inner: Node) => Description = same,
  isOptional?: boolean,
): S {
  const inner = nodeOf(guard);
  const shape = define<object>(wrapper(inner), [inner], isOptional ?? inner.isOptional);
  return (inner.form.kind === "guard" ? shape : keepExtras(guard, shape)) as S;
}

/** Copies `fields` and the Standard JSON Schema interface from the old shape, if it has them. */
export function keepExtras<S extends object>(old: object, shape: S): S {
  const fields = own(old, "fields");
  if (fields) Object.assign(shape, { fields });
  (own(own(old, "~standard"), "addJsonSchema") as ((shape: S) => void) | undefined)?.(shape);
  return shape;
}

/** The node inside any wrappers that leave its values as they are. */
export function unwrapped(node: Node): Node {
  return node.form.kind === "same" ? unwrapped(node.form.inner) : node;
}
