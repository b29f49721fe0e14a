import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { packTar, packZip } from "../../../spec-tests/adapters/pymeta/archives.js";
import { readDistribution } from "./index.js";

export { packTar, packTarEntry, packZip } from "../../../spec-tests/adapters/pymeta/archives.js";

export const WHEEL_NAME = "fern-1.0-py3-none-any.whl";
export const SDIST_NAME = "fern-1.0.tar.gz";
export const INFO = "fern-1.0.dist-info";
export const WHEEL = "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n";

export const metadata = (more = "", version = "2.5") =>
  `Metadata-Version: ${version}\nName: fern\nVersion: 1.0\n${more}`;

/** Members from `{ name: content }`. `null` leaves one out, and an object gives its other keys. */
const toMembers = (files) =>
  Object.entries(files)
    .filter(([, value]) => value !== null)
    .map(([name, value]) =>
      typeof value === "string" || value instanceof Uint8Array
        ? { name, content: value }
        : { name, ...value },
    );

export const row = (name, content) =>
  `${name},sha256=${createHash("sha256").update(content).digest("base64url")},${Buffer.byteLength(content)}\n`;

/** A good wheel's members with some changes, and a RECORD that fits them. */
export function wheelMembers(changes = {}, info = INFO) {
  const files = {
    "fern/__init__.py": "",
    [`${info}/METADATA`]: metadata(),
    [`${info}/WHEEL`]: WHEEL,
    ...changes,
  };
  const rows = toMembers(files)
    .filter(({ type }) => type !== "directory")
    .map(({ name, content = "", target }) => row(name, target ?? content));
  return toMembers({ [`${info}/RECORD`]: `${rows.join("")}${info}/RECORD,,\n`, ...files });
}

/** A good sdist's members with some changes. PKG-INFO comes last. */
export function sdistMembers(changes = {}, root = "fern-1.0/") {
  const { "PKG-INFO": info = metadata(), ...others } = changes;
  const files = { "pyproject.toml": "[project]\n", ...others, "PKG-INFO": info };
  return toMembers(files).map((member) => ({ ...member, name: root + member.name }));
}

export const packSdist = (members) => gzipSync(packTar(members));

export const readWheel = (changes, options) =>
  readDistribution(packZip(wheelMembers(changes)), { filename: WHEEL_NAME, ...options });

export const readSdist = (changes, options) =>
  readDistribution(packSdist(sdistMembers(changes)), { filename: SDIST_NAME, ...options });

/** Bytes that do not compress, the same on every run. */
export const noise = (outputLength) => createHash("shake128", { outputLength }).digest();

export const joinBytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

export const flip = (bytes, at) =>
  Uint8Array.from(bytes, (byte, index) => (index === at ? byte ^ 1 : byte));

export const PUBLISHER = { role: "publisher" };

export const faults = ({ diagnostics }) => diagnostics.map((one) => `${one.severity} ${one.code}`);

export const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);

/** A source that counts the bytes read from it. */
export function counting(bytes) {
  const source = {
    size: bytes.length,
    bytesRead: 0,
    async read(offset, length) {
      source.bytesRead += length;
      return bytes.subarray(offset, offset + length);
    },
  };
  return source;
}

/** A temporary directory with these files; `{ link }` makes a symbolic link. */
export function makeTree(files) {
  const root = mkdtempSync(join(tmpdir(), "pymeta-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "object" && "link" in content) symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
  return root;
}
