// Plain `deno test` grants no permissions, and `deno test -A` grants them all.

/** Whether the run has all of these permissions, such as `"read"`. It never prompts for one. */
export function isGranted(...names) {
  return names.every((name) => Deno.permissions.querySync({ name }).state === "granted");
}

/** Options for `Deno.test` that report the test as ignored unless it has these permissions. */
export function needs(...names) {
  return { ignore: !isGranted(...names) };
}
