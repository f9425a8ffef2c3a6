// Who takes part in a piece of work, and whom a target is measured against. Every command asks here.

import { samples } from "../../tests/support/samples.js";
import { guardCases } from "../cases/guards.ts";
import { IMPORTED_PACKAGES, IMPORTING } from "../cases/imports.ts";
import { cases, mainCases } from "../cases/mod.ts";
import { PEERS } from "../peers/mod.ts";
import { FASTEST_PEER, GUARD_TARGETS, MAIN_TARGETS, type Target } from "../targets.ts";
import { firstDifference } from "./answers.ts";
import type { Runtime } from "./runtimes.ts";

const ALL_WORK = [...Object.keys(mainCases), IMPORTING, ...Object.keys(guardCases)];

const peersByWork = new Map(ALL_WORK.map((work) => [work, [] as string[]]));
const exactPeersByGuard = new Map(Object.keys(guardCases).map((work) => [work, [] as string[]]));

for (const [peer, load] of Object.entries(PEERS)) {
  for (const [work, entry] of Object.entries(await load())) {
    if (!(work in cases)) throw new Error(`${peer} has an entry for "${work}", which is no case`);
    const guard = guardCases[work];
    if (guard) {
      // A peer's check of the same name may mean something else. Then it is left out.
      const agreesOn = async (inputs: unknown[]) =>
        firstDifference(
          await entry(inputs as never),
          await guard.surefoot(inputs as never),
          inputs,
        ) < 0;
      if (!await agreesOn(guard.inputs())) continue;
      if (await agreesOn(Object.values(samples))) exactPeersByGuard.get(work)!.push(peer);
    }
    peersByWork.get(work)!.push(peer);
  }
}
peersByWork.set(IMPORTING, IMPORTED_PACKAGES);

/** The names of the work that a regular expression matches, whatever their letter case. */
export function workMatching(pattern = ""): string[] {
  const found = ALL_WORK.filter((work) => new RegExp(pattern, "i").test(work));
  if (!found.length) throw new Error(`No case matches /${pattern}/`);
  return found;
}

/** Whether the peer answers as this single guard does on the tests' awkward values too. */
export function isExactPeer(work: string, peer: string): boolean {
  return !!exactPeersByGuard.get(work)?.includes(peer);
}

/** Everyone but Surefoot who can do the work. */
export function othersIn(work: string): string[] {
  const peers = peersByWork.get(work)!;
  return cases[work]?.inline ? ["inline", ...peers] : peers;
}

/** The contenders of a target. Surefoot is compared with the fastest of them. */
export function rivalsOf({ work, against }: Target): string[] {
  return against === FASTEST_PEER ? othersIn(work).filter((name) => name !== "inline") : [against];
}

export function targetsOf(work: string, runtime: Runtime): Target[] {
  return [...MAIN_TARGETS, ...GUARD_TARGETS].filter((target) =>
    target.work === work && runtime in target.limits && rivalsOf(target).length
  );
}

/** The contenders of all the targets that the work has on a runtime. */
export function rivalsIn(work: string, runtime: Runtime): string[] {
  return [...new Set(targetsOf(work, runtime).flatMap(rivalsOf))];
}
