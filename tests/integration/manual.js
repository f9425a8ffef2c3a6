// Takes settings and commands from the manual, so that tests run what users copy.

import { inProject } from "./support.js";

const read = (page) => Deno.readTextFileSync(inProject(`docs/${page}.md`));

/** The second-level headings of a page in docs/. */
export function headings(page) {
  return read(page).match(/(?<=^## ).+/gm);
}

/** The text under a second-level heading of a page in docs/. */
export function section(page, heading) {
  const sections = read(page).split(/^## /m);
  const found = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!found) throw new Error(`docs/${page}.md has no section "${heading}"`);
  return found;
}

/** The first code block in this language. */
export function codeBlock(text, language) {
  const found = text.match(new RegExp(`^\`\`\`${language}\\b.*\\n([^]*?)^\`\`\`$`, "m"));
  if (!found) throw new Error(`There is no ${language} block in:\n${text}`);
  return found[1];
}

/** The contents by file name, for each code block that follows words such as "in `a.json`:". */
export function filesIn(text) {
  const blocks = text.matchAll(/`([\w.-]+)`:\n\n```.+\n([^]*?)^```$/gm);
  return Object.fromEntries([...blocks].map(([, name, contents]) => [name, contents]));
}
