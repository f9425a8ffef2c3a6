import { createRequire } from "node:module";
import { inProject } from "../../integration/support.js";

/** The API of the project's own TypeScript, 5.9. Version 7 has none of this kind. */
export const ts = createRequire(inProject("package.json"))("typescript");
