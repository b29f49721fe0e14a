/** One license, with its `+` and its exception. */
export interface SimpleLicense {
  kind: "license";
  /** An identifier of the SPDX License List in its reference case, or a `LicenseRef-`. */
  id: string;
  /** Present after a `+`: this version or any later one. */
  plus?: true;
  /** The identifier after `WITH`. */
  exception?: string;
}

/** Two or more operands, of which all apply (`and`) or one can be chosen (`or`). */
export interface CompoundLicense {
  kind: "and" | "or";
  terms: LicenseNode[];
}

/** A node of an expression's tree. A chain of one operator is one node, however long. */
export type LicenseNode = SimpleLicense | CompoundLicense;

/** A valid license expression. */
export interface LicenseExpression {
  /** Reference case, upper-case operators, single spaces, and the author's parentheses. */
  canonical: string;
  tree: LicenseNode;
}

/** Every node of a tree: each before its operands, and those from left to right. */
export function nodesOf(tree: LicenseNode): LicenseNode[] {
  const nodes: LicenseNode[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (node.kind === "license") continue;
    for (const operand of node.terms.toReversed()) pending.push(operand);
  }
  return nodes;
}

/** The licenses of a tree, from left to right. */
export function leavesOf(tree: LicenseNode): SimpleLicense[] {
  return nodesOf(tree).filter((node) => node.kind === "license");
}

/** A license as an expression spells it. */
export function formatLicense({ id, plus, exception }: SimpleLicense): string {
  return id + (plus ? "+" : "") + (exception ? ` WITH ${exception}` : "");
}

/** The licenses that an expression names, once each and in order, with any `+` and exception. */
export function listLicenses(expression: LicenseExpression): string[] {
  return [...new Set(leavesOf(expression.tree).map(formatLicense))];
}
