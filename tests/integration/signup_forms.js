// One sign-up form in three libraries, for size.js to measure. Each module exports `messagesFor`.

export const FORMS = {
  "Surefoot": `
    import * as check from "@surefoot/guards/check";
    import * as shape from "@surefoot/guards/shape";
    const fields = shape.object({
      email: shape.withMessage(check.isEmail, "Enter your e-mail address"),
      password: shape.withMessage(shape.string({ minLength: 12 }), "Use 12 characters or more"),
      again: check.isString,
      name: shape.withMessage(shape.string({ minLength: 1, maxLength: 40 }), "Use 1 to 40 characters"),
      age: shape.withMessage(shape.integer({ min: 13 }), "You must be 13 or older"),
      terms: shape.withMessage(shape.literal(true), "Accept the terms"),
    });
    const form = shape.withMessage(
      shape.refine(fields, ({ password, again }) => password === again, {
        expectation: "the same password",
        path: ["again"],
        code: "differs",
      }),
      ({ code }) => code === "differs" ? "The passwords differ" : undefined,
    );
    export const messagesFor = (input) => shape.issues(input, form).map(({ message }) => message);`,

  "valibot": `
    import * as v from "valibot";
    const fields = v.object({
      email: v.pipe(v.string(), v.email("Enter your e-mail address")),
      password: v.pipe(v.string(), v.minLength(12, "Use 12 characters or more")),
      again: v.string(),
      name: v.pipe(v.string(), v.minLength(1, "Use 1 to 40 characters"), v.maxLength(40, "Use 1 to 40 characters")),
      age: v.pipe(v.number(), v.integer("You must be 13 or older"), v.minValue(13, "You must be 13 or older")),
      terms: v.literal(true, "Accept the terms"),
    });
    const form = v.pipe(
      fields,
      v.forward(v.check(({ password, again }) => password === again, "The passwords differ"), ["again"]),
    );
    export const messagesFor = (input) => (v.safeParse(form, input).issues ?? []).map(({ message }) => message);`,

  "zod/mini": `
    import * as z from "zod/mini";
    const fields = z.object({
      email: z.email("Enter your e-mail address"),
      password: z.string().check(z.minLength(12, "Use 12 characters or more")),
      again: z.string(),
      name: z.string().check(z.minLength(1, "Use 1 to 40 characters"), z.maxLength(40, "Use 1 to 40 characters")),
      age: z.int("You must be 13 or older").check(z.minimum(13, "You must be 13 or older")),
      terms: z.literal(true, "Accept the terms"),
    });
    const form = fields.check(
      z.refine(({ password, again }) => password === again, { error: "The passwords differ", path: ["again"] }),
    );
    export const messagesFor = (input) => (z.safeParse(form, input).error?.issues ?? []).map(({ message }) => message);`,
};

const valid = {
  email: "ada@example.com",
  password: "correct horse",
  again: "correct horse",
  name: "Ada",
  age: 36,
  terms: true,
};

/** `[a submission, its messages]` */
export const SUBMISSIONS = [
  [valid, []],
  [{ ...valid, email: "ada" }, ["Enter your e-mail address"]],
  [{ ...valid, password: "short", again: "short" }, ["Use 12 characters or more"]],
  [{ ...valid, again: "another" }, ["The passwords differ"]],
  [{ ...valid, name: "" }, ["Use 1 to 40 characters"]],
  [{ ...valid, name: "n".repeat(41) }, ["Use 1 to 40 characters"]],
  [{ ...valid, age: 20.5 }, ["You must be 13 or older"]],
  [{ ...valid, age: 12, terms: false }, ["You must be 13 or older", "Accept the terms"]],
];
