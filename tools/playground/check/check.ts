import { DEFAULT_MAX_BYTES, decodeText } from "@pymeta/diagnostics/internal";
import type { Finding } from "../../../packages/cli/src/findings.js";
import { readArchive } from "../../../packages/cli/src/subject/archive.js";
import { type Kind, kindOfContent, kindOfName } from "../../../packages/cli/src/subject/content.js";
import { readMetadata } from "../../../packages/cli/src/subject/metadata.js";
import { readProject } from "../../../packages/cli/src/subject/project.js";
import type { Settings, Subject } from "../../../packages/cli/src/subject/subject.js";
import { MOST } from "./bounds.js";
import { formsOf } from "./forms.js";
import { statusesOf } from "./statuses.js";
import { summarize } from "./summary.js";
import type { Format, Problem, Question, Sheet, Verdict } from "./verdict.js";

function toSheet(name: string, content: string | Uint8Array, kind: Kind | undefined): Sheet {
  const { text } = decodeText(content);
  return {
    name,
    text: text.slice(0, MOST.sheetLength),
    isCut: text.length > MOST.sheetLength,
    ...(kind && kind !== "archive" && { format: kind }),
  };
}

/** When not all fit, warnings give way to errors. */
function pickProblems(findings: readonly Finding[], errors: number): Problem[] {
  const room = { error: MOST.problems, warning: MOST.problems - errors };
  return findings
    .filter(({ severity }) => room[severity]-- > 0)
    .map(({ source, ...diagnostic }) => ({ ...diagnostic, member: source.member }));
}

function toVerdict(kind: Kind, subject: Subject): Verdict {
  const { findings, metadata } = subject;
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return {
    kind,
    sheets: [],
    problems: pickProblems(findings, errors),
    errors,
    warnings: findings.length - errors,
    details: metadata && {
      summary: summarize(subject),
      statuses: statusesOf(subject),
      ...formsOf(subject),
    },
  };
}

async function checkText(bytes: Uint8Array, format: Format, settings: Settings): Promise<Verdict> {
  const subject =
    format === "toml"
      ? await readProject("", bytes, settings)
      : await readMetadata("", bytes, format === "json", settings);
  return toVerdict(format, subject);
}

async function checkArchive(file: File, settings: Settings): Promise<Verdict> {
  const subject = await readArchive(file.name, file, { ...settings, crossCheck: true });
  const verdict = toVerdict("archive", subject);
  if (!subject.distribution) return verdict;
  const { metadataFile, pyprojectFile, sources } = subject.distribution;
  const names = [metadataFile, pyprojectFile, ...verdict.problems.map(({ member }) => member)];
  const sheets = [...new Set(names)].flatMap((name) => {
    const content = name === undefined ? undefined : sources.get(name);
    return name && content !== undefined ? [toSheet(name, content, kindOfName(name))] : [];
  });
  return { ...verdict, sheets };
}

async function readStart(file: File, length: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, length).arrayBuffer());
}

/** Checks typed text or a file, through the same readers as `pymeta check`. */
export async function check({ input, role, format }: Question): Promise<Verdict> {
  const settings: Settings = { limits: {}, role };
  if (typeof input === "string") {
    const bytes = new TextEncoder().encode(input);
    const kind = format ?? kindOfContent(bytes);
    return checkText(bytes, kind === "archive" ? "metadata" : kind, settings);
  }
  const kind = kindOfName(input.name) ?? kindOfContent(await readStart(input, MOST.sheetLength));
  if (kind === "archive") return checkArchive(input, settings);
  // One byte over the limit is enough for the reader to report it.
  const bytes = await readStart(input, DEFAULT_MAX_BYTES + 1);
  const verdict = await checkText(bytes, format ?? kind, settings);
  return { ...verdict, sheets: [toSheet(input.name, bytes, verdict.kind)] };
}
