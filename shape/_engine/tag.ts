// Finds a union's tag: the key, such as `type`, whose literal values tell its members apart.

import { isNotUndefined } from "../../check/kind.ts";
import type { Field, Form, Node } from "./types.ts";

/** A key whose literal value selects among a union's members. */
export interface Tag {
  readonly key: PropertyKey;
  /** For each value, the members that allow it. */
  readonly members: Map<unknown, Node[]>;
  /** The nodes of the members' fields under that key. */
  readonly fields: Node[];
  /** The members that do not have the key as a literal. */
  readonly others: Node[];
}

/**
 * What the tag will be used for. `compile` runs before the target of a `lazy` may exist. Only
 * `issues` can use an optional tag, since a check reads the key without testing that it is present.
 */
type Purpose = "compile" | "check" | "issues";

/** The fields that every value of the node has. */
function fieldsOf({ form }: Node, purpose: Purpose): readonly Field[] {
  switch (form.kind) {
    case "object":
      return form.fields;
    case "refine":
    case "same":
      return fieldsOf(form.inner, purpose);
    case "intersection":
      return form.members.flatMap((member) => fieldsOf(member, purpose));
    case "lazy":
      return purpose === "compile" ? [] : fieldsOf(form.target(), purpose);
    default:
      return [];
  }
}

/** The literals that a node is limited to, leaving aside an optional one's `undefined`. */
export function literalsOf({ form }: Node): readonly unknown[] | undefined {
  switch (form.kind) {
    case "literal":
      return form.values;
    case "refine":
    case "same":
      return literalsOf(form.inner);
    case "or": {
      const values = literalsOf(form.inner);
      return values && form.value === null ? [...values, null] : values;
    }
  }
}

/** Whether an `optional` inside the node lets `undefined` through. */
function takesUndefined({ form }: Node): boolean {
  // `required` wraps an optional field in this refinement, which refuses `undefined` again.
  if (form.kind === "refine" && form.test === isNotUndefined) return false;
  return form.kind === "or" && form.value === undefined ||
    Object.hasOwn(form, "inner") && takesUndefined((form as Form<"same">).inner);
}

/** The key that splits the members best, if any splits them. */
export function tagOf(all: readonly Node[], purpose: Purpose): Tag | undefined {
  const tags = new Map<PropertyKey, Omit<Tag, "others">>();
  for (const member of all) {
    for (const { key, node } of fieldsOf(member, purpose)) {
      const values = literalsOf(node);
      if (!values || (node.isOptional && purpose !== "issues")) continue;
      if (!tags.has(key)) tags.set(key, { key, members: new Map(), fields: [] });
      const { members, fields } = tags.get(key)!;
      fields.push(node);
      for (
        const value of node.isOptional || takesUndefined(node) ? [...values, undefined] : values
      ) {
        const selected = members.get(value) ?? members.set(value, []).get(value)!;
        if (selected.at(-1) !== member) selected.push(member);
      }
    }
  }

  let best: Tag | undefined;
  // The most members that a value can still have to be tried against.
  let fewest = all.length;
  for (const tag of tags.values()) {
    const lists = [...tag.members.values()];
    const tagged = new Set(lists.flat());
    const others = all.filter((member) => !tagged.has(member));
    // An optional tag still tells members apart wherever it is present.
    const present = purpose === "issues" && lists.length > 1
      ? lists.filter((list) => list !== tag.members.get(undefined))
      : lists;
    const most = present.reduce((most, list) => Math.max(most, list.length), 0) + others.length;
    if (most < fewest) [best, fewest] = [{ ...tag, others }, most];
  }
  return best;
}
