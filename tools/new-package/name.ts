import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadSuite } from "../../spec-tests/src/suite.js";
import { readCodes } from "../checks/codes.js";
import { root } from "../install.mjs";
import { listReleased } from "../pack/select.js";
import { fillTemplate } from "./template.js";

const MAX_LENGTH = 50;
// Import paths end in the first three, changesets skips a readme.md, git ignores dist and target,
// and parseInt and parseFloat are JavaScript's.
const RESERVED = ["internal", "node", "pypi", "readme", "dist", "target", "int", "float", "pymeta"];

async function findOwner(name: string): Promise<string | undefined> {
  const packages = listReleased();
  if (packages.some(({ folder }) => folder === name)) return "a package";
  const file = [...fillTemplate(name).keys()].find((path) => existsSync(join(root, path)));
  if (file) return file;
  const operation = loadSuite().operations.find((one) => one.name.startsWith(`${name}.`));
  if (operation) return `the operation ${operation.name}`;
  const rows = (await Promise.all(packages.map(readCodes))).flat();
  const row = rows.find(({ code }) => code.startsWith(`${name}/`));
  return row && `the diagnostic code ${row.code}`;
}

/** Why a new package cannot have this name, if it cannot. */
export async function findNameProblem(name: string): Promise<string | undefined> {
  const quoted = JSON.stringify(name);
  if (name.length > MAX_LENGTH) return `the name has more than ${MAX_LENGTH} characters`;
  // The name begins each diagnostic code, and that part has no digit.
  if (!/^[a-z]+(?:-[a-z]+)*$/.test(name)) {
    return `${quoted} is not a name such as "direct-url": words of lower-case letters, with one hyphen between them`;
  }
  if (RESERVED.includes(name)) return `${quoted} is reserved`;
  const owner = await findOwner(name);
  return owner && `${quoted} is taken by ${owner}`;
}
