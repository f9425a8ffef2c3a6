// Keeps the test's `deno publish` away from the real JSR, where a version can never be removed.

import { isIPv4 } from "node:net";

/**
 * The environment that points Deno and `jsr` at a registry. It throws unless the URL has a loopback
 * address. A name, even localhost, is refused, since it could resolve to anything.
 */
export function loopbackEnvironment(url) {
  const { protocol, hostname = "" } = URL.parse(url) ?? {};
  const isLoopback = hostname === "[::1]" ||
    (isIPv4(hostname) && hostname.startsWith("127."));
  if (protocol !== "http:" || !isLoopback) {
    throw new Error(`Refusing to publish: JSR_URL must be a loopback address, and is ${url}`);
  }
  return { JSR_URL: url, NO_PROXY: hostname, no_proxy: hostname };
}
