import { escapeText, shorten } from "./escape.js";
import { explain, NOTHING_RAN, NOW_PASSES } from "./explain.js";
import { anyRan, type CaseResult, type Report } from "./report.js";
import { type Suite, specOf } from "./suite.js";

interface TestCase {
  name: string;
  element?: "failure" | "error" | "skipped";
  message?: string;
  /** Inert already. */
  body?: string;
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}

function attribute(text: string): string {
  return `"${escapeXml(escapeText(shorten(text, 500)))}"`;
}

/** JUnit has no failure that does not count, so those are skipped: the file agrees with the exit code. */
function testCaseOf(suite: Suite, result: CaseResult): TestCase {
  const { id: name, status, level, known, failsRun } = result;
  if (status === "pass")
    return failsRun ? { name, element: "failure", message: NOW_PASSES } : { name };
  if (status === "unsupported")
    return { name, element: "skipped", message: `unsupported: ${result.detail}` };
  const message = known ? `known failure: ${known}` : `${status} (${level})`;
  const counted = status === "fail" ? "failure" : "error";
  return { name, element: failsRun ? counted : "skipped", message, body: explain(suite, result) };
}

function counts(tests: readonly TestCase[]): string {
  const count = (element: string): number => tests.filter((one) => one.element === element).length;
  return `tests="${tests.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}

function formatTestCase(
  spec: string,
  { name, element, message = "", body = "" }: TestCase,
): string {
  const open = `    <testcase classname=${attribute(spec)} name=${attribute(name)}`;
  if (!element) return `${open}/>`;
  return `${open}><${element} message=${attribute(message)}>${escapeXml(body)}</${element}></testcase>`;
}

/** A report as JUnit XML, with one test suite for each spec. */
export function formatJunit({ implementation, results }: Report, suite: Suite): string {
  const bySpec = new Map<string, TestCase[]>(results.map((one) => [specOf(one.id), []]));
  for (const result of results) bySpec.get(specOf(result.id))?.push(testCaseOf(suite, result));
  if (!anyRan(results)) {
    bySpec.set("pymeta-conformance", [{ name: "run", element: "error", message: NOTHING_RAN }]);
  }
  const name = attribute(`${implementation.name} ${implementation.version}`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name=${name} ${counts([...bySpec.values()].flat())}>`,
    ...[...bySpec].flatMap(([spec, tests]) => [
      `  <testsuite name=${attribute(spec)} ${counts(tests)}>`,
      ...tests.map((one) => formatTestCase(spec, one)),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}
