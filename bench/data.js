// Seeded inputs. They go through JSON, so that they have the layouts and strings of real data.

/** A source of the same random choices on every run. */
export function dice(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join("");
  return {
    below,
    pick: (list) => list[below(list.length)],
    word: () => `w${hex(3 + below(8))}`,
    price: () => below(100_000) / 100 + 0.005,
    uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
  };
}

export const parsed = (value) => JSON.parse(JSON.stringify(value));
export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

export const Role = { Reader: "reader", Writer: "writer", Admin: "admin", Owner: "owner" };
export const REGIONS = ["north", "south", "east", "west", "centre"];
export const KEYS = ["id", "name", "role"];

/** 1,024 flat records. Every `spoil`-th has a wrong last field. */
export function records(spoil = Infinity) {
  const { below, pick, word, price, uuid } = dice(1);
  return parsed(times(1024, (index) => ({
    id: below(1e6),
    name: word(),
    score: price(),
    active: below(2) === 0,
    uuid: uuid(),
    role: pick(Object.values(Role)),
    region: pick(REGIONS),
    email: `${word()}@${word()}.example`,
    seen: new Date(below(2e12)).toISOString(),
    tags: (index + 1) % spoil === 0 ? null : times(1 + below(4), word),
  })));
}

/** 512 orders. One in sixteen is invalid, each time in another place. */
export function orders(spoil = 16) {
  const { below, word, price } = dice(2);
  const faults = [
    (order) => order.id = null,
    (order) => order.customer.age = "old",
    (order) => order.lines.at(-1).price = "free",
    (order) => delete order.paid,
  ];
  return parsed(times(512, (index) => {
    const order = {
      id: word(),
      total: price(),
      paid: below(2) === 0,
      currency: word(),
      customer: { name: word(), age: below(90), ...below(2) ? { email: word() } : {} },
      lines: times(1 + below(8), () => ({ sku: word(), quantity: 1 + below(9), price: price() })),
    };
    if ((index + 1) % spoil === 0) faults[below(4)](order);
    return order;
  }));
}

/** Each type of event with its string field and its number field. */
export const EVENTS = [
  ["click", "target", "button"],
  ["key", "code", "repeat"],
  ["scroll", "axis", "by"],
  ["view", "path", "depth"],
  ["search", "query", "hits"],
  ["cart", "sku", "quantity"],
  ["pay", "method", "amount"],
  ["leave", "reason", "after"],
];

/** 512 tagged events, one in sixteen invalid. */
export function events() {
  const { below, pick, word } = dice(3);
  return parsed(times(512, (index) => {
    const [type, text, number] = pick(EVENTS);
    const event = { type, [text]: word(), [number]: below(1000) };
    return index % 16 === 15 ? { ...event, [pick(["type", text, number])]: null } : event;
  }));
}

/** `count` kinds of object, as lists of `[key, kind]`, each with a value of that kind. */
export function layouts(count) {
  const { below, pick, word, price } = dice(4);
  const makers = {
    string: word,
    number: price,
    boolean: () => below(2) === 0,
    strings: () => times(3, word),
    maybe: word,
  };
  return parsed(times(count, () => {
    const fields = times(3 + below(6), () => [word(), pick(Object.keys(makers))]);
    return {
      fields,
      value: Object.fromEntries(fields.map(([key, kind]) => [key, makers[kind]()])),
    };
  }));
}

/** 1,000 values of fifty kinds in turn. Every `spoil`-th has a wrong field. */
export function fifty(spoil = 16) {
  const kinds = layouts(50);
  return times(1000, (index) => {
    const { fields, value } = kinds[index % 50];
    return {
      kind: index % 50,
      fields,
      value: parsed((index + 1) % spoil === 0 ? { ...value, [fields[1][0]]: null } : value),
    };
  });
}
