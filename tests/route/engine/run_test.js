import { assert as holds, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assert, AssertError, route } from "@surefoot/guards";

const failing = () => assert.isString(5);
const failingLater = () => Promise.resolve().then(failing);
const madeEarlier = route.fn(0, failing);

/** The errors that a listener is given while the body runs. */
async function observed(body, listener = () => {}) {
  const errors = [];
  const stop = route.observe((error) => (errors.push(error), listener(error)));
  try {
    await body();
  } finally {
    stop();
  }
  return errors;
}

const rethrow = (error) => {
  throw error;
};

const ways = {
  route: (body) => route(0, body),
  fn: (body) => route.fn(0, body)(),
  async: (body) => route.async(0, body),
  fnAsync: (body) => route.fnAsync(0, body)(),
  with: (body) => route.with(0)(body)(),
  recover: (body) => route.recover(() => 0, body)(),
  result: route.result,
  passes: route.passes,
  all: route.all,
  "a route in a route": (body) => route(0, () => route(1, body)),
  "a route that throws the error on": (body) => route(0, route.recover(rethrow, body)),
  "a route made before it": madeEarlier,
};

for (const [name, run] of Object.entries(ways)) {
  Deno.test(`a listener is given the failure once, with its stack: ${name}`, async () => {
    for (const body of [failing, failingLater]) {
      const errors = await observed(() => run(body));
      assertEquals(errors.map((error) => error instanceof AssertError), [true]);
      holds(/at failing .*run_test/.test(errors[0].stack.split("\n")[1]), errors[0].stack);
    }
  });
}

Deno.test("it is given what onError is, and nothing that is thrown on", async () => {
  const cause = new RangeError();
  let given;
  const options = { catchNonAssertErrors: true, onError: (...args) => given = args };
  const errors = await observed(() => {
    route(0, () => rethrow(cause), options);
    assertThrows(() => route(0, () => rethrow(cause)), RangeError);
  });
  assertEquals([errors.length, given.length], [1, 1]);
  assertStrictEquals(errors[0], given[0]);
  assertStrictEquals(errors[0].cause, cause);
});

Deno.test("each listener is stopped by itself, and then errors have no stack again", () => {
  let calls = 0;
  const listener = () => calls++;
  const [first, second] = [route.observe(listener), route.observe(listener)];
  const counts = [() => {}, first, first, second].map((stop) => (stop(), madeEarlier(), calls));
  assertEquals(counts, [2, 3, 4, 4]);
  holds(route(0, () => assertThrows(failing).stack).includes("without a stack"));
});

Deno.test("a route that fails in a listener calls no listener, even later", async () => {
  const pending = [];
  const listener = () => pending.push(madeEarlier(), route(0, failingLater));
  const errors = await observed(() => (madeEarlier(), Promise.all(pending)), listener);
  assertEquals(errors.length, 1);
});

Deno.test("what a listener throws is thrown on, and it is called again afterwards", async () => {
  const twice = () => [1, 2].forEach(() => assertThrows(madeEarlier, RangeError));
  assertEquals((await observed(twice, () => rethrow(new RangeError()))).length, 2);
  assertThrows(() => route.observe(), TypeError, "a function");
});

Deno.test("a listener that is added inside a running route gets the assertion's own stack", () => {
  const seen = [];
  let stop;
  route(0, function addsListener() {
    stop = route.observe((error) => seen.push(error.stack.includes("at addsListener")));
    assert.isString(1);
  });
  stop();
  assertEquals(seen, [true]);
});

Deno.test("a listener that is added while the listeners are called waits for the next failure", () => {
  const late = [];
  const stops = [route.observe(() => stops.push(route.observe((error) => late.push(error))))];
  route(0, () => assert.fail());
  for (const stop of stops) stop();
  assertEquals([stops.length, late], [2, []]);
});

Deno.test("muting lasts until the outermost listener has returned", () => {
  let calls = 0;
  // The route gives its handler to this promise's `then`, so the listener can run it at once.
  const rejected = Promise.resolve();
  rejected.catch = (handler) => handler(new AssertError("Inner"));
  const stop = route.observe(() => {
    if (++calls > 1) return;
    route(0, () => rejected);
    route(0, () => assert.fail());
  });
  route(0, () => assert.fail());
  stop();
  assertEquals(calls, 1);
});

Deno.test("a thrown object is reported once, and a thrown primitive each time", () => {
  const options = { catches: () => true };
  for (const [thrown, count] of [[new RangeError(), 1], [{ status: 404 }, 1], ["down", 3]]) {
    const seen = [];
    const stop = route.observe((error) => seen.push(error.cause));
    for (let turn = 0; turn < 3; turn++) {
      route(0, () => {
        throw thrown;
      }, options);
    }
    stop();
    assertEquals(seen, Array(count).fill(thrown));
  }
});
