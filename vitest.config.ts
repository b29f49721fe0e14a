import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests read each package's source, so nothing has to be built first.
  resolve: {
    alias: [
      { find: /^@pymeta\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@pymeta\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    setupFiles: ["tools/seed-properties.ts"],
    // These only end a hang. No test measures time.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,spec-tests,tools}/**/*.test.ts"],
          exclude: ["**/node_modules", "packages/cli/e2e"],
        },
      },
      {
        extends: true,
        test: {
          name: "command",
          include: ["packages/cli/e2e/*.test.ts"],
          globalSetup: "packages/cli/e2e/build.fixtures.ts",
        },
      },
      { extends: true, test: { name: "peers", include: ["tools/peers/**/*.peer.ts"] } },
    ],
  },
});
