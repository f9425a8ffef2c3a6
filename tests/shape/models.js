// Random shapes, made with every builder that JSON can pass. Each comes as a model:
//
// - `guard`, and `text`, its source, which is what a failure prints;
// - `schema`, the same demand written here as a schema for `passesModel`, with no help from the exporter;
// - `values`, which mostly meet the demand, and otherwise miss it narrowly;
// - `named`, the same guard with an id on every part;
// - `gaps`, the targets whose exported schema may accept more than the guard.

import { check, shape } from "@surefoot/guards";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { edges, edgeStrings, inexact, withSchema } from "./leaves.js";

const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } });
// For the rules that JSON Schema cannot say.
ajv.addKeyword({ keyword: "satisfies", validate: (test, value) => test(value), errors: false });

// Ajv has rules of its own for the names on Object.prototype, so it is given every key renamed.
const rename = (key) => `_${key}`;
function renamed(value) {
  if (Array.isArray(value)) return value.map(renamed);
  if (!value || typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [rename(key), renamed(part)]),
  );
}

/** Whether the value meets the model's demand, according to Ajv. */
export const passesModel = ({ schema }, value) => ajv.validate(schema, renamed(value));

const OPEN_API = ["openapi-3.0"];
const EVERYWHERE = ["draft-2020-12", "draft-07", ...OPEN_API];
const small = { maxLength: 3 };
const primitive = fc.constantFrom("a", "b", "", 0, 1, 0.5, true, null);
const all = (models, part) => models.map((one) => one[part]);
const some = (options) => fc.record(options, { requiredKeys: [], noNullPrototype: true });
const source = (value) => Deno.inspect(value, { breakLength: Infinity, depth: 9 });

let ids = 0;
const withId = (guard) => shape.describe(guard, { id: `Part${ids++}` });

/** Shapes whose fields have these keys, each with twelve values. */
export function modelsWithValues(keys) {
  const key = fc.constantFrom(...keys);
  const objectOf = (value, name = key) =>
    fc.array(fc.tuple(name, value), small).map(Object.fromEntries);
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof({ maxDepth: 2 }, primitive, fc.array(tie("json"), small), objectOf(tie("json"))),
  }));

  /** The model of a call of a builder. Among its arguments, models stand for their guards. */
  function model(builder, args, schema, likely, { gaps = [], isPrimitive = false } = {}) {
    const text = `${builder}(${args.map((arg) => arg?.text ?? source(arg)).join(", ")})`;
    return {
      guard: shape[builder](...args.map((arg) => arg?.guard ?? arg)),
      named: withId(shape[builder](...args.map((arg) => arg?.named ?? arg?.guard ?? arg))),
      text,
      schema,
      values: fc.oneof({ weight: 9, arbitrary: likely }, { weight: 1, arbitrary: json }),
      gaps: [...gaps, ...args.flatMap((arg) => arg?.gaps ?? [])],
      isPrimitive,
      [fc.toStringMethod]: () => text,
    };
  }
  const wrapped = (builder, inner, ...args) =>
    model(builder, [inner, ...args], inner.schema, inner.values, inner);

  const builtIn = (name) => {
    const accepted = edges.filter((value) => check[name](value));
    const likely = fc.constantFrom(...accepted);
    const values = fc.oneof(likely, likely, fc.constantFrom(...edges));
    const bare = { guard: check[name], text: name, gaps: inexact.includes(name) ? EVERYWHERE : [] };
    const isPrimitive = accepted.every((value) => check.isPrimitive(value));
    return {
      ...model("from", [bare], { satisfies: check[name] }, values, { isPrimitive }),
      ...bare,
    };
  };
  const literal = (values, builder = "literal") =>
    model(
      builder,
      builder === "literal" ? values : [Object.fromEntries(values.map((v, at) => [`M${at}`, v]))],
      { enum: values },
      fc.constantFrom(...values),
      { isPrimitive: true },
    );
  const string = ([limits, format]) => {
    const { pattern, ...lengths } = limits;
    const options = { ...limits, ...format && { format: format.guard } };
    return model(
      "string",
      [{
        guard: options,
        named: { ...options, format: format?.named },
        text: `{ ...${source(limits)}, format: ${format?.text} }`,
      }],
      {
        type: "string",
        ...lengths,
        satisfies: (value) => !pattern || typeof value !== "string" || value.search(pattern) >= 0,
        allOf: [format?.schema ?? {}],
      },
      fc.oneof(fc.constantFrom(...edgeStrings.slice(0, 13)), format?.values ?? fc.constant("ab")),
      { gaps: pattern?.ignoreCase ? EVERYWHERE : format?.gaps, isPrimitive: true },
    );
  };
  const number = ([type, limits]) => {
    const { min: minimum, max: maximum, above, below, multipleOf } = limits;
    const schema = { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below };
    const values = fc.integer({ min: -3, max: 7 }).map((halves) => halves / 2);
    return model(type, [limits], { type, multipleOf, ...schema }, values, { isPrimitive: true });
  };
  const union = (members) =>
    model(
      "union",
      members,
      { anyOf: all(members, "schema") },
      fc.oneof(...all(members, "values")),
      {
        isPrimitive: members.every((member) => member.isPrimitive),
      },
    );
  const intersection = (members) =>
    model(
      "intersection",
      members,
      { allOf: all(members, "schema") },
      fc.tuple(...all(members, "values")).map((values) =>
        values.every(check.isObject)
          ? Object.fromEntries(values.flatMap(Object.entries))
          : values[0]
      ),
      members[0],
    );

  /** `list` holds `[key, model, the builder that makes it optional]`. */
  function object([list, isStrict, derive]) {
    const given = [...new Map(list.map((field) => [field[0], field])).values()];
    const guards = given.map(([key, one, wrap]) => [key, wrap ? wrapped(wrap, one) : one]);
    const builder = isStrict ? "strictObject" : "object";
    const base = {
      guard: Object.fromEntries(guards.map(([key, { guard }]) => [key, guard])),
      named: Object.fromEntries(guards.map(([key, { named }]) => [key, named])),
      text: `{ ${guards.map(([key, { text }]) => `[${source(key)}]: ${text}`).join(", ")} }`,
      gaps: guards.flatMap(([, { gaps }]) => gaps),
    };
    const fields = {
      pick: given.slice(0, 1),
      omit: given.slice(1),
      partial: given.map(([key, one]) => [key, one, "optional"]),
      required: given.map(([key, one]) => [key, one]),
    }[derive] ?? given;
    const schema = {
      type: "object",
      properties: Object.fromEntries(fields.map(([key, { schema }]) => [rename(key), schema])),
      required: fields.filter(([, , wrap]) => !wrap).map(([key]) => rename(key)),
      additionalProperties: !isStrict,
    };
    const entries = fields.map(([key, { values }, wrap]) =>
      fc.tuple(values, fc.nat(wrap ? 1 : 15)).map(([value, isKept]) => isKept ? [[key, value]] : [])
    );
    const values = fc.tuple(fc.array(fc.tuple(key, primitive), { maxLength: 1 }), ...entries)
      .map((parts) => Object.fromEntries(parts.flat()));
    const whole = model(builder, [base], schema, values);
    if (!derive) return whole;
    const chosen = /pick|omit/.test(derive) ? [given.slice(0, 1).map(([key]) => key)] : [];
    return model(derive, [whole, ...chosen], schema, values);
  }

  function array([item, limits]) {
    const { minLength: minItems, maxLength: maxItems, unique } = limits;
    const keyOf = unique === true ? (one) => one : unique;
    const satisfies = (items) =>
      !unique || !Array.isArray(items) || new Set(items.map(keyOf)).size === items.length;
    const schema = { type: "array", items: item.schema, minItems, maxItems, satisfies };
    const gaps = !unique || unique === true && item.isPrimitive ? [] : EVERYWHERE;
    return model("array", [item, limits], schema, fc.array(item.values, small), { gaps });
  }

  function tuple([items, more]) {
    const rest = more &&
      [{
        ...more,
        guard: shape.rest(more.guard),
        named: shape.rest(more.named),
        text: `rest(${more.text})`,
      }];
    const schema = { type: "array", minItems: items.length, items: more?.schema ?? false };
    const further = more ? fc.array(more.values, small) : fc.constantFrom([], [], [], [1]);
    return model(
      "tuple",
      [...items, ...rest ?? []],
      items.length ? { ...schema, prefixItems: all(items, "schema") } : schema,
      fc.tuple(fc.tuple(...all(items, "values")), further).map((parts) => parts.flat()),
      { gaps: OPEN_API },
    );
  }

  function record([name, inner]) {
    const schema = { type: "object", additionalProperties: inner.schema };
    if (!name) return model("record", [inner], schema, objectOf(inner.values));
    const passes = (text) =>
      passesModel(name, text) || String(+text) === text && passesModel(name, +text);
    const texts = name.values.filter(check.isPrimitive).map(String);
    const takesNumbers = /number|integer|isNonZero/.test(name.text) ||
      edges.some((value) => typeof value === "number" && passesModel(name, value));
    const hasLimits = !/^(is(Number|Not|Defined|Truthy|Prim|Prop)\w*|(literal|enumValue)\(.*)$/
      .test(name.text);
    return model(
      "record",
      [name, inner],
      { ...schema, propertyNames: { satisfies: (text) => passes(text.slice(1)) } },
      objectOf(inner.values, texts),
      { gaps: takesNumbers && (hasLimits || name.text === "isNotInteger") ? EVERYWHERE : OPEN_API },
    );
  }

  function refine([inner, path, needs]) {
    // With `needs`, the test also sees objects whose other fields are wrong.
    const test = (value) => JSON.stringify(value).replace(/"(\\.|[^"])*"/g, "").length % 3 > 0;
    const options = { expectation: "a match", code: "match", path, needs };
    const schema = { allOf: [inner.schema, { satisfies: test }] };
    return model("refine", [inner, test, options], schema, inner.values, { gaps: EVERYWHERE });
  }

  /** `inner`, or a list of the same again. */
  function recursive(inner) {
    const schema = {};
    const again = { satisfies: (value) => ajv.validate(schema, value) };
    const list = (values) => fc.oneof(inner.values, fc.array(values, small));
    const self = model(
      "lazy",
      [{ guard: () => whole.guard, named: () => whole.named, text: "self" }],
      again,
      list(list(inner.values)),
    );
    const whole = union([inner, array([self, {}])]);
    Object.assign(schema, whole.schema);
    return whole;
  }

  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const lengths = { minLength: fc.nat(2), maxLength: fc.constantFrom(2, 3, 40) };
  const checks = fc.constantFrom(...withSchema.map(builtIn));
  const pattern = fc.constantFrom(/^a/, /b$/g, /a/y, /^.{2}$/u, /^a$/m, /^\S+$/, /a/i);
  const leaf = fc.oneof(
    checks,
    fc.constantFrom(...["isString", "isNumber", "isInteger", "isBoolean"].map(builtIn)),
    fc.constant(0).map(() => model("boolean", [], { type: "boolean" }, fc.boolean())),
    fc.tuple(
      fc.uniqueArray(primitive, { minLength: 1, ...small }),
      fc.constantFrom("literal", "enumValue"),
    )
      .map((args) => literal(...args)),
    fc.tuple(some({ ...lengths, pattern }), maybe(checks)).map(string),
    fc.tuple(
      fc.constantFrom("number", "integer"),
      some({
        min: fc.constantFrom(-1, 0, 1),
        above: fc.constantFrom(-1, 0, 0.5),
        max: fc.constantFrom(2, 3),
        below: fc.constantFrom(2.5, 3),
        // Ajv divides floats, which is exact for these.
        multipleOf: fc.constantFrom(0.5, 2),
      }),
    ).map(number),
  );

  const { any } = fc.letrec((tie) => {
    const inner = tie("any");
    const several = (one) => fc.array(one, { minLength: 1, ...small });
    const fields = fc.array(
      fc.tuple(key, inner, fc.constantFrom("", "", "optional", "exactOptional")),
      small,
    );
    const derive = maybe(fc.constantFrom("pick", "omit", "partial", "required"));
    const objects = fc.tuple(fields, fc.boolean(), derive).map(object);
    const unique = fc.constantFrom(true, true, (item) => typeof item);
    const members = fc.array(fc.tuple(primitive, fields, fc.boolean()), {
      minLength: 2,
      maxLength: 4,
    });
    const wrappers = fc.constantFrom(
      ...[["from"], ["compile"], ["withJsonSchema"], ["withMessage", "Mine"]],
      ...[["withMessage", ({ code }) => code], ["describe", "Words"]],
      ["describe", { title: "Title", examples: [1], deprecated: true }],
    );
    return {
      any: fc.oneof(
        { maxDepth: 3 },
        { weight: 4, arbitrary: leaf },
        fc.constant(model("from", [{ guard: shape.unknown, text: "unknown" }], {}, json)),
        objects,
        fc.tuple(inner, some({ ...lengths, unique })).map(array),
        fc.tuple(fc.array(inner, small), maybe(inner)).map(tuple),
        fc.tuple(maybe(leaf), inner).map(record),
        inner.map((one) => {
          const schema = { anyOf: [one.schema, { type: "null" }] };
          return model("nullable", [one], schema, fc.option(one.values), one);
        }),
        inner.map((one) =>
          model(
            "lazy",
            [{ ...one, guard: () => one.guard, named: () => one.named, text: `() => ${one.text}` }],
            one.schema,
            one.values,
            one,
          )
        ),
        inner.map(recursive),
        fc.tuple(inner, wrappers).map(([one, [builder, ...args]]) =>
          wrapped(builder, one, ...args)
        ),
        fc.oneof(
          fc.tuple(inner, maybe(fc.array(key, small))),
          objects.map((one) => [one, [], Object.keys(one.guard.fields).slice(0, 1)]),
        ).map(refine),
        several(inner).map(union),
        fc.oneof(several(inner), several(leaf), several(objects)).map(intersection),
        fc.tuple(key, members, fc.constantFrom("", "", "optional")).map(([tag, members, wrap]) =>
          union(
            members.map(([value, list, isStrict]) =>
              object([[...list, [tag, literal([value]), wrap]], isStrict])
            ),
          )
        ),
      ),
    };
  });
  // Parsed data never holds one object twice, which `unique` would notice.
  const parsed = (value) => JSON.parse(JSON.stringify(value));
  return any.chain((one) =>
    fc.tuple(fc.constant(one), fc.array(one.values.map(parsed), { minLength: 12, maxLength: 12 }))
  );
}
