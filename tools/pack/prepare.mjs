// npm runs this when the repository is installed from git, and after `npm install` in a checkout.
import { join } from "node:path";
import { install, root, runStep } from "../install.mjs";

// After `pnpm install` the checkout is set up already.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  install();
  const build = ["--import", "tsx", join(root, "tools", "pack", "build-here.ts")];
  runStep("building the command", process.execPath, build, join(root, "packages", "cli"));
}
