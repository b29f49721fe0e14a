import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeTree } from "../../distribution/src/archives.fixtures.js";

export const BIN = fileURLToPath(new URL("../dist/bin.cjs", import.meta.url));
const PLAIN_ENV = { PATH: process.env.PATH };

/** A temporary directory with these files, and a function that runs the built command in it. */
export function inTree(files = {}) {
  const root = makeTree(files);
  const pymeta = (args, { input = "", env, cwd = "" } = {}) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      cwd: join(root, cwd),
      input,
      env: { ...PLAIN_ENV, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return { status, stdout, stderr };
  };
  return Object.assign(pymeta, { root });
}

/** Whether util-linux's `script` is there to lend the command a terminal. */
export const HAS_TERMINAL = /util-linux/.test(spawnSync("script", ["--version"]).stdout ?? "");

/** All that the command prints on a terminal. */
export function onTerminal(root, line, { input = "", env } = {}) {
  const command = `"${process.execPath}" "${BIN}" ${line}`;
  const options = {
    cwd: root,
    input,
    env: { ...PLAIN_ENV, TERM: "xterm", ...env },
    encoding: "utf8",
  };
  return spawnSync("script", ["-qec", command, "/dev/null"], options).stdout;
}

/** The diagnostics of JSON output, each as "file:line:column severity code". */
export function places({ stdout }) {
  return JSON.parse(stdout).diagnostics.map(
    ({ file, line, column, severity, code }) =>
      `${file}${line ? `:${line}:${column}` : ""} ${severity} ${code}`,
  );
}

export const core = (more = "", name = "fern", version = "2.5") =>
  `Metadata-Version: ${version}\nName: ${name}\nVersion: 1.0\n${more}`;

export const project = (more = "") => `[project]\nname = "fern"\nversion = "1.0"\n${more}`;

/** The files of an environment, from `{ name: [more metadata, ...recorded files] }`. */
export function environment(projects) {
  const files = { "env/pyvenv.cfg": "" };
  for (const [name, [more, ...recorded]] of Object.entries(projects)) {
    const info = `env/lib/python3.12/site-packages/${name}-1.0.dist-info`;
    files[`${info}/METADATA`] = core(more, name);
    const own = ["METADATA", "RECORD"].map((file) => `${name}-1.0.dist-info/${file}`);
    files[`${info}/RECORD`] = [...recorded, ...own].map((file) => `${file},,\n`).join("");
  }
  return files;
}
