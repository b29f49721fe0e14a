import type { Span } from "@pymeta/diagnostics";
import { findNode, indexToml, type TomlNode } from "@pymeta/pyproject/internal";

/** A value that `fix` writes. */
export type Value = string | string[];

/** A change to the text. The edits of one step never overlap. */
interface Edit extends Span {
  text: string;
}

function apply(text: string, edits: readonly Edit[]): string {
  let result = "";
  let from = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(from, Math.max(edit.start, from)) + edit.text;
    from = Math.max(edit.end, from);
  }
  return result + text.slice(from);
}

function formatValue(value: Value): string {
  // A JSON string is a TOML one too.
  return typeof value === "string"
    ? JSON.stringify(value)
    : `[${value.map(formatValue).join(", ")}]`;
}

/** The offset after the run of `pattern`, which is sticky, at `from`. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function indentStart(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

/** Removes a range with the spaces after it, and its whole line if nothing else stands there. */
function removal(text: string, { start, end }: Span): Edit {
  const before = indentStart(text, start);
  const after = skip(/[ \t]*/y, text, end);
  const next = skip(/\r?\n/y, text, after);
  const endsLine = next > after || after === text.length;
  if (!endsLine) return { start, end: after, text: "" };
  return { start: before, end: before === 0 || text[before - 1] === "\n" ? next : after, text: "" };
}

function projectNode(text: string): TomlNode {
  return findNode(indexToml(text), ["project"]) ?? {};
}

/** Adds a key to `[project]`, in the style of the pair that it follows: `after`, or else the last. */
export function addKey(text: string, key: string, value: Value, after?: string): string {
  const project = projectNode(text);
  const named = after === undefined ? undefined : project.children?.get(after);
  const pairs = [...(project.children?.values() ?? [])].filter((child) => child.pair);
  const { pair, key: lastKey } = (named?.pair ? named : pairs.at(-1)) ?? {};
  const anchor = pair ?? project.header;
  if (!anchor) return text;

  // Where there is no header, each key starts with "project.".
  const written = `${text.slice(anchor.start, lastKey?.start ?? anchor.start)}${key} = ${formatValue(value)}`;
  if (project.value)
    return apply(text, [{ start: anchor.end, end: anchor.end, text: `, ${written}` }]);
  const end = skip(/[^\r\n]*/y, text, anchor.end);
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  const indent = text.slice(indentStart(text, anchor.start), anchor.start);
  return apply(text, [{ start: end, end, text: lineEnd + indent + written }]);
}

/** Gives a key of `[project]` a new value, whether it has none, a plain one, or a table of one pair. */
export function setKey(text: string, key: string, value: Value): string {
  const node = projectNode(text).children?.get(key);
  if (node?.value) return apply(text, [{ ...node.value, text: formatValue(value) }]);
  const [child] = node?.children?.values() ?? [];
  if (!node?.key || !child?.pair) return addKey(text, key, value);
  if (!node.header) {
    return apply(text, [
      { start: node.key.end, end: child.pair.end, text: ` = ${formatValue(value)}` },
    ]);
  }

  const header = removal(text, node.header);
  const pair = removal(text, child.pair);
  // The empty line that set the table off goes with it.
  const gap =
    header.end === pair.start
      ? /\n(\r?\n)$/.exec(text.slice(Math.max(header.start - 3, 0), header.start))
      : null;
  header.start -= gap?.[1]?.length ?? 0;
  return addKey(apply(text, [header, pair]), key, value);
}

/** Removes the items at these indexes from an array of `[project]`. Comments stay. */
export function removeItems(text: string, key: string, indexes: ReadonlySet<number>): string {
  const items = [...(projectNode(text).children?.get(key)?.children?.values() ?? [])];
  const edits: Edit[] = [];
  let lastKeptComma: number | undefined;
  items.forEach(({ value = { start: 0, end: 0 } }, index) => {
    let next = skip(/\s*/y, text, value.end);
    while (text[next] === "#") next = skip(/[^\n]*\s*/y, text, next);
    const comma = text[next] === "," ? next : undefined;
    if (!indexes.has(index)) {
      lastKeptComma = comma;
    } else if (comma === skip(/[ \t]*/y, text, value.end)) {
      edits.push(removal(text, { start: value.start, end: comma + 1 }));
    } else {
      edits.push(removal(text, value));
      // The last item had no comma after it, so the new last one gets none.
      const spare = comma ?? lastKeptComma;
      if (spare === undefined) return;
      const gap = skip(/[ \t]*/y, text, spare + 1);
      edits.push({ start: spare, end: /["']/.test(text.charAt(gap)) ? gap : spare + 1, text: "" });
    }
  });
  return apply(text, edits);
}
