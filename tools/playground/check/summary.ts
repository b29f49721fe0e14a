import { type CoreMetadata, parsePeople } from "@pymeta/core-metadata-parse";
import { keyStatus, type ProjectKey } from "@pymeta/dynamic-merge";
import { wellKnownUrls } from "@pymeta/project-urls";
import type { Subject } from "../../../packages/cli/src/subject/subject.js";
import { counted, MOST, shorten } from "./bounds.js";
import type { Line, Section } from "./verdict.js";

/** A label, its lines, and the keys of `[project]` that they come from. */
type Row = [label: string, lines: (Line | string | undefined)[] | undefined, ...keys: ProjectKey[]];

function people(names: string | undefined, addresses = ""): (string | undefined)[] {
  const listed = parsePeople(addresses).value ?? [];
  return [names, ...listed.map(({ name, email }) => [name, email].filter(Boolean).join(" · "))];
}

function links({ homePage, downloadUrl, projectUrls = [] }: CoreMetadata): Line[] {
  const legacy = Object.entries({ Homepage: homePage, Download: downloadUrl }).flatMap(
    ([label, url]) => (url ? [{ label, url }] : []),
  );
  return wellKnownUrls(legacy.concat(projectUrls)).map(({ name, label, url }) => ({
    text: `${name ?? label}: `,
    url,
  }));
}

function entryPoints({ distribution, project }: Subject): string[] {
  if (distribution?.entryPoints) {
    return distribution.entryPoints.map(
      ({ group, name, value }) => `${name} = ${value} (${group})`,
    );
  }
  const table = project?.table ?? {};
  const groups = {
    ...table["entry-points"],
    console_scripts: table.scripts,
    gui_scripts: table["gui-scripts"],
  };
  return Object.entries(groups).flatMap(([group, entries = {}]) =>
    Object.entries(entries).map(([name, value]) => `${name} = ${value} (${group})`),
  );
}

function rowsOf(subject: Subject): Row[] {
  const { metadata = {}, distribution } = subject;
  const { importNames, importNamespaces } = distribution?.imports ?? metadata;
  const origin = distribution?.imports?.origin === "inferred" ? " (inferred)" : "";
  const names = (list: string[] | undefined): string[] =>
    list ? [(list.join(", ") || "none") + origin] : [];
  const readme = metadata.description?.trimEnd();
  return [
    ["Name", [metadata.name], "name"],
    ["Version", [metadata.version], "version"],
    ["Summary", [metadata.summary], "description"],
    ["License", [metadata.licenseExpression ?? metadata.license?.trim().split("\n")[0]], "license"],
    ["License files", metadata.licenseFiles, "license-files"],
    ["Python", [metadata.requiresPython], "requires-python"],
    ["Requires", metadata.requiresDist, "dependencies", "optional-dependencies"],
    ["Extras", [metadata.providesExtra?.join(", ")], "optional-dependencies"],
    ["Import names", names(importNames), "import-names"],
    ["Namespaces", names(importNamespaces), "import-namespaces"],
    ["Entry points", entryPoints(subject), "scripts", "gui-scripts", "entry-points"],
    ["Authors", people(metadata.author, metadata.authorEmail), "authors"],
    ["Maintainers", people(metadata.maintainer, metadata.maintainerEmail), "maintainers"],
    ["Links", links(metadata), "urls"],
    ["Keywords", [metadata.keywords?.join(", ")], "keywords"],
    ["Classifiers", metadata.classifiers, "classifiers"],
    ["Description", [readme && counted(readme.split("\n").length, "line")], "readme"],
    ["Kind", [distribution?.kind]],
    ["Tags", distribution?.wheel?.tags],
    ["Files", [distribution?.files?.length.toLocaleString("en")]],
  ];
}

function toLine(line: Line | string): Line {
  if (typeof line === "string") return { text: shorten(line) };
  // A URL that is not shown as written would lead somewhere that the reader cannot see.
  const url = shorten(line.url ?? "");
  return url === line.url ? { text: shorten(line.text), url } : { text: shorten(line.text) + url };
}

/** What people most want to know of a project. */
export function summarize(subject: Subject): Section[] {
  const { project } = subject;
  const isOpen = (key: ProjectKey): boolean =>
    project !== undefined && ["dynamic", "partial"].includes(keyStatus(project.table, key));
  return rowsOf(subject).flatMap(([label, given = [], ...keys]) => {
    const lines = given.filter((line): line is Line | string => Boolean(line));
    const over = lines.length - MOST.summaryLines;
    const notes = over > 0 ? [counted(over, "more line")] : [];
    if (keys.some(isOpen)) notes.push(lines.length ? "a build may add more" : "set by the build");
    if (lines.length + notes.length === 0) return [];
    return [{ label, lines: lines.slice(0, MOST.summaryLines).map(toLine), notes }];
  });
}
