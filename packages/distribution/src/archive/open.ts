import { Failure } from "../failure.js";
import type { Settings } from "../options.js";
import type { Archive, Foresight } from "./archive.js";
import { type RangeSource, readRange } from "./source.js";

const REPACK = "repack it as a .tar.gz file";

const OTHER_FORMATS: readonly [start: RegExp, problem: string, hint?: string][] = [
  [/^$/, "is empty"],
  [/^BZh\d/, "is compressed with bzip2, which is not supported", REPACK],
  [/^\xfd7zXZ/, "is compressed with xz, which is not supported", REPACK],
  [/^\(\xb5\/\xfd/, "is compressed with Zstandard, which is not supported", REPACK],
  [/^\s*<(?:!doctype|html|\?xml)/i, "is a web page, not an archive", "download it again"],
  [/^version https:\/\/git-lfs/, "is a Git LFS pointer, not an archive", 'run "git lfs pull"'],
];

/** Lists an archive, whose first bytes tell its format. Each library is loaded only when needed. */
export async function openArchive(
  source: RangeSource,
  settings: Settings,
  foresight: Foresight,
): Promise<Archive> {
  const start = String.fromCharCode(...(await readRange(source, 0, 512)));
  const gzip = start.startsWith("\x1f\x8b");
  if (gzip || start.startsWith("ustar", 257)) {
    const { openTar } = await import("./tar.js");
    return openTar(source, gzip ? "tar.gz" : "tar", settings, foresight);
  }
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new Failure("archive/unknown-format", `the file ${other[1]}`, other[2]);

  // A ZIP archive is known by its end, and may start with anything.
  const { openZip } = await import("./zip.js");
  return openZip(source, start.startsWith("PK"), settings, foresight);
}
