// The other libraries. Each takes part in its fastest documented form, and is loaded only when it
// is asked for, so that a process holds one peer at a time.

import { equalityEntries } from "../cases/equality.ts";
import type { Entries } from "../cases/types.ts";

export const PEERS: Record<string, () => Promise<Entries>> = {
  "@augment-vir/assert": async () => (await import("./augment_vir.ts")).entries,
  "@sindresorhus/is": async () => (await import("./sindresorhus.ts")).entries,
  "@esoh/ts-utils": async () => (await import("./ts_utils.ts")).entries,
  "dequal": async () => equalityEntries((await import("dequal")).dequal),
  "fast-equals": async () => equalityEntries((await import("fast-equals")).deepEqual),
  "fast-equals circular": async () =>
    equalityEntries((await import("fast-equals")).circularDeepEqual),
  "fast-deep-equal": async () =>
    equalityEntries((await import("fast-deep-equal/es6/index.js")).default),
  "Ajv": async () => (await import("./ajv.ts")).entries,
  "ArkType": async () => (await import("./arktype.ts")).entries,
  "sury": async () => (await import("./sury.ts")).entries,
  "TypeBox": async () => (await import("./typebox.ts")).entries,
  "unknownutil": async () => (await import("./unknownutil.ts")).entries,
  "valibot": async () => (await import("./valibot.ts")).entries,
  "zod": async () => (await import("./zod.ts")).entries,
  "zod compiled": async () => (await import("./zod.ts")).compiledEntries,
};
