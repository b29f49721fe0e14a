import type { ProjectUrl } from "@pymeta/core-metadata-parse";
import { quote } from "@pymeta/diagnostics/internal";
import { isLongerThan, type Path, type Validation, whole } from "./validation.js";

const LONGEST_LABEL = 32;
// Before a port, what looks like a scheme is a host.
const URL_WITH_SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:(?!\d+(?:\/|$))\S+$/;

function checkUrl({ report }: Validation, url: string | undefined, path: Path): void {
  if (!url || URL_WITH_SCHEME.test(url)) return;
  const hint = /^[\w-]+\.\S+$/.test(url)
    ? `write ${quote(`https://${url}`)}`
    : 'write one URL that starts with "https://", with "%20" for a space';
  report.add("metadata/invalid-url", `${quote(url)} is not a URL`, whole(path, url, hint));
}

function reportLinkUrl(validation: Validation, url: string, path: Path): void {
  if (/, ?https?:/.test(url)) {
    const message = `the label ends at its first comma, which leaves ${quote(url)} as the URL`;
    const details = whole(path, url, "remove the comma from the label");
    validation.report.add("metadata/invalid-url-label", message, details);
  } else {
    checkUrl(validation, url, path);
  }
}

function checkLabel({ report }: Validation, { label, url }: ProjectUrl, index: number): void {
  const path = ["projectUrls", index, "label"];
  const inner = url ? -1 : label.search(/\shttps?:/);
  if (inner > 0) {
    const mended = `${label.slice(0, inner).replace(/:$/, "")},${label.slice(inner)}`;
    const details = whole(path, label, `write ${quote(mended)}`);
    report.add(
      "metadata/incomplete-project-url",
      `${quote(label)} has no comma after its label`,
      details,
    );
  } else if (!label || !url) {
    const lacksLabel = !label || URL_WITH_SCHEME.test(label);
    const message = `${quote(label || url)} has no ${lacksLabel ? "label" : "URL"}`;
    const hint = 'give a label and a URL, as in "Source, https://example.com/repo"';
    report.add("metadata/incomplete-project-url", message, { hint, path: path.slice(0, 2) });
  } else if (label.includes(",")) {
    const message = `the label ${quote(label)} has a comma, which would end it`;
    report.add("metadata/invalid-url-label", message, whole(path, label, "remove the comma"));
  } else if (isLongerThan(label, LONGEST_LABEL)) {
    const message = `the label ${quote(label)} is longer than ${LONGEST_LABEL} characters`;
    report.add("metadata/invalid-url-label", message, whole(path, label, "shorten it"));
  }
}

/** Checks `Project-URL`, `Home-page` and `Download-URL`. */
export function checkUrls(validation: Validation): void {
  const { report, metadata } = validation;
  checkUrl(validation, metadata.homePage, ["homePage"]);
  checkUrl(validation, metadata.downloadUrl, ["downloadUrl"]);
  if (!metadata.projectUrls) return;

  const labels = new Set<string>();
  metadata.projectUrls.forEach((link, index) => {
    const { label, url } = link;
    checkLabel(validation, link, index);
    if (!URL_WITH_SCHEME.test(url)) reportLinkUrl(validation, url, ["projectUrls", index, "url"]);
    if (labels.has(label)) {
      const details = whole(["projectUrls", index, "label"], label, "give each URL its own label");
      report.add(
        "metadata/duplicate-url-label",
        `the label ${quote(label)} is used twice`,
        details,
      );
    }
    labels.add(label);
  });
}
