// Chooses the member of a union that a refused value was probably meant for, so that only its
// issues are listed. A tag (a key with literal values, such as `type`) decides first. Otherwise
// each member earns credit for the parts of the value that it names or accepts, and the fewest
// problems break a tie. Scoring looks only a few levels down, and only the winner is explained, so
// nested unions take linear time.

import { isObject } from "../../check/kind.ts";
import { type Fault, fault, rule } from "../../internal/faults.ts";
import { has, read } from "../../internal/keys.ts";
import { describe, phrase } from "../../internal/words.ts";
import { literalRule, missingKey } from "./rules.ts";
import type { Inspector, Node, Run } from "./types.ts";
import { literalsOf, type Tag, tagOf } from "./tag.ts";

const LOOKAHEAD = 3;

/** The credit for a key that the member names, and again for a part that passes. */
const ONE_PART = 1000;

/** The credit for a part that holds the only value allowed there, which outweighs other parts. */
const ONE_TAG = 100_000;

class Score implements Inspector {
  readonly run: Run;
  readonly lookahead: number;
  readonly faults: Fault[] = [];
  readonly isDone = false;
  credit = 0;
  problems = 0;
  /** The first rule that the value broke as a whole. */
  broken: Fault | undefined = undefined;

  constructor(node: Node, value: unknown, run: Run, lookahead: number) {
    this.run = run;
    this.lookahead = lookahead;
    this.#inspect(node, value);
    this.problems ||= 1;
  }

  #inspect(node: Node | void, value: unknown): void {
    while (node && !this.run.isTooDeep) node = node.inspect(value, this);
  }

  part(node: Node, value: unknown, key?: PropertyKey, isDeclared?: boolean): boolean {
    const passes = node.test(value, this.run);
    if (isDeclared) this.credit += ONE_PART;
    if (key === undefined) {
      // The fields of an inner object count even if they all pass.
      if (!passes || node.form.kind !== "guard") this.#inspect(node, value);
    } else if (passes) {
      this.credit += literalsOf(node)?.length === 1 ? ONE_TAG : ONE_PART;
    } else if (this.lookahead > 0 && node.hasRightKind(value)) {
      // A part that fails always earns less than one that passes, however close it comes.
      const { credit, problems } = new Score(node, value, this.run, this.lookahead - 1);
      this.credit += Math.floor(ONE_PART * (credit + 1) / (credit + ONE_PART));
      this.problems += problems;
    } else {
      this.problems++;
    }
    return passes;
  }

  report(found: Fault): void {
    this.problems++;
    if (!found.path.length && found.foreign === undefined) this.broken ??= found;
  }
}

/** Shows the inspector that a key of a record or Map is refused. */
export function reportKey(node: Node, key: unknown, step: PropertyKey, inspector: Inspector): void {
  const whole = node.rule();
  const broken = new Score(node, key, inspector.run, 0).broken ?? whole;
  const expectation = `${broken.expectation} as the key`;
  inspector.report(fault({ ...broken, expectation }, describe(key), [step]), whole.reword);
}

/** The members that come closest, with their scores. There are several only on a tie. */
function closest(members: readonly Node[], value: unknown, inspector: Inspector): Map<Node, Score> {
  const best = new Map<Node, Score>();
  for (const member of members) {
    const score = new Score(member, value, inspector.run, inspector.lookahead ?? LOOKAHEAD);
    const [leader = score] = best.values();
    const lead = score.credit - leader.credit || leader.problems - score.problems;
    if (lead > 0) best.clear();
    if (lead >= 0) best.set(member, score);
  }
  return best;
}

const tags = /* @__PURE__ */ new WeakMap<readonly Node[], Tag | undefined>();

/** The members that the value's tags select, and the first tag that selects none. */
function select(members: readonly Node[], value: unknown): [readonly Node[], Tag | undefined] {
  if (!isObject(value)) return [members, undefined];
  if (!tags.has(members)) tags.set(members, tagOf(members, "issues"));
  const tag = tags.get(members);
  const selected = tag && has(value, tag.key) && tag.members.get(value[tag.key]);
  if (!selected) return [members, tag];
  // An optional tag that holds `undefined` can select every member.
  return selected.length < members.length ? select(selected, value) : [members, undefined];
}

function reportTag({ key, fields }: Tag, value: unknown, inspector: Inspector): void {
  const broken = literalRule([...new Set(fields.flatMap((field) => literalsOf(field)!))]);
  inspector.report(
    has(value, key) ? fault(broken, describe(read(value, key)), [key]) : missingKey(broken, key),
    fields.map((field) => field.rule().reword).find(Boolean),
  );
}

/** Returns the one member to explain, or else reports an unknown tag or a tie. */
export function inspectUnion(
  all: readonly Node[],
  value: unknown,
  inspector: Inspector,
): Node | void {
  const [selected, tag] = select(all, value);
  const members = selected.filter((member) => member.hasRightKind(value));
  const withoutTag = tag && !has(value, tag.key) && tag.members.get(undefined) || [];
  const possible = new Set(tag ? [...tag.others, ...withoutTag] : members);
  if (!tag && members.length < 2) return members[0];

  // A member that the tag rules out still competes: if it wins, the tag is what is wrong.
  const scores = possible.size ? [...closest(members, value, inspector)] : [];
  const best = scores.filter(([member]) => possible.has(member));
  if (best.length === 1) return best[0]![0];
  if (!best.length) return reportTag(tag!, value, inspector);
  const words = new Set(best.map(([member, { broken }]) => (broken ?? member.rule()).expectation));
  const forms = words.size === 1 ? ` in one of ${best.length} forms` : "";
  const broken = rule(phrase([...words], String, "or") + forms, "union");
  inspector.report(fault(broken, describe(value), []));
}
