import { EVENTS, events, fifty, layouts, orders, parsed } from "../data.js";
import { entries } from "./schemas.js";

const { check, shape } = await import("@surefoot/guards");

const kit = {
  ...shape,
  string: () => check.isString,
  number: () => check.isNumber,
  boolean: () => check.isBoolean,
  tagged: (members) => shape.union(...members),
};

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isNumber = (value) => typeof value === "number" && !Number.isNaN(value);
const keyCount = (value) => Object.keys(value).length;

const isOrder = (o) =>
  isObject(o) && typeof o.id === "string" && isNumber(o.total) && typeof o.paid === "boolean" &&
  typeof o.currency === "string" && isObject(o.customer) && typeof o.customer.name === "string" &&
  isNumber(o.customer.age) &&
  (o.customer.email === undefined || typeof o.customer.email === "string") &&
  Array.isArray(o.lines) &&
  o.lines.every((l) =>
    isObject(l) && typeof l.sku === "string" && isNumber(l.quantity) && isNumber(l.price)
  );

const isStrictOrder = (o) =>
  isOrder(o) && keyCount(o) === 6 && keyCount(o.customer) === ("email" in o.customer ? 3 : 2) &&
  o.lines.every((line) => keyCount(line) === 3);

const fieldsByType = new Map(EVENTS.map((event) => [event[0], event]));
function isEvent(event) {
  const fields = isObject(event) && fieldsByType.get(event.type);
  return !!fields && typeof event[fields[1]] === "string" && isNumber(event[fields[2]]);
}

const fitsLayout = ({ fields, value }) =>
  fields.every(([key, kind]) =>
    kind === "strings"
      ? Array.isArray(value[key]) && value[key].every((item) => typeof item === "string")
      : kind === "maybe"
      ? value[key] === undefined || typeof value[key] === "string"
      : kind === "number"
      ? isNumber(value[key])
      : kind === "string"
      ? typeof value[key] === "string"
      : typeof value[key] === "boolean"
  );

const work = {
  "Order": [orders, isOrder],
  "Strict order": [
    () => orders().map((order, index) => index % 64 ? order : parsed({ ...order, extra: 1 })),
    isStrictOrder,
  ],
  "Eight events": [events, isEvent],
  "Fifty shapes at once": [fifty, fitsLayout],
  "Building 100 shapes": [() => layouts(100), fitsLayout],
  "Issues of an invalid order": [() => orders(1), isOrder],
};

const ours = {
  ...entries({ ...kit, toTest: shape.compile }, "compiled"),
  ...entries({
    ...kit,
    toTest: (guard) => guard,
    toExplainer: (guard) => (value) => !shape.issues(value, guard).length,
  }, "not compiled"),
};

export default Object.fromEntries(
  Object.entries(ours).map(([name, surefoot]) => {
    const [inputs, inline] = work[name.split(",")[0]];
    return [name, { inputs, surefoot, inline: () => inline }];
  }),
);
