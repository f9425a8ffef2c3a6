/**
 * Not for you to import. These are the helper types in Surefoot's signatures. They have an entry only
 * so that the compiler can name them in the declaration files that it writes for your code.
 *
 * @module
 */

// Start reading at `narrowing.ts`, which builds on `overlap.ts` and `marks.ts`. The other folders
// import from this file alone, because the compiler names a type only through a module it has loaded.

export type { Bounds, ErrorMatch } from "../../internal/arguments.ts";
export type { AssertError } from "../../internal/assert_error.ts";
export type { DetailedIssue, Issue } from "../../internal/faults.ts";
export type {
  ForeignIssue,
  GuardLike,
  JsonSchemaSource,
  StandardSchema,
} from "../../internal/standard_schema.ts";
export type * from "../guard.ts";
export type * from "../route.ts";
export type * from "../utility.ts";
export type * from "../vocabulary.ts";
export type * from "./basics.ts";
export type * from "./calls.ts";
export type * from "./collections.ts";
export type * from "./comparing.ts";
export type * from "./dom.ts";
export type * from "./generics.ts";
export type * from "./guards.ts";
export type * from "./keys.ts";
export type * from "./kinds.ts";
export type * from "./marks.ts";
export type * from "./members.ts";
export type * from "./narrowing.ts";
export type * from "./options.ts";
export type * from "./overlap.ts";
export type * from "./readonly.ts";
export type * from "./shapes.ts";
