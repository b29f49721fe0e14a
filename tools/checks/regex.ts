import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { check } from "recheck";
import ts from "typescript";
import { root } from "../install.mjs";
import { listPackages, listSources } from "../workspace.js";

/** A regular expression in the source: a literal, or the text of a call of `RegExp`. */
export interface Pattern {
  file: string;
  text: string;
  isLiteral: boolean;
}

/** Finds the regular expressions in one file's source. */
export function findPatterns(file: string, source: string): Pattern[] {
  const patterns: Pattern[] = [];
  const visit = (node: ts.Node): void => {
    const isLiteral = ts.isRegularExpressionLiteral(node);
    const isCall = ts.isNewExpression(node) || ts.isCallExpression(node);
    if (isLiteral || (isCall && node.expression.getText() === "RegExp")) {
      patterns.push({ file, text: node.getText(), isLiteral });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  return patterns;
}

/** Every regular expression in the packages and in the conformance runner. */
export function listPatterns(): Pattern[] {
  const runner = join(root, "spec-tests", "src");
  const ofRunner = readdirSync(runner, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !/\.(?:test|fixtures)\.ts$/.test(name))
    .map((name) => join(runner, name));
  return [...listPackages().flatMap(listSources), ...ofRunner].flatMap((file) =>
    findPatterns(relative(root, file).replaceAll(sep, "/"), readFileSync(file, "utf8")),
  );
}

/** How matching a literal grows with the input, unless that is linear. */
export async function findBacktracking(literal: string): Promise<string | undefined> {
  const close = literal.lastIndexOf("/");
  // Limits on steps, and none on time, give the same verdict on a busy machine.
  const verdict = await check(literal.slice(1, close), literal.slice(close + 1), {
    timeout: null,
    attackTimeout: null,
    incubationTimeout: null,
    seedingTimeout: null,
    recallTimeout: -1,
    randomSeed: 1,
  });
  if (verdict.status === "safe") return undefined;
  return verdict.status === "vulnerable"
    ? `${verdict.complexity.summary}, as on ${verdict.attack.pattern}`
    : `not checked: ${verdict.error.kind}`;
}
