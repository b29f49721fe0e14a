import { readdirSync } from "node:fs";
import type { Operations } from "./operation.js";

/** The operations of each package, from the file named after it in `operations/`. */
export async function loadOperations(): Promise<Map<string, Operations>> {
  const folder = new URL("operations/", import.meta.url);
  const byPackage = new Map<string, Operations>();
  for (const file of readdirSync(folder).sort()) {
    const module: { operations: Operations } = await import(new URL(file, folder).href);
    byPackage.set(file.replace(/\.ts$/, ""), module.operations);
  }
  return byPackage;
}
