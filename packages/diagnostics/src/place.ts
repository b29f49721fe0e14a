import type { Diagnostic, LocatedDiagnostic, Span } from "./diagnostic.js";

/** The index of the line that holds `offset`, given where each line starts. */
export function findLine(starts: readonly number[], offset: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((starts[middle] as number) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Gives each diagnostic the lines and columns of the range of `text` that `find` returns for it. */
export function placeDiagnostics(
  text: string,
  diagnostics: readonly Diagnostic[],
  find: (diagnostic: Diagnostic) => Span | undefined,
): LocatedDiagnostic[] {
  // No editor shows a byte-order mark, so it takes no column.
  const starts = [text.startsWith("\ufeff") ? 1 : 0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) starts.push(lineEnd.lastIndex);

  const position = (offset: number): [line: number, column: number] => {
    const line = findLine(starts, offset);
    return [line + 1, Math.max(offset - (starts[line] as number), 0) + 1];
  };

  return diagnostics.map((diagnostic) => {
    const span = find(diagnostic);
    if (!span) return { ...diagnostic };
    const [line, column] = position(span.start);
    const [endLine, endColumn] = position(span.end);
    return { ...diagnostic, line, column, endLine, endColumn };
  });
}
