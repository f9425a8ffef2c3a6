// A package that exports shapes. JSR and `isolatedDeclarations` want a type on every export, and
// with `ShapeOf` another module can still derive shapes from them.

import { assert } from "@std/assert";
import {
  attempt,
  copyPublished,
  installDenoPack,
  inTemporaryFolder,
  run,
  tool,
  writeFiles,
} from "./support.js";

const USER = `
  import { check, shape, type ShapeOf } from "@surefoot/guards";

  export type User = { id: string; role: "admin" | "member"; age?: number | undefined };
  export const isUser: ShapeOf<User> = shape.strictObject({
    id: check.isUuid,
    role: shape.literal("admin", "member"),
    age: shape.optional(shape.integer({ min: 0 })),
  });

  export interface Team { name: string; members: User[]; parent: Team | null }
  export const isTeam: ShapeOf<Team> = shape.object({
    name: shape.string({ minLength: 1 }),
    members: shape.array(isUser),
    parent: shape.nullable(shape.lazy(() => isTeam)),
  });`;

const DERIVED = `
  import { type Infer, shape } from "@surefoot/guards";
  import type { ShapeOf } from "@surefoot/guards/types";
  import { isTeam, isUser, type Team, type User } from "./user.ts";

  export const isName: ShapeOf<Pick<Team, "name">> = shape.pick(isTeam, ["name"]);
  export const isPatch: ShapeOf<{ role?: User["role"] | undefined; age?: number | undefined }> =
    shape.partial(shape.omit(isUser, ["id"]));
  export const isComplete: ShapeOf<Pick<User, "id" | "role"> & { age: number }> =
    shape.required(isUser);

  type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  const isSummary = shape.pick(isUser, ["id", "age"]);
  true satisfies Equal<Infer<typeof isSummary>, { id: string; age?: number | undefined }>;
  // @ts-expect-error: a user has no such field.
  () => shape.pick(isUser, ["name"]);`;

const SOURCES = { "user.ts": USER, "derived.ts": DERIVED };
const WITHOUT_ANNOTATION = { "user.ts": `${USER}\nexport const isUsers = shape.array(isUser);` };

/** The command takes the package, but not once an export lacks its annotation. */
function assertNeedsAnnotation(folder, complaint, ...command) {
  writeFiles(folder, SOURCES);
  run(folder, ...command);
  writeFiles(folder, WITHOUT_ANNOTATION);
  const { output } = attempt(folder, ...command);
  assert(complaint.test(output), output);
}

Deno.test("a package that exports shapes passes a dry run of deno publish", () =>
  inTemporaryFolder((folder) => {
    copyPublished(`${folder}/surefoot`);
    Deno.mkdirSync(`${folder}/users`);
    writeFiles(`${folder}/users`, {
      "deno.json": JSON.stringify({
        name: "@example/users",
        version: "1.0.0",
        license: "MIT",
        exports: { ".": "./user.ts", "./derived": "./derived.ts" },
        links: ["../surefoot"],
      }),
    });
    const dryRun = [Deno.execPath(), "publish", "--dry-run"];
    assertNeedsAnnotation(`${folder}/users`, /missing-explicit-type/, ...dryRun);
  }));

Deno.test("a package that exports shapes compiles with isolatedDeclarations", () =>
  inTemporaryFolder((folder) => {
    installDenoPack(folder);
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      isolatedDeclarations: true,
      declaration: true,
      emitDeclarationOnly: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      target: "es2022",
      module: "nodenext",
      types: [],
      outDir: "out",
    };
    const files = Object.keys(SOURCES);
    writeFiles(folder, { ...SOURCES, "tsconfig.json": JSON.stringify({ compilerOptions, files }) });
    run(folder, "node", tool("typescript/bin/tsc"));
    assertNeedsAnnotation(folder, /TS9010/, "node", tool("typescript-newest/bin/tsc"));
  }));
