import { type CoreMetadata, parsePeople } from "@pymeta/core-metadata-parse";
import { formatRequirement, type Marker, parseRequirement } from "@pymeta/dependency-specifiers";
import { normalizeName } from "@pymeta/name-normalization";
import { meaningOf } from "./meaning.js";
import type { Project, ProjectFragment, ProjectPerson } from "./project.js";

// What core metadata without the field means. A readme table cannot leave it out.
const DEFAULT_CONTENT_TYPE = "text/x-rst";

/** The extra that a term of the form `extra == "name"` selects. */
function extraOf(term: Marker): string | undefined {
  if (term.kind !== "comparison" || term.operator !== "==") return undefined;
  const [field, constant] =
    "field" in term.left ? [term.left, term.right] : [term.right, term.left];
  const selects = "field" in field && field.field === "extra" && "constant" in constant;
  return selects ? normalizeName(constant.constant) : undefined;
}

/** Sorts `Requires-Dist` back into extras. What no one extra guards stays a dependency, marker and all. */
function splitRequirements(metadata: CoreMetadata, project: Project): ProjectFragment {
  const dependencies: string[] = [];
  const extras = new Map(
    metadata.providesExtra?.map((name) => [normalizeName(name), [] as string[]]),
  );
  const own = new Set(project.dependencies?.map((text) => meaningOf("requiresDist", text)));
  for (const text of metadata.requiresDist ?? []) {
    const parsed = parseRequirement(text);
    const { marker, ...bare } = parsed.value ?? { name: "", extras: [], specifiers: [] };
    const terms = marker?.kind === "and" ? marker.terms : marker ? [marker] : [];
    const guard = terms.findLast((term) => extras.has(extraOf(term) ?? ""));
    if (!parsed.ok || !guard || own.has(meaningOf("requiresDist", text))) {
      dependencies.push(text);
      continue;
    }
    const rest = terms.filter((term) => term !== guard);
    const condition: Marker | undefined = rest.length > 1 ? { kind: "and", terms: rest } : rest[0];
    extras.get(extraOf(guard) as string)?.push(formatRequirement({ ...bare, marker: condition }));
  }
  return {
    dependencies: dependencies.length > 0 ? dependencies : undefined,
    "optional-dependencies": extras.size > 0 ? Object.fromEntries(extras) : undefined,
  };
}

function splitPeople(
  names: string = "",
  addresses: string = "",
  known: readonly ProjectPerson[] = [],
): ProjectPerson[] | undefined {
  // A static name may hold a comma, so those are taken off the front before the rest is split.
  let rest = names;
  for (const { name = "", email } of known) {
    const spellings = email ? [] : [name, JSON.stringify(name)];
    const written = spellings.find((one) => rest === one || rest.startsWith(`${one},`));
    if (written) rest = rest.slice(written.length + 1).trimStart();
  }
  const named = (rest.match(/ ?"[^",]*,[^"]*"|[^,]+/g) ?? [])
    .map((name) => name.trim())
    .filter(Boolean);
  const people: ProjectPerson[] = named.map((name) => ({
    name: name.replace(/^"([^",]*,[^"]*)"$/, "$1"),
  }));
  const all = people.concat(parsePeople(addresses).value ?? []);
  return all.length > 0 ? all : undefined;
}

/** The values of core metadata in project form, to be merged after the static ones of `project`. */
export function toFragment(metadata: CoreMetadata, project: Project): ProjectFragment {
  const { description: text, descriptionContentType: type, license, projectUrls } = metadata;
  const keywords = new Set(
    project.keywords?.flatMap((one) => one.split(",")).map((one) => one.trim()),
  );
  return {
    version: metadata.version,
    description: metadata.summary,
    readme:
      (text ?? type) === undefined
        ? undefined
        : { text: text ?? "", "content-type": type ?? DEFAULT_CONTENT_TYPE },
    "requires-python": metadata.requiresPython,
    license: metadata.licenseExpression ?? (license === undefined ? undefined : { text: license }),
    // A glob has no escapes, so a wildcard stands for each character that it cannot hold.
    "license-files": metadata.licenseFiles?.map((path) =>
      path.replace(/[^\p{L}\p{N} _./-]/gu, "?"),
    ),
    authors: splitPeople(metadata.author, metadata.authorEmail, project.authors),
    maintainers: splitPeople(metadata.maintainer, metadata.maintainerEmail, project.maintainers),
    keywords: metadata.keywords?.filter((keyword) => !keywords.has(keyword)),
    classifiers: metadata.classifiers,
    urls: projectUrls && Object.fromEntries(projectUrls.map(({ label, url }) => [label, url])),
    "import-names": metadata.importNames,
    "import-namespaces": metadata.importNamespaces,
    ...splitRequirements(metadata, project),
  };
}
