// What a user sees in an editor: hovers, the text of a compile error, and typescript-eslint's marks.

import { assert, assertEquals } from "@std/assert";
import { DECLARATIONS, hovers, looseHovers } from "../types/native/hovers.js";
import { linted } from "../types/native/linted.js";
import { ts } from "../types/native/typescript.js";
import { USER_OPTIONS as compilerOptions, withDeclarations } from "../types/shared/compiler.js";
import { attempt, linkTool, tool, writeFiles } from "./support.js";

/** The two internal types that a hover may show. The manual explains them. */
const READABLE_NAMES = ["RefinedMark", "Truthy"];
const LONGEST_HOVER = 100;
/** An error opens with a line that prints both types. The field must come this soon after it. */
const START_OF_REASON = 80;

/** Opens the source in the language service that editors use. */
function open(folder, source) {
  const path = `${folder}/opened.ts`;
  Deno.writeTextFileSync(path, source);
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, folder);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
  });
  return {
    errors: [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)]
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    hoverAt: (position) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(path, position).displayParts),
  };
}

/** The rows of hovers.js, each with the type that the editor shows. */
function hoverOver(folder, rows) {
  const functions = rows.map(([type, code]) => `(<T>(value: ${type}) => { ${code} /*^*/value; });`);
  const source = DECLARATIONS + functions.join("\n");
  const { errors, hoverAt } = open(folder, source);
  assertEquals(errors, []);
  return [...source.matchAll(/(?<=\/\*\^\*\/)/g)].map(({ index }, row) => {
    const [type, code, ...wanted] = rows[row];
    const shown = hoverAt(index).replace("(parameter) value: ", "").replace(/\s+/g, " ");
    return { label: `${type}: ${code}`, shown, wanted };
  });
}

/** The names of the package's types that are tagged `@internal`. */
function internalNames(folder) {
  const tagged = /@internal\b[^/]*\/\s*export (?:type|interface) (\w+)/g;
  return ts.sys.readDirectory(`${folder}/library`)
    .flatMap((path) => [...ts.sys.readFile(path).matchAll(tagged)].map(([, name]) => name));
}

const assertNone = (problems) =>
  assert(problems.length === 0, `${problems.length} found:\n${problems.join("\n")}`);

const WRONG_FIELDS = {
  "a field of the wrong type": ["zip", "zip: check.isNumber, owner: isOwner"],
  "a missing field": ["zip", "owner: isOwner"],
  "a wrong field in a nested object": [
    "age",
    "zip: check.isString, owner: shape.object({ name: check.isString, age: check.isString })",
  ],
};

const addressWith = (fields) => `
  import { check, type Shape, shape } from "@surefoot/guards";
  interface Owner { name: string; age: number }
  interface Address { street: string; city: string; zip: string; owner: Owner }
  const isOwner = shape.object({ name: check.isString, age: check.isNumber });
  const isAddress: Shape<Address> =
    shape.object({ street: check.isString, city: check.isString, ${fields} });`;

/** Lints the programs in one run, and gives the messages for each. */
function lint(folder, programs) {
  const files = programs.map((_, index) => `linted${index}.ts`);
  linkTool(folder, "typescript-eslint");
  writeFiles(folder, {
    ...Object.fromEntries(files.map((file, index) => [file, programs[index]])),
    "tsconfig.json": JSON.stringify({ compilerOptions, files }),
    "eslint.config.mjs": `
      import { configs } from "typescript-eslint";
      export default [
        ...configs.recommendedTypeChecked,
        { languageOptions: { parserOptions: { project: true } } },
      ];`,
  });
  const eslint = [tool("eslint/bin/eslint.js"), "--format=json", "--output-file=lint.json"];
  const { code, output } = attempt(folder, "node", ...eslint, ...files);
  assert(code <= 1, output);
  const results = JSON.parse(Deno.readTextFileSync(`${folder}/lint.json`));
  return files.map((file) => results.find(({ filePath }) => filePath.endsWith(file)).messages);
}

Deno.test("a hover after a guard", (t) =>
  withDeclarations(async (folder) => {
    const all = hoverOver(folder, [...hovers, ...looseHovers]);

    await t.step("is what a person would write", () => {
      const wrong = all.filter(({ shown, wanted }) => wanted.length > 0 && !wanted.includes(shown));
      assertNone(
        wrong.map(({ label, shown, wanted }) =>
          `${label}\n  wanted ${wanted[0]}\n  shown  ${shown}`
        ),
      );
    });

    await t.step("is short, and shows none of the machinery", () => {
      const names = internalNames(folder).filter((name) => !READABLE_NAMES.includes(name));
      assert(names.length > 0);
      const machinery = new RegExp(`\\b(isConcatSpreadable|unscopables|${names.join("|")})\\b`);
      const wrong = all.filter(({ shown }) =>
        shown.length > LONGEST_HOVER || machinery.test(shown)
      );
      assertNone(wrong.map(({ label, shown }) => `${label}\n  shown  ${shown}`));
    });
  }, { builder: "7" }));

Deno.test("the error under Shape<T> names the field straight after its opening line", (t) =>
  withDeclarations(async (folder) => {
    assertEquals(open(folder, addressWith("zip: check.isString, owner: isOwner")).errors, []);
    for (const [name, [field, fields]] of Object.entries(WRONG_FIELDS)) {
      await t.step(name, () => {
        const { errors } = open(folder, addressWith(fields));
        assertEquals(errors.length, 1);
        const [message] = errors;
        // In quotes, the field is singled out. A printed type that lists every field does not count.
        const position = message.replace(/.*/, "").search(new RegExp(`['".]${field}['"]`));
        assert(position >= 0 && position < START_OF_REASON, `At ${position} in:\n${message}`);
      });
    }
  }, { builder: "7" }));

Deno.test("typescript-eslint's type-checked rules", (t) =>
  withDeclarations(async (folder) => {
    const negating = `import { check } from "@surefoot/guards";
      export const negate = (n: unknown) => check.isFinite(n) ? -n : 0;`;
    const [ofNegating, ...messages] = lint(folder, [negating, ...Object.values(linted)]);

    await t.step("object to -n on a Refined<number>, as the manual says", () => {
      const rules = ofNegating.map(({ ruleId }) => ruleId);
      assertEquals(rules, ["@typescript-eslint/no-unsafe-unary-minus"]);
    });
    for (const [index, name] of Object.keys(linted).entries()) {
      await t.step(`allow ${name}`, () => {
        assertNone(messages[index].map((one) => `line ${one.line}, ${one.ruleId}: ${one.message}`));
      });
    }
  }, { builder: "7" }));
