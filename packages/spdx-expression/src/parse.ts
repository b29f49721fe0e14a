import type { Result, Span } from "@pymeta/diagnostics";
import { DEFAULT_MAX_DEPTH, quote, Report } from "@pymeta/diagnostics/internal";
import { IdentifierReader, isProse } from "./identifiers.js";
import { checkOrder, checkWith, reportUnbalanced } from "./order.js";
import { type Code, RULES } from "./rules.js";
import { nextToken, type Token } from "./scan.js";
import type { CompoundLicense, LicenseExpression, LicenseNode, SimpleLicense } from "./tree.js";

/** Options of `parseLicenseExpression`. */
export interface ParseLicenseExpressionOptions {
  /** How deep parentheses may nest. The default is 100. */
  maxDepth?: number;
}

/** The whole expression, or what is in one pair of parentheses, as far as it has been read. */
interface Group {
  start: number;
  /** The finished operands of `OR`. */
  choices: LicenseNode[];
  /** The operands of `AND` since the last `OR`. */
  terms: LicenseNode[];
}

function combine(kind: CompoundLicense["kind"], terms: LicenseNode[]): LicenseNode {
  return terms.length === 1 ? (terms[0] as LicenseNode) : { kind, terms };
}

function endChoice(group: Group): void {
  group.choices.push(combine("and", group.terms));
  group.terms = [];
}

function endGroup(group: Group): LicenseNode {
  endChoice(group);
  return combine("or", group.choices);
}

function refuse(code: Code, message: string, span: Span, hint: string): Result<never> {
  const report = new Report(RULES);
  report.add(code, message, { span, hint });
  return report.failure();
}

/** Parses an SPDX license expression as PEP 639 allows it. After an error there is no value. */
export function parseLicenseExpression(
  text: string,
  { maxDepth = DEFAULT_MAX_DEPTH }: ParseLicenseExpressionOptions = {},
): Result<LicenseExpression> {
  const report = new Report(RULES);
  const identifiers = new IdentifierReader(report);
  const outer: Group[] = [];
  let group: Group = { start: 0, choices: [], terms: [] };
  let canonical = "";
  let previous: Token | undefined;
  // The license that has just been read, while an exception can still be added to it.
  let license: SimpleLicense | undefined;

  for (let token = nextToken(text, 0); ; token = nextToken(text, token.end)) {
    checkOrder(report, text, previous, token);
    const { kind, start } = token;
    if (kind === "end") break;
    if (kind === "name") {
      const name = text.slice(start, token.end);
      if (previous?.kind === "WITH") {
        const exception = identifiers.exception(name, start);
        if (license) license.exception = exception;
        canonical += exception;
        license = undefined;
      } else {
        license = identifiers.license(name, start);
        group.terms.push(license);
        canonical += license.plus ? `${license.id}+` : license.id;
      }
      // Each "and", "or" and "with" of a license's text would start another error.
      if (!report.ok && isProse(name)) {
        const hint = 'write the identifier, such as "MIT", and list the text under "license-files"';
        const message = `${quote(text.trim())} is running text, not a license expression`;
        return refuse("spdx/license-text", message, { start: 0, end: text.length }, hint);
      }
    } else if (kind === "(") {
      if (outer.length >= maxDepth) {
        report.add("spdx/limit-exceeded", `parentheses nest deeper than maxDepth (${maxDepth})`, {
          span: { start, end: token.end },
        });
        return report.failure();
      }
      outer.push(group);
      group = { start, choices: [], terms: [] };
      canonical += kind;
    } else if (kind === ")") {
      const parent = outer.pop();
      if (parent) parent.terms.push(endGroup(group));
      else reportUnbalanced(report, '")" closes nothing', start, 'add a "(" or remove this one');
      group = parent ?? group;
      canonical += kind;
    } else {
      if (kind === "OR") endChoice(group);
      if (kind === "WITH") checkWith(report, previous, token, license);
      canonical += ` ${kind} `;
    }
    previous = token;
  }

  if (!previous) {
    const hint = 'name a license, such as "MIT", or leave the field out';
    const span = { start: 0, end: text.length };
    return refuse("spdx/empty", "the license expression is empty", span, hint);
  }
  for (const { start } of outer.length > 0 ? [...outer.slice(1), group] : []) {
    reportUnbalanced(report, '"(" is never closed', start, 'add a ")" or remove this one');
  }
  return report.ok ? report.result({ canonical, tree: endGroup(group) }) : report.failure();
}
