import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadSuite } from "../../spec-tests/src/suite.js";
import { addIds } from "../conformance/published-ids.js";
import { root, runInstall, runStep } from "../install.mjs";
import { findNameProblem } from "./name.js";
import { fillTemplate } from "./template.js";

const [name = "", ...rest] = process.argv.slice(2);
const problem = name && rest.length === 0 ? await findNameProblem(name) : "give one name";
if (problem) {
  console.error(`pymeta: ${problem}\nusage: npm run new-package NAME`);
  process.exit(2);
}

const files = fillTemplate(name);
for (const [path, text] of files) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
  console.log(`wrote ${path}`);
}

const modules = join(root, "node_modules");
runInstall("--no-frozen-lockfile");
// Where lines break, and the order of the imports, depend on the name.
runStep("formatting", process.execPath, [
  join(modules, "@biomejs", "biome", "bin", "biome"),
  ...["check", "--write", "--vcs-enabled=false", ...files.keys()],
]);
addIds(loadSuite());
runStep("writing api.md and the tables of codes", process.execPath, [
  join(modules, "vitest", "vitest.mjs"),
  ...["run", "--project=unit", "tools/checks/api", "tools/checks/codes", "--update"],
]);

console.log(`
@pymeta/${name} is ready. Test it with: npm test -- ${name}

Before you commit, replace the placeholders, since a committed id or code is permanent:
  git grep -i --untracked placeholder -- '*${name}*'
Then drop the old ids from the list, add the new ones, and refresh the generated files:
  git restore tools/conformance/published-ids.txt
  npm run conformance:ids
  npm run update`);
