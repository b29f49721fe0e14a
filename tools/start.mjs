import { createRequire } from "node:module";
import { buildCommand } from "./build-command.mjs";
import { install } from "./install.mjs";

install();
const command = buildCommand("packages/cli");
// npm runs scripts from the root of the checkout, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? ".");
createRequire(import.meta.url)(command);
