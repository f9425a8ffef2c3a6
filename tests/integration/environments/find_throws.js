// Prints which checks throw and catch inside, and on which values. The debugger sees every throw.

import { check } from "@surefoot/guards";
import { Session } from "node:inspector";
import { named, samples } from "../../support/samples.js";
import { table } from "../../support/table.js";

/** Only a built-in's own method can tell these from the real thing. */
const IMITATIONS = "-hollow -proxyDate -proxyMap";

/** Their methods are named like those of built-ins. */
const lookAlikes = {
  clock: { getTime: () => 0 },
  database: new class {
    exec() {}
  }(),
  cache: Object.assign(Object.create(null), { get() {}, add() {} }),
  weakSet: new WeakSet(),
  searchParams: new URLSearchParams(),
  syntaxNode: { tagName: "p" },
};

const session = new Session();
session.connect();
let throws = 0;
session.on("Debugger.paused", () => throws++);
session.post("Debugger.enable");
session.post("Debugger.setPauseOnExceptions", { state: "all" });

function throwsInside(call) {
  const before = throws;
  call();
  return throws > before;
}

const values = [
  ...named(`all ${IMITATIONS}`).map((name) => [name, samples[name]]),
  ...Object.entries(lookAlikes),
];
const found = table.map(({ name, args }) => [
  name,
  values.filter(([, value]) => throwsInside(() => check[name](value, ...args)))
    .map(([sample]) => sample),
]);
session.disconnect();
console.log(JSON.stringify(Object.fromEntries(found)));
