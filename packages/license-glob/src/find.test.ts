import { execFileSync } from "node:child_process";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { plant } from "./directory.fixtures.js";
import { matchLicenseFiles } from "./index.js";
import { findProjectScope, readLicenseFiles } from "./internal.js";
import { findLicenseFiles } from "./node.js";
import { patterns, trees } from "./trees.fixtures.js";

vi.mock("node:fs/promises", { spy: true });

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test("the walk of a directory agrees with the matcher of a list", async () => {
  await fc.assert(
    fc.asyncProperty(trees, fc.array(patterns, { maxLength: 6 }), async (paths, texts) => {
      const root = plant(Object.fromEntries(paths.map((path) => [path, ""])));
      expect(await findLicenseFiles(texts, root)).toEqual(matchLicenseFiles(texts, paths));
    }),
    { numRuns: 50 },
  );
});

test("lists only the directories that a pattern reaches, each once", async () => {
  const root = plant({ LICENSE: "", ".venv/a/LICENSE": "", "src/a/LICENSE": "", "legal/MIT": "" });
  vi.mocked(readdir).mockClear();
  expect((await findLicenseFiles(["LICENSE*"], root)).value).toEqual(["LICENSE"]);
  expect(readdir).toHaveBeenCalledTimes(1);
  expect((await findLicenseFiles(["legal/*", "l*/MIT"], root)).value).toEqual(["legal/MIT"]);
  expect(readdir).toHaveBeenCalledTimes(3);
});

test("a file must be UTF-8 and within maxBytes", async () => {
  const root = plant({ A: Buffer.from("\ufeffa", "utf16le"), B: "12345", C: "1234" });
  expect(await findLicenseFiles(["C", "*"], root, { maxBytes: 4 })).toMatchObject({
    value: ["A", "C"],
    diagnostics: [
      { code: "glob/not-utf8", hint: "save it as UTF-8, not UTF-16", path: [1] },
      {
        code: "glob/limit-exceeded",
        message: '"B" is larger than the limit of 4 bytes (maxBytes)',
      },
    ],
  });
});

test("a missing directory is a diagnostic", async () => {
  expect((await findLicenseFiles(["*"], join(plant({}), "gone"))).diagnostics).toMatchObject([
    { code: "glob/unreadable", message: "the project's directory does not exist" },
  ]);
});

test("readLicenseFiles gives the bytes, in order", async () => {
  const scope = await findProjectScope(plant({ A: "a", B: "b" }));
  const { value } = await readLicenseFiles(["B", "A"], scope);
  expect([...value]).toEqual([
    ["A", Uint8Array.of(97)],
    ["B", Uint8Array.of(98)],
  ]);
});

describe.skipIf(process.platform === "win32")("links and special files", () => {
  const linked = { LICENSE: "terms", "pkg/LICENSE": { link: "../LICENSE" } };

  test("a link is followed inside the enclosing repository", async () => {
    const root = join(plant({ ...linked, ".git/HEAD": "" }), "pkg");
    expect(await findLicenseFiles(["LICENSE"], root)).toEqual({
      ok: true,
      value: ["LICENSE"],
      diagnostics: [],
    });
  });

  test("a link past the boundary is refused, until the option moves it", async () => {
    const boundary = plant({ ...linked, "pkg/.git": "" });
    const root = join(boundary, "pkg");
    expect(await findLicenseFiles(["LICENSE"], root)).toMatchObject({
      value: [],
      diagnostics: [
        {
          code: "glob/outside-boundary",
          message: '"LICENSE" leads outside the boundary, so it is not read',
          path: [0],
        },
      ],
    });
    expect((await findLicenseFiles(["LICENSE"], root, { boundary })).ok).toBe(true);
  });

  test("a linked directory past the boundary is not even listed", async () => {
    const root = join(plant({ "pkg2/secret": "", "pkg/legal": { link: "../pkg2" } }), "pkg");
    const result = await findLicenseFiles(["legal/*"], root, { boundary: root });
    expect(codes(result)).toEqual(["glob/outside-boundary"]);
    expect(JSON.stringify(result)).not.toContain("secret");
  });

  test("** does not enter a linked directory, but a name or a star does", async () => {
    const root = plant({ "a/L": "", b: { link: "a" }, "a/up": { link: ".." } });
    expect((await findLicenseFiles(["**/L"], root)).value).toEqual(["a/L"]);
    expect((await findLicenseFiles(["*/L"], root)).value).toEqual(["a/L", "b/L"]);
  });

  test("links that multiply paths meet a limit", async () => {
    const root = plant({ a: { link: "." }, b: { link: "." } });
    const result = await findLicenseFiles([`${"*/".repeat(30)}L`], root, {
      maxLinkedDirectories: 50,
    });
    expect(codes(result)).toEqual(["glob/limit-exceeded"]);
  });

  test("a FIFO, a dangling link and a link to itself are not files", async () => {
    const root = plant({ L1: "", L2: { link: "gone" }, L3: { link: "L3" }, L5: { link: "L4" } });
    execFileSync("mkfifo", [join(root, "L4")]);
    expect(await findLicenseFiles(["L*", "L4"], root)).toMatchObject({
      value: ["L1"],
      diagnostics: [{ code: "glob/no-match", hint: '"L4" is not a regular file', path: [1] }],
    });
  });
});
