import {
  formatRequirement,
  type Marker,
  parseMarker,
  parseRequirement,
} from "@pymeta/dependency-specifiers";
import { decodeText, quote, reportCrowding } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import type { Distribution } from "../model.js";
import { loadList, type Reading } from "../reading.js";

/** What a heading such as `[tests:os_name == "nt"]` says of the lines below it. */
interface Section {
  extra?: string;
  conditions: Marker[];
}

/** A line without its padding, and where it starts. */
interface Line {
  text: string;
  file: string;
  offset: number;
}

function readHeading(
  { report, settings }: Reading,
  { text, file, offset }: Line,
): Section | undefined {
  const colon = text.includes(":") ? text.indexOf(":") : text.length - 1;
  // setuptools turns every other character of an extra into "_".
  const extra = normalizeName(
    text
      .slice(1, colon)
      .trim()
      .replace(/[^\w.-]/g, "_"),
  );
  if (!text.endsWith("]") || (extra !== "" && !isValidName(extra))) {
    report.add("distribution/invalid-requires", `${quote(text)} is not a section heading`, {
      hint: 'write "[extra]", "[extra:marker]" or "[:marker]"',
      file,
      span: { start: offset, end: offset + text.length },
    });
    return undefined;
  }
  const conditions: Marker[] = [];
  const markerText = text.slice(colon + 1, -1);
  if (markerText.trim() !== "") {
    const marker = parseMarker(markerText, settings);
    report.adopt(marker.diagnostics, { file, offset: offset + colon + 1 });
    if (!marker.ok) return undefined;
    conditions.push(marker.value);
  }
  if (extra === "") return { conditions };
  conditions.push(parseMarker(`extra == "${extra}"`).value as Marker);
  return { extra, conditions };
}

/** Fills in the dependencies that older setuptools wrote to `requires.txt` and not to `PKG-INFO`. */
export async function readRequires(
  reading: Reading,
  { metadata }: Distribution,
  directory: string,
): Promise<void> {
  if (metadata.requiresDist) return;
  const { report, settings } = reading;
  const file = `${directory}/requires.txt`;
  const content = await loadList(reading, file);
  if (!content) return;
  const list = decodeText(content).text;
  if (reportCrowding(report, "distribution/limit-exceeded", list, settings.maxBytes)) return;

  const requiresDist: string[] = [];
  const extras = new Set(metadata.providesExtra);
  let section: Section | undefined = { conditions: [] };
  let room = settings.maxBytes;
  for (const match of list.matchAll(/\S.*/g)) {
    const text = (match[0].split(" #", 1)[0] as string).trimEnd();
    const offset = match.index;
    if (text.startsWith("#")) continue;
    if (text.startsWith("[")) {
      section = readHeading(reading, { text, file, offset });
      if (section?.extra) extras.add(section.extra);
      continue;
    }
    const { ok, value, diagnostics } = parseRequirement(text, settings);
    report.adopt(diagnostics, { file, offset });
    // Half a line, or one without its heading, would pass for an unconditional dependency.
    if (!ok || !section) continue;
    const terms = [value.marker ?? [], section.conditions]
      .flat()
      .flatMap((term) => (term.kind === "and" ? term.terms : term));
    const marker: Marker | undefined = terms.length > 1 ? { kind: "and", terms } : terms[0];
    const requirement = formatRequirement({ ...value, marker });
    // Each line repeats its heading, so a small file can grow without bound.
    room -= requirement.length;
    if (room < 0) {
      const message = `the requirements are larger than maxBytes (${settings.maxBytes})`;
      report.add("distribution/limit-exceeded", message, { file });
      return;
    }
    requiresDist.push(requirement);
  }
  if (requiresDist.length > 0) metadata.requiresDist = requiresDist;
  if (extras.size > 0) metadata.providesExtra = [...extras];
}
