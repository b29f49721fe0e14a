import { readdir } from "node:fs/promises";
import { basename, dirname, posix, resolve } from "node:path";
import { decodeText, quote } from "@pymeta/diagnostics/internal";
import { normalizeName } from "@pymeta/name-normalization";
import { readEggInfo } from "../egg/read.js";
import { Failure } from "../failure.js";
import type { Distribution } from "../model.js";
import { loadList, type Reading } from "../reading.js";
import { directoryStore } from "./files.js";

/** Where an `.egg-link` leads. */
export interface EggLink {
  /** The project's `.egg-info` directory. */
  eggInfo: string;
  /** The directory that is on the import path. */
  location: string;
}

/** Follows the `.egg-link` that `setup.py develop` leaves in place of the metadata. */
export async function followEggLink(path: string, maxBytes: number): Promise<EggLink> {
  const name = basename(path);
  const content = (await directoryStore(dirname(path), maxBytes).read([name])).get(name);
  if (content instanceof Failure) throw content;
  const target = /\S.*/.exec(decodeText(content ?? "").text)?.[0].trimEnd() ?? "";
  const location = resolve(dirname(path), target);
  const project = normalizeName(basename(name, ".egg-link"));
  const entries = target ? await readdir(location).catch((): string[] => []) : [];
  const eggInfo = entries.sort().find((one) => normalizeName(one) === `${project}-egg-info`);
  if (eggInfo !== undefined) return { eggInfo: resolve(location, eggInfo), location };
  const message = `${quote(name)} points to ${quote(target)}, which has no .egg-info for it`;
  throw new Failure("distribution/missing-metadata", message, "install the project again");
}

/** Reads an `.egg-info` directory, with the list of files that pip wrote into it. */
export async function readInstalledEggInfo(
  reading: Reading,
  directory: string,
  link?: EggLink,
): Promise<Distribution | undefined> {
  const list = reading.settings.metadataOnly
    ? undefined
    : await loadList(reading, `${directory}/installed-files.txt`);
  const lines = list && (decodeText(list).text.replaceAll("\\", "/").match(/\S.*/g) ?? []);
  const files = lines
    ?.filter((line) => !line.endsWith("/"))
    .map((line) => (posix.isAbsolute(line) ? line : posix.join(directory, line)));
  return readEggInfo(reading, directory, {
    kind: "egg-info",
    ...(files && { files }),
    ...(link && { editableLocation: link.location }),
  });
}
