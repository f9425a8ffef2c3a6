// Programs in which typescript-eslint's type-checked rules should find nothing.

export const linted = {
  "taking a function out of route": `
    import { assert, route } from "@surefoot/guards";
    const { result, passes, all } = route;
    export const outcomes = [result(() => 1), passes(() => assert.isString("")), all(() => {})];`,

  "passing a guard as a callback": `
    import { asserted, check, shape } from "@surefoot/guards";
    const { isString, instanceOf } = check;
    const { object } = shape;
    export const texts = (values: unknown[]) => values.filter(check.isEmail).filter(isString);
    export const others = [instanceOf, object, asserted.isString];`,

  "the ways around that": `
    import { check } from "@surefoot/guards";
    export const negate = (n: unknown) => check.isFinite(n) ? 0 - n : -Number(n);`,

  "adding and printing checked values": `
    import { check } from "@surefoot/guards";
    export const next = (n: unknown) => check.isInteger(n) ? n + 1 : 0;
    export const link = (text: unknown) => check.isEmail(text) ? \`mailto:\${text}\` : "";
    export const greet = (name?: string) => check.isTruthy(name) ? "Hello, " + name : "";`,

  "throwing and awaiting checked values": `
    import { check } from "@surefoot/guards";
    export async function settle(value: unknown) {
      if (check.instanceOf(value, TypeError)) throw value;
      return check.isPromise(value) ? await value : value;
    }`,

  "checking what JSON.parse gives": `
    import { asserted, check } from "@surefoot/guards";
    export const name = (json: string) => asserted.isString(JSON.parse(json)).trim();
    export const first = (value: unknown) => check.isArray(value) ? value[0] : undefined;`,

  "the example in the README": `
    import { assert, asserted, check, route, shape } from "@surefoot/guards";
    const input: unknown = JSON.parse('{ "id": 7, "tags": ["news"] }');
    if (check.isString(input)) input.trim();
    const isPost = shape.object({ id: shape.integer({ min: 1 }), tags: shape.array(check.isString) });
    assert.is(input, isPost);
    export const first: string = asserted(input.tags[0]);
    const tagsOf = route.fn([], (post: unknown) => asserted.is(post, isPost).tags);
    tagsOf(null);`,
};
