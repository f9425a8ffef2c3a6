// Finding the key by which the members of a union tell themselves apart.

import type { Field, Node } from "./node.ts";

/** A key whose literal value selects among a union's members. */
export interface Tag {
  readonly key: PropertyKey;
  /** For each value, the members that allow it. */
  readonly members: Map<unknown, Node[]>;
  /** The members that do not have the key as a literal. */
  readonly others: Node[];
}

/** The fields that every value of the node has. A `lazy` is opened only once it is safe to. */
function fieldsOf({ form }: Node, opensLazy: boolean): readonly Field[] {
  switch (form?.kind) {
    case "object":
      return form.fields;
    case "refine":
      return fieldsOf(form.inner, opensLazy);
    case "intersection":
      return form.members.flatMap((member) => fieldsOf(member, opensLazy));
    case "lazy":
      return opensLazy ? fieldsOf(form.target(), true) : [];
    default:
      return [];
  }
}

/** The key that splits the members best, if any splits them. */
export function tagOf(all: readonly Node[], opensLazy: boolean): Tag | undefined {
  const byKey = new Map<PropertyKey, Tag["members"]>();
  for (const member of all) {
    for (const { key, node: { form } } of fieldsOf(member, opensLazy)) {
      if (form?.kind !== "literal") continue;
      const members = byKey.get(key) ?? new Map();
      byKey.set(key, members);
      for (const value of form.values) members.set(value, [...members.get(value) ?? [], member]);
    }
  }

  let best: Tag | undefined;
  // The most members that a value can still have to be tried against.
  let fewest = all.length;
  for (const [key, members] of byKey) {
    const lists = [...members.values()];
    const tagged = new Set(lists.flat());
    const others = all.filter((member) => !tagged.has(member));
    const most = lists.reduce((most, list) => Math.max(most, list.length), 0) + others.length;
    if (most < fewest) [best, fewest] = [{ key, members, others }, most];
  }
  return best;
}
