import { assert, assertEquals, assertThrows } from "@std/assert";
import { check, shape } from "@surefoot/guards";
import fc from "fast-check";
import { holds } from "../../support/property.js";
import { edgeStrings, inexact, withoutSchema, withSchema } from "../leaves.js";
import { TARGETS, validatorOf } from "../validators.js";

const { string, toJsonSchema } = shape;

Deno.test("a format check carries its format's name", () => {
  const formats = {
    isUuid: "uuid",
    isEmail: "email",
    isUrl: undefined,
    isHttpUrl: undefined,
    isIsoLocalTime: undefined,
    isIpv4: "ipv4",
    isIpv6: "ipv6",
    isIsoDate: "date",
    isIsoDateTime: "date-time",
  };
  for (const [name, format] of Object.entries(formats)) {
    assertEquals(toJsonSchema(string({ format: check[name], maxLength: 99 })).format, format);
  }
});

Deno.test("a format agrees with its pattern on text that is a few edits from valid", () => {
  const names = withSchema.filter((name) => toJsonSchema(check[name]).pattern);
  const formats = names.map((name) => [name, validatorOf(check[name], TARGETS[0])]);
  const valid = edgeStrings.filter((text) => names.some((name) => check[name](text)));
  const piece = fc.constantFrom(..."0123569:.-@aFgTZ+/ \né", "", "::", "1:", "1.2.3.4");
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(2), piece), { maxLength: 3 });
  holds(5000, fc.constantFrom(...valid), edits, (text, edits) => {
    for (const [place, cut, piece] of edits) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + piece + text.slice(at + cut);
    }
    for (const [name, validate] of formats) {
      if (!check[name](text) && inexact.includes(name)) continue;
      assertEquals([name, text, validate(text)], [name, text, check[name](text)]);
    }
  });
});

Deno.test("every other check has no JSON form", () => {
  assert(withoutSchema.length > 10);
  for (const name of withoutSchema) {
    assertThrows(() => shape.toJsonSchema(check[name]), TypeError, "JSON form");
  }
});
