// The libraries that replace globals. Each function installs one as its users do.

import process from "node:process";

/** What test runners take from jsdom's window, although Node has its own. */
const OVERRIDDEN = "DOMException URL URLSearchParams Headers AbortController AbortSignal Event " +
  "EventTarget Blob FormData";

/** By name: a global that the library replaces, and how to install the library. */
export const replacements = {
  "@sinonjs/fake-timers": {
    global: "Date",
    async install() {
      const { default: timers } = await import("@sinonjs/fake-timers");
      // Node needs its own `nextTick` to load modules and to print.
      const clock = timers.install({ now: 1000, toNotFake: ["nextTick"] });
      // Whenever the program has nothing left to do but wait, the clock jumps to the next timer.
      process.on("beforeExit", () => clock.countTimers() && clock.nextAsync());
    },
  },

  "zone.js": { global: "Promise", install: () => import("zone.js/node") },

  "bluebird": {
    global: "Promise",
    async install() {
      globalThis.Promise = (await import("bluebird")).default;
    },
  },

  "jsdom": {
    global: "DOMException",
    async install() {
      const { JSDOM } = await import("jsdom");
      const { window } = new JSDOM("<!doctype html>", { url: "https://example.com/" });
      const added = Object.getOwnPropertyNames(window)
        .filter((name) => !name.startsWith("_") && !(name in globalThis));
      for (const name of [...added, ...OVERRIDDEN.split(" ")]) {
        globalThis[name] = window[name];
      }
    },
  },
};
