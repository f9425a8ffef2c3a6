// Finds a union's tag: the key, such as `type`, whose literal values tell its members apart.

import { infoOf } from "../../internal/described.ts";
import type { Form, Node, Test } from "./types.ts";
import { wrappedBy } from "./wrap.ts";

/** A key whose literal value selects among a union's members. */
export interface Tag {
  readonly key: PropertyKey;
  /** For each value, the members that allow it. */
  readonly members: Map<unknown, Node[]>;
  /** The nodes of the members' fields under that key. */
  readonly fields: Node[];
  /** The members that do not limit the key to literals. */
  readonly others: Node[];
}

interface Options {
  /** Whether a key that may be absent can be the tag. A check does not test for its presence. */
  readonly mayBeOptional: boolean;
  /** Called in place of looking up the target of a `lazy`, which may not exist yet. */
  readonly onLazy?: () => void;
}

/** A field that is limited to a list of values. */
type LiteralField = [key: PropertyKey, node: Node, values: unknown[]];

/** For each of the nodes, the fields that are limited to literals in every object that it passes. */
function literalFields(all: readonly Node[], options: Options): LiteralField[][] {
  const open = new Set<Form>();

  /** What `look` says of the node inside a wrapper; `undefined` if this is no wrapper. */
  function inside<T>(form: Form, look: (node: Node) => T): T | undefined {
    if (form.kind === "lazy" && Object.hasOwn(options, "onLazy")) return void options.onLazy!();
    const inner = !open.has(form) && wrappedBy(form);
    if (!inner) return undefined;
    open.add(form);
    const found = look(inner);
    open.delete(form);
    return found;
  }

  function valuesOf({ form }: Node): unknown[] | undefined {
    if (form.kind === "literal") return [...form.values];
    if (form.kind === "guard") {
      const name = infoOf(form.guard)?.name;
      return name === "isTrue" || name === "isFalse" ? [name === "isTrue"] : undefined;
    }
    if (form.kind === "union") {
      const values = form.members.map(valuesOf);
      return values.includes(undefined) ? undefined : values.flat();
    }
    const values = inside(form, valuesOf);
    if (form.kind === "or") return values?.concat(form.value);
    return form.kind === "required" ? values?.filter((one) => one !== undefined) : values;
  }

  function fieldsOf({ form }: Node): LiteralField[] {
    if (form.kind === "object") {
      return form.fields.flatMap(({ key, node }): LiteralField[] => {
        const values = (options.mayBeOptional || !node.isOptional) && valuesOf(node);
        return values ? [[key, node, node.isOptional ? [...values, undefined] : values]] : [];
      });
    }
    if (form.kind === "intersection") return form.members.flatMap(fieldsOf);
    if (form.kind !== "union") return inside(form, fieldsOf) ?? [];
    // An inner union is limited only where each of its members is.
    const lists = form.members.map(fieldsOf);
    const shared = lists[0]?.map(([key]) => key)
      .filter((key) => lists.every((list) => list.some(([other]) => other === key)));
    return lists.flat().filter(([key]) => shared!.includes(key));
  }

  return all.map(fieldsOf);
}

/** The key that leaves the fewest members to try, if any key rules some out. */
export function tagOf(all: readonly Node[], options: Options): Tag | undefined {
  const tags = new Map<PropertyKey, Omit<Tag, "others"> & { tagged: Set<Node> }>();
  literalFields(all, options).forEach((found, index) => {
    const member = all[index]!;
    for (const [key, node, values] of found) {
      if (!tags.has(key)) tags.set(key, { key, members: new Map(), fields: [], tagged: new Set() });
      const { members, fields, tagged } = tags.get(key)!;
      fields.push(node);
      tagged.add(member);
      for (const value of values) {
        const selected = members.get(value) ?? members.set(value, []).get(value)!;
        if (selected.at(-1) !== member) selected.push(member);
      }
    }
  });

  let best: Tag | undefined;
  let mostRuledOut = 0;
  for (const tag of tags.values()) {
    let ruledOut = tag.tagged.size;
    for (const [value, { length }] of tag.members) {
      // An optional tag still tells members apart wherever it is present.
      if (value === undefined && tag.members.size > 1) continue;
      ruledOut = Math.min(ruledOut, tag.tagged.size - length);
    }
    if (ruledOut <= mostRuledOut) continue;
    best = { ...tag, others: all.filter((member) => !tag.tagged.has(member)) };
    mostRuledOut = ruledOut;
  }
  return best;
}

/** The test of a union, from those of its members. With a tag, it tries only those selected. */
export function unionTest(members: readonly Node[], tests: readonly Test[]): Test {
  let key: PropertyKey | undefined;
  let selections: Map<unknown, Test[]> | undefined;
  let others: readonly Test[] | undefined;

  // This waits for the first check, because the target of a `lazy` may not exist before then.
  function prepare(): void {
    const tag = tagOf(members, { mayBeOptional: false });
    if (!tag) return void (others = tests);
    const byNode = new Map(members.map((member, index) => [member, tests[index]!]));
    const testsOf = (nodes: Node[]): Test[] => nodes.map((node) => byNode.get(node)!);
    selections = new Map([...tag.members].map(([value, nodes]) => [value, testsOf(nodes)]));
    key = tag.key;
    others = testsOf(tag.others);
  }

  return (value, run) => {
    if (!others) prepare();
    // This read may reach `Object.prototype`, but the selected member checks the key properly.
    const selected = selections && typeof value === "object" && value &&
      selections.get((value as Record<PropertyKey, unknown>)[key!]);
    if (selected) {
      for (let index = 0; index < selected.length; index++) {
        if (selected[index]!(value, run)) return true;
      }
    }
    // A member with a tag may be `nullable` or `optional`.
    const rest = value === null || value === undefined ? tests : others!;
    for (let index = 0; index < rest.length; index++) {
      if (rest[index]!(value, run)) return true;
    }
    return false;
  };
}
