import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Ajv } from "ajv";
import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import orders from "../examples/orders.ts";
import { needs } from "./support/permissions.js";

/** Runs the licence report on files of these contents; `undefined` stands for a missing file. */
async function report(...contents) {
  const folder = await Deno.makeTempDir();
  try {
    const files = contents.map((text, index) => {
      if (text !== undefined) writeFileSync(`${folder}/${index}.json`, text);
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
      "Cannot read 0.json: Expected JSON text, got 2 bytes with the text cut short at line 2, column 1",
      "Cannot read 1.json: Expected an object, got an array",
      "Cannot read 2.json: Expected a lockfile of version 2 or later",
    ]);
    expect(errors[3]).toMatch(/^Cannot read 4.json: /);
  },
);

Deno.test(
  "the licence report reads UTF-8 and UTF-16, with or without a byte-order mark",
  needs("read", "write", "run"),
  async () => {
    const json = '{\r\n  "license": "Licença 😀"\r\n}\r\n';
    const files = [json, `\uFEFF${json}`].flatMap((text) => [
      Buffer.from(text, "utf8"),
      Buffer.from(text, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
    ]);
    const { code, out } = await report(...files);
    assertEquals([code, ...out.slice(0, 3)], [0, "Packages: 6", "Licences", "6 Licença 😀"]);
  },
);

Deno.test(
  "the licence report ignores spaces around a value",
  needs("read", "write", "run"),
  async () => {
    const manifests = ["", " ", "\u00A0"].map((space) =>
      JSON.stringify({
        license: `${space}MIT`,
        engines: { node: `${space}>=20${space}` },
        funding: { url: `https://a.example${space}` },
      })
    );
    expect((await report(...manifests)).out).toEqual([
      "Packages: 3",
      "Licences",
      "3 MIT",
      "Engine ranges",
      "3 node >=20",
      "Funding links",
      "3 https://a.example",
    ]);
  },
);

const BROKEN_FILES = [
  ["", "0 bytes with nothing but empty text at line 1, column 1"],
  ['{\r\n  "a": [1, 2, ]\r\n}', "21 bytes with a trailing comma at line 2, column 13"],
  [Buffer.from('\uFEFF{"a": 1,}', "utf16le"), "20 bytes with a trailing comma at line 1, column 8"],
  ['{\n<<<<<<< HEAD\n  "a": 1\n}', "25 bytes with a merge conflict at line 2, column 1"],
  [
    Buffer.from('{\n  "author": "José"\n}', "latin1"),
    "22 bytes with invalid UTF-8 at line 2, column 17",
  ],
];

Deno.test(
  "the licence report names the cause and the place of broken JSON",
  needs("read", "write", "run"),
  async () => {
    const { code, errors } = await report(...BROKEN_FILES.map(([contents]) => contents));
    assertEquals(code, 1);
    expect(errors).toEqual(
      BROKEN_FILES.map(([, reason], index) =>
        `Cannot read ${index}.json: Expected JSON text, got ${reason}`
      ),
    );
  },
);

const ask = (path, init) => orders.fetch(new Request(`http://localhost${path}`, init));

async function postOrder(body) {
  const response = await ask("/orders", { method: "POST", body });
  return [response.status, await response.json()];
}

const LINE = { sku: "A1", quantity: 2 };
const ORDER = { email: "ada@example.com", lines: [LINE, { sku: "B22", quantity: 99 }] };

/** A change to the order, and the issues that it causes as `[path, code, params, message]`. */
const BAD_ORDERS = [
  [
    { email: undefined, lines: [{ sku: "a1", quantity: 0 }] },
    [["email"], "missingKey", {}, "Give an e-mail address"],
    [["lines", 0, "sku"], "pattern", { pattern: "^[A-Z]\\d+$" }, "Give a product code such as A1"],
    [["lines", 0, "quantity"], "min", { limit: 1 }, "Order from 1 to 99 of a product"],
  ],
  [
    { note: "x".repeat(201) },
    [
      ["note"],
      "maxLength",
      { limit: 200 },
      "Expected a string of at most 200 characters, got a string of length 201",
    ],
  ],
  [{ lines: [] }, [
    ["lines"],
    "minLength",
    { limit: 1 },
    "Expected an array of at least 1 item, got an array of length 0",
  ]],
  [{ lines: [LINE, LINE] }, [["lines", 1], "unique", {}, "List each product only once"]],
  [{ price: 0 }, [["price"], "unknownKey", {}, "Expected a known key, got an unknown one"]],
];

Deno.test("the order handler answers 200, or 400 with messages and codes", async () => {
  assertEquals(await postOrder(JSON.stringify(ORDER)), [200, { items: 101 }]);
  for (const [change, ...rows] of BAD_ORDERS) {
    const issues = rows.map(([path, code, params, message]) => ({ message, path, code, params }));
    assertEquals(await postOrder(JSON.stringify({ ...ORDER, ...change })), [400, { issues }]);
  }
  assertEquals(await postOrder("{"), [400, {
    issues: [{ message: "Send the order as JSON", path: [], code: "json", params: {} }],
  }]);
});

Deno.test("the order handler refuses other methods", async () => {
  const answers = [
    await ask("/orders"),
    await ask("/openapi.json", { method: "PUT" }),
    await ask("/"),
  ];
  assertEquals(
    answers.map(({ status, headers }) => [status, headers.get("allow")]),
    [[405, "POST"], [405, "GET"], [405, "POST"]],
  );
});

Deno.test("the order handler does what its OpenAPI document says", async () => {
  const { requestBody, responses } =
    (await (await ask("/openapi.json")).json()).paths["/orders"].post;
  const ajv = new Ajv({ validateFormats: false });
  const allows = ({ content }, value) => ajv.validate(content["application/json"].schema, value);

  for (const [change, [, code] = []] of [[{}], ...BAD_ORDERS]) {
    const body = JSON.stringify({ ...ORDER, ...change });
    const [status, answer] = await postOrder(body);
    // JSON Schema cannot say that items are unique by a key.
    assertEquals(allows(requestBody, JSON.parse(body)), status === 200 || code === "unique", body);
    assertEquals([allows(responses[200], answer), allows(responses[400], answer)], [
      status === 200,
      status === 400,
    ], body);
  }
});
