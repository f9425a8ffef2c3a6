// Reports the licences, engine ranges and funding links in npm lockfiles or package.json files.
//
//   npm start -- package-lock.json node_modules/*/package.json

import { assert, asserted, check, route } from "@surefoot/guards";

/** `"MIT"`, `{ type: "MIT" }`, or a list of either. */
function texts(field: unknown, key: string): string[] {
  const items = check.isArray(field) ? field : [field];
  return items.map((item) =>
    asserted.isNonBlankString(check.isObject(item) ? item[key] : item).trim()
  );
}

/** Each reader states what it assumes, and then is plain code. */
const readers = {
  "Licences": (entry: Record<string, unknown>) =>
    texts(entry.license ?? entry.licenses ?? [], "type"),
  "Engine ranges": ({ engines = {} }: Record<string, unknown>) => {
    assert.isRecordOf(engines, check.isString);
    return Object.entries(engines).map(([engine, range]) => `${engine} ${range.trim()}`);
  },
  "Funding links": ({ funding = [] }: Record<string, unknown>) =>
    texts(funding, "url").map((url) => asserted.isHttpUrl(url)),
};

/** The packages in a file. The oldest lockfiles hold none of these fields. */
function packagesIn(file: string): [name: string, entry: unknown][] {
  const json = asserted.json(Deno.readFileSync(file), check.isObject);
  if (check.lacksKey(json, "lockfileVersion")) return [[file, json]];
  assert.isObject(json.packages, "Expected a lockfile of version 2 or later");
  return Object.entries(json.packages).map(([path, entry]) => [path || file, entry]);
}

/** Text from a file must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{C}/gu, "\uFFFD");

const packages = (Deno.args.length ? Deno.args : ["package-lock.json"]).flatMap((file) => {
  try {
    return packagesIn(file);
  } catch (error) {
    console.error(printable(`Cannot read ${file}: ${asserted.isError(error).message}`));
    Deno.exitCode = 1;
    return [];
  }
});

console.log(`Packages: ${packages.length}`);
for (const [title, read] of Object.entries(readers)) {
  console.log(`\n${title}`);
  const counts = new Map<string, number>();
  for (const [name, entry] of packages) {
    // A failed assertion falls back, so one odd entry does not end the report.
    const found = route(["(odd entry)"], () => read(asserted.isObject(entry)), {
      onError: (error) => console.log(printable(`    ! ${name}: ${error.message}`)),
    });
    for (const text of new Set(found.length ? found : ["(none)"])) {
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  for (const [text, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    console.log(`${count}`.padStart(5), printable(text));
  }
}
