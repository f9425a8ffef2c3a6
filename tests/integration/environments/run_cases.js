// A test runner that is small enough for any engine, and uses none of the package that it tests.

const text = (value) => JSON.stringify(value) ?? "undefined";

/**
 * Runs the cases, which are functions by name. Each is given `same(what, actual, expected)`, which
 * compares two values as JSON. Gives `{ compared, wrong }` by name, for `judge` to read.
 */
export async function runCases(cases) {
  const report = {};
  for (const [name, body] of Object.entries(cases)) {
    const result = report[name] = { compared: 0, wrong: [] };
    try {
      await body((what, actual, expected) => {
        result.compared++;
        if (text(actual) === text(expected)) return;
        result.wrong.push(`${what}: expected ${text(expected)}, got ${text(actual)}`);
      });
    } catch (error) {
      result.wrong.push(`It threw ${error}\n${error?.stack}`);
    }
  }
  return report;
}
