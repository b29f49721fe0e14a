/** A copy of a piece of a file. In V8 the piece itself would keep all of the file's text alive. */
export function detach(piece: string): string {
  return ` ${piece}`.slice(1);
}
