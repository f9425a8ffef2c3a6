let made = 0;

/**
 * A function that runs the test on every input and counts the passes. Its source is new each time,
 * so the engine shares nothing that it learnt about another contender.
 */
export function loop(test, inputs) {
  return new Function(
    "given",
    "inputs",
    `const test = given; // ${made++}
    return () => {
      let passes = 0;
      for (let index = 0; index < inputs.length; index++) if (test(inputs[index])) passes++;
      return passes;
    };`,
  )(test, inputs);
}

/** A hand-written wrapper that turns a throw into `false`. */
export function caught(body) {
  return (input) => {
    try {
      return body(input);
    } catch {
      return false;
    }
  };
}
