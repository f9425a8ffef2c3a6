/** Marks an `AssertError`, in every copy of the package. Its key and values must never change. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("surefoot.AssertError");
