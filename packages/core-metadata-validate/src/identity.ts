import {
  isAtLeast,
  METADATA_VERSIONS,
  rankMetadataVersion,
} from "@pymeta/core-metadata-parse/internal";
import { quote } from "@pymeta/diagnostics/internal";
import { isValidName } from "@pymeta/name-normalization";
import { formatVersion, parseVersion } from "@pymeta/version-specifiers";
import { type Validation, whole } from "./validation.js";

/** Whether a metadata version is later than all that this release knows. */
export function isFutureVersion(version: string | undefined): boolean {
  return rankMetadataVersion(version) > rankMetadataVersion(METADATA_VERSIONS.at(-1));
}

function knownHint(): string {
  return `write one of ${METADATA_VERSIONS.join(", ")}`;
}

/** Checks `Metadata-Version`, and says whether the rules of this release apply to the other fields. */
export function checkMetadataVersion(
  report: Validation["report"],
  version: string | undefined,
): boolean {
  if (!version || METADATA_VERSIONS.includes(version)) return true;

  const newest = METADATA_VERSIONS.at(-1) ?? "";
  const place = whole(["metadataVersion"], version);
  const subject = `metadata version ${quote(version)}`;
  if (Number.parseInt(version, 10) > Number.parseInt(newest, 10)) {
    const message = `${subject} has a later major version than ${newest}, so its fields may mean anything`;
    report.add("metadata/newer-major-version", message, { ...place, hint: "upgrade pymeta" });
    return false;
  }
  if (isFutureVersion(version)) {
    const message = `${subject} is later than ${newest}, whose rules are applied`;
    report.add("metadata/newer-minor-version", message, { ...place, hint: "upgrade pymeta" });
  } else if (isAtLeast(version, "1.0")) {
    const hint = version === "2.0" ? 'write "2.1"' : knownHint();
    report.add("metadata/undefined-metadata-version", `no spec defines ${subject}`, {
      ...place,
      hint,
    });
  } else {
    const message = `${quote(version)} is not a metadata version`;
    report.add("metadata/invalid-metadata-version", message, { ...place, hint: knownHint() });
  }
  return true;
}

/** What to write instead of an invalid name of a project or an extra. */
export function nameHint(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z\d]+/g);
  const rule = 'use ASCII letters and digits, with ".", "_" or "-" between them';
  return words ? `${rule}, as in ${quote(words.join("-"))}` : rule;
}

/** Checks the format of `Name`. */
export function checkName({ report, metadata: { name, metadataVersion } }: Validation): void {
  if (!name || isValidName(name)) return;
  const unrestricted = isAtLeast(metadataVersion, "1.0") && !isAtLeast(metadataVersion, "2.1");
  report.add(
    unrestricted ? "metadata/legacy-name" : "metadata/invalid-name",
    `${quote(name)} is not a valid project name`,
    whole(["name"], name, nameHint(name)),
  );
}

/** Checks the format of `Version`. */
export function checkVersion({ report, metadata: { version } }: Validation): void {
  // Most versions are a few plain numbers, which are valid and normal.
  if (!version || /^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){0,3}$/.test(version)) return;
  const parsed = parseVersion(version);
  report.adopt(parsed.diagnostics, { path: ["version"] });
  const normal = parsed.ok ? formatVersion(parsed.value) : version;
  if (normal === version) return;
  const message = `the version ${quote(version)} is not in its normal form`;
  report.add(
    "metadata/unnormalized-version",
    message,
    whole(["version"], version, `write ${quote(normal)}`),
  );
}
