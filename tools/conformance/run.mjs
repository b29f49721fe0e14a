import { join } from "node:path";
import { install, root } from "../install.mjs";

install();
const { register } = await import("tsx/esm/api");
register({ tsconfig: join(root, "tsconfig.json") });
// npm runs scripts from the root of the checkout, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../../spec-tests/src/bin.js");
