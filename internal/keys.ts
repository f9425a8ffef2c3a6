// The meaning of "has a key": own or inherited, but never inherited from Object.prototype. It lives
// here, below `check/`, because `exactObjGet` follows it too.

/** Whether this is the `Object.prototype` of any realm. */
export function isObjectPrototype(candidate: object): boolean {
  if (candidate === Object.prototype) return true;
  if (Object.getPrototypeOf(candidate)) return false;
  // Only there does the constructor, being a function, inherit from its own prototype.
  const owner: unknown = Object.getOwnPropertyDescriptor(candidate, "constructor")?.value;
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
  // A proxy can claim a key that nothing holds.
  const holder = holderOf(parent, key);
  return !holder || !isObjectPrototype(holder);
}

/** Whether the parent has the key. Calls no getter. */
export function has(parent: unknown, key: PropertyKey): boolean {
  return parent !== null && parent !== undefined &&
    (Object.prototype.hasOwnProperty.call(parent, key) || inherits(Object(parent), key));
}

/** The value under a key that the parent has, otherwise `undefined`. */
export function read(parent: unknown, key: PropertyKey): unknown {
  return has(parent, key) ? (parent as Record<PropertyKey, unknown>)[key] : undefined;
}
