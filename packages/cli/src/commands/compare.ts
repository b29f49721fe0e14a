import { quote } from "@pymeta/diagnostics/internal";
import { compareSdistToWheel } from "@pymeta/dynamic-merge";
import { type ExitCode, UsageError } from "../exit.js";
import { findingsIn } from "../findings.js";
import { findOneSubject, findSubjects } from "../subject/find.js";
import type { Limits, Settings, Subject } from "../subject/subject.js";
import { type ReportOptions, report } from "./check.js";

// What is merely untidy in either file is for `check` to say.
function onlyErrors(subject: Subject): Subject {
  return { ...subject, findings: subject.findings.filter(({ severity }) => severity === "error") };
}

function refuse(subject: Subject, wrongKind: string, place: string): void {
  if (subject.project) {
    throw new UsageError(
      `${quote(subject.path)} is a project, not built metadata; "check" holds an sdist against its own project`,
    );
  }
  if (subject.distribution?.kind === wrongKind) {
    throw new UsageError(`${quote(subject.path)} is not ${place}; the order is SDIST WHEEL...`);
  }
}

async function* compareAll(
  sdistPath: string,
  wheelPaths: string[],
  settings: Settings,
): AsyncGenerator<Subject, void> {
  const sdist = await findOneSubject(sdistPath, settings);
  refuse(sdist, "wheel", "an sdist");
  yield onlyErrors(sdist);

  let hasWheel = false;
  for await (const wheel of findSubjects(wheelPaths, settings)) {
    // So that `compare dist/a.tar.gz dist` works.
    if (wheel.path === sdist.path && !wheelPaths.includes(wheel.path)) continue;
    refuse(wheel, "sdist", "a wheel");
    hasWheel = true;
    const checked = onlyErrors(wheel);
    if (sdist.metadata && wheel.metadata && wheel.source) {
      const { diagnostics } = compareSdistToWheel(
        sdist.written ?? sdist.metadata,
        wheel.written ?? wheel.metadata,
      );
      checked.findings = checked.findings.concat(findingsIn(wheel.source, diagnostics));
    }
    yield checked;
  }
  if (!hasWheel) throw new UsageError(`there is no wheel to compare ${quote(sdist.path)} with`);
}

/** `pymeta compare`: whether each wheel keeps the promises of the sdist. */
export function compare(
  sdist: string,
  wheels: string[],
  options: ReportOptions,
  limits: Limits,
): Promise<ExitCode> {
  // A shell's dist/* puts the sdist last.
  const late = sdist.endsWith(".whl") ? wheels.find((path) => path.endsWith(".tar.gz")) : undefined;
  const others = late ? [sdist, ...wheels.filter((path) => path !== late)] : wheels;
  return report(
    compareAll(late ?? sdist, others, { limits, role: "consumer", metadataOnly: true }),
    options,
  );
}
