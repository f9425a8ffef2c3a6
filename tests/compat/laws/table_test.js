// Every name of assertroute and ts-utils answers as its row of tests/support/compat.js says.

import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import * as root from "@surefoot/guards";
import * as flat from "@surefoot/guards/compat/assertroute";
import * as utils from "@surefoot/guards/compat/ts-utils";
import * as types from "@surefoot/guards/types";
import { assertroute, tsUtils } from "../../support/compat.js";
import { failure, SENTENCE } from "../../support/failure.js";
import { needs } from "../../support/permissions.js";

const { v } = flat;

const VARIADIC = /Includes(Any|All)|HasKeys/;
const ROUTING =
  "fn fnAsync route assertRoute routeAsync async assertRouteAsync routeWith isValid confirmOne";
const KEYED = "assertedExactObjKeyOf assertedKeyOf assertedExactObjProperty assertedProperty";

function testAssertion(name, ownName, run, passing, failing) {
  for (const value of passing) {
    assertStrictEquals(run(value), /^(expect|asserted)/.test(name) ? value : undefined);
  }
  for (const value of failing) {
    const { message, stack } = failure(() => run(value));
    expect(message).toMatch(SENTENCE);
    // At most one frame of ours lies above the caller's.
    expect(stack.split("\n").slice(1, 3).join()).toContain("table_test.js");
    // That frame is the function which was called, and no nameless wrapper.
    expect(stack.split("\n")[1]).toMatch(new RegExp(`\\b${ownName} |table_test\\.js`));
    root.route(null, () => expect(failure(() => run(value)).stack).toContain("without a stack"));
    if (VARIADIC.test(name)) continue;
    assertEquals(failure(() => run(value, "Mine")).message, "Mine");
    assertThrows(() => run(value, () => new RangeError("Mine")), RangeError, "Mine");
  }
}

for (
  const [entry, rows, file, others] of [
    [v, assertroute, "assertroute", `${ROUTING} AssertError`],
    [utils, tsUtils, "ts_utils", `${KEYED} arrayIncludes objectKeys objectGet`],
  ]
) {
  for (const [names, args, passing, failing] of rows) {
    for (const name of names.split(" ")) {
      Deno.test(`${file}: ${name}`, () => {
        const run = (value, ...message) => entry[name](value, ...args, ...message);
        // Stack traces and consoles show this name, so it must be one that a user can import.
        assertStrictEquals(entry[entry[name].name], entry[name]);
        if (/^(assert|expect)/.test(name)) {
          return testAssertion(name, entry[name].name, run, passing, failing);
        }
        for (const value of passing) assertStrictEquals(run(value), true);
        for (const value of failing) assertStrictEquals(run(value), false);
      });
    }
  }

  Deno.test(`${file}: every name has a test, a type test and a Core hover`, needs("read"), () => {
    const own = Object.keys(entry).filter((name) => !Object.hasOwn(types, name));
    const tested = new Set([...rows.map(([names]) => names), others].join(" ").split(" "));
    assertEquals(own, [...tested].sort());
    const typed = Deno.readTextFileSync(new URL(`../../types/${file}.ts`, import.meta.url));
    assertEquals(own.filter((name) => !new RegExp(`\\b[uv]\\.${name}[(<]`).test(typed)), []);

    const folder = new URL(`../../../compat/${file}/`, import.meta.url);
    const source = [...Deno.readDirSync(folder)]
      .map(({ name }) => Deno.readTextFileSync(new URL(name, folder))).join("");
    const hinted = source.matchAll(
      /Core:(?:(?!\*\/)[^])+\*\/\nexport (?:function|const|class) (\w+)/g,
    );
    const names = new Set([...hinted].map(([, name]) => name));
    const isCores = (name) => Object.values(root).includes(entry[name]);
    assertEquals(own.filter((name) => !isCores(name) && !names.has(entry[name].name)), []);
  });
}
