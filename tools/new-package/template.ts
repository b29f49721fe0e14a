import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Its files end in .txt, so that no test, compiler or linter takes them for the project's own.
const TEMPLATE = fileURLToPath(new URL("template", import.meta.url));

/** The files of a new package, by their paths from the root of the checkout. */
export function fillTemplate(name: string): Map<string, string> {
  const capitalized = name
    .split("-")
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
  const fill = (text: string): string =>
    text.replaceAll("__name__", name).replaceAll("__Name__", capitalized);
  const files = readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".txt"))
    .sort();
  return new Map(
    files.map((file) => [
      fill(file.replace(/\.txt$/, "")),
      fill(readFileSync(join(TEMPLATE, file), "utf8")),
    ]),
  );
}
