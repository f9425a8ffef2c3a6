// The installed package's types against those of @augment-vir/assert, on three compilers.

import * as theirs from "@augment-vir/assert";
import { assertEquals } from "@std/assert";
import differences from "./augment_vir_types.json" with { type: "json" };
import {
  FIXTURES,
  genericHelpers,
  INFERRED_PREDICATE,
  listProbes,
  PROGRAM,
} from "./augment_vir_probes.js";
import {
  attempt,
  inProject,
  installNpmPack,
  inTemporaryFolder,
  linkTool,
  tool,
  writeFiles,
} from "./support.js";

const OURS = "@surefoot/guards/compat/augment-vir";
const COMPILERS = {
  oldest: tool("typescript-oldest/bin/tsc"),
  current: inProject("node_modules/typescript/bin/tsc"),
  newest: tool("typescript-newest/bin/tsc"),
};
const probes = listProbes(theirs);

const imports = (library, categories = library) => `
import { assert, assertWrap, check, checkWrap, waitUntil } from "${library}";
import { HttpStatusCategory } from "${categories}";
import { type Cat, cat, Colour, type Dog, Fault, keys, Level, type Mixed, ports, text } from "./fixtures.js";
`;
const exported = (codes) =>
  codes.map((code, index) => `export const p${index} = ${code};`).join("\n");

/** Line `n` fails where probe `n` narrows less with ours. Their `never` is a fault, and sets no bar. */
const COMPARISON = [
  ...probes.map(({ group }, n) => {
    const typeIn = (file) => {
      const type = `ReturnType<typeof ${file}.p${n}>`;
      if (group === "checkWrap") return `Exclude<${type}, undefined>`;
      return group === "waitUntil" ? `Awaited<${type}>` : type;
    };
    return `const c${n}: NoWider<${typeIn("ours")}, ${typeIn("theirs")}> = true;`;
  }),
  'import type * as ours from "./ours.js";',
  'import type * as theirs from "./theirs.js";',
  "type IsVacuous<T> = [T] extends [never] ? true : 0 extends 1 & T ? true : false;",
  "type NoWider<A, B> = IsVacuous<B> extends true ? true : IsVacuous<A> extends true ? false",
  "  : [A] extends [B] ? true : false;",
].join("\n");

/** Compiles the files, and gives the compiler's errors. */
function errorsIn(folder, compiler, files, options) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: "es2022",
    module: "nodenext",
    ...options,
  };
  writeFiles(folder, {
    ...files,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(files) }),
  });
  const { code, output } = attempt(folder, "node", COMPILERS[compiler]);
  const errors = output.split("\n").filter((line) => /error TS/.test(line));
  return code && !errors.length ? [output] : errors;
}

function compareNarrowing(folder, compiler) {
  const body = exported(probes.map(({ code }) => code)) + PROGRAM +
    (compiler === "oldest" ? "" : INFERRED_PREDICATE);
  const file = (library, categories) =>
    imports(library, categories) + body.replaceAll("LIBRARY", library);
  const errors = errorsIn(folder, compiler, {
    "theirs.ts": file("@augment-vir/assert", "@augment-vir/core"),
    "ours.ts": file(OURS),
    "compare.ts": COMPARISON,
  }, { noEmit: true });

  const wider = {};
  for (const error of errors) {
    const probe = probes[/^compare\.ts\((\d+),\d+\): error TS2322/.exec(error)?.[1] - 1];
    const label = probe?.label ?? error;
    wider[label] = `${wider[label] ?? ""} ${probe?.group}`.trim();
  }
  assertEquals(wider, differences);
}

/** Generic helpers over the other two drop-in entries. */
const OTHER_HELPERS = {
  assertroute: [
    ...["Array", "ArrayNotEmpty", "Object"].map((kind) => `<T,>(x: T) => entry.expect${kind}(x)`),
    ...[
      "assertArrayItemIsString(x, 0)",
      "assertArrayItemIsObject(x, i)",
      'assertMatchesSchema(x, { a: "string", b: rule })',
      'assertHasKeys(x, "a")',
      'assertKeyEquals(x, "a", i)',
      "assertArrayLength(x, i)",
      "assertPlainObject(x)",
    ].map((call) =>
      `<T, I extends number, R extends "date">(x: T, i: I, rule: R) => { entry.v.${call}; return x; }`
    ),
    "<T, F>(fallback: F, f: (x: T) => T) => [entry.fn(fallback, f), entry.routeWith(fallback)]",
  ],
  "ts-utils": [
    "<T extends object, K>(x: T, key: K) => [entry.assertedKeyOf(x, key), entry.assertedProperty(x, key)]",
    "<T extends object>(x: T) => [entry.objectKeys(x), entry.assertedFunction(x), entry.asserted(x)]",
  ],
};

/** Each entry is compiled alone, since loading one could make another's types nameable. */
function emitDeclarations(folder, compiler) {
  const sources = [
    imports(OURS) + exported(genericHelpers(theirs)),
    ...Object.entries(OTHER_HELPERS).map(([entry, helpers]) =>
      `import * as entry from "@surefoot/guards/compat/${entry}";\n${exported(helpers)}`
    ),
  ];
  const options = { declaration: true, emitDeclarationOnly: true, outDir: "out" };
  for (const source of sources) {
    assertEquals(errorsIn(folder, compiler, { "helpers.ts": source }, options), []);
  }
}

Deno.test("the probes use every member of every group", () => {
  for (const group of ["assert", "check", "assertWrap", "checkWrap", "waitUntil"]) {
    const isUsed = (name) =>
      probes.some((probe) => probe.group === group && probe.name === name) ||
      PROGRAM.includes(`${group}.${name}(`);
    assertEquals(
      Object.keys(theirs[group]).filter((name) => theirs[group][name] && !isUsed(name)),
      [],
    );
  }
});

Deno.test("the types of the drop-in entries", (t) =>
  inTemporaryFolder(async (folder) => {
    installNpmPack(folder);
    linkTool(folder, "@augment-vir");
    writeFiles(folder, { "fixtures.ts": FIXTURES });
    for (const compiler of Object.keys(COMPILERS)) {
      await t.step(
        `the ${compiler} TypeScript narrows less only in the listed probes of ${probes.length}`,
        () => compareNarrowing(folder, compiler),
      );
      await t.step(
        `the ${compiler} TypeScript can write declarations for generic helpers`,
        () => emitDeclarations(folder, compiler),
      );
    }
  }));
