// A stand-in for jsr.io and npm.jsr.io, on loopback. It takes one upload from `deno publish`, and
// then serves it to Deno and to npm. It makes none of the checks that JSR makes of an upload.

import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { inTemporaryFolder, run } from "../support.js";
import { npmNameOf, npmTarball } from "./npm_layer.js";

const json = (value) => () => Response.json(value);
const file = (bytes, type) => () => new Response(bytes, { headers: { "content-type": type } });

/** What Deno and `jsr` ask for, by path. */
function jsrRoutes(folder, { name, version, exports }) {
  const routes = {};
  const manifest = {};
  for (const path of readdirSync(folder, { recursive: true })) {
    if (!statSync(`${folder}/${path}`).isFile()) continue;
    const bytes = Deno.readFileSync(`${folder}/${path}`);
    const checksum = `sha256-${createHash("sha256").update(bytes).digest("hex")}`;
    manifest[`/${path}`] = { size: bytes.length, checksum };
    routes[`/${name}/${version}/${path}`] = file(bytes, "text/typescript");
  }
  const versions = { [version]: { createdAt: new Date().toISOString() } };
  return {
    ...routes,
    [`/${name}/meta.json`]: json({ latest: version, versions }),
    [`/${name}/${version}_meta.json`]: json({ manifest, exports }),
  };
}

/** What npm asks for, by path. */
async function npmRoutes(folder, config, origin) {
  const { version } = config;
  const name = npmNameOf(config.name);
  const bytes = await npmTarball(folder, config);
  const path = `/~/${name}/${version}.tgz`;
  const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
  const versions = { [version]: { name, version, dist: { tarball: origin + path, integrity } } };
  return {
    [`/${name}`]: json({ name, "dist-tags": { latest: version }, versions }),
    [path]: file(bytes, "application/octet-stream"),
  };
}

function routesOfUpload(upload, origin) {
  return inTemporaryFolder(async (folder) => {
    const published = `${folder}/published`;
    Deno.mkdirSync(published);
    Deno.writeFileSync(`${folder}/upload.tgz`, upload);
    run(published, "tar", "-xzf", "../upload.tgz");
    const config = JSON.parse(Deno.readTextFileSync(`${published}/deno.json`));
    return { ...jsrRoutes(published, config), ...await npmRoutes(published, config, origin) };
  });
}

/** Runs the body with the URL of a registry in which the package exists, but has no version yet. */
export async function withRegistry(name, body) {
  const [scope, packageName] = name.slice(1).split("/");
  const api = `/api/scopes/${scope}/packages/${packageName}`;
  const routes = { [api]: json({}) };

  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { origin, pathname } = new URL(request.url);
    if (request.method === "POST" && pathname.startsWith(`${api}/versions/`)) {
      Object.assign(routes, await routesOfUpload(await request.bytes(), origin));
      return Response.json({ id: "1", status: "success", error: null }, { status: 202 });
    }
    return routes[decodeURIComponent(pathname)]?.() ??
      Response.json({ code: "notFound", message: "Not found" }, { status: 404 });
  });
  try {
    return await body(`http://127.0.0.1:${server.addr.port}`);
  } finally {
    await server.shutdown();
  }
}
