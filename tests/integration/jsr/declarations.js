// A library that imports one entry, and exports what the compiler infers from each of its functions.
// Its declarations can be emitted only if that entry lets it name all of those types.

import { attempt, tool, writeFiles } from "../support.js";

// `results` reads up to six overloads. Where there are fewer, the compiler repeats the first.
const OVERLOADS = [1, 2, 3, 4, 5, 6];
const HELPERS = [
  "declare function wrap<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R;",
  // The first form keeps type parameters, but does not fit every overloaded function.
  "declare function wrap<F extends (...args: any) => any>(f: F): [Parameters<F>, ReturnType<F>];",
  `declare function results<F>(f: F): F extends {
    ${OVERLOADS.map((n) => `(...args: any): infer R${n};`).join(" ")}
  } ? [${OVERLOADS.map((n) => `R${n}`)}] : never;`,
  "declare function narrowed<F>(f: F): F extends (x: any, ...rest: any) => x is infer T ? T : never;",
];

/** Calls with real arguments, whose types the helpers above cannot reach. */
const CALLS = {
  "./shape": [
    "(x: unknown) => entry.issues(x, entry.string())",
    "entry.object({ tags: entry.optional(entry.array(entry.string())) })",
  ],
  "./route": ["(text: string) => entry.route.result(() => text.length)"],
};

/** Expressions for each function in a module, and in the groups that it exports. */
function usesOf(holder, path, depth = 0) {
  return Object.entries(holder).flatMap(([key, value]) => {
    const name = `${path}.${key}`;
    if (!/^\w+$/.test(key) || Object(value) !== value) return [];
    const members = depth === 0 ? usesOf(value, name, 1) : [];
    if (typeof value !== "function") return members;
    if (/^class\b/.test(String(value))) return [name, `${name}.prototype`];
    return [name, `wrap(${name})`, `results(${name})`, `narrowed(${name})`, ...members];
  });
}

/** The errors of emitting that library's declarations, each after the expression that caused it. */
export async function declarationErrors(folder, compiler, packageName, entry) {
  const specifier = packageName + entry.slice(1);
  const uses = [...usesOf(await import(specifier), "entry"), ...CALLS[entry] ?? []];
  const source = [
    `import * as entry from "${specifier}";`,
    ...uses.map((use, index) => `export const use${index} = ${use};`),
    ...HELPERS,
  ];
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: "es2022",
    module: "nodenext",
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
  };
  // Each entry has a program of its own, where no other import can help to name a type.
  writeFiles(folder, {
    "library.ts": source.join("\n"),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["library.ts"] }),
  });
  const { code, output } = attempt(
    folder,
    "node",
    tool(`${compiler}/bin/tsc`),
    "--pretty",
    "false",
  );
  if (code === 0) return [];
  return output.trim().split("\n").map((error) =>
    error.replace(/^library\.ts\((\d+),\d+\)/, (place, line) => uses[line - 2] ?? place)
  );
}
