import { defineConfig } from "vitest/config";
import { root } from "../install.mjs";

// No alias leads to the source here: these tests see only what a user would install.
export default defineConfig({
  test: {
    root,
    include: ["tools/{pack,new-package}/**/*.packed.ts"],
    globalSetup: "tools/pack/packed/setup.ts",
    // One file's installing overlaps with another's building, also on two cores.
    maxWorkers: 2,
    // These only end a hang.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
