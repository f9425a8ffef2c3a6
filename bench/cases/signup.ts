// A sign-up form with limits. Libraries spell limits differently, so each peer's file has its own
// schema for it.

import * as surefoot from "@surefoot/guards";
import { dice, type Fields, parsed, times } from "./data.ts";
import type { Case } from "./types.ts";

const { check, shape } = surefoot;

/** 512 forms. One in sixteen is invalid, and between them they break every rule. */
function forms(): Fields[] {
  const { below, word } = dice(8);
  const faults: Fields[] = [
    { name: "" },
    { name: "n".repeat(41) },
    { email: "nobody.example" },
    { age: 12 },
    { age: 20.5 },
    { tags: [" "] },
    { tags: ["a", "b", "c", "d", "e", "f"] },
    { tags: ["a", "b", "a"] },
    { password: "short", again: "short" },
    { again: "another password" },
    { email: undefined },
    { isAdmin: true },
  ];
  return parsed(times(512, (index) => {
    const password = word() + word() + word();
    return {
      name: `${word()} ${word()}`,
      email: `${word()}@${word()}.example`,
      ...below(2) ? { age: 13 + below(70) } : {},
      tags: times(below(6), (position) => word() + position),
      password,
      again: password,
      ...index % 16 === 15 ? faults[Math.floor(index / 16) % faults.length] : {},
    };
  }));
}

function signupShape() {
  const hasFields = shape.strictObject({
    name: shape.string({ minLength: 1, maxLength: 40 }),
    email: check.isEmail,
    age: shape.optional(shape.integer({ min: 13 })),
    tags: shape.array(check.isNonBlankString, { maxLength: 5, unique: true }),
    password: shape.string({ minLength: 12 }),
    again: check.isString,
  });
  return shape.refine(hasFields, ({ password, again }) => password === again, {
    expectation: "the same password",
    path: ["again"],
    needs: ["password", "again"],
  });
}

/** For peers with no rule of their own for unique items. On five items, this beats making a Set. */
export function hasNoRepeats(items: string[]): boolean {
  return items.every((item, index) => items.indexOf(item) === index);
}

function isSignup(form: Fields): boolean {
  if (typeof form !== "object" || form === null) return false;
  const { name, email, age, tags, password, again } = form;
  return typeof name === "string" && name.length >= 1 && name.length <= 40 &&
    typeof email === "string" && /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email) &&
    (age === undefined || typeof age === "number" && Number.isInteger(age) && age >= 13) &&
    Array.isArray(tags) && tags.length <= 5 &&
    tags.every((tag) => typeof tag === "string" && tag.trim() !== "") && hasNoRepeats(tags) &&
    typeof password === "string" && password.length >= 12 && again === password &&
    Object.keys(form).length === (age === undefined ? 5 : 6);
}

export const signupCases: Record<string, Case> = {
  "Sign-up form, compiled": {
    inputs: forms,
    surefoot: () => shape.compile(signupShape()),
    inline: () => isSignup,
  },
  "Sign-up form, not compiled": { inputs: forms, surefoot: signupShape, inline: () => isSignup },
};
