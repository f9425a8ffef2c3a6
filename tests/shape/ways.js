// Running a shape in all four ways: as a check, compiled, in `issues` and as a Standard Schema.

import { assertEquals, assertStrictEquals } from "@std/assert";
import { shape } from "@surefoot/guards";

/** The detailed issues, once all four ways agree on them and they have survived JSON. */
export function details(value, guard, compiled = shape.compile(guard)) {
  const found = shape.issues(value, guard, { details: true });
  const plain = found.map(({ message, path }) => ({ message, path }));
  assertEquals([guard(value), compiled(value)], [!found.length, !found.length]);
  assertEquals(shape.issues(value, guard), plain);
  assertEquals(shape.issues(value, compiled, { details: true }), found);
  const result = guard["~standard"].validate(value);
  assertEquals(result.issues, found.length ? plain : undefined);
  if (!found.length) assertStrictEquals(result.value, value);
  assertEquals(JSON.parse(JSON.stringify(found)), found);
  return found;
}

/** Whether the value passes. */
export const answer = (guard, value) => !details(value, guard).length;

/** The issues as `path: message`. */
export const told = (value, guard) =>
  details(value, guard).map(({ message, path }) => `${path.join(".")}: ${message}`);

/** The issues as `path code params`, less the parts that are empty, with commas between them. */
export const coded = (value, guard) =>
  details(value, guard).map(({ path, code, params }) =>
    [path.join("."), code, ...Object.values(params).flat()].join(" ").trim()
  ).join(", ");

/** A test for each `[name, shape, accepted, ...[refused, its issues as `coded` has them]]`. */
export function testTable(rows) {
  for (const [name, guard, accepted, ...refused] of rows) {
    Deno.test(name, () => {
      for (const value of accepted) assertEquals([value, coded(value, guard)], [value, ""]);
      for (const [value, codes] of refused) {
        assertEquals([value, coded(value, guard)], [value, codes]);
      }
    });
  }
}

/** A proxy of the target, and a count of the times that a key of it was read or looked for. */
export function watched(target) {
  const seen = { reads: 0 };
  const trap = (name) => (...args) => {
    if (name === "ownKeys" || /^\d+$/.test(String(args[1]))) seen.reads++;
    return Reflect[name](...args);
  };
  const traps = ["get", "has", "getOwnPropertyDescriptor", "ownKeys"].map((
    one,
  ) => [one, trap(one)]);
  return [new Proxy(target, Object.fromEntries(traps)), seen];
}
