import { showValues } from "@surefoot/guards/testing";
import { failure } from "../support/failure.js";

/** The message that the body fails with while `showValues` is on. */
export function shownMessage(body) {
  const undo = showValues();
  try {
    return failure(body).message;
  } finally {
    undo();
  }
}

/** The lines of that message's diff, without its heading. */
export function diffLines(body) {
  return shownMessage(body).split("\n\n- expected\n+ actual\n\n")[1]?.split("\n") ?? [];
}
