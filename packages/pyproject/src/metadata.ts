import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { keyStatus, type Project } from "@pymeta/dynamic-merge";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { formatVersion, parseVersion } from "@pymeta/version-specifiers";
import type { CheckedProject } from "./check-project.js";
import { listExtras, toRequiresDist } from "./extras.js";
import type { Contents } from "./files.js";
import { formatPeopleFields } from "./people.js";

function trimAll(texts: readonly string[] = []): string[] {
  return texts.map((text) => text.trim());
}

function splitAtCommas(texts: string[] = []): string[] {
  return texts.some((text) => text.includes(",")) ? texts.join().split(",") : texts;
}

function normalizeVersion(text: string | undefined): string | undefined {
  const parsed = text === undefined ? undefined : parseVersion(text);
  return parsed?.ok ? formatVersion(parsed.value) : text;
}

/** Marks the requirements of each extra. `texts` are all of the project's, in their order. */
function markExtras(project: Project, texts: readonly string[], maxDepth?: number): string[] {
  const marked = texts
    .slice(0, project.dependencies?.length ?? 0)
    .map((text) => toRequiresDist(text, undefined, maxDepth));
  for (const [extra, { length }] of listExtras(project)) {
    if (!isValidName(extra)) break;
    const name = normalizeName(extra);
    for (const text of texts.slice(marked.length, marked.length + length)) {
      marked.push(toRequiresDist(text, name, maxDepth));
    }
  }
  return marked;
}

/** Every field that a project fills, which is all but `Metadata-Version` and `Dynamic`. */
export function fillFields(
  { project, cleaned }: CheckedProject,
  contents: Contents,
  maxDepth?: number,
): CoreMetadata {
  const metadata: CoreMetadata = {};
  const set = <Key extends keyof CoreMetadata>(key: Key, value: CoreMetadata[Key]): void => {
    if (value?.length) metadata[key] = value;
  };
  const [author, authorEmail] = formatPeopleFields(project.authors ?? []);
  const [maintainer, maintainerEmail] = formatPeopleFields(project.maintainers ?? []);

  set("name", project.name);
  set("version", normalizeVersion(project.version));
  set("summary", cleaned.summary?.trim());
  set("description", contents.description?.trim() && contents.description);
  set("descriptionContentType", cleaned.descriptionContentType?.trim());
  set("keywords", trimAll(splitAtCommas(cleaned.keywords)).filter(Boolean));
  set("author", author);
  set("authorEmail", authorEmail);
  set("maintainer", maintainer);
  set("maintainerEmail", maintainerEmail);
  set("license", contents.license?.trim());
  set("licenseExpression", cleaned.licenseExpression);
  set("licenseFiles", contents.licenseFiles);
  set("classifiers", trimAll(cleaned.classifiers));
  set("requiresPython", cleaned.requiresPython?.trim());
  set("requiresDist", markExtras(project, cleaned.requiresDist ?? [], maxDepth));
  set(
    "projectUrls",
    cleaned.projectUrls?.map(({ label, url }) => ({ label: label.trim(), url: url.trim() })),
  );
  set("providesExtra", cleaned.providesExtra);
  set("importNames", trimAll(cleaned.importNames).filter(Boolean));
  set("importNamespaces", trimAll(cleaned.importNamespaces));
  // An empty list says "no modules", which is not yet known while a build may add to it.
  if (keyStatus(project, "import-names") === "static") metadata.importNames ??= [];
  return metadata;
}
