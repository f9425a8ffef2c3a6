import type { Rule } from "../../internal/faults.ts";
import { own } from "../../internal/keys.ts";
import type { GuardLike } from "../../internal/standard_schema.ts";
import { define, nodeOf } from "./node.ts";
import type { Description, Form, Node, Notes } from "./types.ts";

/** The description of a wrapper that passes what `inner` does. */
export function same(inner: Node, annotations?: Notes): Description {
  const { test } = inner;
  return {
    test: (value, run) => test(value, run),
    rule: inner.rule,
    *inspect(value, report) {
      report.merge(yield [inner, value]);
    },
    form: { kind: "same", inner, annotations, reword: undefined, around: (node) => same(node) },
  };
}

type Reword = NonNullable<Rule["reword"]>;

/** For a function that `inTurn` has made, the ones that it asks. */
const partsOf = /* @__PURE__ */ new WeakMap<Reword, readonly Reword[]>();

/**
 * Asks `nearer` for a message, and then `further`. A recursive shape meets the same function at every
 * level, and asks it only once.
 */
function inTurn(nearer: Reword, further: Reword): Reword {
  const earlier = partsOf.get(nearer) ?? [nearer];
  if (earlier.includes(further)) return nearer;
  const parts = [...earlier, further];
  const all: Reword = (found) =>
    parts.reduce<string | undefined>((text, reword) => text ?? reword(found), undefined);
  partsOf.set(all, parts);
  return all;
}

/** The same, where `reword` gives the message of each fault that has none yet. */
export function reworded(inner: Node, reword: Reword): Description {
  const joined = new WeakMap<Reword, Reword>();
  const after = (nearer: Rule["reword"]): Reword =>
    !nearer
      ? reword
      : joined.get(nearer) ?? joined.set(nearer, inTurn(nearer, reword)).get(nearer)!;
  return {
    test: same(inner).test,
    rule() {
      const rule = inner.rule();
      return { ...rule, reword: after(rule.reword) };
    },
    *inspect(value, report) {
      report.merge(yield [inner, value]);
      report.findings = report.findings.map((found) => {
        const both = after(found.reword);
        return both === found.reword ? found : { ...found, reword: both };
      });
    },
    form: {
      kind: "same",
      inner,
      annotations: undefined,
      reword,
      around: (node) => reworded(node, reword),
    },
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

/**
 * The node that a wrapper is around; `undefined` if this is no wrapper. The wrappers are `optional`,
 * `nullable`, `refine`, `lazy`, `withMessage` and their like. Whatever looks through them does so here.
 */
export function wrappedBy(form: Form): Node | undefined {
  if (!Object.hasOwn(form, "around")) return undefined;
  return form.kind === "lazy" ? form.target() : (form as Form<"same">).inner;
}

/** The node inside any wrappers that leave its values exactly as they are. */
export function unwrapped(node: Node): Node {
  return node.form.kind === "same" ? unwrapped(node.form.inner) : node;
}
