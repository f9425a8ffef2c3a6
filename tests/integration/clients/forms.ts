// One sign-up form, in TanStack Form and in react-hook-form.

import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { check, type Infer, type Shape, shape } from "@surefoot/guards";
import { FieldApi, FormApi, type StandardSchemaV1 } from "@tanstack/form-core";
import { expectTypeOf } from "expect-type";
import { deepStrictEqual } from "node:assert";
import { test } from "node:test";
import { createFormControl } from "react-hook-form";

const isSignup = shape.refine(
  shape.object({
    name: shape.string({ minLength: 1, maxLength: 40 }),
    email: check.isEmail,
    age: shape.integer({ min: 18 }),
    links: shape.array(shape.object({ url: check.isHttpUrl }), {
      maxLength: 3,
    }),
    password: shape.string({ minLength: 12 }),
    again: check.isString,
    terms: shape.refine(check.isBoolean, (ticked) => ticked, {
      expectation: "consent",
      code: "consent",
    }),
  }),
  ({ password, again }) => password === again,
  {
    expectation: "the same password",
    path: ["again"],
    needs: ["password", "again"],
    code: "repeat",
  },
);
type Signup = Infer<typeof isSignup>;

const inEnglish = shape.withMessage(isSignup, ({ code, params }) =>
  ({
    minLength: `Enter ${params.limit} or more characters`,
    isEmail: "Enter your e-mail address",
    min: `You must be at least ${params.limit}`,
    isHttpUrl: "Enter a web address",
    repeat: "The passwords differ",
    consent: "Accept the terms",
  })[code]);

const inGerman = shape.withMessage(isSignup, ({ code, params }) =>
  ({
    minLength: `Mindestens ${params.limit} Zeichen`,
    isEmail: "Keine gültige E-Mail-Adresse",
    min: `Erst ab ${params.limit} Jahren`,
    isHttpUrl: "Keine gültige Webadresse",
    repeat: "Die Passwörter sind verschieden",
    consent: "Bitte zustimmen",
  })[code]);

const BAD = {
  name: "",
  email: "ada",
  age: 17,
  links: [{ url: "https://example.com" }, { url: "example" }],
  password: "correct horse",
  again: "correct house",
  terms: false,
};
const GOOD = {
  name: "Ada",
  email: "ada@example.com",
  age: 36,
  links: [],
  password: "correct horse",
  again: "correct horse",
  terms: true,
};

const FIELDS = [
  "name",
  "email",
  "age",
  "links[1].url",
  "password",
  "again",
  "terms",
] as const;

/** The messages for `BAD`, in the order of `FIELDS`. */
const LANGUAGES = [
  ["English", inEnglish, [
    "Enter 1 or more characters",
    "Enter your e-mail address",
    "You must be at least 18",
    "Enter a web address",
    undefined,
    "The passwords differ",
    "Accept the terms",
  ]],
  ["German", inGerman, [
    "Mindestens 1 Zeichen",
    "Keine gültige E-Mail-Adresse",
    "Erst ab 18 Jahren",
    "Keine gültige Webadresse",
    undefined,
    "Die Passwörter sind verschieden",
    "Bitte zustimmen",
  ]],
] as const;

// TanStack Form's types take any function, and so a shape, for a validator whose result is the
// error. It infers the right types only if the shape is typed as a `StandardSchemaV1`.
async function submitToTanStack(
  onChange: StandardSchemaV1<Signup, Signup>,
  defaultValues: typeof BAD,
) {
  let submitted;
  const form = new FormApi({
    defaultValues,
    validators: { onChange },
    onSubmit: ({ value }) => void (submitted = value),
  });
  form.mount();
  const fields = FIELDS.map((name) => new FieldApi({ form, name }));
  for (const field of fields) field.mount();
  await form.handleSubmit();
  return {
    submitted,
    messages: fields.map((field) => field.state.meta.errors[0]?.message),
  };
}

async function submitToHookForm(
  guard: Shape<Signup>,
  defaultValues: typeof BAD,
) {
  let submitted;
  const form = createFormControl({
    defaultValues,
    resolver: standardSchemaResolver(guard),
  });
  await form.handleSubmit((value) => {
    expectTypeOf(value).toEqualTypeOf<Signup>();
    submitted = value;
  })();
  const names = FIELDS.map((name) => name === "links[1].url" ? "links.1.url" : name);
  return {
    submitted,
    messages: names.map((name) => form.getFieldState(name).error?.message),
  };
}

const LIBRARIES = {
  "TanStack Form": submitToTanStack,
  "react-hook-form": submitToHookForm,
};

for (const [library, submit] of Object.entries(LIBRARIES)) {
  for (const [language, guard, messages] of LANGUAGES) {
    test(`${library} shows every field's message at once, in ${language}`, async () => {
      deepStrictEqual(await submit(guard, BAD), {
        submitted: undefined,
        messages,
      });
    });
  }

  test(`${library} submits a good form`, async () => {
    const { submitted, messages } = await submit(inEnglish, GOOD);
    deepStrictEqual([submitted, messages.filter(Boolean)], [GOOD, []]);
  });

  test(`${library} compares the passwords only once both of them pass`, async () => {
    const { messages } = await submit(inEnglish, {
      ...GOOD,
      password: "short",
    });
    deepStrictEqual(messages.filter(Boolean), ["Enter 12 or more characters"]);
  });
}

test("TanStack Form takes a shape for one field, and clears its message", () => {
  const onChange: StandardSchemaV1<string, string> = shape.withMessage(
    check.isEmail,
    "Not an address",
  );
  const form = new FormApi({ defaultValues: { email: "" } });
  const field = new FieldApi({ form, name: "email", validators: { onChange } });
  form.mount();
  field.mount();
  const messagesAfter = (text: string) => {
    field.handleChange(text);
    return field.state.meta.errors.map((issue) => issue?.message);
  };
  deepStrictEqual(messagesAfter("ada"), ["Not an address"]);
  deepStrictEqual(messagesAfter("ada@example.com"), []);
});

test("without that type, TanStack Form gives issues but types them as booleans", async () => {
  const form = new FormApi({
    defaultValues: { email: "" },
    validators: {
      onChange: shape.object({ email: shape.withMessage(check.isEmail, "No") }),
    },
  });
  form.mount();
  await form.handleSubmit();
  expectTypeOf(form.state.errors).toEqualTypeOf<boolean[]>();
  deepStrictEqual(form.state.errors, [{
    email: [{ message: "No", path: ["email"] }],
  }]);
});

export function refuseOtherTypes(onChange: StandardSchemaV1<Signup, Signup>) {
  const defaultValues = { ...GOOD, age: "36" };
  // @ts-expect-error: the age is not a number
  new FormApi({ defaultValues, validators: { onChange } });
  const form = createFormControl({
    resolver: standardSchemaResolver(isSignup),
  });
  // @ts-expect-error: the form has no such field
  form.register("nickname");
}
