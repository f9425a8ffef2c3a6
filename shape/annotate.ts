// Shapes that pass the same values as the guard they wrap, and say more about them.

import { isJsonValue } from "../check/format.ts";
import { isOrdinary } from "../internal/built_ins.ts";
import { type DetailedIssue, type Fault, toDetailedIssue } from "../internal/faults.ts";
import type { GuardLike } from "../internal/standard_schema.ts";
import { misuse } from "../internal/words.ts";
import type { Annotations, SameShape } from "../types/_inference/mod.ts";
import { checkOption, optionsOf, takesOnly } from "./_engine/options.ts";
import { reworded, same, wrapShape } from "./_engine/wrap.ts";

/**
 * Turns any guard into a shape that accepts the same values. Use it to make a check a Standard
 * Schema.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const schema = shape.from(check.isEmail);
 * assertEquals(schema["~standard"].validate("ada@example.com"), { value: "ada@example.com" });
 * ```
 */
export function from<G extends GuardLike>(guard: G): SameShape<G> {
  takesOnly(1, arguments);
  return wrapShape(guard);
}

const detailedIssues = /* @__PURE__ */ new WeakMap<Fault, DetailedIssue>();

/** A message function's own copy of an issue. Several may be asked, and the path may be long. */
function issueFor(found: Fault): DetailedIssue {
  const known = detailedIssues.get(found) ??
    detailedIssues.set(found, toDetailedIssue(found)).get(found)!;
  return { ...known, path: known.path.slice(), params: JSON.parse(JSON.stringify(known.params)) };
}

/**
 * Sets the message of every issue at or under the guard, a missing key included. The innermost
 * message wins. A function is given the issue with its `code` and `params`, and may return
 * `undefined` to leave it to the next `withMessage` further out.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isForm = shape.withMessage(
 *   shape.object({
 *     email: shape.withMessage(check.isEmail, "Enter your e-mail address"),
 *     name: shape.string({ maxLength: 3 }),
 *   }),
 *   ({ code, params }) => code === "maxLength" ? `At most ${params.limit} letters` : undefined,
 * );
 * assertEquals(shape.issues({ name: "Grace" }, isForm).map(({ message }) => message), [
 *   "Enter your e-mail address",
 *   "At most 3 letters",
 * ]);
 * ```
 */
export function withMessage<G extends GuardLike>(
  guard: G,
  message: string | ((detail: DetailedIssue) => string | undefined),
): SameShape<G> {
  takesOnly(2, arguments);
  if (typeof message === "string") return wrapShape(guard, (node) => reworded(node, () => message));
  if (typeof message !== "function") throw misuse("a string or a function as the message", message);
  const reword = (found: Fault): string | undefined => {
    const text = message(issueFor(found)) ?? undefined;
    if (text === undefined || typeof text === "string") return text;
    throw misuse("a string or undefined from the message function", text);
  };
  return wrapShape(guard, (node) => reworded(node, reword));
}

/**
 * The same shape, with annotations for its JSON Schema. A string is taken as the `description`.
 * With an `id`, the schema is written once and referred to.
 * `jsonSchema` is merged into the result, and supplies the schema of a guard of your own.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isCity = shape.describe(check.isString, "The name of a city");
 * assertEquals(shape.toJsonSchema(isCity).description, "The name of a city");
 * ```
 */
export function describe<G extends GuardLike>(
  guard: G,
  annotations: string | Annotations,
): SameShape<G> {
  takesOnly(2, arguments);
  const { id, jsonSchema, ...words } = optionsOf(
    typeof annotations === "string" ? { description: annotations } : annotations ?? null,
    ["id", "title", "description", "examples", "deprecated", "jsonSchema"],
  );
  const { title, description, examples, deprecated } = Object.setPrototypeOf(words, null);
  const isId = typeof id === "string" && /^[\w.-]+$/.test(id);
  checkOption("id", id, isId, 'a name of letters, digits, ".", "-" and "_"');
  checkOption("title", title, typeof title === "string", "a string");
  checkOption("description", description, typeof description === "string", "a string");
  checkOption("deprecated", deprecated, typeof deprecated === "boolean", "a boolean");
  const areExamples = Array.isArray(examples) && isJsonValue(examples);
  checkOption("examples", examples, areExamples, "an array of JSON values");
  const isSchema = isOrdinary(jsonSchema) &&
    Object.values(jsonSchema).every((value) => value === undefined || isJsonValue(value));
  checkOption("jsonSchema", jsonSchema, isSchema, "an object of JSON values");
  // They are copied, so that they cannot be changed afterwards.
  const copy = (data: unknown): Record<string, unknown> => JSON.parse(JSON.stringify(data));
  const notes = {
    id: id as string | undefined,
    words: copy({ title, description, examples, deprecated }),
    jsonSchema: isSchema ? { ...jsonSchema, ...copy(jsonSchema) } : undefined,
  };
  return wrapShape(guard, (node) => same(node, notes));
}
