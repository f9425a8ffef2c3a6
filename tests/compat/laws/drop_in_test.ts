// Short programs as each library's users write them. Only the import lines are ours.

import { assertEquals, assertThrows } from "@std/assert";
import * as namespace from "@surefoot/guards/compat/assertroute";
import { assertHasKey, assertNonEmptyString, route, v } from "@surefoot/guards/compat/assertroute";
import {
  assert,
  AssertionError,
  check,
  HttpStatusCategory,
} from "@surefoot/guards/compat/augment-vir";
import * as utils from "@surefoot/guards/compat/ts-utils";
import {
  assertedProperty,
  assertNever,
  assertOneOf,
  isDefined,
} from "@surefoot/guards/compat/ts-utils";

Deno.test("an assertroute program, through { v }", () => {
  const tagsOf = v.fn<string[]>([], (post: unknown) => {
    v.assertObject(post);
    v.assertArrayOnlyHasStrings(post.tags);
    v.assertArrayNotEmpty(post.tags);
    return [post.tags[0].toUpperCase(), ...post.tags.slice(1)];
  });
  assertEquals([tagsOf({ tags: ["a", "b"] }), tagsOf({ tags: [] }), tagsOf(7)], [
    ["A", "b"],
    [],
    [],
  ]);
});

Deno.test("an assertroute program, through * as", async () => {
  const totalOf = namespace.async(0, async (response: Response) => {
    const line: unknown = await response.json();
    namespace.assertMatchesSchema(line, { price: "number", quantity: "number" });
    return line.price * line.quantity;
  });
  assertEquals(await totalOf(Response.json({ price: 2, quantity: 3 })), 6);
  assertEquals(await totalOf(Response.json({ price: "2" })), 0);
});

Deno.test("an assertroute program, through named imports", () => {
  const greet = route("Hello!", (user: unknown) => {
    assertHasKey(user, "name");
    assertNonEmptyString(user.name);
    return `Hello, ${user.name.trim()}!`;
  });
  assertEquals([greet({ name: " Ada" }), greet(null)], ["Hello, Ada!", "Hello!"]);
});

Deno.test("an assertroute program, with type arguments", () => {
  type Row = { id: number };
  function firstOf<Item>(rows: unknown, expected: Item): Item {
    v.assertArrayNotEmpty<Item>(rows);
    v.assertDeepEquals<Item>(rows[0], expected);
    return rows[0];
  }
  function summarise(names: unknown, rows: unknown, limit: number | undefined): string {
    v.assertArray<string>(names, "No names", { source: "test" });
    v.assertObjectArrayEveryHasKeys<Row>(rows, "id");
    v.assertArrayIncludesCondition<Row>(rows, (row) => row.id > 0);
    v.assertDefined<number>(limit);
    v.assertEquals<number>(rows.length, limit);
    return names.map((name) => name.trim()) + limit.toFixed() + firstOf(rows, { id: 7 }).id;
  }
  assertEquals(summarise([" a"], [{ id: 7 }], 1), "a17");
  const parsed: string[] = v.expectArray<string>(JSON.parse('["a"]'));
  const scheme: unknown = parsed[0];
  v.assertOneOfPrimitive<"a" | "b">(scheme, ["a", "b"]);
  assertEquals(scheme.toUpperCase(), "A");
});

Deno.test("a ts-utils program", () => {
  const PORTS = { http: 80, https: 443 } as const;
  function describe(scheme: string): string {
    assertOneOf(scheme, utils.objectKeys(PORTS), new RangeError("Unknown scheme"));
    switch (scheme) {
      case "http":
        return `open, ${assertedProperty(PORTS, scheme).toFixed()}`;
      case "https":
        return `secure, ${utils.objectGet(PORTS, scheme).toFixed()}`;
      default:
        assertNever(scheme);
    }
  }
  assertEquals(["http", undefined, "https"].filter(isDefined).map(describe), [
    "open, 80",
    "secure, 443",
  ]);
  assertThrows(() => describe("ftp"), RangeError, "Unknown scheme");
});

Deno.test("an augment-vir program", () => {
  function firstId(status: number, body: unknown): string {
    assert.isHttpStatusCategory(status, HttpStatusCategory.Success, "The request failed");
    assert.isArray(body);
    assert.isLengthAtLeast(body, 1);
    const [first] = body;
    assert.hasKey(first, "id");
    if (check.isString(first.id)) return first.id.trim();
    assert.never("The id is not text");
  }
  assertEquals(firstId(200, [{ id: " a" }]), "a");
  assertThrows(() => firstId(500, []), AssertionError, "The request failed");
  assertThrows(() => firstId(200, [{ id: 1 }]), AssertionError, "The id is not text");
});

Deno.test("an augment-vir program, with a check as a callback", () => {
  const names: string[] = ["Ada", "", undefined].filter(check.isNotEmpty);
  const blanks: ""[] = ["Ada", "", undefined].filter(check.isEmpty);
  assertEquals([names, blanks], [["Ada"], [""]]);
});

Deno.test("an augment-vir program, with a generic subject", () => {
  function lengthOf<T extends string | undefined>(text: T, other: T): number {
    assert.isNotEmpty(other);
    return check.isNotEmpty(text) ? text.length : other.length;
  }
  assertEquals([lengthOf("Ada", "x"), lengthOf(undefined, "x")], [3, 1]);
});
