/** The name of the work of importing a package in a new process. It has no inputs or answers. */
export const IMPORTING = "Importing the root";

/** The packages whose import is timed beside that of Surefoot's root. */
export const IMPORTED_PACKAGES = [
  "@surefoot/guards/check",
  "@augment-vir/assert",
  "@sindresorhus/is",
  "@esoh/ts-utils",
  "valibot",
  "zod",
  "arktype",
];
