// The core's assertions, but for `never`, whose first argument there is the message.

export * from "../../assert/mod.ts";
export { fail as never } from "../../assert/mod.ts";
