// `deno run -A bench/answers.ts`: runs every contender of every case on Deno, untimed, and fails if
// an answer is wrong.

import { CASES, IMPORTING } from "./cases/mod.ts";
import { CONTENDERS, contendersIn } from "./contenders/mod.ts";
import { build } from "./harness/build.ts";
import { startRunner } from "./harness/runner.ts";
import { verify } from "./harness/verify.ts";

const folder = await build();

for (const work of [...Object.keys(CASES), IMPORTING]) {
  const contenders = await contendersIn(work);
  console.log(`${work}: ${contenders.join(", ")}`);
  for (const contender of contenders) {
    // These two exist only in a build. The rest run here, which is much quicker.
    if (work === IMPORTING || work === "Six assertions, bundled") {
      const runner = startRunner(work, "Deno", { contender, folder });
      await runner.ask(work === IMPORTING ? "time" : "verify").finally(runner.stop);
      continue;
    }
    try {
      verify(await (await CONTENDERS[contender]!())[work]!(), CASES[work]!);
    } catch (cause) {
      throw new Error(`${contender} failed in "${work}"`, { cause });
    }
  }
}
