// What an assertion does with its message or `{ label }`, and how it counts further issues.

import { assert as holds, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { assert, asserted, check, route, shape } from "@surefoot/guards";
import { failure, failureIfAny, SENTENCE } from "../../support/failure.js";
import { samples } from "../../support/samples.js";
import { table } from "../../support/table.js";

const label = { label: "db" };
const isDb = shape.object({ port: check.isInteger, hosts: shape.array(check.isString) });
const messageOf = (body) => failure(body).message;

Deno.test("a message is text, an error, or a function of either", () => {
  const mine = new RangeError();
  assertEquals(failure(() => assert.isString(1, "")).message, "");
  assertEquals(failure(() => assert.isString(1, () => "Late")).message, "Late");
  assertStrictEquals(assertThrows(() => assert.isString(1, mine)), mine);
  assertEquals(failure(() => [1].forEach(assert.isString)).message, "Expected a string, got 1");
});

Deno.test("every assertion puts the label in front of its path, and changes nothing else", () => {
  for (const { name, args } of table) {
    for (const assertion of [assert[name], asserted[name]].filter(Boolean)) {
      for (const value of [5, null, "x", [1, 2], samples.record, samples.undefinedX]) {
        const plain = failureIfAny(() => assertion(value, ...args));
        if (!plain) continue;
        const error = failure(() => assertion(value, ...args, label));
        const unlabelled = error.message.replace(/ at db(?=, got)|(?<= at )db\.?/, "");
        assertEquals([error.label, error.path, unlabelled], ["db", plain.path, plain.message]);
        holds(error.message.includes(" at db") && !("label" in plain), error.message);
      }
    }
  }
});

Deno.test("so do the bare calls, and the assertions that have no check", async () => {
  const bodies = [
    () => assert(0, label),
    () => asserted(null, label),
    () => assert.fail(label),
    () => assert.never(1, label),
    () => assert.throws(() => {}, undefined, label),
    () => assert.output(Math.abs, [1], 2, label),
    () => asserted.property({}, "a", label),
    () => asserted.eventually(() => 1, check.isString, { timeoutMs: 0 }, label),
  ];
  for (const { message } of await route.all(...bodies)) holds(message.includes(" at db, got"));
  assertEquals((await route.all(...bodies)).length, bodies.length);
  assertEquals(route("none", bodies[0]), "none");
});

Deno.test("paths stay relative to the subject, and a shape's own message is unchanged", () => {
  const error = failure(() => asserted.is({ port: 0.5, hosts: [] }, isDb, label));
  assertEquals(error.message, "Expected an integer at db.port, got 0.5");
  assertEquals([error.path, error.issues[0].path], [["port"], ["port"]]);
  const worded = failure(() => assert.is({}, shape.withMessage(isDb, "Mine"), label));
  assertEquals([worded.message, worded.label], ["Mine", "db"]);
});

Deno.test("a label cannot break a log line", () => {
  const key = "k".repeat(999);
  const isLong = shape.record(shape.array(shape.refine(shape.unknown, () => false, key)));
  for (const text of ["a\nb\u2028\u001b[31m", "\n".repeat(9999), key]) {
    const bodies = [
      () => assert.isString(5, { label: text }),
      () => assert.is({ [key]: Array(200).fill(10n ** 999n) }, isLong, { label: text }),
    ];
    for (const body of bodies) holds(SENTENCE.test(messageOf(body)), messageOf(body));
  }
});

Deno.test("an error with a label, or an object that is neither, is thrown as it is", () => {
  for (const other of [{ name: "url" }, { message: "Hi" }]) {
    assertEquals(failure(() => assert.isString(5, { ...label, ...other })).label, "db");
  }
  for (const message of [Object.assign(new Error(), label), { status: 400 }]) {
    assertStrictEquals(assertThrows(() => assert.isString(5, message)), message);
  }
});

Deno.test("further issues are counted, and at the cap not exactly", () => {
  const endings = [1, 2, 3, 99, 100, 150].map((length) =>
    messageOf(() => assert.is(Array(length).fill(1), shape.array(check.isString))).split("got 1")[1]
  );
  assertEquals(endings, [
    "",
    " (and 1 more issue)",
    " (and 2 more issues)",
    " (and 98 more issues)",
    " (and at least 99 more issues)",
    " (and at least 99 more issues)",
  ]);
  assertEquals(messageOf(() => assert.is({}, isDb, "Mine")), "Mine");
});

Deno.test("an assertion has its own stack again after it has failed on behalf of asserted", () => {
  const firstFrame = (body) => failure(body).stack.split("\n")[1];
  const frames = [() => asserted.isIn(1, []), () => assert.isIn(1, [])].map(firstFrame);
  assertEquals(frames.map((frame) => frame?.includes("fail_test.js")), [true, true]);
});

Deno.test("a label and a message together give the error both", () => {
  const ways = [
    (message) => assert.isEmail("ada", message),
    (message) => assert(false, message),
    (message) => assert.deepEquals(1, 2, message),
    (message) => asserted.isIn(1, [], message),
    (message) => asserted.is(1, shape.withMessage(check.isString, "Theirs"), message),
    (message) => asserted.json("{", shape.unknown, message),
  ];
  for (const way of ways) {
    for (const message of ["Check it", () => "Check it"]) {
      const body = () => failure(() => way({ label: "request", message }));
      for (const error of [body(), route(undefined, body)]) {
        assertEquals([error.label, error.message], ["request", "Check it"]);
      }
    }
    const [absent, unset] = [{ label: "a" }, { label: "a", message: undefined }];
    assertEquals(failure(() => way(unset)).message, failure(() => way(absent)).message);
    const own = Object.assign(new RangeError("Mine"), { label: "request" });
    for (const message of [own, { label: "request", message: () => own }]) {
      assertStrictEquals(assertThrows(() => way(message)), own);
    }
  }
});

Deno.test("the message beside a label is made only on failure", () => {
  let calls = 0;
  const message = { label: "request", message: () => `Call ${++calls}` };
  assert.isString("", message);
  assertEquals(failure(() => asserted.isIn(1, [], message)).message, "Call 1");
});
