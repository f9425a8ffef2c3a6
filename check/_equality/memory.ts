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
export class Assumptions {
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
