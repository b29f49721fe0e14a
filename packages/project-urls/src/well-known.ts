import { normalizeUrlLabel } from "./normalize.js";

/** The labels to which the spec gives a meaning. */
export type WellKnownLabel =
  | "homepage"
  | "source"
  | "download"
  | "changelog"
  | "releasenotes"
  | "documentation"
  | "issues"
  | "funding";

/** One `Project-URL`, as its author wrote it. */
export interface ProjectUrl {
  label: string;
  url: string;
}

/** A `Project-URL` with its meaning. `wellKnown` and `name` are both present or both absent. */
export interface LabelledUrl extends ProjectUrl {
  /** The well-known label that the author's label is, or is an alias of. */
  wellKnown?: WellKnownLabel;
  /** The human-readable name, such as `Issue Tracker`. */
  name?: string;
}

const LABELS: readonly { label: WellKnownLabel; name: string; aliases: readonly string[] }[] = [
  { label: "homepage", name: "Homepage", aliases: [] },
  { label: "source", name: "Source Code", aliases: ["repository", "sourcecode", "github"] },
  { label: "download", name: "Download", aliases: [] },
  { label: "changelog", name: "Changelog", aliases: ["changes", "whatsnew", "history"] },
  { label: "releasenotes", name: "Release Notes", aliases: [] },
  { label: "documentation", name: "Documentation", aliases: ["docs"] },
  {
    label: "issues",
    name: "Issue Tracker",
    aliases: ["bugs", "issue", "tracker", "issuetracker", "bugtracker"],
  },
  { label: "funding", name: "Funding", aliases: ["sponsor", "donate", "donation"] },
];

/** Every URL in its order and as written, with the meaning of its label where that is well-known. */
export function wellKnownUrls(urls: readonly ProjectUrl[]): LabelledUrl[] {
  return urls.map(({ label, url }) => {
    const normalized = normalizeUrlLabel(label);
    const row = LABELS.find((one) => one.label === normalized || one.aliases.includes(normalized));
    if (!row) return { label, url };
    // The spec's own example, which tells a mirror on GitHub from the repository.
    const name = normalized === "github" ? `${row.name} (GitHub)` : row.name;
    return { label, url, wellKnown: row.label, name };
  });
}
