// Builds the package in the current directory or, at the root of the checkout, every package.
import { relative } from "node:path";
import { root } from "../install.mjs";
import { readPackage } from "../workspace.js";
import { buildPackages } from "./build.js";
import { listReleased } from "./select.js";

await buildPackages(relative(root, ".") ? [readPackage(process.cwd())] : listReleased());
