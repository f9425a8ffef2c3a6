// What must hold in every engine, whichever globals have been replaced. See `runCases`.

import { assert, asserted, AssertError, check, route, shape } from "@surefoot/guards";
import { assertWrap, waitUntil } from "@surefoot/guards/compat/augment-vir";
import { samples } from "../../support/samples.js";
import { table } from "../../support/table.js";

/** The message of the assertion that fails in the body, if one does. Other errors are thrown on. */
export function messageOf(body) {
  try {
    body();
  } catch (thrown) {
    if (thrown instanceof AssertError) return thrown.message;
    throw thrown;
  }
}

/** Like `messageOf`, for a promise. */
async function rejectionOf(promise) {
  try {
    await promise;
  } catch (thrown) {
    if (thrown instanceof AssertError) return thrown.message;
    throw thrown;
  }
}

/** Ways to run a body later. An async function gives the engine's promise, whatever the global is. */
const WAYS_TO_WAIT = {
  "an async function": async (body) => {
    await null;
    return body();
  },
  "the global Promise": (body) => Promise.resolve().then(body),
  "a proxy with only a get trap": (body) => {
    const then = (resolve, reject) => Promise.resolve().then(body).then(resolve, reject);
    return new Proxy({}, { get: (_, key) => key === "then" ? then : undefined });
  },
};

const WAYS_TO_CALL = { ...WAYS_TO_WAIT, "a plain call": (body) => body() };

const NOT_A_STRING = "Expected a string, got 1";
const failing = () => assert.isString(1);
const throwing = () => {
  throw new RangeError("Too far");
};

/** Compares the answers of a guard, made from each row of the table, on every sample. */
function tryTable(same, guardOf) {
  for (const { name, args, accepts } of table) {
    const passes = guardOf(name, args);
    for (const [sample, value] of Object.entries(samples)) {
      // A library's promise has keys, and cannot be told from an object that only inherits from it.
      const differs = sample === "hollowPromise" ||
        sample === "promise" && name === "isNonEmptyObject";
      if (differs && Promise !== (async () => {})().constructor) continue;
      same(`${name} on ${sample}`, passes(value), accepts.includes(sample));
    }
  }
}

export const cases = {
  "each check accepts its samples and refuses the rest"(same) {
    tryTable(same, (name, args) => (value) => check[name](value, ...args));
  },

  "so does each assertion"(same) {
    tryTable(same, (name, args) => (value) => !messageOf(() => assert[name](value, ...args)));
  },

  "a plain object is read by its keys, unless a symbol makes it a container"(same) {
    const answers = (value) =>
      [check.isRecordOf(value, () => true), check.lacksValues(value, [2])].join();
    const next = () => ({ done: true });
    same("no symbol", answers({ x: 1 }), "true,true");
    same("a symbol of the user's", answers({ x: 1, [Symbol()]: 2 }), "true,true");
    same("a tag of the user's", answers({ x: 1, [Symbol.toStringTag]: "Point" }), "true,true");
    same("a built-in's tag", answers(Math), "false,false");
    for (const symbol of [Symbol.iterator, Symbol.asyncIterator]) {
      same(symbol.description, answers({ next, [symbol]: () => ({ next }) }), "false,false");
    }
  },

  "JSON is read from bytes, and its mistakes have the same words"(same) {
    const read = (...bytes) => asserted.json(Uint8Array.from(bytes), shape.unknown);
    same("each encoding", [read(0x37), read(0xff, 0xfe, 0x37, 0), read(0, 0x37)], [7, 7, 7]);
    const refusals = [
      [[0x5b, 0x31, 0x2c, 0x5d], "a trailing comma at line 1, column 3"],
      [[0x22, 0xe9, 0x22], "invalid UTF-8 at line 1, column 2"],
      [[0x31, 0, 0x32], "invalid UTF-16 at line 1, column 2"],
      [[0, 0x22, 0xd8, 0, 0, 0x22], "invalid UTF-16 at line 1, column 2"],
    ];
    for (const [bytes, words] of refusals) {
      same(
        words,
        messageOf(() => read(...bytes)),
        `Expected JSON text, got ${bytes.length} bytes with ${words}`,
      );
    }
  },

  "synchronous routes"(same) {
    same("a pass", route(0, () => 1), 1);
    same("a failure", route(0, failing), 0);
    same("result", route.result(failing).error.message, NOT_A_STRING);
    same("all", route.all(failing, () => {}).map(({ message }) => message), [NOT_A_STRING]);
    same("another error", check.throws(() => route(0, throwing)), true);
    const inside = route(null, () => asserted.throws(failing));
    same("an error without a stack", [check.isError(inside), inside.message], [true, NOT_A_STRING]);
  },

  async "asynchronous routes"(same) {
    for (const [way, later] of Object.entries(WAYS_TO_WAIT)) {
      const failsLater = () => later(failing);
      same(`a pass in ${way}`, await route(0, () => later(() => 1)), 1);
      same(`a failure in ${way}`, await route(0, failsLater), 0);
      same(`fnAsync of ${way}`, await route.fnAsync(0, later)(failing), 0);
      same(`passes of ${way}`, await route.passes(failsLater), false);
      same(`result of ${way}`, (await route.result(failsLater)).error.message, NOT_A_STRING);
      same(`all of ${way}`, (await route.all(failsLater, failing, () => {})).length, 2);
      same(`another error in ${way}`, await check.throws(route(0, () => later(throwing))), true);
    }
    const early = route.async(0, failing);
    same("a failure before any wait", [check.isPromise(early), await early], [true, 0]);
  },

  async "throws, doesNotThrow and output"(same) {
    const match = { matchConstructor: RangeError, matchMessage: "far" };
    for (const [way, call] of Object.entries(WAYS_TO_CALL)) {
      const [bad, good] = [() => call(throwing), () => call(() => 1)];
      same(`throws on a throw in ${way}`, await check.throws(bad, match), true);
      same(`throws in ${way}`, await check.throws(good), false);
      same(`another class in ${way}`, await check.throws(bad, { matchConstructor: Map }), false);
      same(`doesNotThrow on a throw in ${way}`, await check.doesNotThrow(bad), false);
      same(`doesNotThrow in ${way}`, await check.doesNotThrow(good), true);
      same(`asserted.throws in ${way}`, (await asserted.throws(bad, match)).message, "Too far");
      same(`output of ${way}`, await check.output(good, [], 1), true);
      same(`assertWrap.output of ${way}`, await assertWrap.output(good, [], 1), 1);
    }
    for (const [way, later] of Object.entries(WAYS_TO_WAIT)) {
      const message = await rejectionOf(assert.doesNotThrow(later(throwing), "It threw"));
      same(`assert.doesNotThrow on ${way}`, message, "It threw");
    }
  },

  "promises"(same) {
    const answers = Object.values(WAYS_TO_WAIT).map((later) => later(() => 1))
      .map((pending) => [check.isPromise(pending), check.isPromiseLike(pending)]);
    same("isPromise and isPromiseLike", answers, [[true, true], [true, true], [false, true]]);
  },

  "a promise equals only itself"(same) {
    const promise = Promise.resolve(1);
    same("itself", check.deepEquals({ promise }, { promise }), true);
    same("one with the same value", check.deepEquals(promise, Promise.resolve(1)), false);
    same("two that wait", check.deepEquals(new Promise(() => {}), new Promise(() => {})), false);
  },

  async "asserted.eventually and waitUntil"(same) {
    for (const [way, call] of Object.entries(WAYS_TO_CALL)) {
      let tries = 0;
      const count = () => call(() => ++tries);
      const third = await asserted.eventually(count, (value) => value === 3, { intervalMs: 1 });
      same(`the third try of ${way}`, third, 3);
    }
    const briefly = { timeoutMs: 20, intervalMs: 5 };
    same(
      "a value that never passes",
      await rejectionOf(asserted.eventually(() => 1, check.isString, briefly)),
      "Expected a string within 20 ms, got 1",
    );
    same(
      "a try that hangs",
      await rejectionOf(asserted.eventually(() => new Promise(() => {}), check.isString, briefly)),
      "Expected a value within 20 ms, got none",
    );
    const controller = new AbortController();
    const waiting = asserted.eventually(() => 1, check.isString, { signal: controller.signal });
    controller.abort(new RangeError("Stopped"));
    same("an abort", await check.throws(waiting, { matchMessage: "Stopped" }), true);
    let tries = 0;
    const options = { interval: { milliseconds: 1 } };
    same("waitUntil", await waitUntil.isAbove(2, () => ++tries, options), 3);
  },

  "dates, wherever they were made"(same) {
    const dates = {
      "a new date": new Date(1000),
      "a clone": structuredClone(new Date(1000)),
      "the sample": samples.date,
      "another realm's": samples.farDate,
    };
    const later = new Date(2000);
    for (const [name, date] of Object.entries(dates)) {
      same(`isBefore on ${name}`, check.isBefore(date, later), true);
      same(`isAfter on ${name}`, check.isAfter(date, later), false);
      same(`${name} as a limit`, check.isDateInBounds(later, { min: date, max: later }), true);
      same(`${name} differs`, check.deepEquals(date, later), false);
      for (const [otherName, other] of Object.entries(dates)) {
        const pair = `${name} and ${otherName}`;
        same(`deepEquals on ${pair}`, check.deepEquals({ at: date }, { at: other }), true);
        same(`Sets of ${pair}`, check.deepEquals(new Set([date, 1]), new Set([1, other])), true);
        same(`hasSubset on ${pair}`, check.hasSubset({ at: date, id: 1 }, { at: other }), true);
        same(`jsonEquals on ${pair}`, check.jsonEquals({ at: date }, { at: other }), true);
      }
    }
    same("a leap second", check.isIsoDateTime("2016-12-31T23:59:60Z"), true);
    same("a false leap second", check.isIsoDateTime("2016-12-30T23:59:60Z"), false);
  },

  "built-ins are equal by content"(same) {
    const makers = {
      URL: (text) => new URL(`https://example.com/${text}`),
      URLSearchParams: (text) => new URLSearchParams({ text }),
      Headers: (text) => new Headers({ text }),
      DOMException: (text) => new DOMException(text),
      TypeError: (text) => new TypeError(text),
      RegExp: (text) => new RegExp(text),
      Uint8Array: (text) => new TextEncoder().encode(text),
    };
    for (const [name, make] of Object.entries(makers)) {
      same(`two equal ${name}`, check.deepEquals(make("a"), make("a")), true);
      same(`two different ${name}`, check.deepEquals(make("a"), make("b")), false);
    }
  },

  "errors"(same) {
    same("an object that only inherits", check.isError(Object.create(Error.prototype)), false);
    same("an error with no message", check.isError(new Error()), true);
    same("a subclass", check.isError(new (class extends Error {})()), true);
    same("the engine's own", check.isError(asserted.throws(() => null.key)), true);
    same("an AssertError", check.isError(asserted.throws(failing)), true);
  },

  "shapes, plain and compiled"(same) {
    const isJob = shape.object({
      at: check.isDate,
      done: check.isPromise,
      link: shape.string({ format: check.isHttpUrl }),
      counts: shape.record(check.isNumber),
    });
    const done = WAYS_TO_WAIT["an async function"](() => 1);
    const good = { at: new Date(), done, link: "https://example.com/", counts: { a: 1 } };
    const bad = { at: new Date(NaN), done: {}, link: "https://", counts: new Date() };
    for (const [name, guard] of Object.entries({ plain: isJob, compiled: shape.compile(isJob) })) {
      same(name, [guard(good), guard({ ...good, done: Promise.resolve() })], [true, true]);
      for (const key of Object.keys(bad)) {
        same(`${name} with a bad ${key}`, guard({ ...good, [key]: bad[key] }), false);
      }
      const paths = shape.issues(bad, guard).map(({ path }) => path);
      same(`the issues of ${name}`, paths, Object.keys(bad).map((key) => [key]));
    }
  },

  "deep data in a recursive shape"(same) {
    const isTree = shape.array(shape.lazy(() => isTree));
    // This one recurs through a function, so only the engine's stack limits its depth.
    const isChain = shape.array(shape.lazy(() => (item) => isChain(item)));
    const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], []);
    const [shallow, deep] = [nested(50), nested(100_000)];
    for (const [name, guard] of Object.entries({ isTree, isChain, fast: shape.compile(isTree) })) {
      same(name, [guard(shallow), guard(deep)], [true, false]);
      same(
        `the message of ${name}`,
        messageOf(() => assert.is(deep, guard)),
        "Expected at most 1000 levels of nesting, got deeper or cyclic data",
      );
    }
    same("deepEquals", check.deepEquals(deep, nested(100_000)), true);
  },

  "messages"(same) {
    const described = [
      [new Date(), "a Date"],
      [samples.date, "a Date"],
      [new Map(), "a Map"],
      [new TypeError("Secret"), "a TypeError"],
      [new URL("https://example.com/"), "a URL"],
      [WAYS_TO_WAIT["an async function"](() => 1), "a Promise"],
    ];
    for (const [value, words] of described) {
      same(words, messageOf(() => assert.isString(value)), `Expected a string, got ${words}`);
    }
    same(
      "two dates",
      messageOf(() => assert.deepEquals({ due: new Date(0) }, { due: samples.date })),
      "Expected 1970-01-01T00:00:01.000Z at due, got 1970-01-01T00:00:00.000Z",
    );
  },
};

/** The cases that need a `document`. */
export const domCases = {
  "elements"(same) {
    const list = document.body.appendChild(document.createElement("ul"));
    list.innerHTML = '<li class="first">text</li><li hidden>text</li>';
    const [first, second] = list.children;
    same("isElement", [list, first.firstChild].map(check.isElement), [true, false]);
    same("hasChildren", [list, first].map(check.hasChildren), [true, false]);
    same("hasChildMatching", check.hasChildMatching(list, ".first"), true);
    same("attributeEquals", check.attributeEquals(first, "class", "first"), true);
    same("isVisible", [first, second].map(check.isVisible), [true, false]);
    same("deepEquals", check.deepEquals(list, list.cloneNode(true)), false);
    same(
      "the message",
      messageOf(() => assert.isVisible(second)),
      "Expected a visible element, got an HTMLLIElement",
    );
  },
};
