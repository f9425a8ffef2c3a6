// What "has a key" means everywhere in the package: the key is the value's own or is inherited, but
// it is not something that the language gives to every object or class.

/** The value of an own data property. It calls no getter. */
export function own(parent: unknown, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(Object(parent), key)?.value;
}

/** Whether this is the `Object.prototype` of any realm. */
export function isObjectPrototype(candidate: object): boolean {
  if (candidate === Object.prototype) return true;
  if (Object.getPrototypeOf(candidate)) return false;
  // Among objects without a prototype, only `Object.prototype` is an ancestor of its own
  // constructor.
  const owner = own(candidate, "constructor");
  return typeof owner === "function" && Object.prototype.isPrototypeOf.call(candidate, owner);
}

/** The object on the prototype chain that has the key as its own. */
export function holderOf(parent: object, key: PropertyKey): object | null {
  let holder: object | null = parent;
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  return holder;
}

function inherits(parent: object, key: PropertyKey): boolean {
  if (!(key in parent)) return false;
  // A proxy can report a key that no object on its chain has.
  const holder = holderOf(parent, key);
  if (!holder) return true;
  const isLinkToClass = key === "constructor" && own(own(holder, key), "prototype") === holder;
  return !isLinkToClass && !isObjectPrototype(holder);
}

/** Whether the parent has the key. It calls no getter. */
export function has(parent: unknown, key: PropertyKey): boolean {
  return parent !== null && parent !== undefined &&
    (Object.prototype.hasOwnProperty.call(parent, key) || inherits(Object(parent), key));
}

/** The value under a key that the parent has, otherwise `undefined`. */
export function read(parent: unknown, key: PropertyKey): unknown {
  return has(parent, key) ? (parent as Record<PropertyKey, unknown>)[key] : undefined;
}

/** Whether a shape's field is there. A proxy may give a value without admitting that it has the key. */
export function hasField(parent: Record<PropertyKey, unknown>, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(parent, key) ||
    (key in parent ? inherits(parent, key) : parent[key] !== undefined);
}

/** Whether the key is own and enumerable. */
export function isEnumerable(parent: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(parent, key);
}

/** An object's own enumerable symbol keys. */
export function symbolsOf(parent: object): symbol[] {
  return Object.getOwnPropertySymbols(parent).filter((key) => isEnumerable(parent, key));
}

/** An object's own enumerable keys, symbols included. */
export function keysOf(parent: object): (string | symbol)[] {
  return [...Object.keys(parent), ...symbolsOf(parent)];
}

/** Sets a property that can be written and deleted as usual, but that loggers and JSON leave out. */
export function hide<T extends object>(target: T, key: PropertyKey, value: unknown): T {
  // Without a prototype, the descriptor takes nothing from a polluted `Object.prototype`.
  const descriptor = { __proto__: null, value, writable: true, configurable: true };
  return Object.defineProperty(target, key, descriptor);
}

/** Whether `await` would wait for the value, leaving aside a `then` on `Object.prototype`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Bun is slow to look for `then` on a primitive, so that is ruled out first.
  if (typeof value !== "object" && typeof value !== "function") return false;
  const then = (value as { then?: unknown } | null)?.then;
  return typeof then === "function" && then !== (Object.prototype as { then?: unknown }).then;
}
