import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import orders from "../examples/orders.ts";
import { needs } from "./support/permissions.js";

/** Runs the licence report on files of these contents; `undefined` stands for a missing file. */
async function report(...contents) {
  const folder = await Deno.makeTempDir();
  try {
    const files = contents.map((text, index) => {
      if (text !== undefined) Deno.writeTextFileSync(`${folder}/${index}.json`, text);
      return `${folder}/${index}.json`;
    });
    const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--allow-read", "examples/licences.ts", ...files],
      cwd: new URL("../", import.meta.url),
    }).output();
    const lines = (bytes) =>
      new TextDecoder().decode(bytes).replaceAll(`${folder}/`, "").split("\n").map((line) =>
        line.trim()
      ).filter(Boolean);
    return { code, out: lines(stdout), errors: lines(stderr) };
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

Deno.test(
  "the licence report reads the project's lockfile by default",
  needs("read", "write", "run"),
  async () => {
    const { code, out } = await report();
    assertEquals(code, 0);
    expect(out.join("\n")).toMatch(/^Packages: \d\d+\nLicences\n\d+ MIT\n/);
  },
);

Deno.test(
  "the licence report takes each form of a field, and reports odd ones",
  needs("read", "write", "run"),
  async () => {
    const { code, out } = await report(
      `\uFEFF${
        JSON.stringify({ license: "MIT", engines: { node: ">=20" }, funding: "https://a.example" })
      }`,
      JSON.stringify({
        licenses: [{ type: "MIT" }, "ISC"],
        engines: ["node"],
        funding: [{ url: "https://a.example" }],
      }),
      JSON.stringify({
        lockfileVersion: 3,
        packages: { "node_modules/b": { license: { type: 7 } } },
      }),
    );
    assertEquals(code, 0);
    expect(out).toEqual([
      "Packages: 3",
      "Licences",
      "! node_modules/b: Expected a non-blank string, got 7",
      "2 MIT",
      "1 ISC",
      "1 (odd entry)",
      "Engine ranges",
      "! 1.json: Expected an object, got an array",
      "1 node >=20",
      "1 (odd entry)",
      "1 (none)",
      "Funding links",
      "2 https://a.example",
      "1 (none)",
    ]);
  },
);

Deno.test(
  "the licence report gives one line for each file it cannot read, and fails",
  needs("read", "write", "run"),
  async () => {
    const { code, out, errors } = await report(
      "{\n",
      "[]",
      '{ "lockfileVersion": 1 }',
      "{}",
      undefined,
    );
    assertEquals([code, out[0], errors.length], [1, "Packages: 1", 4]);
    expect(errors.slice(0, 3)).toEqual([
      "Cannot read 0.json: It is not JSON",
      "Cannot read 1.json: Expected an object, got an array",
      "Cannot read 2.json: Expected a lockfile of version 2 or later",
    ]);
    expect(errors[3]).toMatch(/^Cannot read 4.json: /);
  },
);

Deno.test("the order handler answers 200, or 400 with the issues", async () => {
  const post = async (body) => {
    const response = await orders.fetch(new Request("http://localhost/", { method: "POST", body }));
    return [response.status, await response.json()];
  };
  const order = (quantity) =>
    JSON.stringify({ email: "ada@example.com", lines: [{ sku: "A1", quantity }] });
  assertEquals(await post(order(2)), [200, { items: 2 }]);
  assertEquals(await post(order(0)), [400, {
    issues: [{ message: "Expected a whole number from 1, got 0", path: ["lines", 0, "quantity"] }],
  }]);
  assertEquals(await post("{"), [400, { issues: [{ message: "Expected a JSON body", path: [] }] }]);
  assertEquals((await orders.fetch(new Request("http://localhost/"))).status, 405);
});
