import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { decodeText, quote } from "@pymeta/diagnostics/internal";
import { expandTags, type WheelFilename } from "../filename/wheel.js";
import type { WheelFile } from "../model.js";
import { load, type Reading } from "../reading.js";
import type { Code } from "../rules.js";

/** Reports a fault at the first line of a field, if the file has one. */
type Fault = (code: Code, field: string, message: string, hint?: string) => void;

const INVALID = "distribution/invalid-wheel-file";

function checkVersion(fault: Fault, version: string | undefined): void {
  const [, major, minor] = /^(\d+)\.(\d+)$/.exec(version ?? "") ?? [];
  const field = "Wheel-Version";
  if (version === undefined) {
    fault(INVALID, field, `WHEEL has no ${field}`, `add "${field}: 1.0"`);
  } else if (major === undefined) {
    fault(INVALID, field, `${quote(version)} is not a version of the wheel format`, 'write "1.0"');
  } else if (Number(major) > 1) {
    const message = `wheel format ${quote(version)} is not supported; 1.0 is`;
    fault("distribution/newer-major-wheel-version", field, message);
  } else if (Number(major) === 1 && Number(minor) > 0) {
    const message = `wheel format ${quote(version)} is newer than 1.0, and is read as that`;
    fault("distribution/newer-minor-wheel-version", field, message);
  }
}

function checkTags(fault: Fault, { tags, build }: WheelFile, named: WheelFilename): void {
  const code = "distribution/wheel-tag-mismatch";
  const hint = 'change tags with "wheel tags", not by renaming the file';
  if (build !== named.build) {
    const show = (tag?: string): string => (tag === undefined ? "none" : quote(tag));
    const message = `the build tag is ${show(build)} in WHEEL and ${show(named.build)} in the file name`;
    fault(code, "Build", message, hint);
  }
  if (tags.length === 0) return;
  const written = new Set(tags.map((tag) => tag.toLowerCase()));
  const count = named.pythonTags.length * named.abiTags.length * named.platformTags.length;
  // The count comes first, since a short name can stand for millions of tags.
  if (count === written.size && expandTags(named).every((tag) => written.has(tag))) return;
  const compressed = [named.pythonTags, named.abiTags, named.platformTags]
    .map((part) => part.join("."))
    .join("-");
  if (written.has(compressed)) {
    const message = `the tag ${quote(compressed)} is not expanded`;
    fault(code, "Tag", message, "write one Tag line for each combination");
  } else {
    const message = `WHEEL has the tags ${quote(tags.join(", "))}, but the file name has ${quote(compressed)}`;
    fault(code, "Tag", message, hint);
  }
}

/** Reads and checks the `WHEEL` file, also against the wheel's file name. */
export async function readWheelFile(
  reading: Reading,
  directory: string,
  named: WheelFilename | undefined,
): Promise<WheelFile | undefined> {
  const { report, settings } = reading;
  const file = `${directory}/WHEEL`;
  const content = await load(reading, file);
  if (!reading.loaded.has(file)) {
    report.add("distribution/missing-wheel-file", `${quote(file)} is missing`);
  }
  if (!content) return undefined;

  // The syntax is that of core metadata, to which these fields are unknown.
  const fields = parseCoreMetadata(content, settings).value?.unparsed ?? [];
  const all = (field: string): string[] =>
    fields.filter(({ name }) => name.toLowerCase() === field).map(({ value }) => value.trim());
  const fault: Fault = (code: Code, field: string, message: string, hint?: string): void => {
    const line = new RegExp(`^${field}:.*`, "im").exec(decodeText(content).text);
    const span = line ? { start: line.index, end: line.index + line[0].length } : undefined;
    report.add(code, message, { hint, file, span });
  };

  const [wheelVersion] = all("wheel-version");
  const [generator] = all("generator");
  const [purelib] = all("root-is-purelib");
  const [build] = all("build");
  const rootIsPurelib = /^(?:true|false)$/i.test(purelib ?? "")
    ? /^t/i.test(purelib ?? "")
    : undefined;
  const wheel: WheelFile = {
    ...(wheelVersion !== undefined && { wheelVersion }),
    ...(generator !== undefined && { generator }),
    ...(rootIsPurelib !== undefined && { rootIsPurelib }),
    tags: all("tag"),
    ...(build !== undefined && { build }),
  };

  checkVersion(fault, wheelVersion);
  if (rootIsPurelib === undefined) {
    const problem = purelib === undefined ? "missing" : quote(purelib);
    fault(INVALID, "Root-Is-Purelib", `Root-Is-Purelib is ${problem}`, 'write "true" or "false"');
  }
  if (wheel.tags.length === 0) fault(INVALID, "Tag", "WHEEL has no Tag");
  if (named) checkTags(fault, wheel, named);
  return wheel;
}
