import type { Diagnostic, LocatedDiagnostic, Span } from "@pymeta/diagnostics";
import { decodeText, placeDiagnostics } from "@pymeta/diagnostics/internal";
import { parseToml } from "./toml.js";
import { indexToml, type TomlNode } from "./toml-index.js";
import { mapString } from "./toml-literals.js";

/** The index of a text, which is empty when the text is not TOML. */
function indexIfValid(text: string): TomlNode {
  try {
    parseToml(text);
  } catch {
    return {};
  }
  return indexToml(text);
}

/**
 * Adds lines and columns. A path with a span leads into a string; a path alone, to the key or the
 * array item; a path that the file lacks, to the nearest table that it has.
 */
export function locate(
  input: string | Uint8Array,
  diagnostics: readonly Diagnostic[],
): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const { text } = decodeText(input);
  const strings = new Map<Span, (span: Span) => Span>();
  let root: TomlNode | undefined;

  return placeDiagnostics(text, diagnostics, ({ path, span }) => {
    if (!path) return span;
    root ??= indexIfValid(text);
    let node = root;
    for (const step of path) {
      const child = node.children?.get(step);
      if (!child) return node.header ?? node.key ?? node.value;
      node = child;
    }
    const { key, value } = node;
    if (!span || !value || !"\"'".includes(text.charAt(value.start))) return key ?? value;
    // An empty string has nothing to point at but its quotes.
    if (value.end - value.start === 2) return value;
    const find = strings.get(value) ?? mapString(text, value);
    strings.set(value, find);
    return find(span);
  });
}
