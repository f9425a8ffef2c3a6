// Each guard that stands for a native test, beside that test. In all the code here, `$` is the value.
//
// `uses` are statements that people write once the test has passed. Where one compiles after the
// native test, it must compile after the guard.

const twin = (name, native, { argument, uses = [], isOpposite = false } = {}) => ({
  name,
  isOpposite,
  label: argument ? `${name}(${argument})` : name,
  native,
  check: `check.${name}(${argument ? `$, ${argument}` : "$"})`,
  assert: `assert.${name}(${argument ? `$, ${argument}` : "$"})`,
  uses,
});

/** A guard and its opposite, which has the same two branches the other way round. */
const pair = (name, opposite, native, { argument, uses } = {}) => [
  twin(name, native, { argument, uses }),
  twin(opposite, `!(${native})`, { argument, uses, isOpposite: true }),
];

const byTypeof = (name, type, ...uses) =>
  pair(`is${name}`, `isNot${name}`, `typeof $ === "${type}"`, { uses });

const byClass = (name, ...uses) =>
  pair("instanceOf", "notInstanceOf", `$ instanceof ${name}`, { argument: name, uses });

const byKey = (key, ...uses) =>
  pair("hasKey", "lacksKey", `"${key}" in $`, { argument: `"${key}"`, uses });

const byValue = (value) =>
  pair("strictEquals", "notStrictEquals", `$ === ${value}`, { argument: value });

export const twins = [
  ...byTypeof("String", "string", "$.trim()"),
  ...byTypeof("Number", "number", "$ * 2"),
  ...byTypeof("Boolean", "boolean"),
  ...byTypeof("BigInt", "bigint"),
  ...byTypeof("Symbol", "symbol"),
  ...byTypeof("Function", "function", "$()", "$(1)", "$.call(null, 1)", "$.name"),
  ...pair("isNull", "isNotNull", "$ === null"),
  ...pair("isUndefined", "isNotUndefined", "$ === undefined"),
  ...pair("isNullish", "isDefined", "$ == null"),
  ...pair("isTruthy", "isFalsy", "$"),
  twin("isTrue", "$ === true"),
  twin("isFalse", "$ === false"),
  ...pair("isArray", "isNotArray", "Array.isArray($)", {
    uses: ["$.length", "$.map((item) => item)", "[...$]", "$.push($[0])"],
  }),
  ...pair("isObject", "isNotObject", 'typeof $ === "object" && $ !== null && !Array.isArray($)', {
    uses: ["Object.keys($)", '"id" in $', "({ ...$ })"],
  }),
  ...pair(
    "isNotPrimitive",
    "isPrimitive",
    'typeof $ === "object" && $ !== null || typeof $ === "function"',
  ),
  ...byClass("Error", "$.message"),
  ...byClass("TypeError", "$.message"),
  ...byClass("Uint8Array", "$.byteLength"),
  ...byClass("Map", '$.set("key", 1)'),
  ...byClass("Promise", "$.then((value) => value)"),
  ...byClass("Animal", "$.name"),
  ...byClass("Dog", "$.bark()"),
  ...byClass("Button", "$.pressed = true"),
  ...byKey("id", "$.id", "$.id = $.id"),
  ...byKey("data", "$.data"),
  ...byValue('"a"'),
  ...byValue("0"),
  ...byValue("Colour.Red"),
];
