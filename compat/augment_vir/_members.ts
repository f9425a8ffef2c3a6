// The core's assertions, but for `never`, whose first argument there is the message.

import * as core from "../../assert/mod.ts";
import type { Message } from "../../types/vocabulary.ts";

export * from "../../assert/mod.ts";
export { fail as never } from "../../assert/mod.ts";

/** Asserts a truthy value. A group is built on its bare call, so this one needs its own. */
export function ok(value: unknown, message?: Message): asserts value {
  core.ok(value, message);
}
