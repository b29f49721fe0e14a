import { type CoreMetadata, parsePeople } from "@pymeta/core-metadata-parse";
import { keyStatus, type ProjectKey } from "@pymeta/dynamic-merge";
import { wellKnownUrls } from "@pymeta/project-urls";
import { suggestLicenseExpression } from "@pymeta/spdx-expression";
import type { Subject } from "../subject/subject.js";
import type { Colors } from "./colors.js";
import { counted, formatTable } from "./columns.js";
import { printable } from "./escape.js";

/** A label, its lines, and the keys of `[project]` that they come from. */
type Section = [
  label: string,
  lines: readonly (string | undefined)[] | undefined,
  ...keys: ProjectKey[],
];

const LONGEST_LINE = 200;
const MOST_LINES = 200;

function people(names: string | undefined, addresses: string | undefined): string[] {
  const listed = (parsePeople(addresses ?? "").value ?? []).map(({ name, email }) =>
    name && email ? `${name} <${email}>` : (name ?? email ?? ""),
  );
  return names ? [names.replace(/\s+/g, " "), ...listed] : listed;
}

function license(metadata: CoreMetadata): string[] {
  if (metadata.licenseExpression) return [metadata.licenseExpression];
  const [first = "", ...rest] = metadata.license?.trim().split("\n") ?? [];
  const text = rest.length > 0 ? `${first} (and ${counted(rest.length, "more line")})` : first;
  const { expression } = suggestLicenseExpression(metadata);
  return [text, expression && expression !== text ? `${expression} (suggested)` : ""];
}

function links({ homePage, downloadUrl, projectUrls = [] }: CoreMetadata): string[] {
  const legacy = [
    { label: "Homepage", url: homePage ?? "" },
    { label: "Download", url: downloadUrl ?? "" },
  ];
  const all = wellKnownUrls(legacy.filter(({ url }) => url).concat(projectUrls));
  return [...new Set(all.map(({ name, label, url }) => `${name ?? label}: ${url}`))];
}

function entryPoints({ distribution, project }: Subject): string[] {
  const {
    scripts = {},
    "gui-scripts": gui = {},
    "entry-points": others = {},
  } = project?.table ?? {};
  const groups = Object.entries({ ...others, console_scripts: scripts, gui_scripts: gui });
  const declared = groups.flatMap(([group, table]) =>
    Object.entries(table).map(([name, value]) => ({ group, name, value })),
  );
  return (distribution?.entryPoints ?? declared).map(
    ({ group, name, value }) => `${group}: ${name} = ${value}`,
  );
}

function sectionsOf(subject: Subject): Section[] {
  const { metadata = {}, distribution } = subject;
  const { description, descriptionContentType: type } = metadata;
  const imports = distribution?.imports ?? metadata;
  const inferred = distribution?.imports?.origin === "inferred" ? " (inferred)" : "";
  const names = (list: string[] | undefined): string[] =>
    list ? [`${list.join(", ") || "none"}${inferred}`] : [];
  const length = description && counted(description.trimEnd().split("\n").length, "line");
  return [
    ["Name", [metadata.name], "name"],
    ["Version", [metadata.version], "version"],
    ["Summary", [metadata.summary], "description"],
    ["License", license(metadata), "license"],
    ["License files", metadata.licenseFiles, "license-files"],
    ["Python", [metadata.requiresPython], "requires-python"],
    ["Requires", metadata.requiresDist, "dependencies", "optional-dependencies"],
    ["Extras", [metadata.providesExtra?.join(", ")], "optional-dependencies"],
    ["Requires externally", metadata.requiresExternal],
    ["Requires modules", metadata.requires],
    ["Provides", (metadata.providesDist ?? []).concat(metadata.provides ?? [])],
    ["Obsoletes", (metadata.obsoletesDist ?? []).concat(metadata.obsoletes ?? [])],
    ["Import names", names(imports.importNames), "import-names"],
    ["Namespaces", names(imports.importNamespaces), "import-namespaces"],
    ["Entry points", entryPoints(subject), "scripts", "gui-scripts", "entry-points"],
    ["Authors", people(metadata.author, metadata.authorEmail), "authors"],
    ["Maintainers", people(metadata.maintainer, metadata.maintainerEmail), "maintainers"],
    ["Links", links(metadata), "urls"],
    ["Keywords", [metadata.keywords?.join(", ")], "keywords"],
    ["Classifiers", metadata.classifiers, "classifiers"],
    ["Platforms", (metadata.platforms ?? []).concat(metadata.supportedPlatforms ?? [])],
    ["Description", [length && (type ? `${length} of ${type}` : length)], "readme"],
    ["Dynamic fields", subject.project ? [] : [metadata.dynamic?.join(", ")]],
    ["Other fields", metadata.unparsed?.map(({ name, value }) => `${name}: ${value}`)],
    ["Metadata version", subject.project ? [] : [metadata.metadataVersion]],
    ["Kind", [distribution?.kind]],
    ["Tags", distribution?.wheel?.tags],
    ["Files", [distribution?.files?.length.toString()]],
    ["Installer", [distribution?.installer]],
    ["Editable", [distribution?.editableLocation]],
  ];
}

/** Says that a build decides the section, or may add to it. */
function statusMark(
  { project }: Subject,
  keys: readonly ProjectKey[],
  hasLines: boolean,
): string[] {
  if (!project || !keys.some((key) => /^(?:dynamic|partial)$/.test(keyStatus(project.table, key))))
    return [];
  return [hasLines ? "(partial: a build may add more)" : "(dynamic)"];
}

function shorten(line: string): string {
  const over = line.length - LONGEST_LINE;
  return printable(over > 0 ? `${line.slice(0, LONGEST_LINE)}... (${over} more characters)` : line);
}

/** What `pymeta show` prints for people. */
export function formatSummary(subject: Subject, colors: Colors): string {
  const marks = new Set<number>();
  const rows: string[][] = [];
  for (const [label, given = [], ...keys] of sectionsOf(subject)) {
    const all = given.filter((line): line is string => Boolean(line));
    const more = all.length > MOST_LINES ? [`(${all.length - MOST_LINES} more; see --json)`] : [];
    const notes = [...more, ...statusMark(subject, keys, all.length > 0)];
    const lines = all.slice(0, MOST_LINES).map(shorten);
    [...lines, ...notes].forEach((line, index) => {
      if (index >= lines.length) marks.add(rows.length);
      rows.push([index === 0 ? label : "", line]);
    });
  }
  return formatTable(rows, (cell, row, column) => {
    if (column === 0) return colors.bold(cell);
    return marks.has(row) ? colors.yellow(cell) : cell;
  });
}
