import type { GuardLike, Infer, Shape } from "../types/guard.ts";
import { own } from "../internal/words.ts";
import { define } from "./_engine/define.ts";
import { descending } from "./_engine/depth.ts";
import { generate } from "./_compile/generate.ts";
import { type Node, nodeOf, type Test } from "./_engine/node.ts";

/**
 * The same shape as generated code, which gives the same answers several times faster. Where the
 * platform refuses to generate code, the shape comes back unchanged; under a Content Security
 * Policy the attempt is reported, which is why no other builder makes it.
 */
export function compile<G extends (value: unknown) => unknown>(guard: G): G;
/** A Standard Schema as a shape. There is nothing in it to generate code from. */
export function compile<G extends GuardLike>(guard: G): Shape<Infer<G>>;
export function compile(guard: GuardLike): unknown {
  const root = nodeOf(guard);
  if (!root.form) {
    return typeof guard === "function"
      ? guard
      : define({ ...root, test: (value) => root.test(value) }, []);
  }

  // What a `lazy` stands for may not exist yet, so it is compiled at its first use.
  const lazies = new Map<Node, Test>();
  const lazy = (node: Node): Test => {
    const { target } = node.form as { target: () => Node };
    if (!lazies.has(node)) lazies.set(node, descending(() => attempt(target()) ?? target().test));
    return lazies.get(node)!;
  };
  const attempt = (node: Node): Test | undefined => {
    try {
      return generate(node, lazy);
    } catch (refusal) {
      // A syntax error is a fault in the generator, which must not pass for a refusal.
      if (refusal instanceof SyntaxError) throw refusal;
      return undefined;
    }
  };

  const test = attempt(root);
  if (!test) return guard;
  const shape = define<{ fields?: unknown }>({ ...root, test }, [root]);
  if (Object.hasOwn(guard, "fields")) shape.fields = own(guard, "fields");
  return shape;
}
