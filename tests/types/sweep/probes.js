// The types that judge a narrowed type. Each gives `true`, or else what it found, which the compiler
// then prints in an error. They use nothing from the library.

import { witnesses } from "./starts.js";

export const PROBES = `
interface Witnesses { ${witnesses.map(({ type }, index) => `${index}: ${type}`).join("; ")} }
type Id = keyof Witnesses;
type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type IsAny<T> = 0 extends 1 & T ? true : false;
type IsNever<T> = [T] extends [never] ? true : false;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false;
declare function probe<Verdict extends true>(): void;

// "& Object" turns off the rule that a type of only optional keys must share one with its value.
type Fits<T, Target> = [T] extends [Target] ? true : [T] extends [Target & Object] ? true : false;
type Dropped<T, W extends Id> = W extends unknown ? Fits<Witnesses[W], T> extends true ? never : W : never;

// T admits the witnesses W. One that an earlier guard dropped is that guard's fault, not this one's.
type Admits<T, W extends Id, Before = unknown> = Verdict<T, Exclude<Dropped<T, W>, Dropped<Before, W>>>;
type Verdict<T, W> = [W] extends [never] ? true : { got: T; dropped: W };

// T says all that Proved says. That any key reads as unknown is true of every object, so is no loss.
type Outside<T, Proved> = T extends unknown ? true extends Fits<T, Proved> | Fits<T & AnyKey, Proved> ? never : T : never;
type Implies<T, Proved> = unknown extends Proved ? true : IsAny<T> extends true ? false : IsNever<Outside<T, Proved>>;
type Keeps<T, Proved> = IsAny<T> extends true ? (IsAny<Proved> extends true ? true : { got: T; wanted: Proved })
  : Implies<T, Proved> extends true ? true : { got: T; wanted: Proved };

// The plain facts that hold for every T, as one type. They are what a user can go on to rely on.
// Inferring a parameter intersects them. Joining conditional types with "&" exhausts the compiler.
type Facts<T> = true extends IsAny<T> | IsNever<T> ? unknown
  : [Takers<T, FactsToTry<T>>] extends [(fact: infer All) => void] ? All : unknown;
type Takers<T, F> = F extends [infer Fact] ? [T] extends [Fact] ? (fact: Fact) => void : never : never;
// The compiler takes "{}" and a marked string for objects, so types like those get fewer facts.
type FactsToTry<T> = [IsNever<Extract<T, Primitive>>, Fits<"", T>] extends [true, false]
  ? Exclude<ObjectFact, TrueOnlyOfAny<T>>
  : [{}] | [string] | [number] | [boolean];
// An item or a key of type "any" passes for a string or a number without proving it.
type TrueOnlyOfAny<T> = (IsAny<Items<T>> extends true ? [readonly string[] | readonly number[]] : never)
  | ([T] extends [{ x: symbol }] ? [{ x: {} }] : never) | ([T] extends [{ name: symbol }] ? [{ name: string }] : never);
type ObjectFact = [{}] | [object] | [Function] | [Date] | [Error] | [{ has: unknown }]
  | [readonly unknown[]] | [readonly string[]] | [readonly number[]] | [{ 0: unknown }] | [{ 1: unknown }]
  | [{ x: unknown }] | [{ x: {} }] | [{ x: number }] | [{ name: unknown }] | [{ name: string }];

// T has the facts of Alone, unless Alone is itself false of the witnesses W.
type Proves<T, Alone, W extends Id> = IsNever<Dropped<Alone, W>> extends false ? true
  : [IsAny<T>, IsAny<Alone>] extends [true, false] ? { got: T; wanted: Alone }
  : [T] extends [Facts<Alone>] ? true : { got: T; wanted: Facts<Alone> };

type StaysAny<T, Alone> = [IsAny<Alone>, Same<T, Object>] extends [true, true] ? { got: T } : true;
type FieldOf<T> = T extends { x: infer X } ? X : never;

// An intersection of arrays can have the right items by index, and yet give others to "map".
type Arrays<T> = IsAny<T> extends true ? never : Extract<T, readonly unknown[]>;
declare function arrays<T>(value: T): IsNever<Arrays<T>> extends true ? never[] : Arrays<T>;
type Items<T> = unknown extends T ? unknown : T extends readonly unknown[] ? T[number]
  : T extends Primitive ? never
  : T extends Iterable<infer Item> ? Item : unknown;
type KeepsItems<T, Seen, Proved> = IsNever<Items<Proved>> extends true ? true
  : Implies<Seen, Items<Proved>> extends true ? true : { got: T; items: Seen; wanted: Items<Proved> };

// Items that were already wrong before the last guard are an earlier guard's fault.
type StillKeepsItems<T, Seen, Before, SeenBefore> = KeepsItems<Before, SeenBefore, Before> extends true ? KeepsItems<T, Seen, Before> : true;

// The readonly starts are collections, and an object with the key "x".
type Writable<T> = T extends { push: unknown } | { set: unknown } | { add: unknown } ? T
  : T extends Iterable<unknown> ? never
  : "x" extends keyof T ? (Same<Pick<T, "x">, Readonly<Pick<T, "x">>> extends true ? never : T) : never;
type StaysReadonly<T, Before> = [IsNever<Writable<Before>>, IsNever<Writable<T>>] extends [true, false] ? { got: T } : true;
`;
