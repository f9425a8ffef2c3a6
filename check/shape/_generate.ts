// Source text for a node. Only names made here and the output of `JSON.stringify` on a string are
// written into it; every other value is handed in as data.

import { isOrdinary } from "../_builtin.ts";
import { VAST } from "../_holes.ts";
import type { Field, Form, Node, Test } from "./_node.ts";
import { tagOf } from "./_tag.ts";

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
    if (leaf === 2) return `typeof ${v}==="number"&&${v}===${v}`;
    if (leaf === 3) return `typeof ${v}==="boolean"`;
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
    let name = this.#names.get(node);
    if (!name) {
      this.#names.set(node, name = `f${this.#names.size}`);
      this.functions.push(`const ${name}=v=>{let x;${this.#body(node)}};`);
    }
    return name;
  }

  #demand(node: Node, part: string): string {
    return `x=${part};if(!(${this.passes(node, "x")}))return false;`;
  }

  #any(members: readonly Node[]): string {
    return members.map((member) => this.passes(member, "v")).join("||") || "false";
  }

  #body(node: Node): string {
    const { form } = node;
    // The interpreted test takes the rare cases, so that both give the same answers.
    const interpret = `return ${this.value(node.test)}(v);`;
    switch (form?.kind) {
      case "object":
        return this.#object(form, interpret);
      case "array":
        return `if(!Array.isArray(v))return false;if(v.length>=${VAST})${interpret}
          for(let i=0;i<v.length;i++){${this.#demand(form.inner, "v[i]")}}return true`;
      case "tuple":
        return `if(!Array.isArray(v)||v.length!==${form.members.length})return false;
          ${
          form.members.map((item, index) => this.#demand(item, `v[${index}]`)).join("")
        }return true`;
      case "record":
        return `if(!${this.value(isOrdinary)}(v))return false;for(const k in v)if(own.call(v,k)){
          ${this.#demand(form.key, "k")}${this.#demand(form.inner, "v[k]")}}return true`;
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
    if (!tag || tag.members.has(NaN)) return `return ${this.#any(members)}`;
    const cases = [...tag.members].map(([value, selected]) =>
      `case ${this.value(value)}:if(${this.#any(selected)})return true;break;`
    );
    return `if(typeof v==="object"&&v!==null)switch(v[${this.value(tag.key)}]){${cases.join("")}}
      return ${this.#any(tag.others)}`;
  }

  #object({ fields, hasStray }: Form & { kind: "object" }, interpret: string): string {
    const keys = fields.map(({ key }) => this.value(key));
    const field = ({ node }: Field, index: number): string => {
      const key = keys[index];
      const passes = this.passes(node, "x");
      // Reading gives `undefined` for an absent key too. Where that matters, `in` tells them apart.
      const holds = node.isOptional
        ? `(${passes}||x===undefined&&!(${key} in v))`
        : node.leaf
        ? passes
        : `(x!==undefined||${key} in v)&&${passes}`;
      return `${index ? `x=v[${key}];` : ""}if(!(${holds}))return false;`;
    };
    // A plain read is right unless it could reach `Object.prototype`, of this realm or another. The
    // engine folds these tests away, and those on `v` too once the first read has shown its layout.
    return `if(typeof v!=="object"||v===null)return false;
      ${keys.map((key) => `if(${key} in base)${interpret}`).join("")}
      ${keys.length ? `x=v[${keys[0]}];` : ""}
      if(Array.isArray(v)||!(v instanceof Object))${interpret}
      ${fields.map(field).join("")}
      ${hasStray ? this.#strict(keys, hasStray) : ""}return true`;
  }

  #strict(keys: readonly string[], hasStray: Test): string {
    const decide = `return !${this.value(hasStray)}(v);`;
    if (keys.length > 16) return decide;
    return `if(ArrayBuffer.isView(v))${decide}
      for(const k in v)if(${keys.map((key) => `k!==${key}`).join("&&") || true})${decide}`;
  }
}

/** Generates the node's test. It throws where the platform refuses to. */
export function generate(node: Node, lazy: (node: Node) => Test): Test {
  const program = new Program(lazy);
  const main = program.name(node);
  const data = program.data.map((_, index) => `const d${index}=data[${index}];`);
  return new Function(
    "data",
    `"use strict";const base=Object.prototype,own=base.hasOwnProperty;
    ${data.join("")}${program.functions.join("")}return ${main}`,
  )(program.data);
}
