import { described } from "../internal/described.ts";
import { misuse } from "../internal/words.ts";
import type { PassingSome, Refining, StatusCategory } from "../types/_inference/mod.ts";
import { isInteger } from "./number.ts";

/** The five classes of HTTP status, 1xx to 5xx, for `isHttpStatusCategory`. */
export const HttpStatusCategory: {
  readonly Information: "information";
  readonly Success: "success";
  readonly Redirect: "redirect";
  readonly ClientError: "clientError";
  readonly ServerError: "serverError";
} = {
  Information: "information",
  Success: "success",
  Redirect: "redirect",
  ClientError: "clientError",
  ServerError: "serverError",
};

/** One of the five classes of HTTP status. */
export type HttpStatusCategory = StatusCategory;

function firstStatusOf(category: StatusCategory): number {
  switch (category) {
    case "information":
      return 100;
    case "success":
      return 200;
    case "redirect":
      return 300;
    case "clientError":
      return 400;
    case "serverError":
      return 500;
    default:
      throw misuse("a member of HttpStatusCategory", category);
  }
}

/** Checks for an integer from 100 to 599, whether or not a standard names it. */
export const isHttpStatus: Refining<number> = /* @__PURE__ */ described(
  "isHttpStatus",
  "an HTTP status",
  (value) => isInteger(value) && value >= 100 && value <= 599,
  "number",
);

/**
 * Checks for a status in one class, such as 400 to 499 for `ClientError`.
 *
 * @example
 * ```ts
 * import { check, HttpStatusCategory } from "@surefoot/guards";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(check.isHttpStatusCategory(404, HttpStatusCategory.ClientError), true);
 * assertEquals(check.isHttpStatusCategory(404, "success"), false);
 * ```
 */
export function isHttpStatusCategory(value: number, category: StatusCategory): boolean;
/** Checks for a status in one class, such as 400 to 499 for `ClientError`. */
export function isHttpStatusCategory<T>(
  value: T,
  category: StatusCategory,
): value is PassingSome<T, number>;
export function isHttpStatusCategory(value: unknown, category: StatusCategory): boolean {
  const first = firstStatusOf(category);
  return isInteger(value) && value >= first && value < first + 100;
}
