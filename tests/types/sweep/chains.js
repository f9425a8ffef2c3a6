// Chooses the chains to sweep. Every guard goes alone on every start. There are millions of longer
// chains, so the sweep takes every pair of everyday guards and a fixed sample of the rest. The
// choice does not depend on the library's types, so counts before and after a change compare.

import { starts } from "./starts.js";

/** The labels of the guards that users most often call in a row. */
export const EVERYDAY = new Set([
  "isDefined",
  "isTruthy",
  "isString",
  "isNonEmptyString",
  "isEmail",
  "isInteger",
  'isIn(["x", "xy"])',
  "isNotEmpty",
  "isLengthExactly(2)",
  "isArray",
  "isNonEmptyArray",
  "isArrayOf(check.isString)",
  "isObject",
  "isPlainObject",
  'hasKey("x")',
  'hasKey("name")',
  'hasDefinedProperty("x")',
  "isRecordOf(check.isNumber)",
  "isJsonValue",
  "is(shape.object({ name: check.isString }))",
  "is(shape.array(check.isString))",
]);

/**
 * The guards that are chained on a type parameter, in every pair and triple. There each guard nests
 * the undecided type of the one before, so these chains also show that the compiler can keep up.
 */
export const CHAINED_ON_GENERICS = new Set([
  "isDefined",
  "isString",
  "isInteger",
  "isArray",
  "isObject",
  'hasKey("x")',
]);

/** Guards with larger types, which join those in every pair and in a sample of the triples. */
const COSTLY_ON_GENERICS = new Set([
  "isTruthy",
  "isNotEmpty",
  "isJsonValue",
  "isPlainObject",
  "isArrayOf(check.isString)",
]);

const ALL = { everyday: 1, other: 1 };

/** The part of the chains of each length that is swept. These numbers set the time of a sweep. */
const SAMPLED = {
  2: { everyday: 1, other: 0.012 },
  3: { everyday: 0.04, other: 0.001 },
};

function mix(hash, number) {
  const mixed = Math.imul(hash ^ number, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

const hashOf = (text) => [...text].reduce((hash, letter) => mix(hash, letter.codePointAt(0)), 1);

/** Whether a hash is among the given part, from 0 to 1, of all hashes. */
const isAmong = (hash, part) => (hash >>> 0) / 2 ** 32 < part;

/** The chain with one more guard, which splits the witnesses that reach it. */
function extend(chain, { guard, hash, accepted }) {
  return {
    start: chain.start,
    guards: [...chain.guards, guard],
    hash: mix(chain.hash, hash),
    passing: chain.passing.filter((witness) => accepted.has(witness)),
    refused: chain.passing.filter((witness) => !accepted.has(witness)),
  };
}

const isEveryday = ({ label }) => EVERYDAY.has(label);

/** The sampled chains that add one guard to these, and that some witness passes to the end. */
function lengthen(chains, steps, { everyday, other }) {
  return chains.filter(({ passing }) => passing.length > 0).flatMap((chain) => {
    const partFor = (guard) =>
      isEveryday(guard) && chain.guards.every(isEveryday) ? everyday : other;
    return steps
      .filter(({ guard, hash }) => isAmong(mix(chain.hash, hash), partFor(guard)))
      .filter(({ guard }) => !chain.guards.includes(guard))
      .map((step) => extend(chain, step))
      .filter(({ passing }) => passing.length > 0);
  });
}

/** The chain of exactly these guards. */
export function chainOf(start, guards) {
  return guards.map((guard) => stepOf(start, guard)).reduce(extend, emptyChain(start));
}

function emptyChain(start) {
  return { start, guards: [], hash: hashOf(start.label), passing: start.witnesses };
}

function stepOf(start, guard) {
  const accepted = new Set(start.witnesses.filter(({ value }) => guard.passes(value)));
  return { guard, hash: hashOf(guard.label), accepted };
}

/**
 * The chains, as `{ start, guards, passing, refused }`. `passing` are the witnesses that pass every
 * guard, and `refused` those that fail only the last. With `allPairs`, no pair is left out
 * on a start that is not generic.
 */
export function listChains(guards, { allPairs = false } = {}) {
  return starts.flatMap((start) => {
    const steps = guards.map((guard) => stepOf(start, guard));
    const singlesOf = (some) => some.map((step) => extend(emptyChain(start), step));
    const singles = singlesOf(steps);
    // On this union, a chain of undecided types is too slow for the older compilers.
    if (start.type === "T | T[]") return singles;
    if (start.constraint) {
      const isCostly = ({ label }) => COSTLY_ON_GENERICS.has(label);
      const few = steps.filter(({ guard }) =>
        CHAINED_ON_GENERICS.has(guard.label) || isCostly(guard)
      );
      const pairs = lengthen(singlesOf(few), few, ALL);
      const triples = lengthen(pairs, few, ALL)
        .filter(({ guards, hash }) => !guards.some(isCostly) || isAmong(hash, 0.03));
      return [...singles, ...pairs, ...triples];
    }
    const pairs = lengthen(singles, steps, SAMPLED[2]);
    const triples = lengthen(pairs, steps, SAMPLED[3]);
    return [...singles, ...allPairs ? lengthen(singles, steps, ALL) : pairs, ...triples];
  });
}

/** A part of the chains, from 0 to 1. The same seed gives the same part. */
export function shareOf(chains, part, seed) {
  const seedHash = hashOf(String(seed));
  return chains.filter(({ hash }) => isAmong(mix(hash, seedHash), part));
}
