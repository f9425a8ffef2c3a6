import type { Within } from "./basics.ts";

// In a generic function, the compiler cannot work out a type that depends on `T`, and so cannot
// split `T | T[]` by it. A guard then falls back on a plain type, as the native test has. Overloads
// could do this too, but a `filter` callback with several signatures loses the type of the items.
//
// `Now` is a type parameter of the guard that is always `unknown`. It only makes the choice wait
// for a call, since it would otherwise be made where the guard is declared.
//
// `Index` is the type of a guard's unused second parameter. It is `never` in a plain call, and
// `number` in `items.filter(check.isArray)`, where the compiler infers it from what `filter` passes.
// That tells a guard that it is a callback. The parameter also takes any key, for where the caller
// gives `T` and so leaves `Index` at `never`.
//
// One of several guards, as in `operators[name](a, b)`, can only be called if all have the same
// type parameters. So a guard whose siblings have no `Now` derives it with `NowOf`.

/** @internal A `Now` that waits until `P`, another type parameter of the guard, is given. */
export type NowOf<P> = P extends unknown ? unknown : never;

/**
 * `Exact` where the compiler can work out `Probe`, and otherwise `Plain`. The two functions are
 * alike only once the inner conditional has become `0`.
 * @internal
 */
export type ExactOr<Now, Exact, Plain, Probe = Exact> =
  Now & (<X>() => X extends [0 | (Probe extends unknown ? 0 : never)] ? 1 : 2) extends
    (<X>() => X extends [0] ? 1 : 2) ? Exact
    : Plain;

/**
 * What a test for a `Kind` leaves of `T`. In a generic function, a member that is surely a `Kind`
 * is selected, as in `T | T[]`. Where there is none, `T` becomes a `Wide` too. `filter` needs a type
 * that is part of `T`, so a callback keeps `Exact`, even if that is undecided.
 * @internal
 */
export type ByKind<Now, T, Exact, Kind, Wide, Index> = Within<
  T,
  [Index] extends [never]
    ? ExactOr<Now, Exact, ExactOr<Now, Kind, Wide, T extends Kind ? unknown : never>>
    : Exact,
  Wide
>;
