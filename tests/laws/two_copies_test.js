// Two copies of the package in one program work together.

import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { assert, AssertError, check, route } from "@surefoot/guards";
import { expectFull, failing } from "../route/bodies.js";
import { failure } from "../support/failure.js";
import { needs } from "../support/permissions.js";

Deno.test("two copies of the package share errors and shapes", needs("read", "write"), async () => {
  const folder = await Deno.makeTempDir();
  try {
    const { cpSync } = await import("node:fs");
    for (const part of ["mod.ts", "internal", "types", "check", "assert", "shape", "route"]) {
      cpSync(new URL(`../../${part}`, import.meta.url), `${folder}/${part}`, { recursive: true });
    }
    const other = await import(`file://${folder}/mod.ts`);
    expect(other.AssertError).not.toBe(AssertError);
    assertEquals([route(0, () => other.assert.isString(1)), other.route(0, failing)], [0, 0]);
    expectFull(route(0, () => other.route.result(failing)).error);
    expectFull(other.route(0, () => route.result(() => other.assert.isString(1))).error);
    const isPost = other.shape.object({ id: check.isUuid });
    assertEquals(
      failure(() => assert.is({ id: 1 }, isPost)).message,
      "Expected a UUID at id, got 1",
    );
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
});
