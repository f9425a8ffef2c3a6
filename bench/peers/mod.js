// Each peer's entries, by the name of the case, in its fastest documented form. A peer is loaded
// only when it is asked for.

import { existsSync } from "node:fs";
import { entries } from "../cases/schemas.js";

export const arePeersInstalled = () => existsSync(new URL("./node_modules", import.meta.url));

/** Imports a package of this folder. */
export const importPeer = (name) => import(name);

const compiled = (name) => async () =>
  entries(await (await import("./schemas.js"))[name](), "compiled");
const interpreted = (name) => async () =>
  entries(await (await import("./schemas.js"))[name](), "not compiled");
const guards = (name) => async () => (await import("./guards.js"))[name]();

const equality = (load) => async () => {
  const equal = await load();
  const make = () => (pair) => equal(pair[0], pair[1]);
  return Object.fromEntries(
    ["equal records", "half different", "collections"].map((work) => [`deepEquals, ${work}`, make]),
  );
};

export const PEERS = {
  "@augment-vir/assert": guards("augmentVir"),
  "@sindresorhus/is": guards("sindresorhus"),
  "@esoh/ts-utils": guards("tsUtils"),
  "fast-equals": equality(async () => (await import("fast-equals")).deepEqual),
  "fast-equals, circular": equality(async () => (await import("fast-equals")).circularDeepEqual),
  "dequal": equality(async () => (await import("dequal")).dequal),
  "fast-deep-equal": equality(async () => (await import("fast-deep-equal/es6/index.js")).default),
  "ArkType": compiled("arkType"),
  "zod, compiled": compiled("zodCompiled"),
  "TypeBox": compiled("typeBox"),
  "sury": compiled("sury"),
  "zod": interpreted("zod"),
  "valibot": interpreted("valibot"),
  "unknownutil": interpreted("unknownutil"),
};
