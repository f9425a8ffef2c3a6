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
import { describe, phrase } from "../../internal/words.ts";
import { toNode } from "./node.ts";
import type { Report } from "./report.ts";
import { firstMessage, literalRule, missingKey } from "./rules.ts";
import { type Tag, tagOf } from "./tag.ts";
import type { Node } from "./types.ts";
import { reworded } from "./wrap.ts";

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
  if (form.kind === "lazy") {
    return membersInside(form.target())?.map((node) => toNode(form.around(node), [node]));
  }
  if (form.kind !== "same") return undefined;
  const { inner, reword } = form;
  return membersInside(inner)?.map((node) =>
    reword ? toNode(reworded(node, reword), [node]) : node
  );
}

/** The rule of meeting any of these. If they have just one message among them, it speaks for all. */
function anyRule(rules: readonly Rule[], ending = ""): Rule {
  const words = phrase([...new Set(rules.map(({ expectation }) => expectation))], String, "or");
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

/** Above 0 if the first report comes closer, by steps 2 to 4. */
function compare(a: Report, b: Report): number {
  return +b.isWrongKind - +a.isWrongKind || a.matches - b.matches ||
    a.deepMatches - b.deepMatches || b.findings.length - a.findings.length;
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
    hasField(value, key) ? fault(broken, describe(value[key]), [key]) : missingKey(broken, key),
    reword,
  );
}

function reportTie(tied: [Node, Report][], value: unknown, report: Report): void {
  const rules = tied.map(([member, { findings, isWrongKind }]) => {
    const { fault, steps, reword } = findings[0]!;
    if (isWrongKind || steps) return member.rule();
    // The member's message may be written for the union's issue, or for the member's own.
    const either = (found: Fault) => reword!(found) ?? reword!({ ...fault, path: found.path });
    return { ...fault, reword: reword && either };
  });
  const isAlike = rules.every(({ expectation }) => expectation === rules[0]!.expectation);
  const forms = isAlike && !tied[0]![1].isWrongKind ? ` in one of ${tied.length} forms` : "";
  const broken = anyRule(rules, forms);
  report.add(fault(broken, describe(value), []), broken.reword);
}

/** Reports on the member that passes, or else on the closest. */
export function inspectUnion(all: Members, value: unknown, report: Report): void {
  let members = flatten(all);
  let untagged: Members = [];
  let tag: Tag | undefined;
  let held: unknown;
  while (isObject(value) && (tag = tagFor(members))) {
    held = hasField(value, tag.key) ? value[tag.key] : undefined;
    const selected = held !== undefined && tag.members.get(held);
    if (!selected) break;
    untagged = untagged.concat(tag.others);
    members = selected;
  }

  // Where `tag` is still set, it is missing or has a value that no member knows.
  const possible = tag?.others.concat(held === undefined && tag.members.get(undefined) || []) ??
    members;
  const reports = new Map<Node, Report>();
  for (const member of possible.concat(untagged)) {
    const found = report.on(member, value);
    if (found.passes) return report.merge(found);
    reports.set(member, found);
  }
  if (!members.length) return report.refuseKind(unionRule(members), value);

  // The members that the tag rules out compete too, unless there is nobody to compete with.
  let best: [Node, Report][] = [];
  const isContest = !tag || possible.some((member) => !reports.get(member)!.isWrongKind);
  for (const member of isContest ? members : []) {
    const found = reports.get(member) ?? report.on(member, value);
    const lead = best[0] ? compare(found, best[0][1]) : 0;
    if (lead > 0) best = [];
    if (lead >= 0) best.push([member, found]);
  }
  best = best.filter(([member]) => reports.has(member));
  if (best.length === 1) return report.merge(best[0]![1]);

  report.isUndecided = true;
  if (!best.length) return reportTag(tag!, value as Record<PropertyKey, unknown>, report);
  const { isWrongKind, matches, deepMatches } = best[0]![1];
  Object.assign(report, { isWrongKind, matches, deepMatches });
  reportTie(best, value, report);
}
