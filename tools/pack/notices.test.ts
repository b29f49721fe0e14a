import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { formatNotice } from "./notices.js";

function noticeOf(files) {
  const directory = mkdtempSync(join(tmpdir(), "notice-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, "package.json"), '{ "name": "moss", "version": "1.0.0" }');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
  return formatNotice(directory);
}

test("a notice has every license file", () => {
  expect(noticeOf({ NOTICE: "Two\n", "LICENSE.md": "One\n", "README.md": "Other" })).toBe(
    "===== moss 1.0.0 =====\n\nOne\n\nTwo\n",
  );
});

test("without one, it has the end of the README", () => {
  expect(noticeOf({ "README.md": "# moss\n\n## License\n\nCopyright Fern\n" })).toBe(
    "===== moss 1.0.0 =====\n\n## License\n\nCopyright Fern\n",
  );
});

test("the mere name of a license stops the build", () => {
  expect(() => noticeOf({ "README.md": "## License\n\nMIT\n" })).toThrow("no license text");
});
