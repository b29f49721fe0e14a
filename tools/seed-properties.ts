import fc from "fast-check";

// Fixed, so that a failure repeats. `SEED=7 RUNS=100000 npm test` looks further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 440),
  numRuns: Number(process.env.RUNS ?? 300),
});
