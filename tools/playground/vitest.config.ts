import { defineConfig } from "vitest/config";
import shared from "../../vitest.config.js";
import { root } from "../install.mjs";

export default defineConfig({
  root,
  resolve: shared.resolve,
  test: {
    include: ["tools/playground/tests/*.browser.ts"],
    globalSetup: "tools/playground/tests/site.fixtures.ts",
    // These only end a hang. No test measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
