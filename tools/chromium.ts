import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { type Browser, chromium } from "playwright-core";

// Without these, Chromium calls its maker's servers at every start.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findChromium(): string {
  const { CHROMIUM, PATH = "" } = process.env;
  const name = CHROMIUM || "chromium";
  const candidates = /[\\/]/.test(name)
    ? [resolve(name)]
    : PATH.split(delimiter).map((directory) => join(directory, name));
  const found = candidates.find(isProgram);
  if (found) return found;
  throw new Error(
    CHROMIUM
      ? `the CHROMIUM variable names ${JSON.stringify(CHROMIUM)}, which is not a program`
      : 'chromium is not on PATH; install it (on Debian: "apt-get install chromium"), or put its path in the CHROMIUM variable',
  );
}

/** Starts the machine's Chromium, headless: the one that `CHROMIUM` names, or `chromium` on PATH. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: FLAGS });
}
