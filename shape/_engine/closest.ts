// Chooses the member of a union that a refused value was meant for, so that only its issues are
// listed. Each step keeps the members that do best at it:
//
// 1. Those that the value's tag selects, and then a second tag, and so on.
// 2. Those for this kind of value.
// 3. Those that match most of its keys and items, and then most inside the parts that fail.
// 4. Those with the fewest issues.
//
// If several are left, one issue lists them. If only members are left that a missing or unknown tag
// rules out, the issue is about the tag.

import { isObject } from "../../check/kind.ts";
import { type Fault, fault, type Rule, rule } from "../../internal/faults.ts";
import { hasField } from "../../internal/keys.ts";
import { phrase } from "../../internal/words.ts";
import { toNode } from "./node.ts";
import type { Inspection, Report } from "./report.ts";
import { firstMessage, literalRule, missingKey } from "./rules.ts";
import { type Tag, tagOf } from "./tag.ts";
import type { Form, Node } from "./types.ts";
import { wrappedBy } from "./wrap.ts";

type Members = readonly Node[];

const flattened = /* @__PURE__ */ new WeakMap<Members, Members>();

/** The members, where a union inside a wrapper counts as its own members, each in that wrapper. */
function flatten(members: Members): Members {
  if (!flattened.has(members)) {
    // This ends the search in a union that is its own member.
    flattened.set(members, members);
    flattened.set(members, members.flatMap((node) => membersInside(node) ?? node));
  }
  return flattened.get(members)!;
}

function membersInside({ form }: Node): Members | undefined {
  if (form.kind === "union") return flatten(form.members);
  const inner = wrappedBy(form);
  const members = inner && membersInside(inner);
  return members?.map((node) => toNode((form as Form<"same">).around(node), [node], false, 0));
}

/** The rule of meeting any of these. If they have just one message among them, it speaks for all. */
function anyRule(rules: readonly Rule[], ending = ""): Rule {
  // Several members may take `null`. It is named once, at the end.
  const choices = rules.map(({ expectation }) => expectation.replace(/(^| or )null$/, ""));
  const takesNull = rules.some(({ expectation }, at) => expectation !== choices[at]);
  const words = phrase(
    [...new Set(choices.filter(Boolean)), ...takesNull ? ["null"] : []],
    String,
    "or",
  );
  const reword = (found: Fault): string | undefined => {
    const messages = new Set(rules.flatMap(({ reword }) => reword?.(found) ?? []));
    return messages.size === 1 ? [...messages][0] : undefined;
  };
  return {
    ...rule(words + ending, "union"),
    reword: rules.some((one) => one.reword) ? reword : undefined,
  };
}

/** What a union asks for. */
export function unionRule(members: Members): Rule {
  return anyRule(flatten(members).map((member) => member.rule()));
}

const tags = /* @__PURE__ */ new WeakMap<Members, Tag | undefined>();

function tagFor(members: Members): Tag | undefined {
  if (!tags.has(members)) tags.set(members, tagOf(members, { mayBeOptional: true }));
  return tags.get(members);
}

/** What the value's tags say about the members. */
interface Selection {
  /** The members that are left once every known tag has selected among them. */
  readonly members: Members;
  /** Those of them that the value could pass. That is all, unless there is a `badTag`. */
  readonly possible: Members;
  /** The members without a tag that were left behind. The value could pass those too. */
  readonly passedOver: Members;
  /** A tag that is missing, or has a value that no member knows. */
  readonly badTag: Tag | undefined;
}

/** Step 1. */
function selectByTags(members: Members, value: unknown, passedOver: Members = []): Selection {
  const tag = isObject(value) ? tagFor(members) : undefined;
  if (!tag) return { members, possible: members, passedOver, badTag: undefined };
  const fields = value as Record<PropertyKey, unknown>;
  const held = hasField(fields, tag.key) ? fields[tag.key] : undefined;
  const selected = tag.members.get(held);
  if (selected && held !== undefined) {
    return selectByTags(selected, value, passedOver.concat(tag.others));
  }
  return { members, possible: tag.others.concat(selected ?? []), passedOver, badTag: tag };
}

/** A member, with its report on the value. */
type Rival = [Node, Report];

/** Steps 2 to 4, each as a score. */
const SCORES: readonly ((report: Report) => number)[] = [
  ({ isWrongKind }) => isWrongKind ? 0 : 1,
  ({ matches }) => matches,
  ({ deepMatches }) => deepMatches,
  ({ findings }) => -findings.length,
];

function keepBest(rivals: Rival[], score: (report: Report) => number): Rival[] {
  if (rivals.length < 2) return rivals;
  const best = rivals.reduce((most, [, report]) => Math.max(most, score(report)), -Infinity);
  return rivals.filter(([, report]) => score(report) === best);
}

function reportTag(
  { key, members, fields }: Tag,
  value: Record<PropertyKey, unknown>,
  report: Report,
): void {
  const broken = literalRule([...members.keys()].filter((value) => value !== undefined));
  const tagged = [...new Set([...members.values()].flat())];
  // A field's message comes first. A member's is used only if all of them have the same.
  const reword = (found: Fault): string | undefined => {
    const [shared, ...others] = new Set(tagged.map((member) => member.rule().reword?.(found)));
    return firstMessage(fields.map((field) => field.rule()))?.(found) ??
      (others.length ? undefined : shared);
  };
  report.add(
    hasField(value, key)
      ? fault(broken, report.describe(value[key]), [key])
      : missingKey(broken, key),
    reword,
  );
}

function reportTie(tied: Rival[], value: unknown, report: Report): void {
  const { isWrongKind, matches, deepMatches } = tied[0]![1];
  Object.assign(report, { isWrongKind, matches, deepMatches });
  const rules = tied.map(([member, { findings, isWrongKind }]) => {
    const { fault, steps, reword } = findings[0]!;
    if (isWrongKind || steps) return member.rule();
    // The member's message may be written for the union's issue, or for the member's own.
    const either = (found: Fault) => reword!(found) ?? reword!({ ...fault, path: found.path });
    return { ...fault, reword: reword && either };
  });
  const isAlike = rules.every(({ expectation }) => expectation === rules[0]!.expectation);
  const forms = isAlike && !isWrongKind ? ` in one of ${tied.length} forms` : "";
  const broken = anyRule(rules, forms);
  report.add(fault(broken, report.describe(value), []), broken.reword);
}

/** Whether the members all fail for one `refine`, which was around their union. */
function failOneRefinement(tied: Rival[]): boolean {
  const [first, ...others] = tied.map(([, { findings }]) =>
    findings.length === 1 && findings[0]!.fault.params
  );
  return !!first && others.every((params) => params === first);
}

/** Reports on the member that passes, or else on the closest. */
export function* inspectUnion(all: Members, value: unknown, report: Report): Inspection {
  const { members, possible, passedOver, badTag } = selectByTags(flatten(all), value);
  if (!members.length) return report.refuseKind(unionRule(members), value);

  let rivals: Rival[] = [];
  for (const member of possible) {
    const found = yield [member, value];
    if (found.passes) return report.merge(found);
    rivals.push([member, found]);
  }
  for (const member of passedOver) {
    const found = yield [member, value];
    if (found.passes) return report.merge(found);
  }

  // The members that a bad tag rules out compete too. If they do best, the tag is at fault.
  const ruledOut = badTag && new Set(members);
  if (ruledOut) {
    for (const member of possible) ruledOut.delete(member);
    if (rivals.every(([, found]) => found.isWrongKind)) rivals = [];
    else for (const member of ruledOut) rivals.push([member, yield [member, value]]);
  }
  const closest = SCORES.reduce(keepBest, rivals).filter(([member]) => !ruledOut?.has(member));
  if (closest.length === 1 || failOneRefinement(closest)) return report.merge(closest[0]![1]);

  report.isUndecided = true;
  if (closest.length > 1) reportTie(closest, value, report);
  else reportTag(badTag!, value as Record<PropertyKey, unknown>, report);
}
