// RxJS 6 wrote its errors before `class` syntax. They inherit from `Error`, but have no `stack`.

import { assertEquals, assertStrictEquals } from "@std/assert";
import { asserted, check } from "@surefoot/guards";
import rxjs from "rxjs-6";
import operators from "rxjs-6/operators/index.js";

const { EMPTY, NEVER, Subject, Subscription } = rxjs;
const { elementAt, first, timeout } = operators;

/** For each class of error, something that makes RxJS throw it or reject with it. */
const CAUSES = {
  EmptyError: () => EMPTY.pipe(first()).toPromise(),
  ArgumentOutOfRangeError: () => EMPTY.pipe(elementAt(1)).toPromise(),
  TimeoutError: () => NEVER.pipe(timeout(1)).toPromise(),
  ObjectUnsubscribedError() {
    const subject = new Subject();
    subject.unsubscribe();
    subject.next(1);
  },
  UnsubscriptionError: () => new Subscription(() => JSON.parse("{")).unsubscribe(),
};

for (const [name, cause] of Object.entries(CAUSES)) {
  Deno.test(`RxJS 6's ${name} is an error, and throws matches its class`, async () => {
    const Class = rxjs[name];
    const error = await asserted.throws(cause);
    assertStrictEquals(error.stack, undefined);
    assertEquals(check.isError(error), true);
    const match = { matchConstructor: Class, matchMessage: error.message };
    assertEquals(await check.throws(cause, match), true);
    assertEquals(await check.throws(cause, { matchConstructor: RangeError }), false);
    assertEquals(await check.throws(cause, { ...match, matchMessage: "Other words" }), false);
  });
}
