/** The timed function. It takes one input of its case, and gives a truthy or falsy answer. */
export type Test = (input: never) => unknown;

/** One contender's part in a case. It makes the test, and is not itself timed. */
export type Entry = (inputs: never) => Test | Promise<Test>;

/** One contender's entries, by the name of the case. */
export type Entries = Record<string, Entry>;

/** A piece of work that Surefoot and the others all do. */
export interface Case {
  inputs: () => unknown[];
  /**
   * Inputs that are verified but not timed. A case whose timed inputs all get the same answer needs
   * some, or a contender that did no work would be right.
   */
  counterexamples?: () => unknown[];
  surefoot: Entry;
  /** The same work written by hand. Every other contender must give its answers. */
  inline?: Entry;
  /** Whether the case has so much code that the engine needs extra time to optimise it. */
  needsWarmUp?: boolean;
  /** Whether the case loads a bundle, which plain `deno bench` has no permission to make. */
  needsBundle?: boolean;
}
