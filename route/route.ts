import type { AssertError } from "../assert/assert_error.ts";
import { hide } from "../internal/keys.ts";
import {
  type Body,
  caught,
  fallingBack,
  isPending,
  type Policy,
  prepare,
  wrap,
} from "./_engine/run.ts";
import type { Route, RouteOptions } from "./types.ts";

/** The wrapper, declaring as many parameters as `fn`: frameworks read that, and so does `prepare`. */
function like(fn: Body, wrapper: Body): Body {
  return hide(wrapper, "length", fn.length);
}

/** The policy of the forms that hand the error out. */
function keeping(failed: Policy["failed"]): Policy {
  return { stackless: undefined, failed };
}

function promising(run: (...args: unknown[]) => unknown): (...args: unknown[]) => Promise<unknown> {
  return function (this: unknown, ...args: unknown[]) {
    return new Promise((resolve) => resolve(run.apply(this, args)));
  };
}

/** The body, ready to run, with its value turned into `passed(value)` once there is one. */
function reporting(policy: Policy, body: Body, passed: (value: unknown) => unknown): () => unknown {
  prepare(policy, body);
  return wrap(policy, () => {
    const result = body();
    return isPending(result) ? Promise.resolve(result).then(passed) : passed(result);
  });
}

function define(): Route {
  const now = (fallback: unknown, body: Body, options?: RouteOptions): unknown =>
    prepare(fallingBack(fallback, options), body)();
  const fn = (fallback: unknown, body: Body, options?: RouteOptions): Body =>
    like(body, wrap(fallingBack(fallback, options), body));

  return Object.assign(now, {
    fn,
    async: (fallback: unknown, body: Body, options?: RouteOptions) =>
      promising(prepare(fallingBack(fallback, options), body))(),
    fnAsync: (fallback: unknown, body: Body, options?: RouteOptions) =>
      like(body, promising(wrap(fallingBack(fallback, options), body))),
    with: (fallback: unknown, options?: RouteOptions) => (body: Body) =>
      fn(fallback, body, options),
    recover(handler: (error: AssertError, ...args: unknown[]) => unknown, body: Body) {
      if (typeof handler !== "function") {
        throw new TypeError("route.recover needs a function first");
      }
      const failed: Policy["failed"] = (thrown, self, ...args) =>
        handler.call(self, caught(thrown), ...args);
      return like(body, wrap(keeping(failed), body));
    },
    result: (body: Body) =>
      reporting(
        keeping((thrown) => ({ ok: false, error: caught(thrown) })),
        body,
        (value) => ({ ok: true, value }),
      )(),
    passes: (body: Body) => reporting(fallingBack(false), body, () => true)(),
    all(...bodies: Body[]) {
      const runs = bodies.map((body) => reporting(keeping(caught), body, () => {}));
      const outcomes: unknown[] = [];
      const errors = (settled: unknown[]): unknown[] => settled.filter(Boolean);
      try {
        for (const run of runs) outcomes.push(run());
      } catch (thrown) {
        // The bodies that are under way must not reject with nobody listening.
        Promise.allSettled(outcomes);
        throw thrown;
      }
      return outcomes.some(isPending) ? Promise.all(outcomes).then(errors) : errors(outcomes);
    },
  }) as Route;
}

/**
 * Turns a failed assertion into a value. Only an `AssertError` is caught; anything else is thrown
 * on untouched.
 *
 * @example
 * ```ts
 * import { assert, check, route } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const tagsOf = route.fn([], (post: unknown) => {
 *   assert.hasKey(post, "tags");
 *   assert.isArrayOf(post.tags, check.isString);
 *   return post.tags;
 * });
 *
 * assertEquals(tagsOf({ tags: ["news"] }), ["news"]);
 * assertEquals(tagsOf({ tags: 7 }), []);
 * ```
 */
export const route: Route = /* @__PURE__ */ define();
