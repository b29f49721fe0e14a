// Python's string.whitespace and string.punctuation, which are both ASCII only.
const DELETED = /[\t-\r -/:-@[-`{-~]+/g;

/** A `Project-URL` label without ASCII punctuation and white space, in lower case. */
export function normalizeUrlLabel(label: string): string {
  return label.replace(DELETED, "").toLowerCase();
}
