#!/usr/bin/env node
import { openCodeCache } from "./code-cache.js";
import type * as Entry from "./run.entry.js";

const args = process.argv.slice(2);
// The bundle is CommonJS, and `createRequire` would load more of Node.
const cache = openCodeCache(module);
(cache.load("./run.entry.cjs") as typeof Entry).run(args).then((code) => {
  process.exitCode = code;
  // A cache holds the functions that have run, and a check is what hooks and editors wait for.
  if (args[0] === "check") cache.save();
});
