// Environment variables in t3-env.

import { check, shape } from "@surefoot/guards";
import { createEnv } from "@t3-oss/env-core";
import { expectTypeOf } from "expect-type";
import { deepStrictEqual, throws } from "node:assert";
import { test } from "node:test";

const read = (runtimeEnv: Record<string, string>) =>
  createEnv({
    server: {
      API_URL: shape.from(check.isHttpUrl),
      API_KEY: shape.string({ minLength: 16 }),
      LEVEL: shape.optional(shape.literal("debug", "info")),
    },
    runtimeEnv,
    emptyStringAsUndefined: true,
    onValidationError(issues) {
      throw new Error(
        issues.map(({ path, message }) => `${path}: ${message}`).join("\n"),
      );
    },
  });

const GOOD = { API_URL: "https://example.com", API_KEY: "0123456789abcdef" };

test("t3-env gives the variables, with their types", () => {
  const env = read({ ...GOOD, LEVEL: "debug" });
  expectTypeOf(env.API_URL).toEqualTypeOf<string>();
  expectTypeOf(env.API_KEY).toEqualTypeOf<string>();
  expectTypeOf(env.LEVEL).toEqualTypeOf<"debug" | "info" | undefined>();
  deepStrictEqual({ ...env }, { ...GOOD, LEVEL: "debug" });
});

test("t3-env lets an optional variable be absent or empty", () => {
  deepStrictEqual([read(GOOD).LEVEL, read({ ...GOOD, LEVEL: "" }).LEVEL], [
    undefined,
    undefined,
  ]);
});

test("t3-env names every bad variable, and shows no secret", () => {
  throws(() => read({ API_KEY: "hunter2", LEVEL: "loud" }), {
    message: [
      "API_URL: Expected an HTTP or HTTPS URL, got undefined",
      "API_KEY: Expected a string of at least 16 characters, got a string of length 7",
      'LEVEL: Expected "debug" or "info", got a string of length 4',
    ].join("\n"),
  });
});
