// Seeded inputs. They go through JSON, so that they have the layouts and strings of real data.

/** An object whose fields have not been checked yet. */
export type Fields = Record<string, unknown>;

/** A source of the same random choices on every run. */
export function dice(seed: number) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit: number) => Math.floor(next() * limit);
  const hex = (length: number) => Array.from({ length }, () => below(16).toString(16)).join("");
  return {
    below,
    pick: <T>(list: readonly T[]) => list[below(list.length)]!,
    word: () => `w${hex(3 + below(8))}`,
    price: () => below(100_000) / 100 + 0.005,
    uuid: () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
  };
}

export const parsed = <T>(value: T): T => JSON.parse(JSON.stringify(value));
export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

export const Role = { Reader: "reader", Writer: "writer", Admin: "admin", Owner: "owner" };
export const REGIONS = ["north", "south", "east", "west", "centre"];
export const KEYS = ["id", "name", "role"];

export type FlatRecord = ReturnType<typeof records>[number];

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

export type Order = Fields & { customer: Fields; lines: Fields[] };

/** 512 orders. Every `spoil`-th is invalid, in one of four places. */
export function orders(spoil = 16): Order[] {
  const { below, pick, word, price } = dice(2);
  const faults: ((order: Order) => void)[] = [
    (order) => order.id = null,
    (order) => order.customer.age = "old",
    (order) => order.lines.at(-1)!.price = "free",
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
    if ((index + 1) % spoil === 0) pick(faults)(order);
    return order;
  }));
}

/** Each type of event with its string field and its number field. */
export const EVENTS: [type: string, text: string, number: string][] = [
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
export function events(): Fields[] {
  const { below, pick, word } = dice(3);
  return parsed(times(512, (index) => {
    const [type, text, number] = pick(EVENTS);
    const event = { type, [text]: word(), [number]: below(1000) };
    return index % 16 === 15 ? { ...event, [pick(["type", text, number])]: null } : event;
  }));
}

/** The kinds of field in a layout. */
const KINDS = ["string", "number", "boolean", "strings", "optionalString"] as const;
export type Kind = typeof KINDS[number];

/** The fields of one kind of object, and a value that should have them. */
export interface Layout {
  fields: [key: string, kind: Kind][];
  value: Fields;
}

/** A value, with the position of its layout among the fifty. */
export interface OneOfFifty extends Layout {
  position: number;
}

/** `count` different layouts. */
export function layouts(count: number): Layout[] {
  const { below, pick, word, price } = dice(4);
  const makers = {
    string: word,
    number: price,
    boolean: () => below(2) === 0,
    strings: () => times(3, word),
    optionalString: word,
  };
  return parsed(times(count, () => {
    const fields = times(3 + below(6), (): [string, Kind] => [word(), pick(KINDS)]);
    return {
      fields,
      value: Object.fromEntries(fields.map(([key, kind]) => [key, makers[kind]()])),
    };
  }));
}

/** 1,000 values of fifty kinds in turn. Every `spoil`-th has a wrong field. */
export function fifty(spoil = 16): OneOfFifty[] {
  const kinds = layouts(50);
  return times(1000, (index) => {
    const { fields, value } = kinds[index % 50]!;
    return {
      position: index % 50,
      fields,
      value: parsed((index + 1) % spoil === 0 ? { ...value, [fields[1]![0]]: null } : value),
    };
  });
}
