// Measures the compiler's work, as the instantiations that TypeScript 5.9 counts for a few programs.
// The last release must be able to compile them too, so they do not follow the table of guards.
//
//   deno run -A tests/types/sweep/work.js [checkout]

import { compile, withDeclarations } from "../shared/compiler.js";

/** Ten calls, on types that no other function has, so that the compiler cannot reuse its answers. */
const tenCalls = (n) => `
interface Item${n} { id: number; name?: string | null; tags: readonly string[] }
export function use${n}(
  body: unknown,
  item: Item${n} | undefined,
  list: Item${n}[] | string,
  mode: "on${n}" | "off" | number,
) {
  assert.isObject(body);
  assert.hasKey(body, "key${n}");
  assert.isArrayOf(body.key${n}, check.isString);
  assert.isDefined(item);
  if (check.hasDefinedProperty(item, "name") && check.isNonEmptyString(item.name)) return item.name;
  if (check.isArray(list) && check.isNotEmpty(list)) return list[0].id;
  if (check.isIn(mode, ["on${n}", "off"])) return mode;
  return asserted.isInteger(mode);
}`;

const tenFields = (n) => `
export const isRecord${n} = shape.object({
  id${n}: check.isInteger,
  name: check.isNonEmptyString,
  email: shape.optional(check.isEmail),
  note: shape.nullable(check.isString),
  kind: shape.literal("kind${n}", "other"),
  tags: shape.array(check.isString),
  size: shape.union(check.isNumber, shape.literal("auto${n}")),
  place: shape.object({ x${n}: check.isFinite, y: check.isNumber }),
});
export function read${n}(value: unknown): Infer<typeof isRecord${n}> | number {
  assert.is(value, isRecord${n});
  return value.email ? value : value.place.x${n};
}`;

const program = (count, part) =>
  'import { assert, asserted, check, type Infer, shape } from "@surefoot/guards";' +
  Array.from({ length: count }, (_, n) => part(n)).join("");

/** An element has hundreds of keys, so work that is done for each key shows here. */
const onElements = (type) =>
  `/// <reference lib="dom" />
import { check } from "@surefoot/guards";
export const isTicked = (field: ${type}) => check.instanceOf(field, HTMLInputElement) && field.checked;`;

const PROGRAMS = {
  "500 guard calls": program(50, tenCalls),
  "200 shape fields": program(20, tenFields),
  "instanceOf on four form elements": onElements(
    "HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement",
  ),
};

/** The count for each program, by its name. Each must compile against the checkout. */
export function countInstantiations(checkout) {
  return withDeclarations(async (folder) => {
    const counts = {};
    for (const [name, source] of Object.entries(PROGRAMS)) {
      const output = await compile(folder, "5.9", "work", source, "--extendedDiagnostics");
      const [, count] = /^Instantiations:\s+(\d+)/m.exec(output) ?? [];
      if (!count || /error TS/.test(output)) throw new Error(`${name} must compile:\n${output}`);
      counts[name] = Number(count);
    }
    return counts;
  }, { checkout });
}

if (import.meta.main) console.log(await countInstantiations(Deno.args[0]));
