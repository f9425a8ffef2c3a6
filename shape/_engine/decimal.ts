import type { Form } from "./types.ts";

// Arithmetic on numbers by their decimal digits. In floating point, 19.99 is not a multiple of
// 0.01.

/** A finite number's shortest decimal form, as digits and the places that the point moves left. */
function decimalOf(value: number): [digits: bigint, places: number] {
  const [mantissa, exponent] = value.toExponential().split("e") as [string, string];
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), fraction.length - +exponent];
}

/** The numbers, each multiplied by the same power of ten so that all are integers. */
function scaled<Values extends number[]>(...values: Values): { [I in keyof Values]: bigint } {
  const decimals = values.map(decimalOf);
  const most = Math.max(...decimals.map(([, places]) => places));
  return decimals.map(([digits, places]) => digits * 10n ** BigInt(most - places)) as never;
}

/** A test of whether a finite number is a multiple of the step. */
export function multipleTest(step: number): (value: number) => boolean {
  const scale = +`1e${Math.max(decimalOf(step)[1], 0)}`;
  const units = Math.round(step * scale);
  return (value) => {
    // Up to 15 digits, and with a power of ten up to 1e22, floats are exact and far faster.
    const count = Math.round(value * scale);
    if (Math.abs(count) < 1e15 && units < 1e15 && scale <= 1e22) {
      return count / scale === value && count % units === 0;
    }
    const [dividend, divisor] = scaled(value, step);
    return dividend % divisor === 0n;
  };
}

/** Whether any number meets all of the limits. */
export function canBeMet(
  { isInteger, min, max, above, below, multipleOf }: Form<"number">,
): boolean {
  const low = Math.max(min, above);
  const high = Math.min(max, below);
  if (!(min <= max && low < below && above < high)) return false;
  if (!(isInteger || multipleOf) || low === -Infinity || high === Infinity) return true;

  const [from, to, one, multiple] = scaled(low, high, 1, multipleOf ?? 1);
  // The integers among the multiples lie a least common multiple apart.
  let [divisor, rest] = [multiple, isInteger ? one : 0n];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  const step = isInteger ? multiple * one / divisor : multiple;
  let first = from - from % step;
  if (first < from || (first === from && low === above)) first += step;
  return first < to || (first === to && high !== below);
}
