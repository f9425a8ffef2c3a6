import { needsFunction } from "../internal/arguments.ts";
import type { AssertError } from "../internal/assert_error.ts";
import { hide, isThenable } from "../internal/keys.ts";
import type {
  Either,
  ExactOr,
  InPlaceOf,
  NowOrLater,
  ResultNow,
  Returned,
  RouteOptions,
  RouteResult,
} from "../types/_inference/mod.ts";
import {
  type Body,
  fallingBack,
  keepingError,
  observe,
  type Policy,
  prepare,
  wrap,
} from "./_engine/run.ts";

type Run = (...args: unknown[]) => unknown;

/**
 * The wrapper, made to look like `fn`. Frameworks read a function's `name` and `length`, and some
 * wait for a callback unless it is `async`.
 */
function resembling(fn: Body, run: Run, isAsync: boolean = isAsyncFunction(fn)): Body {
  const wrapper = isAsync ? asAsync(run) : run;
  return hide(hide(wrapper, "length", fn.length), "name", fn.name);
}

function isAsyncFunction(fn: Body): boolean {
  return (fn as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === "AsyncFunction";
}

function asAsync(run: Run): Run {
  return async function (this: unknown, ...args: unknown[]) {
    return await run.apply(this, args);
  };
}

/** The body, ready to run, with its value turned into `passed(value)` once there is one. */
function prepareMapped(
  policy: Policy,
  body: Body,
  passed: (value: unknown) => unknown,
): () => unknown {
  prepare(policy, body);
  return wrap(policy, () => {
    const result = body();
    return isThenable(result) ? Promise.resolve(result).then(passed) : passed(result);
  });
}

function define(): typeof route {
  const now = (fallback: unknown, body: Body, options?: RouteOptions): unknown =>
    prepare(fallingBack(fallback, options), body)();
  const fn = (fallback: unknown, body: Body, options?: RouteOptions): Body =>
    resembling(body, wrap(fallingBack(fallback, options), body));

  return Object.assign(now, {
    fn,
    observe,
    async: (fallback: unknown, body: Body, options?: RouteOptions) => {
      const run = prepare(fallingBack(fallback, options), body);
      return new Promise((resolve) => resolve(run()));
    },
    fnAsync: (fallback: unknown, body: Body, options?: RouteOptions) =>
      resembling(body, wrap(fallingBack(fallback, options), body), true),
    with: (fallback: unknown, options?: RouteOptions) => (body: Body) =>
      fn(fallback, body, options),
    recover(
      handler: (error: AssertError, ...args: unknown[]) => unknown,
      body: Body,
      options?: RouteOptions,
    ) {
      needsFunction(handler);
      const policy = keepingError(
        (error, self, ...args) => handler.call(self, error, ...args),
        options,
      );
      return resembling(body, wrap(policy, body));
    },
    result: (body: Body, options?: RouteOptions) =>
      prepareMapped(
        keepingError((error) => ({ ok: false, error }), options),
        body,
        (value) => ({ ok: true, value }),
      )(),
    passes: (body: Body) => prepareMapped(fallingBack(false), body, () => true)(),
    all(...bodies: Body[]) {
      const policy = keepingError((error) => error);
      const runs = bodies.map((body) => prepareMapped(policy, body, () => {}));
      const outcomes: unknown[] = [];
      const errors = (settled: unknown[]): unknown[] => settled.filter(Boolean);
      try {
        for (const run of runs) outcomes.push(run());
      } catch (thrown) {
        // Handle the promises of the bodies that have started, so that none is an unhandled
        // rejection.
        Promise.allSettled(outcomes);
        throw thrown;
      }
      return outcomes.some(isThenable) ? Promise.all(outcomes).then(errors) : errors(outcomes);
    },
  }) as typeof route;
}

// The type is written out here, because `deno doc` then gives each method a page.

/**
 * Turns a failed assertion into a value. `route(fallback, body)` runs the body now, and returns its
 * value, or the fallback if an assertion fails. Only an `AssertError` is caught, unless the option
 * `catches` chooses otherwise.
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
export const route: {
  /** Runs the body now. Gives its value, or a fallback of the same type if an assertion fails. */
  <R, Now extends symbol = symbol>(
    fallback: NoInfer<R>,
    body: () => R,
    options?: RouteOptions,
  ): R | ExactOr<Now, InPlaceOf<R>, never>;
  /** Runs the body now. Gives its value, or the fallback if an assertion fails. */
  <F, R>(fallback: F, body: () => R, options?: RouteOptions): Returned<R, F>;

  /**
   * Wraps a function, keeping its name, parameters and `this`. Every failure gives the same fallback.
   *
   * @example
   * ```ts
   * import { asserted, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const shout = route.fn("", (input: unknown) => asserted.isString(input).toUpperCase());
   * assertEquals([shout("hi"), shout(7)], ["HI", ""]);
   * ```
   */
  fn<A extends unknown[], R, This = unknown, Now extends symbol = symbol>(
    this: void,
    fallback: NoInfer<R>,
    fn: (this: This, ...args: A) => R,
    options?: RouteOptions,
  ): (this: This, ...args: A) => R | ExactOr<Now, InPlaceOf<R>, never>;
  /** The same, with a fallback of another type. */
  fn<F, A extends unknown[], R, This = unknown>(
    this: void,
    fallback: F,
    fn: (this: This, ...args: A) => R,
    options?: RouteOptions,
  ): (this: This, ...args: A) => Returned<R, F>;

  /**
   * Runs the body now, and always gives a promise, even after a synchronous failure.
   *
   * @example
   * ```ts
   * import { asserted, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const reply = Response.json({ count: "many" });
   * const count = await route.async(0, async () => {
   *   return asserted.isInteger(asserted.property(await reply.json(), "count"));
   * });
   * assertEquals(count, 0);
   * ```
   */
  async<R>(
    this: void,
    fallback: NoInfer<Awaited<R>>,
    body: () => R,
    options?: RouteOptions,
  ): Promise<Awaited<R>>;
  /** The same, with a fallback of another type. */
  async<F, R>(
    this: void,
    fallback: F,
    body: () => R,
    options?: RouteOptions,
  ): Promise<Either<Awaited<R>, Awaited<F>>>;

  /**
   * Wraps a function in an `async` one, which gives a promise even after a synchronous failure.
   *
   * @example
   * ```ts
   * import { assert, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const textOf = route.fnAsync("", (reply: Response) => {
   *   assert.isHttpStatusCategory(reply.status, "success");
   *   return reply.text();
   * });
   * assertEquals(await textOf(new Response("Gone", { status: 410 })), "");
   * ```
   */
  fnAsync<A extends unknown[], R, This = unknown>(
    this: void,
    fallback: NoInfer<Awaited<R>>,
    fn: (this: This, ...args: A) => R,
    options?: RouteOptions,
  ): (this: This, ...args: A) => Promise<Awaited<R>>;
  /** The same, with a fallback of another type. */
  fnAsync<F, A extends unknown[], R, This = unknown>(
    this: void,
    fallback: F,
    fn: (this: This, ...args: A) => R,
    options?: RouteOptions,
  ): (this: This, ...args: A) => Promise<Either<Awaited<R>, Awaited<F>>>;

  /**
   * Returns `route.fn` with its fallback and options filled in, to use on several functions.
   *
   * @example
   * ```ts
   * import { asserted, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const logged: string[] = [];
   * const orNull = route.with(null, { onError: (error) => logged.push(error.message) });
   * const portOf = orNull((input: unknown) => asserted.isInteger(input));
   * assertEquals([portOf(80), portOf(1.5)], [80, null]);
   * assertEquals(logged, ["Expected an integer, got 1.5"]);
   * ```
   */
  with<F>(
    this: void,
    fallback: F,
    options?: RouteOptions,
  ): <A extends unknown[], R, This = unknown>(
    fn: (this: This, ...args: A) => R,
  ) => (this: This, ...args: A) => Returned<R, F>;

  /**
   * Wraps a function whose fallback is `handler(error, ...args)`, computed afresh each time.
   *
   * @example
   * ```ts
   * import { asserted, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const greet = route.recover(
   *   (error) => new Response(error.message, { status: 400 }),
   *   (name: unknown) => new Response(`Hello, ${asserted.isString(name)}`),
   * );
   * assertEquals([greet("Ada").status, greet(7).status], [200, 400]);
   * ```
   */
  recover<A extends unknown[], R, F, This = unknown>(
    this: void,
    // Like `NoInfer<A>`, which would not let the handler leave out the arguments.
    handler: (
      this: NoInfer<This>,
      error: AssertError,
      ...args: [A][A extends unknown ? 0 : never]
    ) => F,
    fn: (this: This, ...args: A) => R,
    options?: Pick<RouteOptions, "catches">,
  ): (this: This, ...args: A) => Returned<R, F>;

  /**
   * Runs the body now, and gives `{ ok: true, value }` or `{ ok: false, error }`.
   *
   * @example
   * ```ts
   * import { asserted, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const result = route.result(() => asserted.isInteger(1.5));
   * assertEquals(result.ok ? result.value : result.error.message, "Expected an integer, got 1.5");
   * ```
   */
  result<R>(
    this: void,
    body: () => R,
    // In `bodies.map(route.result)` this is an index or a key, which is ignored.
    options?: Pick<RouteOptions, "catches"> | PropertyKey,
  ): NowOrLater<R, ResultNow<R>, RouteResult<Awaited<R>>>;

  /**
   * Runs the body now, and says whether its assertions held. Await it for an `async` body.
   *
   * @example
   * ```ts
   * import { assert, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(route.passes(() => assert.isEmail("ada@example.com")), true);
   * assertEquals(route.passes(() => assert.isEmail("ada")), false);
   * ```
   */
  passes<R>(
    this: void,
    body: () => R,
  ): NowOrLater<
    R,
    unknown extends R ? boolean : [R] extends [PromiseLike<unknown>] ? false : boolean,
    boolean
  >;

  /**
   * Runs every body now, and gives their errors in order. Await it if any is `async`.
   *
   * @example
   * ```ts
   * import { assert, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const errors = route.all(
   *   () => assert.isNonBlankString(" ", "Enter a name"),
   *   () => assert.isAtLeast(16, 18, "You must be 18"),
   * );
   * assertEquals(errors.map(({ message }) => message), ["Enter a name", "You must be 18"]);
   * ```
   */
  all<R extends unknown[]>(
    this: void,
    ...bodies: { [I in keyof R]: () => R[I] }
  ): NowOrLater<R[number], AssertError[]>;

  /**
   * Gives the listener every failure that any route catches, once and with a full stack, until the
   * function that it returns is called.
   *
   * @example
   * ```ts
   * import { asserted, route } from "@surefoot/guards";
   * import { assertEquals } from "@std/assert";
   *
   * const logged: string[] = [];
   * const stop = route.observe((error) => logged.push(error.message));
   * assertEquals(route(0, () => asserted.isInteger(1.5)), 0);
   * stop();
   * assertEquals(logged, ["Expected an integer, got 1.5"]);
   * ```
   */
  observe(this: void, listener: (error: AssertError) => void): () => void;
} = /* @__PURE__ */ define();
