import { type CoreMetadata, parsePeople } from "@pymeta/core-metadata-parse";
import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { parseRequirement } from "@pymeta/dependency-specifiers";
import type { Diagnostic, Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { parseVersion } from "@pymeta/version-specifiers";
import { BARE_VERSION } from "../dependencies.js";
import { type ValidateCoreMetadataOptions, validateCoreMetadata } from "../validate.js";
import { isLongerThan, type Path, whole } from "../validation.js";
import { checkClassifiers } from "./classifiers.js";
import { type Code, REFUSED_WARNINGS, RULES } from "./rules.js";

const FIRST_UNSUPPORTED_VERSION = "2.6";
const LONGEST_SUMMARY = 512;

// What the email-validator library, which PyPI uses, refuses without asking DNS.
const UNDELIVERABLE: readonly [fault: RegExp, problem: string][] = [
  [/@[^.@]*$/, "has no period in its domain"],
  [/\.(?:arpa|invalid|local|localhost|onion|test)$/i, "has a reserved domain"],
  [/^\.|\.\.|\.@|@[.-]|[.-]$/, "has a misplaced period or hyphen"],
  [/["[\\\]]|@[^@]*[_!#$%&'*+/=?^`{|}~]/, "has a character that is not allowed"],
  [/\d$/, "does not end in a top-level domain"],
];

function checkVersions(
  report: Report<Code>,
  { metadataVersion = "", version = "" }: CoreMetadata,
): void {
  if (isAtLeast(metadataVersion, FIRST_UNSUPPORTED_VERSION)) {
    const message = `PyPI does not accept metadata version ${quote(metadataVersion)} yet`;
    const hint = `build with a metadata version below ${FIRST_UNSUPPORTED_VERSION}`;
    report.add(
      "pypi/unsupported-metadata-version",
      message,
      whole(["metadataVersion"], metadataVersion, hint),
    );
  }
  if (parseVersion(version).value?.local) {
    const start = version.indexOf("+");
    report.add("pypi/local-version", `PyPI does not accept the local version ${quote(version)}`, {
      hint: `write ${quote(version.slice(0, start))}; if a tool computes it, build from a clean tag`,
      path: ["version"],
      span: { start, end: version.length },
    });
  }
}

function checkAddress(report: Report<Code>, addresses: string | undefined, key: string): void {
  // PyPI looks at the first address only.
  const email = parsePeople(addresses ?? "").value?.[0]?.email;
  const problem = email && UNDELIVERABLE.find(([fault]) => fault.test(email))?.[1];
  if (!problem) return;
  // V8 can take quadratic time to find a long string, and no real address is longer than this.
  const start = addresses?.indexOf(email.slice(0, 254)) ?? 0;
  report.add("pypi/invalid-email", `the address ${quote(email)} ${problem}`, {
    path: [key],
    span: { start, end: start + email.length },
  });
}

function checkUrl(report: Report<Code>, url: string | undefined, path: Path): void {
  if (!url || (/^https?:/i.test(url) && URL.canParse(url))) return;
  const message = `PyPI accepts only valid http and https URLs, not ${quote(url)}`;
  report.add("pypi/invalid-url", message, whole(path, url));
}

function checkRequirements(report: Report<Code>, metadata: CoreMetadata): void {
  for (const key of ["requiresDist", "providesDist", "obsoletesDist"] as const) {
    metadata[key]?.forEach((text, index) => {
      const path = [key, index];
      const requirement = parseRequirement(text).value;
      if (requirement?.url) {
        const message = `PyPI does not accept a dependency by URL, as on ${quote(requirement.name)}`;
        const hint = "depend on a published version";
        report.add("pypi/direct-url", message, whole(path, text, hint));
      } else if (key === "providesDist" && BARE_VERSION.test(text)) {
        const hint = `write ${quote(text.replace(BARE_VERSION, "$1==$2"))}`;
        const message = `PyPI needs an operator before the version in ${quote(text)}`;
        report.add("pypi/bare-version", message, whole(path, text, hint));
      }
    });
  }
}

/** The checks of a `publisher`, and those of PyPI's upload rules that need no network or archive. */
export function validateForPypi(
  input: CoreMetadata,
  options: Omit<ValidateCoreMetadataOptions, "role"> = {},
): Result<CoreMetadata> {
  const { value = input, diagnostics } = validateCoreMetadata(input, {
    ...options,
    role: "publisher",
  });
  const report = new Report(RULES);
  report.adopt(
    diagnostics.map(
      (found): Diagnostic =>
        REFUSED_WARNINGS.includes(found.code) ? { ...found, severity: "error" } : found,
    ),
  );

  checkVersions(report, input);
  if (input.summary && isLongerThan(input.summary, LONGEST_SUMMARY)) {
    const message = `the summary is longer than PyPI's ${LONGEST_SUMMARY} characters`;
    const details = whole(["summary"], input.summary, "move the rest to the description");
    report.add("pypi/summary-too-long", message, details);
  }
  // The cleaned model has no placeholders, which PyPI also drops.
  checkAddress(report, value.authorEmail, "authorEmail");
  checkAddress(report, value.maintainerEmail, "maintainerEmail");
  checkUrl(report, value.homePage, ["homePage"]);
  checkUrl(report, value.downloadUrl, ["downloadUrl"]);
  input.projectUrls?.forEach(({ url }, index) => {
    checkUrl(report, url, ["projectUrls", index, "url"]);
  });
  checkRequirements(report, input);
  if (input.classifiers) checkClassifiers(report, input.classifiers);
  return report.result(value);
}
