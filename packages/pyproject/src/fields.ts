import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { METADATA_VERSIONS } from "@pymeta/core-metadata-parse/internal";
import { validateKeepingBlanks } from "@pymeta/core-metadata-validate/internal";
import type { Diagnostic } from "@pymeta/diagnostics";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { listExtras } from "./extras.js";
import { strandedHint } from "./key-hints.js";
import { toProjectPaths } from "./origins.js";
import { contentTypeOf } from "./readme.js";
import type { Code } from "./rules.js";
import { checkStrandedKeys, reportStranded } from "./stranded.js";

// `flatMap` takes several times as long.
function listRequirements(project: Project, extras: [string, string[]][]): string[] {
  const texts = project.dependencies?.slice() ?? [];
  for (const [, optional] of extras) for (const text of optional) texts.push(text);
  return texts;
}

/** The values that core metadata has rules for, each as written, so that spans fit the TOML. */
function draftMetadata(project: Project): CoreMetadata {
  const extras = listExtras(project);
  const { license, urls } = project;
  return {
    metadataVersion: METADATA_VERSIONS.at(-1),
    // These two stand in for a missing value, which has a diagnostic of its own.
    name: project.name ?? "unnamed",
    version: project.version ?? "0",
    summary: project.description,
    descriptionContentType: contentTypeOf(project.readme),
    licenseExpression: typeof license === "string" ? license : undefined,
    requiresPython: project["requires-python"],
    keywords: project.keywords,
    classifiers: project.classifiers,
    requiresDist: listRequirements(project, extras),
    providesExtra: extras.map(([extra]) => extra),
    projectUrls: urls && Object.keys(urls).map((label) => ({ label, url: urls[label] as string })),
    importNames: project["import-names"],
    importNamespaces: project["import-namespaces"],
  };
}

/** Takes over a finding, unless it is about a spelling that the conversion mends. */
function adoptFinding(found: Diagnostic, project: Project, report: Report<Code>): void {
  const { code, message, path = [] } = found;
  if (code === "metadata/parenthesised-specifier") return;
  if (code === "metadata/undeclared-extra" && project.dynamic?.includes("optional-dependencies"))
    return;
  const stranded = code === "metadata/invalid-url" && strandedHint(String(path[2]));
  if (code === "metadata/unnormalized-extra") {
    report.add("pyproject/unnormalized-extra", message, found);
  } else if (code === "metadata/line-break" && path[1] === "description") {
    const hint =
      "write one line, as some build backends refuse more; the rest belongs in the readme";
    report.add("pyproject/multiline-description", "the description has a line break", {
      ...found,
      hint,
    });
  } else if (stranded) {
    reportStranded(report, "urls", String(path[2]), "the label of a URL");
  } else report.adopt([found]);
}

function checkKeywords({ keywords }: Project, report: Report<Code>): void {
  keywords?.forEach((keyword, index) => {
    const start = keyword.indexOf(",");
    if (start < 0) return;
    report.add(
      "pyproject/comma-in-keyword",
      `the keyword ${quote(keyword)} is split at its comma`,
      {
        hint: "write each keyword as a string of its own",
        path: ["project", "keywords", index],
        span: { start, end: start + 1 },
      },
    );
  });
}

/** Applies the rules of core metadata to a project's values, and returns those values cleaned. */
export function checkFields(
  project: Project,
  report: Report<Code>,
  maxDepth?: number,
): CoreMetadata {
  const draft = draftMetadata(project);
  const { value = draft, diagnostics } = validateKeepingBlanks(draft, {
    role: report.role,
    maxDepth,
  });
  for (const found of toProjectPaths(project, draft, diagnostics))
    adoptFinding(found, project, report);
  checkKeywords(project, report);
  checkStrandedKeys(project, report);
  return value;
}
