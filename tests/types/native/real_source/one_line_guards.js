/** The declarations of the guards that people write for themselves. Ours must do no worse. */
export const ONE_LINE_GUARDS = `
export declare const check: {
  isString(x: unknown): x is string;
  isNumber(x: unknown): x is number;
  isBoolean(x: unknown): x is boolean;
  isBigInt(x: unknown): x is bigint;
  isSymbol(x: unknown): x is symbol;
  isFunction(x: unknown): x is Function;
  isArray(x: unknown): x is unknown[];
  isNull(x: unknown): x is null;
  isUndefined(x: unknown): x is undefined;
  isNullish(x: unknown): x is null | undefined;
  isNotNull<T>(x: T | null): x is T;
  isNotUndefined<T>(x: T | undefined): x is T;
  isDefined<T>(x: T): x is NonNullable<T>;
  instanceOf<T>(x: unknown, Class: abstract new (...args: any[]) => T): x is T;
  hasKey<K extends string>(x: unknown, key: K): x is Record<K, unknown>;
};
`;
