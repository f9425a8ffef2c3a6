/** Sets a property that is not enumerable, whatever a polluted `Object.prototype` says. */
export function hide<T extends object>(target: T, key: PropertyKey, value: unknown): T {
  return Object.defineProperty(target, key, { __proto__: null, value } as PropertyDescriptor);
}
