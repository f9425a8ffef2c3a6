import type { Rule } from "../../internal/faults.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import { define } from "./define.ts";
import { nodeOf } from "./node.ts";
import type { Description, Node } from "./types.ts";

/**
 * A new shape that accepts what the guard does. It keeps its optionality, literals and `fields`.
 */
export function wrapShape<S>(
  guard: GuardLike,
  changes?: Partial<Description & Pick<Node, "isOptional">>,
  annotations?: string,
): S {
  const inner = nodeOf(guard);
  const { test } = inner;
  const node: Node = {
    ...inner,
    test: (value, run) => test(value, run),
    inspect: () => inner,
    form: { kind: "same", inner, annotations },
    ...changes,
  };
  const shape = define<object>(node, [inner], node.isOptional);
  return (inner.form.kind === "guard" ? shape : keepExtras(guard, shape)) as S;
}

/** Copies `fields` and the Standard JSON Schema interface from the old shape, if it has them. */
export function keepExtras<S extends object>(old: object, shape: S): S {
  const fields = own(old, "fields");
  if (fields) Object.assign(shape, { fields });
  (own(own(old, "~standard"), "addJsonSchema") as ((shape: S) => void) | undefined)?.(shape);
  return shape;
}

/** The same shape, where `reword` gives the message of each fault that has none yet. */
export function reworded<S>(guard: GuardLike, reword: NonNullable<Rule["reword"]>): S {
  const inner = nodeOf(guard);
  return wrapShape(guard, {
    rule() {
      const rule = inner.rule();
      return { ...rule, reword: (found) => rule.reword?.(found) ?? reword(found) };
    },
    inspect(value, inspector) {
      const { faults } = inspector;
      const before = faults.length;
      inspector.part(inner, value);
      for (const found of faults.slice(before)) found.message ??= reword(found);
    },
  });
}

/** The node inside any wrappers that leave its values as they are. */
export function unwrapped(node: Node): Node {
  return node.form.kind === "same" ? unwrapped(node.form.inner) : node;
}
