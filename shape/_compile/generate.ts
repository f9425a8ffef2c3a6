// Source text for a node. Only names made here and the output of `JSON.stringify` on a string are
// written into it; every other value is handed in as data.

import { isOrdinary } from "../../internal/built_ins.ts";
import { VAST } from "../../check/_values/holes.ts";
import type { Field, Form, Node, Test } from "../_engine/node.ts";
import { tagOf } from "../_engine/tag.ts";

/** The cheapest test for values on which reading the key would throw. */
function unreadable(key: PropertyKey | undefined): string {
  const isTrap = key === "caller" || key === "arguments";
  return isTrap ? `v===null||typeof v!=="object"` : "v===null||v===undefined";
}

function refusesUndefined({ leaf, form }: Node): boolean {
  if (form?.kind === "literal") return !form.values.includes(undefined);
  return leaf > 0 || form?.kind === "object" || form?.kind === "array";
}

/** One generated program. */
class Program {
  readonly data: unknown[] = [];
  readonly functions: string[] = [];
  readonly #names = new Map<Node, string>();
  readonly #lazy: (node: Node) => Test;

  constructor(lazy: (node: Node) => Test) {
    this.#lazy = lazy;
  }

  /** An expression for a value. */
  value(value: unknown): string {
    return typeof value === "string" ? JSON.stringify(value) : `d${this.data.push(value) - 1}`;
  }

  /** An expression that says whether the variable `v` passes. */
  passes(node: Node, v: string): string {
    const { form, leaf } = node;
    if (leaf === 1) return `typeof ${v}==="string"`;
    // The first test alone settles the usual case, and measures faster than the other two.
    if (leaf === 2) return `(Number.isFinite(${v})||typeof ${v}==="number"&&${v}===${v})`;
    if (leaf === 3) return `(${v}===true||${v}===false)`;
    switch (form?.kind) {
      case undefined:
        return `${this.value(node.test)}(${v})`;
      case "lazy":
        return `${this.value(this.#lazy(node))}(${v})`;
      case "literal":
        return form.values.length > 16 || form.values.includes(NaN)
          ? `${this.value(new Set(form.values))}.has(${v})`
          : `(${form.values.map((value) => `${v}===${this.value(value)}`).join("||") || false})`;
      case "or":
        return `(${v}===${form.value}||${this.passes(form.inner, v)})`;
      case "refine":
        return `${this.passes(form.inner, v)}&&${this.value(form.test)}(${v})`;
      default:
        return `${this.name(node)}(${v})`;
    }
  }

  /** The name of a function for the node, written once however often the node is used. */
  name(node: Node): string {
    if (!this.#names.has(node)) this.#names.set(node, this.#declare(this.#body(node)));
    return this.#names.get(node)!;
  }

  #declare(body: string): string {
    const name = `f${this.functions.length}`;
    this.functions.push(`const ${name}=v=>{let x;${body}};`);
    return name;
  }

  /** Hands a rare case to the interpreted test, so that both give the same answers. */
  #interpret(node: Node): string {
    return `return ${this.value(node.test)}(v);`;
  }

  #demand(node: Node, part: string): string {
    return `x=${part};if(!(${this.passes(node, "x")}))return false;`;
  }

  #any(members: readonly Node[]): string {
    return members.map((member) => this.passes(member, "v")).join("||") || "false";
  }

  #body(node: Node): string {
    const { form } = node;
    switch (form?.kind) {
      case "object":
        return this.#object(node, form);
      case "array":
        return `if(!Array.isArray(v))return false;if(v.length>=${VAST})${this.#interpret(node)}` +
          `for(let i=0,n=v.length;i<n;i++){${this.#demand(form.inner, "v[i]")}}return true`;
      case "tuple":
        return `if(!Array.isArray(v)||v.length!==${form.members.length})return false;` +
          `${
            form.members.map((item, index) => this.#demand(item, `v[${index}]`)).join("")
          }return true`;
      case "record":
        return `if(!${this.value(isOrdinary)}(v))return false;for(const k in v)if(own.call(v,k)){` +
          `${this.#demand(form.key, "k")}${this.#demand(form.inner, "v[k]")}}return true`;
      case "intersection":
        return `${form.members.map((member) => this.#demand(member, "v")).join("")}return true`;
      case "union":
        return this.#union(form.members);
      default:
        return `return ${this.passes(node, "v")}`;
    }
  }

  #union(members: readonly Node[]): string {
    const tag = tagOf(members, false);
    // A `switch` would miss NaN, and take an absent key for `undefined`.
    if (!tag || tag.members.has(NaN) || tag.members.has(undefined)) {
      return `return ${this.#any(members)}`;
    }
    const calls = new Map<Node, string>();
    const call = (member: Node): string => {
      const { form } = member;
      if (form?.kind !== "object") return this.passes(member, "v");
      if (!calls.has(member)) {
        calls.set(member, `${this.#declare(this.#object(member, form, tag.key))}(v)`);
      }
      return calls.get(member)!;
    };
    const cases = [...tag.members].map(([value, selected]) =>
      `case ${this.value(value)}:if(${selected.map(call).join("||")})return true;break;`
    );
    return `if(!(${unreadable(tag.key)}))switch(v[${this.value(tag.key)}]){${cases.join("")}}` +
      `return ${this.#any(tag.others)}`;
  }

  /** The body for an object. A union has already read and compared the `tag`, if there is one. */
  #object(node: Node, { fields, hasStray }: Form & { kind: "object" }, tag?: PropertyKey): string {
    const interpret = this.#interpret(node);
    const keys = fields.map(({ key }) => this.value(key));
    const open = fields.filter(({ key }) => key !== tag);
    const [first = "", ...reads] = open.map(({ key }) => `x=v[${this.value(key)}];`);
    const demands = open.map((field, index) =>
      `if(!(${this.#holds(field)}))return false;${reads[index] ?? ""}`
    );
    // A plain read is right unless it could reach `Object.prototype`, of this realm or another. The
    // engine folds these tests away, and those on `v` too once the first read has shown its layout.
    // It does not fold `Array.isArray`, but every array has a `length`.
    return `if(${unreadable(open[0]?.key)})return false;` +
      `${keys.map((key) => `if(${key} in base)${interpret}`).join("")}${first}` +
      `if(typeof v==="function"||!(v instanceof Object)||"length" in v&&Array.isArray(v))${interpret}` +
      `${demands.join("")}${hasStray ? this.#strict(keys, hasStray) : ""}return true`;
  }

  /** Whether a field holds, once it is read into `x`. An absent key reads as `undefined` too. */
  #holds({ key, node }: Field): string {
    const passes = this.passes(node, "x");
    if (refusesUndefined(node) && !node.isOptional) return passes;
    const isThere = `(x!==undefined||${this.value(key)} in v)`;
    return node.isOptional ? `${passes}||!${isThere}` : `${isThere}&&${passes}`;
  }

  #strict(keys: readonly string[], hasStray: Test): string {
    const decide = `return !${this.value(hasStray)}(v);`;
    if (keys.length > 16) return decide;
    return `if(ArrayBuffer.isView(v))${decide}` +
      `for(const k in v)if(${keys.map((key) => `k!==${key}`).join("&&") || true})${decide}`;
  }
}

/** Generates the node's test. It throws where the platform refuses to. */
export function generate(node: Node, lazy: (node: Node) => Test): Test {
  const program = new Program(lazy);
  const main = program.name(node);
  const data = program.data.map((_, index) => `const d${index}=data[${index}];`);
  return new Function(
    "data",
    `"use strict";const base={},own=Object.prototype.hasOwnProperty;` +
      `${data.join("")}${program.functions.join("")}return ${main}`,
  )(program.data);
}
