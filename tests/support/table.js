// Each guard with its further arguments, the samples it accepts and its opposite.

import { check } from "@surefoot/guards";
import { named, Point, samples } from "./samples.js";

const primitives = "nullish booleans numbers nan bigints symbols strings";
const objects = "plain instances models dates regExps maps sets promises errors others hollow";
const truthy = "all -nullish -false -zero -minusZero -nan -zeroBig -empty";
const integers = "zero minusZero one minusOne status unsafe";
const positive = "one half status unsafe infinity";
const negative = "minusOne minusInfinity";
const sized = "strings arrays plain instances models maps sets bytes bag";
const emptied = "empty noItems noKeys bareNoKeys forgedMap heir noEntries";
const single = "x digit record undefinedX bare farRecord constructorKey ownProto arrayLike " +
  "thenable point map farMap proxyMap sets bag";
const double = "blank arrays -noItems cycle forgedElement bytes pair account";
const holdsOne =
  "oneTwo twoOne farArray record bare farRecord cycle forgedElement point pair map farMap proxyMap sets bytes bag";
const readable =
  `${primitives} arrays plain instances models maps sets bytes bag boxed error farError hollowError`;
const spellsOne = "digit uuid urn ipv4 ipv6 isoDateTime localDateTime localTime";
const definesX = "record bare farRecord cycle instances";
const hasX = `${definesX} undefinedX`;
const ones = "record bare farRecord";
const less = (list) => list.split(" ").map((word) => `-${word}`).join(" ");

/** `[name, further arguments, accepted, opposite, what the opposite accepts if not all the rest]` */
const rows = [
  ["ok", [], truthy],
  ["isTruthy", [], truthy, "isFalsy"],
  ["isTrue", [], "true"],
  ["isFalse", [], "false"],
  ["isString", [], "strings", "isNotString"],
  ["isBoolean", [], "booleans", "isNotBoolean"],
  ["isBigInt", [], "bigints", "isNotBigInt"],
  ["isSymbol", [], "symbols", "isNotSymbol"],
  ["isFunction", [], "functions", "isNotFunction"],
  ["isNumber", [], "numbers", "isNotNumber"],
  ["isNull", [], "null", "isNotNull"],
  ["isUndefined", [], "undefined", "isNotUndefined"],
  ["isNullish", [], "nullish", "isDefined"],
  ["isArray", [], "arrays", "isNotArray"],
  ["isObject", [], objects, "isNotObject"],
  ["isPlainObject", [], "plain", "isNotPlainObject"],
  ["isPrimitive", [], primitives, "isNotPrimitive"],
  ["isPropertyKey", [], "strings numbers nan symbols", "isNotPropertyKey"],
  ["isPromise", [], "promises", "isNotPromise"],
  ["isPromiseLike", [], "promises thenable hollowPromise", "isNotPromiseLike"],
  ["isDate", [], "dates"],
  ["isRegExp", [], "regExps"],
  ["isMap", [], "maps"],
  ["isSet", [], "sets"],
  [
    "isIterable",
    [],
    "strings arrays maps sets bytes boxed generator hollowMap hollowSet pair page headers bag",
  ],
  ["isTypedArray", [], "bytes"],
  ["isAsyncIterable", [], "asyncGenerator"],
  ["instanceOf", [Point], "point", "notInstanceOf"],
  ["is", [check.isString], "strings"],

  ["isFinite", [], "numbers -infinity -minusInfinity"],
  ["isInfinite", [], "infinity minusInfinity"],
  ["isNaN", [], "nan"],
  ["isInteger", [], integers, "isNotInteger"],
  ["isSafeInteger", [], `${integers} -unsafe`],
  ["isPositive", [], positive],
  ["isNegative", [], negative],
  ["isNonNegative", [], `${positive} zero minusZero`],
  ["isNonPositive", [], `${negative} zero minusZero`],
  ["isNonZero", [], `${positive} ${negative}`],
  ["isAbove", [1], "status unsafe infinity"],
  ["isAtLeast", [1], "one status unsafe infinity"],
  ["isBelow", [1], `${negative} zero minusZero half`],
  ["isAtMost", [1], `${negative} zero minusZero half one`],
  [
    "isInBounds",
    [{ min: 0, max: 1 }],
    "zero minusZero half one",
    "isOutBounds",
    `${negative} status unsafe infinity`,
  ],
  [
    "isApproximately",
    [0.5, 0.5],
    "zero minusZero half one",
    "isNotApproximately",
    `${negative} status unsafe infinity`,
  ],
  ["isHttpStatus", [], "status"],
  ["isHttpStatusCategory", ["clientError"], "status"],

  ["isEmpty", [], emptied, "isNotEmpty", `${sized} ${less(emptied)}`],
  ["isLengthExactly", [2], double],
  ["isLengthAtLeast", [2], `${sized} ${less(emptied)} ${less(single)}`],
  ["isLengthAtMost", [1], `${emptied} ${single}`],
  ["isLengthInBounds", [{ min: 1, max: 2 }], `${double} ${single}`],
  ["isNonEmptyString", [], "strings -empty"],
  ["isNonBlankString", [], "strings -empty -blank"],
  ["isNonEmptyArray", [], "arrays -noItems"],
  [
    "isNonEmptyObject",
    [],
    "plain -noKeys -bareNoKeys -forgedMap point models bytes bag boxed",
  ],
  ["matches", [/x/g], "x email url", "mismatches", "strings -x -email -url"],
  ["startsWith", ["x"], "x twice", "startsWithout", "strings arrays -x -twice"],
  ["endsWith", [2], "oneTwo farArray", "endsWithout", "strings arrays -oneTwo -farArray"],
  ["equalsIgnoringCase", ["X"], "x"],

  ["hasValue", [1], holdsOne, "lacksValue", `${readable} ${less(spellsOne)} ${less(holdsOne)}`],
  ["isIn", [[0, NaN, "x"]], "zero minusZero nan x", "isNotIn"],
  ["hasValues", [[1, 2]], "oneTwo twoOne farArray bytes pair"],
  [
    "hasAnyValue",
    [[1, 7]],
    holdsOne,
    "lacksValues",
    `${readable} ${less(spellsOne)} ${less(holdsOne)}`,
  ],
  ["isEnumValue", [{ x: 1, 1: "x", Mail: "ada@example.com" }], "one email", "isNotEnumValue"],
  ["hasKey", ["x"], hasX, "lacksKey"],
  ["isKeyOf", [{ x: 0, 1: 0 }], "x one digit", "isNotKeyOf"],
  ["hasKeys", [["x", "norm"]], "point"],
  ["lacksKeys", [["x", "norm"]], `all ${less(hasX)}`],
  [
    "hasOnlyKeys",
    [["x"]],
    `functions noItems holes noKeys bareNoKeys forgedMap ${hasX} -cycle error farError hollowError`,
  ],
  ["hasDefinedProperty", ["x"], definesX],
  ["hasDefinedProperties", [["x", "self"]], "cycle"],
  ["hasEntry", ["x", 1], definesX],
  ["hasPath", ["self.self.x"], "cycle"],
  ["isArrayOf", [check.isNumber], "noItems oneTwo twoOne farArray"],
  [
    "isRecordOf",
    [check.isNumber],
    `noKeys bareNoKeys ${ones} arrayLike forgedMap instances pair`,
  ],
  ["hasSome", [(item) => item === undefined || item === "x"], "holes twice"],
  ["isUnique", [], "arrays -twice -holes"],
  ["isSorted", [undefined], "noItems oneTwo farArray twice"],

  ["strictEquals", [0], "zero minusZero", "notStrictEquals"],
  ["looseEquals", [1], "true one oneBig digit", "notLooseEquals"],
  ["entriesEqual", [{ x: 1 }], `${ones} point`, "notEntriesEqual"],
  ["deepEquals", [{ x: 1 }], ones, "notDeepEquals"],
  ["jsonEquals", [{ x: 1 }], `${ones} point`, "notJsonEquals"],
  ["hasSubset", [{ x: 1 }], definesX],
  ["isError", [undefined], "errors"],

  ["isUuid", [], "uuid", "isNotUuid"],
  ["isEmail", [], "email"],
  ["isUrl", [], "url urn"],
  ["isHttpUrl", [], "url"],
  ["isIpv4", [], "ipv4"],
  ["isIpv6", [], "ipv6"],
  ["isIsoDate", [], "isoDate"],
  ["isIsoDateTime", [], "isoDateTime"],
  ["isIsoLocalDateTime", [], "localDateTime"],
  ["isIsoLocalTime", [], "localTime"],
  ["isJsonString", [], "digit"],
  [
    "isJsonValue",
    [],
    "null booleans numbers -infinity -minusInfinity strings arrays -holes " +
    `noKeys bareNoKeys ${ones} constructorKey ownProto arrayLike forgedElement`,
  ],
  ["isBefore", [new Date(1001)], "dates"],
  ["isAfter", [new Date(999)], "dates"],
  ["isDateInBounds", [{ min: new Date(1000), max: new Date(1000) }], "dates"],

  ["isElement", [], ""],
  ["hasChildren", [], ""],
  ["hasChildMatching", ["p"], ""],
  ["hasDescendant", ["p"], ""],
  ["hasAttribute", ["id"], ""],
  ["attributeEquals", ["id", "x"], ""],
  ["isVisible", [], "", "isHidden", ""],
];

/** The guards that run their subject, and so have tests of their own. */
export const running = ["throws", "doesNotThrow", "output"];

/** `{ name, args, accepts }` for every other guard. */
export const table = rows.flatMap(([name, args, list, opposite, oppositeList]) => {
  const accepts = named(list);
  const rest = Object.keys(samples).filter((one) => !accepts.includes(one)).sort();
  const twin = {
    name: opposite,
    args,
    accepts: oppositeList === undefined ? rest : named(oppositeList),
  };
  return opposite ? [{ name, args, accepts }, twin] : [{ name, args, accepts }];
});

/** The pairs of opposites. Those that measure something can both be false. */
export const opposites = rows.filter((row) => row[3]).map(([name, args, , opposite, list]) => (
  { name, args, opposite, measures: list !== undefined }
));
