// What `v` holds.

export { AssertError } from "../../assert/assert_error.ts";
export * from "./array.ts";
export * from "./collection.ts";
export * from "./date.ts";
export * from "./dom.ts";
export * from "./equality.ts";
export * from "./expect.ts";
export * from "./item.ts";
export * from "./kind.ts";
export * from "./number.ts";
export * from "./object.ts";
export * from "./route.ts";
export * from "./text.ts";
