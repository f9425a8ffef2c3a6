// How a shape is compiled. `Program` writes the source of one small function for each object, array
// or union in the shape, and inline expressions for everything else. Rare cases, such as a huge array
// or an object from another realm, are handed back to the node's own test.
//
// In the generated code, `v` is the value, `x` one of its parts and `r` the run. Only names made here,
// numbers and the output of `JSON.stringify` on a string are written into it. Every other value is
// handed in as data.

import { isRecord } from "../../check/_values/containers.ts";
import { HUGE_LENGTH } from "../../check/_values/walking.ts";
import { hasRepeat } from "../../check/_values/repeats.ts";
import { isLongEnough, isShortEnough } from "../../check/_values/text.ts";
import { infoOf } from "../../internal/described.ts";
import { multipleTest } from "../_engine/decimal.ts";
import { INLINE_CHECKS } from "../_engine/node.ts";
import { tagOf, unionTest } from "../_engine/tag.ts";
import type { Field, Form, Node, Test } from "../_engine/types.ts";
import { unwrapped } from "../_engine/wrap.ts";

/** The cheapest expression that is true for every `v` on which reading the key would throw. */
function unreadable(key: PropertyKey | undefined): string {
  const isGuardedOnFunctions = key === "caller" || key === "arguments";
  return isGuardedOnFunctions ? `v===null||typeof v!=="object"` : "v===null||v===undefined";
}

function inlineName({ inline }: Node): string | undefined {
  return inline ? INLINE_CHECKS[inline - 1] : undefined;
}

function refusesUndefined(node: Node): boolean {
  const { inline, form } = unwrapped(node);
  if (form.kind === "literal") return !form.values.includes(undefined);
  if (form.kind === "guard") return !!(inline || infoOf(form.guard)?.type);
  return ["string", "number", "object", "array"].includes(form.kind);
}

/** An expression that is true if all of these are. Parts that are not text are left out. */
function all(...parts: unknown[]): string {
  return parts.filter((part) => typeof part === "string").join("&&") || "true";
}

class Program {
  readonly data: unknown[] = [];
  readonly functions: string[] = [];
  readonly #names = new Map<Node, string>();
  readonly #lazy: (form: Form<"lazy">) => Test;
  /** What every generated function takes, and hands on, after the value. */
  readonly #run: string;

  constructor(root: Node, lazy: (form: Form<"lazy">) => Test) {
    this.#lazy = lazy;
    this.#run = root.recursion ? ",r" : "";
  }

  /** The name of a function for the node, written once however often the node is used. */
  name(node: Node): string {
    if (!this.#names.has(node)) this.#names.set(node, this.#declare(this.#body(node)));
    return this.#names.get(node)!;
  }

  #constant(expression: string): string {
    const name = `f${this.functions.length}`;
    this.functions.push(`const ${name}=${expression};`);
    return name;
  }

  #declare(body: string): string {
    return this.#constant(`(v${this.#run})=>{let x;${body}}`);
  }

  /** An expression for a value. */
  #value(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    return typeof value === "number" ? `(${value})` : `d${this.data.push(value) - 1}`;
  }

  #call(test: Test, v: string): string {
    return `${this.#value(test)}(${v}${this.#run})`;
  }

  /** An expression that says whether the variable `v` passes. */
  #passes(node: Node, v: string): string {
    const { form } = node;
    const inline = inlineName(node);
    if (inline === "isString") return `typeof ${v}==="string"`;
    // The first test alone settles the usual case, and is faster than the other two.
    if (inline === "isNumber") {
      return `(Number.isFinite(${v})||typeof ${v}==="number"&&${v}===${v})`;
    }
    if (inline === "isBoolean") return `(${v}===true||${v}===false)`;
    if (inline === "isInteger") return `Number.isInteger(${v})`;
    switch (form.kind) {
      case "unknown":
        return "true";
      case "guard":
      case "opaque":
        return this.#call(node.test, v);
      case "lazy":
        return this.#call(this.#lazy(form), v);
      case "literal":
        return form.values.length > 16 || form.values.includes(NaN)
          ? `${this.#value(new Set(form.values))}.has(${v})`
          : `(${form.values.map((value) => `${v}===${this.#value(value)}`).join("||") || false})`;
      case "string":
        return this.#string(form, v);
      case "number":
        return this.#number(form, v);
      case "same":
        return this.#passes(form.inner, v);
      case "or":
        return `(${v}===${form.value}||${this.#passes(form.inner, v)})`;
      case "refine":
        return `${this.#passes(form.inner, v)}&&${this.#value(form.test)}(${v})`;
      case "required":
        return `${v}!==undefined&&${this.#passes(form.inner, v)}`;
      case "object":
      case "array":
      case "tuple":
      case "record":
      case "intersection":
      case "union":
        return `${this.name(node)}(${v}${this.#run})`;
    }
  }

  #string({ minLength: min, maxLength: max, pattern, format }: Form<"string">, v: string): string {
    const regExp = pattern && this.#value(pattern);
    return all(
      `typeof ${v}==="string"`,
      max < Infinity && `(${v}.length<=${max}||${this.#value(isShortEnough)}(${v},${max}))`,
      min > 0 && `(${v}.length>=${2 * min - 1}||${this.#value(isLongEnough)}(${v},${min}))`,
      pattern && (pattern.global || pattern.sticky) && `!(${regExp}.lastIndex=0)`,
      pattern && `${regExp}.test(${v})`,
      format && this.#passes(format, v),
    );
  }

  #number({ isInteger, min, max, above, below, multipleOf }: Form<"number">, v: string): string {
    const compare = (sign: string, limit: number): string | false =>
      Number.isFinite(limit) && v + sign + this.#value(limit);
    return all(
      `Number.${isInteger ? "isInteger" : "isFinite"}(${v})`,
      compare(">=", min),
      compare("<=", max),
      compare(">", above),
      compare("<", below),
      multipleOf && `${this.#value(multipleTest(multipleOf))}(${v})`,
    );
  }

  /** A statement that leaves the answer to the node's own test, so that both always agree. */
  #handBack(node: Node): string {
    return `return ${this.#call(node.test, "v")};`;
  }

  /** Statements that return `false` unless the part passes. */
  #require(node: Node, part: string): string {
    return `x=${part};if(!(${this.#passes(node, "x")}))return false;`;
  }

  #any(members: readonly Node[]): string {
    return members.map((member) => this.#passes(member, "v")).join("||") || "false";
  }

  /**
   * The body of the node's function. This and `#passes` hand some kinds to each other, so both name
   * every kind: a new one is then a compile error, and not a recursion without end.
   */
  #body(node: Node): string {
    const { form } = node;
    switch (form.kind) {
      case "object":
        return this.#object(node, form);
      case "array": {
        const { minLength, maxLength, inner, unique } = form;
        const repeats = unique && `${this.#value(hasRepeat)}(v,${this.#value(unique)})`;
        return `${this.#list(node, minLength, maxLength, [], inner)}return !${repeats}`;
      }
      case "tuple": {
        const { members, members: { length }, rest } = form;
        return `${this.#list(node, length, rest ? Infinity : length, members, rest)}return true`;
      }
      case "record":
        return `if(!${this.#value(isRecord)}(v))return false;for(const k in v)if(own.call(v,k)){` +
          (inlineName(unwrapped(form.key)) === "isString" || form.key.form.kind === "unknown"
            ? ""
            : `if(!${this.#call(form.passesKey, "k")})return false;`) +
          `${this.#require(form.inner, "v[k]")}}return true`;
      case "intersection":
        return `return ${all(...form.members.map((member) => this.#passes(member, "v")))}`;
      case "union":
        return this.#union(node, form);
      case "unknown":
      case "guard":
      case "opaque":
      case "lazy":
      case "literal":
      case "string":
      case "number":
      case "same":
      case "or":
      case "refine":
      case "required":
        return `return ${this.#passes(node, "v")}`;
    }
  }

  /** Statements for an array of `min` to `max` items: first the members, and then the rest. */
  #list(node: Node, min: number, max: number, members: readonly Node[], rest?: Node): string {
    const fits = all(
      "Array.isArray(v)",
      min > 0 && `v.length>=${min}`,
      max < Infinity && `v.length<=${max}`,
    );
    return `if(!(${fits}))return false;` +
      (max < HUGE_LENGTH ? "" : `if(v.length>=${HUGE_LENGTH})${this.#handBack(node)}`) +
      members.map((member, index) => this.#require(member, `v[${index}]`)).join("") +
      (rest
        ? `for(let i=${members.length},n=v.length;i<n;i++){${this.#require(rest, "v[i]")}}`
        : "");
  }

  #union(node: Node, { members }: Form<"union">): string {
    let hasLazy = false;
    const tag = tagOf(members, { mayBeOptional: false, onLazy: () => hasLazy = true });
    // A tag behind a `lazy` cannot be seen yet, and a `switch` would miss NaN and take an absent
    // key for `undefined`. So there the union's own code selects among the compiled members.
    if (hasLazy || tag?.members.has(NaN) || tag?.members.has(undefined)) {
      const tests = members.map((member) => this.name(member));
      const select = this.#value((tests: Test[]) => unionTest(members, tests));
      return `return ${this.#constant(`${select}([${tests}])`)}(v${this.#run})`;
    }
    if (!tag) return `return ${this.#any(members)}`;
    const calls = new Map<Node, string>();
    const call = (member: Node): string => {
      const { form } = unwrapped(member);
      // As in `unionTest`, no test of the user's is called for a function that has the tag.
      if (form.kind !== "object") return `typeof v==="object"&&(${this.#passes(member, "v")})`;
      if (!calls.has(member)) {
        calls.set(member, `${this.#declare(this.#object(member, form, tag.key))}(v${this.#run})`);
      }
      return calls.get(member)!;
    };
    const cases = [...tag.members].map(([value, selected]) =>
      `case ${this.#value(value)}:if(${selected.map(call).join("||")})return true;break;`
    );
    // A member with a tag may be `nullable` or `optional`, which the node's own test knows.
    return `if(${unreadable(tag.key)})${this.#handBack(node)}` +
      `switch(v[${this.#value(tag.key)}]){${cases.join("")}}` +
      `return ${this.#any(tag.others)}`;
  }

  /** The body for an object. A union has already read and compared the `tag`, if there is one. */
  #object(
    node: Node,
    { fields, hasStray, refusesUnread }: Form<"object">,
    tag?: PropertyKey,
  ): string {
    const handBack = this.#handBack(node);
    const keys = fields.map(({ key }) => this.#value(key));
    const open = fields.filter(({ key, node }) =>
      key !== tag || unwrapped(node).form.kind !== "literal"
    );
    const [first = "", ...reads] = open.map(({ key }) => `x=v[${this.#value(key)}];`);
    const tests = open.map((field, index) =>
      `if(!(${this.#holds(field)}))return false;${reads[index] ?? ""}`
    );
    // Reading `v[key]` directly is right unless it could reach `Object.prototype`, of this realm or
    // another. Those cases go to the node's own test. V8 optimises these tests away, those on `v`
    // once the first read has shown its layout. It cannot do that for `Array.isArray`, so the
    // faster `"length" in v` comes first.
    return `if(${unreadable(open[0]?.key)})return false;` +
      `${keys.map((key) => `if(${key} in base)${handBack}`).join("")}${first}` +
      `if(typeof v==="function"||!(v instanceof Object)||"length" in v&&Array.isArray(v))${handBack}` +
      (refusesUnread ? `if(Symbol.toStringTag in v)${handBack}` : "") +
      `${tests.join("")}${hasStray ? this.#strict(keys, hasStray) : ""}return true`;
  }

  /** An expression for whether the field in `x` passes. An absent key reads as `undefined` too. */
  #holds({ key, node }: Field): string {
    const passes = this.#passes(node, "x");
    if (refusesUndefined(node) && !node.isOptional) return passes;
    const isThere = `(x!==undefined||${this.#value(key)} in v)`;
    if (!node.isOptional) return `${isThere}&&${passes}`;
    const { form } = unwrapped(node);
    // The guard of an absent field must not run, since a user's test could throw on `undefined`.
    return form.kind === "or" && form.value === undefined ? passes : `!${isThere}||${passes}`;
  }

  #strict(keys: readonly string[], hasStray: (value: object) => boolean): string {
    const decide = `return !${this.#value(hasStray)}(v);`;
    if (keys.length > 16) return decide;
    return `if(v.constructor!==Object)${decide}` +
      `for(const k in v)if(${all(...keys.map((key) => `k!==${key}`))})${decide}`;
  }
}

/** Generates the node's test. It throws where the platform refuses to. */
export function generate(node: Node, lazy: (form: Form<"lazy">) => Test): Test {
  const program = new Program(node, lazy);
  const main = program.name(node);
  const data = program.data.map((_, index) => `const d${index}=data[${index}];`);
  const source = `"use strict";const base={},own=Object.prototype.hasOwnProperty;` +
    `${data.join("")}${program.functions.join("")}return ${main}`;
  // Next.js refuses to build for the edge if it sees `new Function`, even where that never runs.
  return Reflect.construct(Function, ["data", source])(program.data);
}
