// Values that the tests of several equalities compare.

export const set = (...members) => new Set(members);
export const map = (...entries) => new Map(entries);
export const bytes = (...values) => new Uint8Array(values);

export class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}

/** A cycle of objects with these labels. */
export function ring(...labels) {
  const nodes = labels.map((label) => ({ label }));
  nodes.forEach((node, index) => node.next = nodes[(index + 1) % nodes.length]);
  return nodes[0];
}
