// Every export of the entry but `v`, which is this module as one object.

export * from "./array.ts";
export * from "./array_item.ts";
export * from "./collection.ts";
export * from "./date.ts";
export * from "./dom.ts";
export * from "./equality.ts";
export * from "./error.ts";
export * from "./expect.ts";
export * from "./kind.ts";
export * from "./number.ts";
export * from "./object.ts";
export * from "./route.ts";
export * from "./text.ts";
