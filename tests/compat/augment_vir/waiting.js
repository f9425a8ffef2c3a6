import { assertRejects } from "@std/assert";
import { AssertionError } from "@surefoot/guards/compat/augment-vir";

export const QUICK = { interval: { milliseconds: 1 }, timeout: { milliseconds: 10 } };
export const PATIENT = { interval: { milliseconds: 0 } };
export const timeout = (waiting) => assertRejects(() => waiting, AssertionError);
