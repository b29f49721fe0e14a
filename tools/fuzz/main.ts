import { parseArgs } from "node:util";
import { bundle } from "../limits/bundle.js";
import { Campaign } from "./campaign.js";
import { seededRandom } from "./mutate.js";
import { Runner } from "./runner.js";
import { loadSeeds } from "./seeds.js";

const BATCH = 200;
/** Each target gets the same time, as an archive costs a hundred times what a version does. */
const TURN_MS = 1000;
const seeds = loadSeeds();

function refuse(problem: string): never {
  console.error(`${problem}\nusage: npm run fuzz -- [--minutes N] [--seed S] [TARGET...]`);
  console.error(`targets: ${Object.keys(seeds).join(" ")}`);
  process.exit(2);
}

function readArguments(): { minutes: number; seed: number; targets: string[] } {
  const { values, positionals } = parseArgs({
    options: { minutes: { type: "string" }, seed: { type: "string" } },
    allowPositionals: true,
  });
  const minutes = Number(values.minutes ?? 1);
  const seed = Number(values.seed ?? Date.now() % 2 ** 31);
  if (!(minutes > 0)) refuse("--minutes takes a number above 0");
  if (!Number.isInteger(seed)) refuse("--seed takes a whole number");
  const unknown = positionals.find((name) => !Object.hasOwn(seeds, name));
  if (unknown !== undefined) refuse(`there is no target "${unknown}"`);
  return { minutes, seed, targets: positionals.length > 0 ? positionals : Object.keys(seeds) };
}

const { minutes, seed, targets } = await Promise.resolve()
  .then(readArguments)
  .catch((error: Error) => refuse(error.message));
console.log(`Fuzzing for ${minutes} min with --seed ${seed}`);
const script = bundle("tools/fuzz/worker.ts");
const runner = new Runner(script.file);
const campaigns = targets.map((name) => new Campaign(name, seeds[name] ?? [], seededRandom(seed)));
let faults = 0;
for (const end = Date.now() + minutes * 60_000; Date.now() < end; ) {
  for (const campaign of campaigns) {
    for (const turnEnd = Date.now() + TURN_MS; Date.now() < turnEnd; ) {
      for (const finding of await campaign.advance(runner, BATCH)) {
        faults++;
        console.log(
          JSON.stringify(finding).replace(
            /[^ -~]/g,
            (byte) => `\\u00${byte.charCodeAt(0).toString(16)}`,
          ),
        );
      }
    }
  }
}
await runner.close();
script.remove();

const total = campaigns.reduce((sum, { count }) => sum + count, 0);
const cpu = Math.round(process.cpuUsage().user / 1e6);
console.log(
  `${total} inputs to ${targets.length} targets, ${cpu} s of CPU, ${faults} kinds of fault`,
);
if (faults > 0) console.log("Mend each, and add its line to tools/fuzz/found.json.");
process.exitCode = faults > 0 ? 1 : 0;
