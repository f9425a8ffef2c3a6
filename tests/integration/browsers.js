// The table of guards, and the other cases that hold everywhere, in Chromium and in Firefox.

import { onPage } from "./chromium.js";
import { postedInFirefox } from "./environments/firefox.js";
import { bundleProgram, judge, PROGRAMS, setUpProject } from "./environments/project.js";
import { inTemporaryFolder } from "./support.js";

/** Gives the report. If the program fails to load, the report says why. */
const REPORT = `import("./cases.js").then(
  ({ report }) => report,
  (error) => ({ "the program loads": { wrong: [String(error)] } }),
)`;

const POSTING_PAGE = `<!doctype html><body><script type="module">
  fetch("report", { method: "POST", body: JSON.stringify(await ${REPORT}) });
</script>`;

Deno.test("in browsers", async (t) => {
  const program = await inTemporaryFolder((folder) => {
    setUpProject(folder);
    return bundleProgram(folder, "in_browser.js", `--alias:node:vm=./${PROGRAMS}/frame_vm.js`);
  });

  await t.step("Chromium", async (t) => {
    const files = { "index.html": "<!doctype html><body>", "cases.js": program };
    await judge(t, await onPage(files, {}, (page) => page.evaluate(REPORT)));
  });

  await t.step("Firefox", async (t) => {
    await judge(t, await postedInFirefox({ "index.html": POSTING_PAGE, "cases.js": program }));
  });
});
