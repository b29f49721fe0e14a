import { findField } from "@pymeta/core-metadata-parse/internal";
import { keyStatus } from "@pymeta/dynamic-merge";
import { meaningOf } from "@pymeta/dynamic-merge/internal";
import {
  isAllowed,
  parseLicenseExpression,
  suggestLicenseExpression,
} from "@pymeta/spdx-expression";
import { EXIT, type ExitCode } from "../exit.js";
import { worse } from "../findings.js";
import { parseLicenseFlag } from "../license-flag.js";
import { stdout } from "../output.js";
import { colorsFor } from "../print/colors.js";
import { counted, formatTable } from "../print/columns.js";
import { printable, printableJson } from "../print/escape.js";
import { toJsonDiagnostic } from "../print/json.js";
import type { Limits } from "../subject/subject.js";
import { type NamedSubject, survey } from "./survey.js";

/** One project in the output. */
interface Row {
  path: string;
  name: string;
  version: string | null;
  /** A canonical expression, or null when the license is unknown. */
  license: string | null;
  origin: "declared" | "suggested" | "unknown";
  /** The fields that the answer rests on. */
  fields: string[];
  /** What an unknown license may be. */
  candidates: string[];
  /** Why the license is unknown, whatever the legacy fields say. */
  doubt?: string;
  /** Present with `--allow`. */
  allowed?: boolean;
}

/** Why the fields that could be read may not be all that the project says of its license. */
function findDoubt({ metadata, project, findings }: NamedSubject): string | undefined {
  if (project && keyStatus(project.table, "license") === "dynamic") return "the license is dynamic";
  const isFaulty = findings.some(
    ({ severity, path = [] }) =>
      severity === "error" && path[0] === "project" && path[1] === "license",
  );
  if (isFaulty && metadata.licenseExpression === undefined) return "the license cannot be read";
  const key = metadata.licenseExpression === undefined ? "license" : "licenseExpression";
  const repeat = metadata.unparsed?.find(
    ({ name, value }) =>
      findField(name)?.key === key && meaningOf(key, value) !== meaningOf(key, metadata[key] ?? ""),
  );
  return repeat && `${repeat.name} is given more than once, with different values`;
}

function toRow(subject: NamedSubject): Row {
  const { path, metadata } = subject;
  const project = { path, name: metadata.name, version: metadata.version ?? null };
  const doubt = findDoubt(subject);
  if (doubt) {
    return { ...project, license: null, origin: "unknown", fields: [], candidates: [], doubt };
  }
  if (metadata.licenseExpression !== undefined) {
    const license = parseLicenseExpression(metadata.licenseExpression).value?.canonical ?? null;
    const origin = license ? "declared" : "unknown";
    return { ...project, license, origin, fields: ["License-Expression"], candidates: [] };
  }
  const { expression, sources, candidates } = suggestLicenseExpression(metadata);
  const fields = sources.map((source) => (source === "license" ? "License" : "Classifier"));
  return expression
    ? { ...project, license: expression, origin: "suggested", fields, candidates: [] }
    : { ...project, license: null, origin: "unknown", fields, candidates };
}

function describeOrigin({ origin, fields, candidates, doubt }: Row): string {
  if (doubt) return doubt;
  const from = fields.join(" and ");
  if (origin === "declared") return from;
  if (origin === "suggested") return `suggested from ${from}`;
  if (candidates.length === 0) return from ? `${from} is not valid` : "no license is recognized";
  const more = candidates.length > 3 ? ` or ${candidates.length - 3} more` : "";
  return `${from} could mean ${candidates.slice(0, 3).join(", ")}${more}`;
}

function formatRows(rows: readonly Row[], hasPolicy: boolean): string {
  const colors = colorsFor(stdout);
  const policy = (text: string): string[] => (hasPolicy ? [text] : []);
  const cells = rows.map((row) =>
    [
      row.name,
      row.version ?? "",
      row.license ?? "unknown",
      ...policy(row.allowed ? "yes" : "NO"),
      describeOrigin(row),
    ].map(printable),
  );
  const table = formatTable(
    [["project", "version", "license", ...policy("allowed"), "from"], ...cells],
    (cell, index) => {
      if (index === 0) return colors.bold(cell);
      return rows[index - 1]?.allowed === false ? colors.red(cell) : cell;
    },
  );
  if (!hasPolicy) return table;
  const refused = rows.filter((row) => !row.allowed).length;
  return `${table}\n${refused} of ${counted(rows.length, "project")} not allowed\n`;
}

/** `pymeta licenses`: each project's license and where it came from, held against a policy. */
export async function licenses(
  paths: string[],
  { format, allow }: { format: "text" | "json"; allow?: string[] },
  limits: Limits,
): Promise<ExitCode> {
  const policy = allow?.map((text) => parseLicenseFlag("--allow", text));
  const { rows, failures, exitCode } = await survey(
    paths,
    { limits, metadataOnly: true },
    (subject) => {
      const row = toRow(subject);
      return policy ? { ...row, allowed: isAllowed(row.license ?? "", policy) } : row;
    },
  );

  const result = worse(
    exitCode,
    rows.some((row) => row.allowed === false) ? EXIT.errors : EXIT.clean,
  );
  if (format === "json") {
    const json = {
      ok: result === EXIT.clean,
      projects: rows,
      diagnostics: failures.map(toJsonDiagnostic),
    };
    stdout.write(`${printableJson(json, 2)}\n`);
  } else if (rows.length > 0) {
    stdout.write(formatRows(rows, policy !== undefined));
  }
  return result;
}
