/** A valid pattern, as one segment for each level of the path. */
export interface CompiledGlob {
  segments: GlobSegment[];
}

/** A name, `**`, or a name with wildcards. A pattern that ends in a slash ends in the empty name. */
export type GlobSegment =
  | { type: "name"; name: string }
  | { type: "recursive" }
  | { type: "wildcard"; tokens: GlobToken[] };

/** `*`, `?`, a verbatim code point, or the inclusive ranges of code points in one pair of brackets. */
export type GlobToken = "*" | "?" | number | [first: number, last: number][];
