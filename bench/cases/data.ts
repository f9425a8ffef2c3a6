// Seeded inputs. They go through JSON, so that they have the layouts and strings of real data.

/** An object whose fields have not been checked yet. */
export type Fields = Record<string, unknown>;

/** One input. If it is invalid, `wrongKey` is the last key in the path to its fault. */
export type Sample = { input: unknown; wrongKey?: string };

/** Makes a case's samples. One in every `wrongEvery` is invalid. */
export type Samples = (wrongEvery: number) => Sample[];

export const parsed = <T>(value: T): T => JSON.parse(JSON.stringify(value));
export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

let seed = 1;
/** Starts the random numbers again, so that every process makes the same inputs. */
export function reseed(): void {
  seed = 1;
}
function below(limit: number): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return Math.floor(seed / 2 ** 32 * limit);
}
export const pick = <T>(list: readonly T[]) => list[below(list.length)]!;
const hex = (length: number): string => length ? below(16).toString(16) + hex(length - 1) : "";
export const word = () => `w${hex(3 + below(8))}`;
const price = () => below(100_000) / 100 + 0.005;
const flag = () => below(2) === 0;
const uuid = () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`;
const email = () => `${word()}@${word()}.example`;
const url = () => `https://${word()}.example/${word()}`;
const dateTime = () => new Date(below(2e12)).toISOString();

/** 1,000 documents. The invalid ones take the faults in turn: each is a path and a wrong value. */
function documents(make: (index: number) => Fields, faults: [string, unknown][]): Samples {
  return (wrongEvery) => {
    reseed();
    return times(1000, (index) => {
      const input = make(index);
      if ((index + 1) % wrongEvery) return { input: parsed(input) };
      const [path, value] = faults[(index + 1) / wrongEvery % faults.length]!;
      const keys = path.split(".");
      const wrongKey = keys.pop()!;
      keys.reduce((parent, key) => parent[key] as Fields, input)[wrongKey] = value;
      return { input: parsed(input), wrongKey };
    });
  };
}

export const Role = { Reader: "reader", Writer: "writer", Admin: "admin", Owner: "owner" };
export const REGIONS = ["north", "south", "east", "west", "centre"];

export const records = documents(
  () => ({ id: below(1e6), name: word(), score: price(), active: flag(), tags: times(2, word) }),
  [["id", 0.5], ["name", 1], ["score", "1"], ["active", 1], ["tags", null]],
);

export const members = documents(
  () => ({ name: word(), role: pick(Object.values(Role)), region: pick(REGIONS), tags: [word()] }),
  [["name", undefined], ["role", "guest"], ["region", "up"], ["tags", []]],
);

export const orders = documents(() => ({
  id: word(),
  total: price(),
  paid: flag(),
  currency: word(),
  customer: { name: word(), age: below(90), ...flag() && { email: word() } },
  lines: times(1 + below(8), () => ({ sku: word(), quantity: 1 + below(9), price: price() })),
}), [["id", null], ["customer.age", "old"], ["lines.0.price", "free"], ["paid", undefined]]);

export const accounts = documents(
  () => ({
    id: uuid(),
    email: email(),
    website: url(),
    created: dateTime(),
    sessions: times(1 + below(3), () => ({
      id: uuid(),
      address: times(4, () => below(256)).join("."),
      seen: dateTime(),
    })),
  }),
  ["id", "email", "website", "created", "sessions.0.id", "sessions.0.address", "sessions.0.seen"]
    .map((path) => [path, "not valid"]),
);

export const signups = documents(() => {
  const password = word() + word() + word();
  const tags = times(below(6), (position) => word() + position);
  const age = flag() ? 13 + below(70) : undefined;
  return { name: `${word()} ${word()}`, email: email(), age, tags, password, again: password };
}, [
  ["name", ""],
  ["name", "n".repeat(41)],
  ["email", "nobody.example"],
  ["age", 12],
  ["age", 20.5],
  ["tags", [" "]],
  ["tags", [..."abcdef"]],
  ["tags", [..."aba"]],
  ["again", "another password"],
  ["isAdmin", true],
]);

export const SIX_KEYS = times(6, (index) => `key${index * 7}`);
export const wideObjects = documents(
  () => Object.fromEntries(times(40, (index) => [`key${index}`, word()])),
  SIX_KEYS.map((key) => [key, null]),
);

/** Each event has a number under a key that is named after its type. */
export const EVENTS = ["click", "key", "scroll", "view", "search", "cart", "pay", "leave"];
export const events = documents(() => {
  const type = pick(EVENTS);
  return { type, source: word(), [type]: below(1000) };
}, [["type", "other"], ["source", null]]);

/** Strings in one format, by the name of its check. Each is the `text` of a document. */
export const formats = Object.entries({
  isUuid: uuid,
  isUrl: url,
  isIsoDateTime: dateTime,
  isIsoDate: () => dateTime().slice(0, 10),
  isIpv6: () => times(8, () => hex(1 + below(4))).join(":"),
}).map(([name, make]) => ({ name, samples: documents(() => ({ text: make() }), [["text", "-"]]) }));

const MAKERS = {
  string: word,
  number: price,
  boolean: flag,
  strings: () => times(3, word),
  optionalString: word,
};
export type Layout = [key: string, kind: keyof typeof MAKERS][];

/** Fifty layouts of three to eight fields. All start with `id`, and share no other key. */
export const LAYOUTS: Layout[] = times(50, () => [
  ["id", "string"],
  ...times(2 + below(6), () => [word(), pick(Object.keys(MAKERS))]) as Layout,
]);

/** A value, with the position of its layout among the fifty. */
export type OneOfFifty = { position: number; value: Fields };
export const fifty = documents((index) => ({
  position: index % 50,
  value: Object.fromEntries(LAYOUTS[index % 50]!.map(([key, kind]) => [key, MAKERS[kind]()])),
}), [["value.id", null]]);

const stocks = documents(() => ({
  items: times(20, (index) => [word() + index, { id: below(1e6), price: price() }]),
  ids: times(20, (index) => below(1e4) * 20 + index),
}), [["items.19.1.price", -1], ["ids.19", -1]]);

/** Pairs each sample with its valid twin, which shares no object with it. */
function pairs(samples: Samples, convert = (input: never): unknown => input): Samples {
  return (wrongEvery) => {
    const twins = samples(Infinity);
    return samples(wrongEvery).map((sample, index) => ({
      ...sample,
      input: [sample, twins[index]!].map(({ input }) => convert(input as never)),
    }));
  };
}

export const pairsOfOrders = pairs(orders);
export const pairsOfCollections = pairs(
  stocks,
  ({ items, ids }) => ({ items: new Map(items), ids: new Set(ids) }),
);
