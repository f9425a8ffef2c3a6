import { assertStrictEquals } from "@std/assert";

function answers(guard, values, wanted) {
  values.forEach((value, index) => {
    assertStrictEquals(
      guard(value),
      wanted,
      `Case ${index} is not ${wanted}: ${Deno.inspect(value)}`,
    );
  });
}

export const accepts = (guard, values) => answers(guard, values, true);
export const refuses = (guard, values) => answers(guard, values, false);

/** `levels` wrappings of a leaf. */
export function nested(levels, wrap, leaf) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

/** Runs the body while `Object.prototype` has these keys. */
export function polluted(keys, body) {
  Object.assign(Object.prototype, keys);
  try {
    return body();
  } finally {
    for (const key of Object.keys(keys)) delete Object.prototype[key];
  }
}

/** A function that throws this. */
export const throwing = (thrown) => () => {
  throw thrown;
};

/** A function that calls the next of these each time it is called. */
export const inTurn = (...steps) => () => steps.shift()();
