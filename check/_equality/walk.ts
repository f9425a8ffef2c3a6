// The state of one deep comparison. `run.ts` says how it is used.

import type { Hasher, Matching } from "./unordered.ts";

/**
 * Two values that are compared, and the way to them. Every field is always set, so that none is
 * read from a polluted `Object.prototype`.
 */
export interface Place {
  readonly a: unknown;
  readonly b: unknown;
  readonly key: PropertyKey | undefined;
  readonly parent: Place | undefined;
}

/** A comparison that was deferred. */
export interface Task extends Place {
  /** Whether `a` may have more keys than `b`. */
  readonly partial: boolean;
  /** Set where `a` and `b` are collections with entries still to pair off. */
  readonly matching: Matching | undefined;
}

/** The state that only large, deep or unordered values need. */
class Backlog {
  readonly tasks: Task[] = [];
  readonly assumed: Assumptions = new Assumptions();
  /** Collections whose entries could not be paired off. */
  readonly unmatched: Pairs = new Pairs();
  /** Objects that were compared with a subset. */
  readonly covered: Pairs = new Pairs();
  hash: Hasher | undefined;
}

/** One comparison. */
export interface Walk {
  /** How many more values to compare before a pair is recorded as assumed equal. */
  untilNextAssumption: number;
  backlog: Backlog | undefined;
  /** The pair being compared. It is set only when the path to a difference is wanted. */
  place: Place | undefined;
}

/** The place of the two whole values. */
export function rootPlace(a: unknown, b: unknown): Place {
  return { a, b, key: undefined, parent: undefined };
}

/** Starts a comparison. */
export function newWalk(place?: Place): Walk {
  return { untilNextAssumption: 2048, backlog: undefined, place };
}

/** The backlog, made on first use. */
export function backlogOf(walk: Walk): Backlog {
  return walk.backlog ??= new Backlog();
}

/**
 * Counts the `size` parts of two objects that are being compared. When the count runs out, this
 * pair is assumed equal from then on, which is safe: if it is not, this visit fails. Each
 * assumption joins two groups of objects, so there are fewer of them than objects. Cycles and
 * shared parts therefore take linear time, although most pairs are never stored.
 */
export function countVisit(walk: Walk, a: object, b: object, size: number): void {
  if ((walk.untilNextAssumption -= size + 1) >= 0) return;
  walk.untilNextAssumption = 48;
  backlogOf(walk).assumed.add(a, b);
}

/** Adds two parts of the current pair to the tasks. They count as equal until that task runs. */
export function defer(walk: Walk, a: unknown, b: unknown, key: unknown, partial = false): true {
  const isKey = typeof key === "string" || typeof key === "number" || typeof key === "symbol";
  backlogOf(walk).tasks.push({
    a,
    b,
    key: isKey ? key : undefined,
    parent: walk.place,
    partial,
    matching: undefined,
  });
  return true;
}

/** A set of ordered pairs. */
export class Pairs {
  #partners = new Map<unknown, Set<unknown>>();

  has(a: unknown, b: unknown): boolean {
    return !!this.#partners.get(a)?.has(b);
  }

  add(a: unknown, b: unknown): void {
    this.#partners.set(a, (this.#partners.get(a) ?? new Set()).add(b));
  }
}

/**
 * The objects that are assumed equal, kept as groups (union-find). A set of pairs would grow too
 * large: comparing two cycles of 1,000 and 1,001 objects visits a million different pairs.
 */
class Assumptions {
  #parents = new Map<object, object>();
  #sizes = new Map<object, number>();
  #joined: object[] = [];

  #root(member: object): object {
    for (let parent; (parent = this.#parents.get(member));) member = parent;
    return member;
  }

  holds(a: object, b: object): boolean {
    return this.#root(a) === this.#root(b);
  }

  add(a: object, b: object): void {
    let small = this.#root(a);
    let large = this.#root(b);
    if (small === large) return;
    const size = (root: object): number => this.#sizes.get(root) ?? 1;
    if (size(small) > size(large)) [small, large] = [large, small];
    this.#sizes.set(large, size(small) + size(large));
    this.#parents.set(small, large);
    this.#joined.push(small);
  }

  /** How many assumptions there are. Setting it lower undoes the latest ones. */
  get count(): number {
    return this.#joined.length;
  }

  set count(count: number) {
    for (const member of this.#joined.splice(count)) this.#parents.delete(member);
  }
}
