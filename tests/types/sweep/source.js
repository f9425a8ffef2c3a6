// Values as source text, and source text as values.

import { check } from "@surefoot/guards";
import { fixtures } from "./fixtures.js";

/** An expression for the value. For plain data, it is also the value's exact type. */
export function toSource(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return functionSource(value);
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value);
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(toSource).join(", ")}]`;
  if (value instanceof Set || value instanceof Map) {
    return `new ${value.constructor.name}(${toSource([...value])})`;
  }
  const entries = Object.entries(value).map(([key, item]) =>
    `${/^\w+$/.test(key) ? key : toSource(key)}: ${toSource(item)}`
  );
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

function functionSource(fn) {
  const checkName = Object.keys(check).find((name) => check[name] === fn);
  if (checkName) return `check.${checkName}`;
  const isInScope = fixtures[fn.name] === fn || globalThis[fn.name] === fn;
  return isInScope ? fn.name : String(fn).replace(/\s+/g, " ");
}

/** The value of an expression, which can name the fixtures and the library's two groups. */
export function evaluate(source, library) {
  const scope = { ...fixtures, check: library.check, shape: library.shape };
  return new Function(...Object.keys(scope), `return ${source};`)(...Object.values(scope));
}
