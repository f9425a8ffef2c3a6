// The input and output of a procedure, in tRPC 11 and in tRPC 10.

import { asserted, check, shape } from "@surefoot/guards";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { expectTypeOf } from "expect-type";
import { deepStrictEqual, rejects } from "node:assert";
import { test } from "node:test";
import { initTRPC as initTRPC10 } from "trpc-10";

const isUser = shape.object({
  email: check.isEmail,
  age: shape.integer({ min: 18 }),
});
const parseUser = (value: unknown) => asserted.is(value, isUser);
type User = { email: string; age: number };

const GOOD = { email: "ada@example.com", age: 36 };
const BAD = { email: "ada@example.com", age: 17 };

const t = initTRPC.create();
const router = t.router({
  direct: t.procedure.input(isUser).query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<User>();
    return input;
  }),
  parsed: t.procedure.input(parseUser).query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<User>();
    return input;
  }),
  checked: t.procedure.output(isUser).query(() => BAD),
  bare: t.procedure.input(shape.from(check.isUuid)).query(({ input }) => input.length),
});
const caller = router.createCaller({});
expectTypeOf<inferRouterInputs<typeof router>["direct"]>().toEqualTypeOf<
  User
>();

const t10 = initTRPC10.create();
const caller10 = t10.router({
  direct: t10.procedure.input(isUser).query(({ input }) => input),
  parsed: t10.procedure.input(parseUser).query(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<User>();
    return input;
  }),
}).createCaller({});

test("tRPC 11 takes a shape as the input", async () => {
  deepStrictEqual(await caller.direct(GOOD), GOOD);
  await rejects(caller.direct(BAD), {
    code: "BAD_REQUEST",
    message: "Expected an integer of at least 18, got 17",
  });
  // @ts-expect-error: the age is missing
  await rejects(caller.direct({ email: GOOD.email }), { code: "BAD_REQUEST" });
});

test("tRPC 11 takes a shape as the output", async () => {
  await rejects(caller.checked(), { code: "INTERNAL_SERVER_ERROR" });
});

test("tRPC 11 takes a bare check inside shape.from", async () => {
  deepStrictEqual(await caller.bare(crypto.randomUUID()), 36);
  await rejects(caller.bare("1-2-3-4-5"), { code: "BAD_REQUEST" });
});

for (const [version, { parsed }] of [[11, caller], [10, caller10]] as const) {
  test(`tRPC ${version} is safe with asserted.is`, async () => {
    deepStrictEqual(await parsed(GOOD), GOOD);
    await rejects(parsed(BAD), {
      code: "BAD_REQUEST",
      message: "Expected an integer of at least 18 at age, got 17",
    });
  });
}

test("tRPC 10 takes a shape's answer for the input, as the manual warns", async () => {
  deepStrictEqual(await caller10.direct(BAD as never), false);
});
