import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { validateForPypi } from "@pymeta/core-metadata-validate/pypi";
import { quote } from "@pymeta/diagnostics/internal";
import type { Archive } from "../archive/archive.js";
import { isStemOf } from "../filename/components.js";
import { parseWheelFilename } from "../filename/wheel.js";
import type { Distribution } from "../model.js";
import type { IndexRules, UploadRules } from "../options.js";
import type { Reading } from "../reading.js";
import { isAcceptedPlatform, suggestPlatform } from "./platforms.js";

const MIB = 1_048_576;
const DEFAULT_SIZE_LIMIT_MIB = 100;
const RATIO_APPLIES_FROM_MIB = 64;
const HIGHEST_RATIO = 50;

function refusesIrregular({ format }: Archive): boolean {
  return format === "zip";
}

function checkPacking({ report }: Reading, archive: Archive): void {
  const { format, size, members, irregularities } = archive;
  for (const irregularity of refusesIrregular(archive) ? irregularities : []) {
    report.add("archive/pypi-refused", `PyPI refuses an irregular archive: ${irregularity}`);
  }
  if (size > DEFAULT_SIZE_LIMIT_MIB * MIB) {
    const message = `the file is larger than PyPI's default limit of ${DEFAULT_SIZE_LIMIT_MIB} MiB`;
    report.add("archive/pypi-size", message, { hint: "the project needs a raised limit" });
  }
  const unpacked = members.reduce((sum, member) => sum + member.size, 0);
  if (format === "zip" && unpacked > Math.max(RATIO_APPLIES_FROM_MIB * MIB, size * HIGHEST_RATIO)) {
    const message = `PyPI refuses an archive that inflates to over ${HIGHEST_RATIO} times its size`;
    report.add("archive/pypi-refused", message);
  }
  const seen = new Set<string>();
  for (const { name, oddity } of members) {
    if (oddity === undefined || seen.has(oddity)) continue;
    seen.add(oddity);
    report.add("archive/pypi-refused", `${quote(name)} ${oddity}, which PyPI refuses`, {
      hint: "upload the file as the build backend wrote it",
    });
  }
}

function checkWheelName({ report, settings: { filename } }: Reading, wheel: Distribution): void {
  const named = filename === undefined ? undefined : parseWheelFilename(filename).value;
  if (filename === undefined || !named) return;
  for (const tag of named.platformTags.filter((one) => !isAcceptedPlatform(one))) {
    const message = `PyPI takes no wheels for the platform ${quote(tag)}`;
    report.add("filename/pypi-platform", message, { hint: suggestPlatform(tag) });
  }
  // Another release, or a name that is not normalized, has been reported already.
  const [name, version] = filename.split("-", 2) as [string, string];
  const stem = wheel.metadataFile.replace(/\.dist-info\/METADATA$/, "");
  const reported = report.diagnostics.some(({ code }) =>
    /unnormalized-(?:name|directory)$/.test(code),
  );
  if (stem === `${name}-${version}` || reported || !isStemOf(stem, named)) return;
  const message = `PyPI looks for ${quote(`${name}-${version}.dist-info`)}, as the file name spells it`;
  report.add("distribution/pypi-refused", message, {
    hint: `start the file name with ${quote(stem)}`,
  });
}

function checkScripts({ report }: Reading, { entryPoints = [] }: Distribution): void {
  const refused = entryPoints.find(
    ({ group, name }) => /^(?:console|gui)_scripts$/.test(group) && /[^\p{L}\p{N}_.-]/u.test(name),
  );
  if (!refused) return;
  report.add("distribution/pypi-refused", `PyPI refuses the script name ${quote(refused.name)}`);
}

// PEP 639 asks this of tools that upload, and leaves it open for those that build.
function checkHasLicenseFile({ report }: Reading, { metadata, metadataFile }: Distribution): void {
  if (metadata.licenseFiles || !isAtLeast(metadata.metadataVersion, "2.4")) return;
  report.add("distribution/no-license-file", "the wheel names no license file", {
    hint: 'list the project\'s license text under "license-files"',
    file: metadataFile,
  });
}

function check(reading: Reading, archive: Archive, distribution: Distribution | undefined): void {
  checkPacking(reading, archive);
  if (distribution?.kind === "wheel") {
    checkWheelName(reading, distribution);
    checkScripts(reading, distribution);
    checkHasLicenseFile(reading, distribution);
  } else if (distribution?.kind === "egg") {
    reading.report.add("distribution/pypi-refused", "PyPI takes no eggs", {
      hint: "build a wheel",
    });
  }
}

const rules: UploadRules = {
  name: "PyPI",
  severities: { "filename/unnormalized-name": "error" },
  refusesIrregular,
  validate: validateForPypi,
  check,
};

/** PyPI's upload rules, as far as they can be checked offline: the value for the option `index`. */
export const PYPI: IndexRules = rules;
