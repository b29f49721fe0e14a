import { currentLicense } from "./deprecated.js";
import { parseLicenseExpression } from "./parse.js";
import {
  type LicenseExpression,
  type LicenseNode,
  leavesOf,
  nodesOf,
  type SimpleLicense,
} from "./tree.js";

/** A license, taken apart so that its versions can be compared. */
interface Terms {
  /** What all versions have in common, the exception included. */
  family: string;
  /** Padded, so that it orders as text. Empty for a license without versions. */
  version: string;
  orLater: boolean;
}

// A version has a dot: the 2 of BSD-2-Clause counts clauses.
const VERSION = /-\d+\.[\d.]+[a-z]?(?=-|$)/;

function termsOf(license: SimpleLicense): Terms {
  const { id, plus, exception = "" } = currentLicense(license);
  const lower = id.toLowerCase();
  // Only its author knows what the parts of a custom identifier mean.
  if (lower.startsWith("licenseref-")) {
    return { family: `${lower} ${exception}`, version: "", orLater: false };
  }
  const name = lower.replace(/-(?:only|or-later)$/, "");
  return {
    family: `${name.replace(VERSION, "-*")} ${exception}`,
    version: VERSION.exec(name)?.[0].replace(/\d+/g, (digits) => digits.padStart(9, "0")) ?? "",
    orLater: plus === true || lower.endsWith("-or-later"),
  };
}

/** The expression's tree, or none for text that is no expression. */
function treesOf(given: LicenseExpression | string): LicenseNode[] {
  const expression = typeof given === "string" ? parseLicenseExpression(given).value : given;
  return expression ? [expression.tree] : [];
}

/**
 * Whether the expression can be met with only the licenses that `allowed` names. "Or later" is met
 * by a later version too; an exception has to be allowed together with its license. Text that is no
 * expression is not allowed, and allows nothing.
 */
export function isAllowed(
  expression: LicenseExpression | string,
  allowed: readonly (LicenseExpression | string)[],
): boolean {
  const exact = new Set<string>();
  const latest = new Map<string, string>();
  for (const license of allowed.flatMap(treesOf).flatMap(leavesOf)) {
    const { family, version, orLater } = termsOf(license);
    if (!orLater) exact.add(`${family} ${version}`);
    if (version >= (latest.get(family) ?? "")) latest.set(family, version);
  }

  const admits = ({ family, version, orLater }: Terms): boolean => {
    if (!orLater) return exact.has(`${family} ${version}`);
    const newest = latest.get(family);
    return newest !== undefined && newest >= version;
  };

  // Backwards, each node comes after its operands, whose answers are then on top of the stack.
  const answers: boolean[] = [];
  const answer = (node: LicenseNode): boolean => {
    if (node.kind === "license") return admits(termsOf(node));
    const operands = answers.splice(-node.terms.length);
    return node.kind === "and" ? !operands.includes(false) : operands.includes(true);
  };
  for (const node of treesOf(expression).flatMap(nodesOf).reverse()) answers.push(answer(node));
  return answers[0] === true;
}
