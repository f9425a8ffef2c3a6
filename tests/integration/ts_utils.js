// Our answers against those of @esoh/ts-utils, in its first and its last version.

import newest from "@esoh/ts-utils";
import { assertEquals } from "@std/assert";
import * as ours from "@surefoot/guards/compat/ts-utils";
import oldest from "ts-utils-1";
import { Point, samples } from "../support/samples.js";

const list = [1, "x", NaN, undefined];
const parent = Object.assign(new Point(), { 1: undefined });

/** How to call a name with a sample, where that is not as the only argument. */
function callsOf(name) {
  if (/OneOf$/.test(name)) return (fn, value) => fn(value, list);
  if (name === "arrayIncludes") return (fn, value) => fn(list, value);
  if (name === "assertType") return (fn, value) => fn(value, "object");
  if (/(KeyOf|Property|Get)$/.test(name)) {
    return (fn, value) => fn(parent, /string|number|symbol/.test(typeof value) ? value : "norm");
  }
  return /Keys$/.test(name) ? (fn, value) => fn(Object(value)).join() : (fn, value) => fn(value);
}

function outcome(call, fn, value) {
  try {
    return call(fn, value);
  } catch {
    return "throws";
  }
}

/** Both are rows of the migration guide. */
function expectedDifferences(name) {
  if (/Date$/.test(name)) return ["farDate", "hollowDate"];
  return /(KeyOf|Property|Get)$/.test(name) ? ["inherited"] : [];
}

for (const [version, theirs] of Object.entries({ oldest, newest })) {
  for (const name of Object.keys(theirs)) {
    Deno.test(`ts-utils, ${version}: ${name}`, () => {
      const call = callsOf(name);
      const differing = Object.entries({ ...samples, inherited: "toString" }).filter(([, value]) =>
        !Object.is(outcome(call, ours[name], value), outcome(call, theirs[name], value))
      );
      assertEquals(typeof ours[name], "function");
      assertEquals(differing.map(([label]) => label), expectedDifferences(name));
    });
  }
}
