// Everyone who is timed. Each is loaded only when asked for, so a process holds one library.

import { type Entries, IMPORTING } from "../cases/mod.ts";

export const CONTENDERS: Record<string, () => Promise<Entries>> = {
  "Surefoot": async () => (await import("./surefoot.ts")).entries,
  "hand-written": async () => (await import("./hand_written.ts")).entries,
  "@augment-vir/assert": async () => (await import("../peers/augment_vir.ts")).entries,
  "@sindresorhus/is": async () => (await import("../peers/sindresorhus.ts")).entries,
  "@esoh/ts-utils": async () => (await import("../peers/ts_utils.ts")).entries,
  "dequal": async () => (await import("../peers/equality.ts")).dequalEntries,
  "fast-equals": async () => (await import("../peers/equality.ts")).fastEqualsEntries,
  "fast-deep-equal": async () => (await import("../peers/equality.ts")).fastDeepEqualEntries,
  "Ajv": async () => (await import("../peers/ajv.ts")).entries,
  "ArkType": async () => (await import("../peers/arktype.ts")).entries,
  "sury": async () => (await import("../peers/sury.ts")).entries,
  "TypeBox": async () => (await import("../peers/typebox.ts")).entries,
  "unknownutil": async () => (await import("../peers/unknownutil.ts")).entries,
  "valibot": async () => (await import("../peers/valibot.ts")).entries,
  "zod": async () => (await import("../peers/zod.ts")).entries,
  "zod compiled": async () => (await import("../peers/zod.ts")).compiledEntries,
};

/** The contenders whose import is timed. A peer's name here is that of its package. */
const IMPORTED = ["Surefoot", "zod", "valibot", "@esoh/ts-utils", "@sindresorhus/is"];

/** The names of those who can do the work. Surefoot is first. */
export async function contendersIn(work: string): Promise<string[]> {
  if (work === IMPORTING) return IMPORTED;
  const names = [];
  for (const [name, load] of Object.entries(CONTENDERS)) if (work in await load()) names.push(name);
  return names;
}
