import { quote } from "@pymeta/diagnostics/internal";
import { type Archive, toPath } from "../archive/archive.js";
import { loadList, type Reading } from "../reading.js";
import { DIGEST_BITS, parseRecord } from "../record.js";
import { Tally } from "../tally.js";

const REBUILD = "build the wheel again, and do not change it afterwards";

/** The deprecated signatures, which `RECORD` cannot list. */
export function listSignatures(directory: string): string[] {
  return [`${directory}/RECORD.jws`, `${directory}/RECORD.p7s`];
}

function isWeak(algorithm: string): boolean {
  return algorithm !== "shake_256" && (DIGEST_BITS.get(algorithm) ?? 0) < 256;
}

/** Holds a wheel's `RECORD` against its directory. No member is read, so no hash is verified. */
export async function checkRecord(
  reading: Reading,
  archive: Archive,
  directory: string,
): Promise<void> {
  const file = `${directory}/RECORD`;
  const content = await loadList(reading, file);
  if (!reading.loaded.has(file)) {
    reading.report.add("distribution/missing-record", `${quote(file)} is missing`);
  }
  if (!content) return;

  const tally = new Tally(reading.report);
  const sizes = new Map<string, number>();
  for (const { path, type, size } of archive.members) {
    if (type !== "directory") sizes.set(path, size);
  }
  const unlisted = new Set(sizes.keys());
  const signatures = listSignatures(directory);
  for (const { path: written, algorithm, size, span } of parseRecord(tally, file, content)) {
    const path = toPath(written);
    const mismatch = (problem: string): void => {
      const message = `RECORD lists ${quote(written)}${problem}`;
      tally.add("distribution/record-mismatch", message, { hint: REBUILD, file, span });
    };
    unlisted.delete(path);
    if (!sizes.has(path)) mismatch(", which is not a file in the wheel");
    else if (signatures.includes(path)) mismatch(", a signature of RECORD itself");
    else if (path !== file) {
      if (size !== undefined && size !== sizes.get(path)) {
        mismatch(` with ${size} bytes, but it has ${sizes.get(path)}`);
      }
      if (algorithm !== undefined && isWeak(algorithm)) {
        const message = `${quote(written)} has ${algorithm ? `only a hash by ${algorithm}` : "no hash"}`;
        tally.add("distribution/weak-hash", message, { hint: "use sha256", file, span });
      }
    }
  }
  for (const path of unlisted) {
    if (signatures.includes(path)) continue;
    const message = `RECORD does not list ${quote(path)}`;
    tally.add("distribution/record-mismatch", message, { hint: REBUILD, file });
  }
  tally.close();
}
