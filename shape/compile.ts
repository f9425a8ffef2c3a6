import type { GuardLike } from "../internal/standard_schema.ts";
import type { RefinesOf } from "../types/_inference/mod.ts";
import type { Infer, Shape } from "../types/guard.ts";
import { generate } from "./_compile/generate.ts";
import { define, nodeOf } from "./_engine/node.ts";
import { takesOnly } from "./_engine/options.ts";
import { withDepthLimit } from "./_engine/run.ts";
import type { Node, Test } from "./_engine/types.ts";
import { keepExtras, wrapShape } from "./_engine/wrap.ts";

const compiledTests = /* @__PURE__ */ new WeakMap<Node, Test>();

/** The node's test as generated code; `undefined` where the platform refuses to generate any. */
function compiledTest(node: Node): Test | undefined {
  try {
    // What a `lazy` stands for may not exist yet, so it is compiled at its first use.
    return generate(node, ({ target }) => withDepthLimit(() => sharedTest(target())));
  } catch (refusal) {
    // A syntax error is a bug in the generator, and must not be mistaken for the platform refusing.
    if (refusal instanceof SyntaxError) throw refusal;
    return undefined;
  }
}

/** One test for every `lazy` that leads to the node, so that a run remembers its answers for all. */
function sharedTest(node: Node): Test {
  if (!compiledTests.has(node)) compiledTests.set(node, compiledTest(node) ?? node.test);
  return compiledTests.get(node)!;
}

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
  takesOnly(1, arguments);
  const root = nodeOf(guard);
  if (root.form.kind === "guard") return typeof guard === "function" ? guard : wrapShape(guard);

  const test = compiledTest(root);
  if (!test) return guard;
  const shape = define<Shape<unknown>>({ ...root, test }, [root], root.isOptional);
  return keepExtras(guard, shape);
}
