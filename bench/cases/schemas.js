// The shapes of the benchmark, written once for any library. A `kit` has that library's builders,
// and `toTest`, which turns a schema into its fastest boolean test.

import { EVENTS } from "../data.js";

function order({ string, number, boolean, optional, array }, object) {
  return object({
    id: string(),
    total: number(),
    paid: boolean(),
    currency: string(),
    customer: object({ name: string(), age: number(), email: optional(string()) }),
    lines: array(object({ sku: string(), quantity: number(), price: number() })),
  });
}

function event({ string, number, literal, object, tagged }) {
  return tagged(
    EVENTS.map(([type, text, count]) =>
      object({ type: literal(type), [text]: string(), [count]: number() })
    ),
  );
}

function fromLayout(kit, fields) {
  const guards = {};
  for (const [key, kind] of fields) {
    guards[key] = kind === "strings"
      ? kit.array(kit.string())
      : kind === "maybe"
      ? kit.optional(kit.string())
      : kit[kind]();
  }
  return kit.toTest(kit.object(guards));
}

/** A library's entry in each case. */
export function entries(kit, mode) {
  return {
    [`Order, ${mode}`]: () => kit.toTest(order(kit, kit.object)),
    [`Strict order, ${mode}`]: () => kit.toTest(order(kit, kit.strictObject)),
    [`Eight events, ${mode}`]: () => kit.toTest(event(kit)),
    [`Fifty shapes at once, ${mode}`]: (inputs) => {
      const tests = inputs.slice(0, 50).map(({ fields }) => fromLayout(kit, fields));
      return ({ kind, value }) => tests[kind](value);
    },
    [`Building 100 shapes, ${mode}`]: () => ({ fields, value }) => fromLayout(kit, fields)(value),
    ...kit.toExplainer &&
      { "Issues of an invalid order": () => kit.toExplainer(order(kit, kit.object)) },
  };
}
