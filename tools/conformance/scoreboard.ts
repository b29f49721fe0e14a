import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { anyRan, scoreOf, wentWrong } from "../../spec-tests/src/report.js";
import { runCases } from "../../spec-tests/src/run.js";
import { selectCases } from "../../spec-tests/src/select.js";
import { loadSuite } from "../../spec-tests/src/suite.js";
import { UsageError } from "../../spec-tests/src/usage-error.js";
import { root, runStep } from "../install.mjs";
import { installPeers } from "../peers/environment.js";
import { type Entrant, listEntrants } from "./adapters.js";
import { buildGrid, type Column } from "./grid.js";
import { formatPage } from "./page.js";

const suite = loadSuite();
const cases = selectCases(suite);

// Adapters are in process groups of their own, which only the "exit" event ends.
process.on("SIGINT", () => process.exit(130));

async function score(entrant: Entrant): Promise<Column> {
  const { name } = entrant;
  if ("notRun" in entrant) {
    console.log(`${name}: not run, as ${entrant.notRun}; the page will say so`);
    return entrant;
  }
  const run = await runCases(entrant.command, cases, { timeout: 60, startTimeout: 120 });
  if (!anyRan(run.results)) throw new UsageError(`${name} supports no case`);
  console.log(`${name} ${run.implementation.version}: must ${scoreOf(run.results, "must")}`);
  return { name, ...run };
}

installPeers();
const columns: Column[] = [];
try {
  for (const entrant of listEntrants()) columns.push(await score(entrant));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`conformance: ${error.message}\nThe scoreboard is unchanged.`);
  process.exit(2);
}

const grid = join(root, "docs", "scoreboard.json");
writeFileSync(join(root, "docs", "scoreboard.md"), formatPage(suite, columns));
writeFileSync(grid, JSON.stringify(buildGrid(cases, columns)));
const biome = join(root, "node_modules", "@biomejs", "biome", "bin", "biome");
runStep("laying out the JSON", process.execPath, [biome, "format", "--write", grid]);
console.log("Wrote docs/scoreboard.md and docs/scoreboard.json");

const [ours] = columns;
if (ours && "results" in ours && ours.results.some(wentWrong)) {
  console.error("conformance: pymeta itself fails a case; `npm test` shows which");
  process.exitCode = 1;
}
