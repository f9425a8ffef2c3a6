import type { GuardLike } from "../internal/standard_schema.ts";
import type { RefinesOf } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { generate } from "./_compile/generate.ts";
import { define } from "./_engine/define.ts";
import { nodeOf } from "./_engine/node.ts";
import { withDepthLimit } from "./_engine/run.ts";
import type { Form, Node, Test } from "./_engine/types.ts";
import { keepExtras, wrapShape } from "./_engine/wrap.ts";

/**
 * The same shape as generated code, which gives the same answers several times faster. Where the
 * platform refuses to generate code, the shape comes back unchanged. A Content Security Policy
 * still reports the attempt, which is why no other builder generates code.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isPoint = shape.compile(shape.object({ x: check.isNumber, y: check.isNumber }));
 * assertEquals(isPoint({ x: 1, y: 2 }), true);
 * ```
 */
export function compile<G extends (value: unknown) => unknown>(guard: G): G;
/** A Standard Schema as a shape. There is nothing in it to generate code from. */
export function compile<G extends GuardLike>(guard: G): Shape<Infer<G>, RefinesOf<G>>;
export function compile(guard: GuardLike): unknown {
  const root = nodeOf(guard);
  if (root.form.kind === "guard") return typeof guard === "function" ? guard : wrapShape(guard);

  // What a `lazy` stands for may not exist yet, so it is compiled at its first use.
  const lazies = new Map<Form, Test>();
  const lazy = (form: Form<"lazy">): Test => {
    if (!lazies.has(form)) {
      lazies.set(form, withDepthLimit(() => attempt(form.target()) ?? form.target().test));
    }
    return lazies.get(form)!;
  };
  const attempt = (node: Node): Test | undefined => {
    try {
      return generate(node, lazy);
    } catch (refusal) {
      // A syntax error is a bug in the generator, and must not be mistaken for the platform
      // refusing.
      if (refusal instanceof SyntaxError) throw refusal;
      return undefined;
    }
  };

  const test = attempt(root);
  if (!test) return guard;
  const shape = define<Shape<unknown>>({ ...root, test }, [root], root.isOptional);
  return keepExtras(guard, shape);
}
