// Rewrites the native type tests in a file as calls of checks. Each line keeps its number, so errors
// before and after can be compared. The result is only for the compiler: NaN and inherited keys
// would make it behave differently.

import { ts } from "../typescript.js";

const BY_TYPEOF = new Map([
  ["string", "isString"],
  ["number", "isNumber"],
  ["boolean", "isBoolean"],
  ["bigint", "isBigInt"],
  ["symbol", "isSymbol"],
  ["function", "isFunction"],
]);

const BY_COMPARISON = new Map([
  ["=== null", "isNull"],
  ["!== null", "isNotNull"],
  ["=== undefined", "isUndefined"],
  ["!== undefined", "isNotUndefined"],
  ["== null", "isNullish"],
  ["!= null", "isDefined"],
  ["== undefined", "isNullish"],
  ["!= undefined", "isDefined"],
]);

/** The check that stands for the node, and the nodes that are its arguments, if there is one. */
function checkFor(node) {
  if (ts.isCallExpression(node) && node.expression.getText() === "Array.isArray") {
    return { name: "isArray", operands: node.arguments };
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  if (operator === "instanceof") return { name: "instanceOf", operands: [left, right] };
  if (operator === "in" && ts.isStringLiteral(left)) {
    return { name: "hasKey", operands: [right, left] };
  }
  if (!/^[=!]==?$/.test(operator)) return undefined;
  if (ts.isTypeOfExpression(left) && ts.isStringLiteralLike(right)) {
    const name = BY_TYPEOF.get(right.text);
    return name && { name, operands: [left.expression], negated: operator.startsWith("!") };
  }
  const name = BY_COMPARISON.get(`${operator} ${right.getText()}`);
  return name && { name, operands: [left] };
}

const countLines = (text) => text.split("\n").length;

/** Gives the new text, which imports `check` from the package, and how many places changed. */
export function rewrite(text) {
  const file = ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
  // An import would turn a script into a module, and so hide its globals from other files.
  if (!ts.isExternalModule(file)) return { text, places: 0 };
  let places = 0;

  function printCall(node, { name, operands, negated }) {
    places++;
    const call = `${negated ? "!" : ""}$check.${name}(${operands.map(print).join(", ")}`;
    return `${call}${"\n".repeat(countLines(node.getText()) - countLines(call))})`;
  }

  function print(node) {
    const check = checkFor(node);
    if (check) return printCall(node, check);
    let printed = "";
    let position = node === file ? 0 : node.getStart();
    ts.forEachChild(node, (child) => {
      printed += text.slice(position, child.getStart()) + print(child);
      position = child.end;
    });
    return printed + text.slice(position, node.end);
  }

  const printed = print(file);
  if (places === 0) return { text, places };
  return { text: `${printed}\nimport { check as $check } from "@surefoot/guards";\n`, places };
}
