// The types of the builders with limits, and of those that derive or wrap a shape.

import { check, type Infer, type Shape, shape } from "@surefoot/guards";
import { a, Level, of } from "./_support.ts";

const isUser = shape.strictObject({
  name: shape.string({ minLength: 1 }),
  age: shape.optional(shape.integer({ min: 0 })),
  role: shape.literal("admin", "guest"),
});

export function inferred() {
  type User = { name: string; age?: number | undefined; role: "admin" | "guest" };
  of<Infer<typeof isUser>>().toEqualTypeOf<User>();

  const isLevel = shape.enumValue(Level);
  of<Infer<typeof isLevel>>().toEqualTypeOf<Level>();

  const isName = shape.pick(isUser, ["name"]);
  of<Infer<typeof isName>>().toEqualTypeOf<{ name: string }>();
  const isAged = shape.required(shape.omit(isUser, ["name", "role"]));
  of<Infer<typeof isAged>>().toEqualTypeOf<{ age: number }>();
  // @ts-expect-error: no such field
  shape.pick(isUser, ["nick"]);

  const isCall = shape.tuple(check.isString, shape.rest(check.isNumber));
  of<Infer<typeof isCall>>().toEqualTypeOf<[string, ...number[]]>();

  const isNote = shape.object({ text: shape.withMessage(shape.optional(check.isString), "Text") });
  of<Infer<typeof isNote>>().toEqualTypeOf<{ text?: string | undefined }>();
}

export function falseBranches() {
  const value = a<string | number>();
  if (!shape.string({ maxLength: 3 })(value)) of(value).toEqualTypeOf<string | number>();
  if (!shape.integer()(value)) of(value).toEqualTypeOf<string | number>();
  if (!shape.string()(value)) of(value).toEqualTypeOf<number>();
}

export function refineSeesOnlyWhatItNeeds() {
  shape.refine(
    shape.object({ from: check.isNumber, to: check.isNumber, label: check.isString }),
    (range) => of(range).toEqualTypeOf<{ from: number; to: number }>(),
    { expectation: "a range", needs: ["from", "to"] },
  );
  // @ts-expect-error: no such field
  shape.refine(isUser, () => true, { expectation: "a user", needs: ["nick"] });
}

export function anOptionalFieldIsNoRequiredOne(): Shape<{ id: number }> {
  // @ts-expect-error: `id` may be absent
  return shape.object({ id: shape.exactOptional(check.isNumber) });
}
