import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function executable() {
  const found = Deno.env.get("CHROMIUM") ?? Deno.env.get("PATH").split(delimiter)
    .flatMap((folder) => ["chromium", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) {
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  }
  return found;
}

/** Serves the files, each under its name, opens `index.html` and runs the body on that page. */
export async function onPage(files, headers, body) {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const name = new URL(url).pathname.slice(1);
    const type = name.endsWith(".html") ? "text/html" : "text/javascript";
    return new Response(files[name] ?? "", {
      headers: { ...headers, "content-type": `${type}; charset=utf-8` },
    });
  });
  let browser;
  try {
    browser = await chromium.launch({
      executablePath: executable(),
      args: ["--disable-gpu", "--disable-quic"],
    });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.addr.port}/index.html`);
    return await body(page);
  } finally {
    await browser?.close();
    await server.shutdown();
  }
}
