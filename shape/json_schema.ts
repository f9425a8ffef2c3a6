import { listOf } from "../internal/arguments.ts";
import { read } from "../internal/keys.ts";
import type { GuardLike, JsonSchemaSource } from "../internal/standard_schema.ts";
import { sentence, show } from "../internal/words.ts";
import type { SameShape, SchemaOptions } from "../types/_inference/mod.ts";
import type { Shape } from "../types/guard.ts";
import { nodeOf } from "./_engine/node.ts";
import { optionsOf, takesOnly } from "./_engine/options.ts";
import { wrapShape } from "./_engine/wrap.ts";
import { exportComponents, exportSchema } from "./_json_schema/documents.ts";
import type { Schema } from "./_json_schema/merge.ts";
import type { Target } from "./_json_schema/targets.ts";

function targetOf(target: unknown = "draft-2020-12"): Target {
  if (target === "draft-2020-12" || target === "draft-07" || target === "openapi-3.0") {
    return target;
  }
  throw new TypeError(
    sentence('"draft-2020-12", "draft-07" or "openapi-3.0" as the target', show(target)),
  );
}

/**
 * The guard as JSON Schema, for draft 2020-12 unless `target` says otherwise. On JSON data, the
 * schema accepts what the guard accepts. Where JSON Schema cannot say a rule, it accepts more. A part
 * with no JSON form, such as a Date, is a `TypeError`.
 *
 * @example
 * ```ts
 * import { shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isAge = shape.nullable(shape.integer({ min: 0 }));
 * assertEquals(shape.toJsonSchema(isAge, { target: "openapi-3.0" }), {
 *   type: "integer",
 *   nullable: true,
 *   minimum: 0,
 * });
 * ```
 */
export function toJsonSchema(
  guard: GuardLike & { readonly fields: object },
  options?: SchemaOptions,
): { type: "object"; [keyword: string]: unknown };
/** Any other guard as JSON Schema. */
export function toJsonSchema(guard: GuardLike, options?: SchemaOptions): Record<string, unknown>;
export function toJsonSchema(guard: GuardLike, options?: SchemaOptions): Record<string, unknown> {
  takesOnly(2, arguments);
  return exportSchema(nodeOf(guard), targetOf(optionsOf(options, ["target"]).target));
}

/**
 * The schemas for `components.schemas` in an OpenAPI document, by the ids that `describe` gave the
 * guards and their parts. The default target suits OpenAPI 3.1.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isTag = shape.describe(check.isString, { id: "Tag" });
 * assertEquals(shape.toComponents([shape.describe(shape.array(isTag), { id: "Tags" })]), {
 *   Tags: { type: "array", items: { $ref: "#/components/schemas/Tag" } },
 *   Tag: { type: "string" },
 * });
 * ```
 */
export function toComponents(
  guards: readonly GuardLike[],
  options?: SchemaOptions,
): Record<string, Record<string, unknown>> {
  takesOnly(2, arguments);
  const target = targetOf(optionsOf(options, ["target"]).target);
  return exportComponents(listOf(guards, "guards").map(nodeOf), target);
}

function addJsonSchema(shape: GuardLike & { "~standard": object }): void {
  // A shape never transforms, so its input and its output are the same.
  const write = (options: unknown): Schema => {
    const target = targetOf(read(options, "target"));
    return exportSchema(nodeOf(shape), target, target === "draft-2020-12");
  };
  Object.assign(shape["~standard"], { jsonSchema: { input: write, output: write }, addJsonSchema });
}

/**
 * The same shape, which is also a Standard JSON Schema. That is the form in which the AI SDK, MCP
 * servers and OpenAPI generators take it.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isQuery = shape.withJsonSchema(shape.object({ city: check.isString }));
 * assertEquals(isQuery["~standard"].jsonSchema.input({ target: "draft-07" }).required, ["city"]);
 * ```
 */
export function withJsonSchema<G extends GuardLike>(guard: G): SameShape<G> & JsonSchemaSource {
  takesOnly(1, arguments);
  const shape = wrapShape<Shape<unknown>>(guard);
  addJsonSchema(shape);
  return shape as never;
}
