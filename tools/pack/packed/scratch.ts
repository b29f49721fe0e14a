import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { type Package, readPackage } from "../../workspace.js";
import { findPackage, listReleased } from "../select.js";
import { tarballName } from "../tarballs.js";
import { run } from "./run.js";

const scratch = inject("scratch");

/** A repository with the working tree as its one commit. */
export const origin: string = join(scratch, "origin");

/** A clone in which `npm run pack` has run. */
export const packed: string = join(scratch, "packed");

/** The released packages that are imported, not run. */
export const libraries: Package[] = listReleased().filter(({ manifest }) => !manifest.bin);

/** `npm install`, to be followed by what it is to install. */
export const INSTALL = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"] as const;

/** The path of the tarball of a package, by its folder. */
export function tarballOf(folder: string): string {
  return join(packed, "dist", tarballName(findPackage(folder) as Package));
}

/** A new directory with nothing in it. */
export function emptyDirectory(): string {
  return mkdtempSync(join(scratch, "user-"));
}

/** A fresh clone, with nothing installed. */
export async function freshClone(): Promise<string> {
  const clone = emptyDirectory();
  await run(clone, ["git", "clone", origin, "."]);
  return clone;
}

/** A user's new project, with the example files, after `npm install` of the given things. */
export async function projectWith(things: readonly string[]): Promise<string> {
  const project = emptyDirectory();
  writeFileSync(join(project, "package.json"), '{ "private": true }\n');
  cpSync(join(origin, "examples"), join(project, "examples"), { recursive: true });
  await run(project, [...INSTALL, ...things]);
  return project;
}

/** A package as it is installed in a project. */
export function installedIn(project: string, name: string): Package {
  return readPackage(join(project, "node_modules", name));
}
