import type { Diagnostic, Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { Failure } from "./failure.js";
import type { Distribution } from "./model.js";
import type { Settings } from "./options.js";
import { type Code, RULES } from "./rules.js";
import type { Store } from "./store.js";

/** The state of reading one distribution. */
export interface Reading {
  report: Report<Code>;
  settings: Settings;
  store: Store;
  /** Every file read so far; `undefined` for one that is there but could not be read. */
  loaded: Map<string, Uint8Array | undefined>;
}

/** The report of one call, with the severities that its role and index set. */
export function startReport({ role, index }: Settings): Report<Code> {
  return new Report<Code>(index ? { ...RULES, ...index.severities } : RULES, role);
}

/** Reads those of the files that exist into `loaded`, and reports each that cannot be read. */
export async function loadAll(reading: Reading, files: readonly string[]): Promise<void> {
  const { report, store, loaded } = reading;
  const wanted = [...new Set(files)].filter((file) => !loaded.has(file));
  if (wanted.length === 0) return;
  for (const [file, content] of await store.read(wanted)) {
    if (content instanceof Failure) content.addTo(report);
    loaded.set(file, content instanceof Failure ? undefined : content);
  }
}

/** One file's content, if it exists and can be read. */
export async function load(reading: Reading, file: string): Promise<Uint8Array | undefined> {
  await loadAll(reading, [file]);
  return reading.loaded.get(file);
}

/** Ends the call, keeping only the sources that are promised. */
export function finish(
  { report, loaded }: Reading,
  distribution: Distribution | undefined,
): Result<Distribution> {
  if (!distribution) return report.failure();
  const sources = new Map<string, Uint8Array>();
  const named = report.diagnostics.map(({ file }: Diagnostic) => file);
  for (const file of [distribution.metadataFile, distribution.pyprojectFile, ...named]) {
    const content = file === undefined ? undefined : loaded.get(file);
    if (content) sources.set(file as string, content);
  }
  distribution.sources = sources;
  return report.result(distribution);
}

/** Loads a file that lists one thing on each line. It may list no more than an archive may hold. */
export async function loadList(reading: Reading, file: string): Promise<Uint8Array | undefined> {
  const content = await load(reading, file);
  const { maxMembers } = reading.settings;
  if (!content || content.length <= maxMembers || countLines(content) <= maxMembers) return content;
  const message = `${quote(file)} has more lines than maxMembers (${maxMembers})`;
  reading.report.add("distribution/limit-exceeded", message);
  return undefined;
}

function countLines(bytes: Uint8Array): number {
  const [LF, CR] = [10, 13];
  let lines = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === CR || (bytes[at] === LF && bytes[at - 1] !== CR)) lines++;
  }
  return lines;
}
