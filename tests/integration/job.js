// One job through every entry, for every runtime.

import { assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { run } from "./support.js";

function job(entries) {
  const { assert, AssertError, check, route, shape } = entries["."];
  const { v } = entries["./compat/assertroute"];
  const { array, issues, object } = entries["./shape"];
  const { isEmail, isPositive } = entries["./check"];

  const isOrder = object({ email: isEmail, prices: array(isPositive) });
  const totalOf = entries["./route"].route.fn(null, (order) => {
    entries["./assert"].is(order, isOrder);
    return order.prices.reduce((sum, price) => sum + price, 0);
  });
  const [good, bad] = JSON.parse(
    '[{ "email": "ada@example.com", "prices": [1, 2] }, { "email": "x@y.z", "prices": [1, "2"] }]',
  );
  const { error } = route.result(() => assert.deepEquals(good, { ...good, prices: [1, 3] }));
  const undo = entries["./testing"].showValues();
  const shown = route.result(() => assert.isNumber(good.email)).error;
  undo();
  return [
    shown.message,
    // The stack starts at the caller of the assertion.
    /isNumber|failCheck/.test(shown.stack),
    shape.toJsonSchema(shape.integer({ min: 1 })).minimum,
    [totalOf(good), totalOf(bad)],
    issues(bad, isOrder),
    [error instanceof AssertError, error.message],
    shape.record(check.isMap)({ prices: new Map() }),
    entries["./asserted"].isHttpUrl("https://example.com/"),
    entries["./types"].exactObjKeys(good),
    v.route("none", () => v.expectNumber(Infinity)),
    entries["./compat/ts-utils"].assertedProperty(good, "email"),
    route.passes(() => entries["./compat/augment-vir"].assert.isEmpty(good)),
  ];
}

/** What the job must give. */
export const RESULT = [
  'Expected a number, got "ada@example.com"',
  false,
  1,
  [3, null],
  [{ message: "Expected a positive number, got a string of length 1", path: ["prices", 1] }],
  [true, "Expected 3 at prices[1], got 2"],
  true,
  "https://example.com/",
  ["email", "prices"],
  "none",
  "ada@example.com",
  false,
];

/** Source that loads every entry, by `import` or by `require`, and leaves the job's `result`. */
export function jobSource(form = "import") {
  const entries = Object.keys(config.exports);
  const loads = entries.map((entry, index) => {
    const name = JSON.stringify(config.name + entry.slice(1));
    return form === "import"
      ? `import * as e${index} from ${name};`
      : `const e${index} = require(${name});`;
  });
  return `${loads.join("\n")}
    const entries = { ${entries.map((entry, index) => `"${entry}": e${index}`)} };
    const result = (${job})(entries);`;
}

/** Runs the job in a folder that can import the package, and checks its result. */
export function runsJob(folder, form, ...command) {
  const file = form === "import" ? "job.js" : "job.cjs";
  Deno.writeTextFileSync(
    `${folder}/${file}`,
    `${jobSource(form)} console.log(JSON.stringify(result));`,
  );
  assertEquals(JSON.parse(run(folder, ...command, file)), RESULT);
}
