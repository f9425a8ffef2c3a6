// Importing the folder makes `deno test` compile it. The tests here are those that need other
// libraries' types.

import type {} from "./types/argument.ts";
import type {} from "./types/assertroute.ts";
import type {} from "./types/chain.ts";
import type {} from "./types/collection.ts";
import type {} from "./types/exported.ts";
import type {} from "./types/false_branch.ts";
import type {} from "./types/generic.ts";
import type {} from "./types/helper.ts";
import type {} from "./types/instance.ts";
import type {} from "./types/kind.ts";
import type {} from "./types/limits.ts";
import type {} from "./types/native.ts";
import type {} from "./types/programs.ts";
import type {} from "./types/refinement.ts";
import type {} from "./types/route.ts";
import type {} from "./types/shape.ts";
import type {} from "./types/true_branch.ts";
import type {} from "./types/ts_utils.ts";
import type {} from "./types/usage.ts";
import type {} from "./types/utility.ts";

import { sValidator } from "@hono/standard-validator";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { check, type Infer, type Refined, shape } from "@surefoot/guards";
import { expectTypeOf } from "expect-type";
import { Hono } from "hono";
import * as v from "valibot";
import { z } from "zod";

Deno.test("types: a shape is a Standard Schema", () => {
  const isUser = shape.object({ name: check.isString });
  expectTypeOf(isUser).toExtend<StandardSchemaV1<{ name: string }>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof isUser>>().toEqualTypeOf<{ name: string }>();
  new Hono().post("/", sValidator("json", isUser), (c) => {
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<{ name: string }>();
    return c.body(null);
  });
});

Deno.test("types: another library's schema narrows to its input", () => {
  const isPair = shape.object({
    zod: z.string().transform(Number),
    valibot: v.pipe(v.string(), v.transform(Number)),
  });
  expectTypeOf<Infer<typeof isPair>>().toEqualTypeOf<{ zod: string; valibot: string }>();
  const text = "" as string | null;
  if (check.is(text, z.email())) expectTypeOf(text).toEqualTypeOf<Refined<string>>();
  else expectTypeOf(text).toEqualTypeOf<string | null>();
});
