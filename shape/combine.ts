import { has, read } from "../internal/keys.ts";
import type { GuardLike, Infer, Shape } from "../types/guard.ts";
import { type Fault, fault } from "../internal/faults.ts";
import { phrase, show } from "../internal/words.ts";
import { isObject } from "../check/kind.ts";
import { define } from "./_engine/define.ts";
import { type Node, nodeOf, type Step } from "./_engine/node.ts";
import { type Tag, tagOf } from "./_engine/tag.ts";
import type { AllOf } from "./types.ts";

function wordsOf(members: readonly Node[], joint: string): string {
  return phrase([...new Set(members.map(({ words }) => words()))], String, joint);
}

function passesAny(members: readonly Node[], value: unknown): boolean {
  for (let index = 0; index < members.length; index++) if (members[index]!.test(value)) return true;
  return false;
}

/** Looks into one member at most, so that nested unions are explained in linear time. */
function unionParts(all: readonly Node[], tag: Tag | undefined, value: unknown): [Step | Fault] {
  const isTagged = tag && isObject(value);
  const members = isTagged && tag.members.get(read(value, tag.key)) ||
    (isTagged ? tag.others : all).filter(({ fits }) => fits?.(value));
  if (members.length === 1) return [[members[0]!, value]];
  if (isTagged && !members.length) {
    const found = fault(phrase([...tag.members.keys()], show, "or"), read(value, tag.key), tag.key);
    return [has(value, tag.key) ? found : { ...found, received: "no such key" }];
  }
  const words = wordsOf(members, "or");
  return [
    fault(
      words === members[0]?.words() ? `${words} in one of ${members.length} forms` : words,
      value,
    ),
  ];
}

/**
 * A value that passes any of the members. Where they share a key with literal values, the check
 * goes straight to the member that the key selects, and so do the issues.
 *
 * @example
 * ```ts
 * import { check, shape } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * const isEvent = shape.union(
 *   shape.object({ type: shape.literal("key"), code: check.isString }),
 *   shape.object({ type: shape.literal("scroll"), by: check.isNumber }),
 * );
 * assertEquals(shape.issues({ type: "scroll", by: null }, isEvent), [
 *   { message: "Expected a number, got null", path: ["by"] },
 * ]);
 * ```
 */
export function union<G extends GuardLike[]>(...members: G): Shape<Infer<G[number]>> {
  const all = members.flatMap((member) => {
    const node = nodeOf(member);
    return node.form?.kind === "union" ? node.form.members : [node];
  });
  // Worked out at the first check, when a `lazy` member can be opened.
  let tag: Tag | undefined | null = null;
  return define({
    test(value) {
      if (tag === null) tag = tagOf(all, true);
      if (!tag) return passesAny(all, value);
      // The member checks the key again, by the rule on inherited keys.
      const selected = isObject(value) && tag.members.get(value[tag.key]);
      return (!!selected && passesAny(selected, value)) || passesAny(tag.others, value);
    },
    words: () => wordsOf(all, "or"),
    fits: (value) => all.some(({ fits }) => fits?.(value)),
    parts: (value) => unionParts(all, tag ??= tagOf(all, true), value),
    form: { kind: "union", members: all },
    isOptional: false,
  }, all);
}

/** A value that passes every one of the members. */
export function intersection<G extends GuardLike[]>(...members: G): Shape<AllOf<G>> {
  const all = members.map(nodeOf);
  return define({
    test(value) {
      for (let index = 0; index < all.length; index++) if (!all[index]!.test(value)) return false;
      return true;
    },
    words: () => wordsOf(all, "and"),
    fits: (value) => all.some(({ fits }) => fits?.(value)),
    parts: (value) => all.map((node): Step => [node, value]),
    form: { kind: "intersection", members: all },
    isOptional: false,
  }, all);
}
