// Measures the compiler's work, as the instantiations that TypeScript 5.9 counts for two programs.
// The budgets in work_test.js belong to exactly these programs, so they do not follow the table.
//
//   deno run -A tests/sweep/work.js [checkout]

import { compile, withDeclarations } from "./compiler.js";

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

export const PROGRAMS = {
  "500 guard calls": program(50, tenCalls),
  "200 shape fields": program(20, tenFields),
};

/** The count for one of the programs, in a folder from `withDeclarations`. It must compile. */
export async function countInstantiations(folder, name) {
  const output = await compile(folder, "5.9", "work", PROGRAMS[name], "--extendedDiagnostics");
  const [, count] = /^Instantiations:\s+(\d+)/m.exec(output) ?? [];
  if (!count || output.includes("error TS")) throw new Error(`${name} must compile:\n${output}`);
  return Number(count);
}

if (import.meta.main) {
  await withDeclarations(async (folder) => {
    for (const name of Object.keys(PROGRAMS)) {
      console.log(`${name}: ${await countInstantiations(folder, name)}`);
    }
  }, { checkout: Deno.args[0] });
}
