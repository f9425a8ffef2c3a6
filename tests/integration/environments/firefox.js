// Runs a page in headless Firefox. Playwright drives only its own build of Firefox, so the page
// posts its report back to the server instead.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inTemporaryFolder, writeFiles } from "../support.js";

const TIMEOUT_MS = 120_000;

/** These turn off what a new profile would fetch or send by itself. */
const QUIET = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.aboutwelcome.enabled": false,
  "browser.newtab.preload": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.blockedURIs.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.safebrowsing.update.enabled": false,
  "browser.search.update": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "telemetry.fog.test.localhost_port": -1,
};

/** The profile's `user.js`. As the proxy, the test's server gets any request that `QUIET` misses. */
function preferences(port) {
  const all = {
    ...QUIET,
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
  };
  return Object.entries(all)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join("");
}

function executable() {
  const found = Deno.env.get("FIREFOX") ?? Deno.env.get("PATH").split(delimiter)
    .flatMap((folder) => ["firefox-esr", "firefox"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) {
    throw new Error("Firefox is not on the PATH. Install it, or set FIREFOX to its path.");
  }
  return found;
}

/** Opens the server's `index.html` with a new profile, and closes Firefox once `report` settles. */
async function openUntil(report, port, profile) {
  writeFiles(profile, { "user.js": preferences(port) });
  const page = `http://127.0.0.1:${port}/index.html`;
  const firefox = new Deno.Command(executable(), {
    args: ["--headless", "--no-remote", "--profile", profile, page],
    // Without MOZ_REMOTE_SETTINGS_DEVTOOLS, Firefox ignores `services.settings.server`.
    env: { HOME: profile, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", MOZ_CRASHREPORTER_DISABLE: "1" },
    stdout: "null",
    stderr: "piped",
  }).spawn();
  const ended = firefox.output();
  const timer = setTimeout(() => firefox.kill(), TIMEOUT_MS);
  const first = await Promise.race([report.then(() => "report"), ended]);
  clearTimeout(timer);
  if (first !== "report") {
    throw new Error(
      `Firefox ended without a report:\n${new TextDecoder().decode(first.stderr)}`,
    );
  }
  firefox.kill();
  await ended;
  return report;
}

/** Serves the files, each under its name, opens `index.html` and gives the JSON that it posts. */
export async function postedInFirefox(files) {
  const { promise: report, resolve } = Promise.withResolvers();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async (request) => {
      const { hostname, pathname } = new URL(request.url);
      if (hostname !== "127.0.0.1") return new Response(null, { status: 403 });
      if (request.method === "POST") resolve(await request.json());
      const name = pathname.slice(1);
      const type = name.endsWith(".html") ? "text/html" : "text/javascript";
      return new Response(files[name] ?? "", {
        headers: { "content-type": `${type}; charset=utf-8` },
      });
    },
  );
  try {
    return await inTemporaryFolder((profile) => openUntil(report, server.addr.port, profile));
  } finally {
    await server.shutdown();
  }
}
