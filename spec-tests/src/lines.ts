/** The longest line that an adapter may write, in bytes. */
export const MAX_LINE_BYTES: number = 2 ** 20;

/** Makes a reader of chunks that hands on each whole line, and drops a line that is too long. */
export function splitLines(
  onLine: (line: Buffer) => void,
  onOverflow: () => void,
): (chunk: Buffer) => void {
  let parts: Buffer[] = [];
  let size = 0;
  const add = (part: Buffer): void => {
    if (size > MAX_LINE_BYTES) return;
    size += part.length;
    parts.push(part);
    if (size <= MAX_LINE_BYTES) return;
    parts = [];
    onOverflow();
  };
  return (chunk) => {
    let start = 0;
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
      add(chunk.subarray(start, end));
      if (size <= MAX_LINE_BYTES) onLine(Buffer.concat(parts));
      parts = [];
      size = 0;
      start = end + 1;
    }
    add(chunk.subarray(start));
  };
}
