// Pairing off the members of two Sets, or the entries of two Maps, that are objects.

import { builtInName, isOrdinary } from "../../internal/built_ins.ts";
import { symbolsOf } from "../../internal/keys.ts";
import { fold, indicesOf } from "../_values/walking.ts";
import { isError, isMap, isSet } from "../instance.ts";
import { isPlainObject } from "../kind.ts";
import { contentOf } from "./content.ts";

/** A Set's member, or a Map's key and value. */
export type Entry = readonly unknown[];

/** Gives deeply equal values the same number, and others almost always another. */
export type Hasher = (value: unknown) => number;

/** It yields two entries and is told whether they are equal. It returns whether all were paired. */
export type Matching = Generator<[Entry, Entry], boolean, boolean>;

function mix(label: number, hash: number): number {
  const mixed = Math.imul(Math.imul(label, 0x9e3779b1) ^ hash, 0x85ebca6b);
  return Math.imul(mixed ^ mixed >>> 15, 0xc2b2ae35) >>> 2;
}

/**
 * An object's parts, with labels to hash them by. Parts whose order is irrelevant share a label.
 */
function* partsOf(node: object): Iterable<[label: unknown, part: unknown]> {
  if (Array.isArray(node)) {
    for (const index of indicesOf(node)) {
      if (node[index] !== undefined) yield [index, node[index]];
    }
  } else if (isSet(node) || isMap(node)) {
    for (const part of node) yield [0, part];
  } else if (isError(node)) {
    yield [0, node.message];
    yield* Object.entries(node);
  } else if (builtInName(node)) {
    const content = contentOf(node);
    if (typeof content === "object") yield* content.entries();
    else yield content === undefined ? [node, 0] : [0, content];
  } else {
    yield* Object.entries(node);
    for (const key of symbolsOf(node)) yield [key, Reflect.get(node, key)];
    // An instance without keys equals only itself, so its identity is hashed.
    if (isOrdinary(node) && !isPlainObject(node) && !Reflect.ownKeys(node).length) yield [node, 0];
  }
}

/** A hasher that visits each object once, however many collections it is in. */
export function hasher(): Hasher {
  const ids = new Map<unknown, number>();
  const hashes = new Map<object, number>();
  const id = (value: unknown): number => {
    if (Number.isInteger(value)) return (value as number) >>> 0;
    return ids.get(value) ?? ids.set(value, mix(ids.size, 1)).get(value)!;
  };
  // A hash is negative if a cycle can be reached. Such a part adds only its label, since its own
  // hash would depend on where the cycle was entered.
  function* visit(node: object): Generator<object, number, number> {
    let sum = 0;
    let endless = false;
    for (const [label, part] of partsOf(node)) {
      const hash = typeof part === "object" && part ? yield part : id(part);
      endless ||= hash < 0;
      sum = (sum + mix(id(label) + 1, Math.max(hash, 0))) & 0x3fffffff;
    }
    return endless ? ~sum : sum;
  }
  return (value) => typeof value === "object" && value ? fold(value, visit, -1, hashes) : id(value);
}

/** The entries of two collections, grouped so that equal ones are in one group. */
export function grouped(left: Entry[], right: Entry[], hash: Hasher): Iterable<[Entry[], Entry[]]> {
  if (left.length < 2) return [[left, right]];
  const groups = new Map<number, [Entry[], Entry[]]>();
  [left, right].forEach((entries, side) => {
    for (const entry of entries) {
      const key = mix(hash(entry[0]), hash(entry[1]));
      if (!groups.has(key)) groups.set(key, [[], []]);
      groups.get(key)![side]!.push(entry);
    }
  });
  return groups.values();
}

/**
 * An entry that needs a partner: a new one, or one that would give its partner `held` to `from`.
 */
interface Claim {
  readonly entry: Entry;
  readonly held: Entry | undefined;
  readonly from: Claim | undefined;
}

/**
 * Finds each entry an equal partner (bipartite matching), trying the next one in order first.
 * Inside a cycle, an earlier match may rest on a false assumption, so earlier partners are
 * reassigned before giving up. That makes a failure final.
 */
export function* matching(left: Entry[], right: Entry[]): Matching {
  const free = right.reverse();
  const owners = new Map<Entry, Entry>();
  pairing: for (const entry of left) {
    const claims: Claim[] = [{ entry, held: undefined, from: undefined }];
    let taken: Set<Entry> | undefined;
    for (const claim of claims) {
      for (let index = free.length - 1; index >= 0; index--) {
        if (!(yield [claim.entry, free[index]!])) continue;
        let partner: Entry | undefined = free.splice(index, 1)[0];
        for (let link: Claim | undefined = claim; link; link = link.from) {
          owners.set(partner!, link.entry);
          partner = link.held;
        }
        continue pairing;
      }
      for (const held of taken ??= new Set(owners.keys())) {
        if (!(yield [claim.entry, held])) continue;
        taken.delete(held);
        claims.push({ entry: owners.get(held)!, held, from: claim });
      }
    }
    return false;
  }
  return true;
}
