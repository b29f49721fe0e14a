import { unwrap } from "@pymeta/diagnostics";
import {
  compareVersions,
  filterVersions,
  formatVersion,
  parseSpecifierSet,
  parseVersion,
  satisfies,
  type Version,
} from "@pymeta/version-specifiers";
import { type Operations, replyOf } from "../operation.js";

interface Filter {
  specifier: string;
  versions: string[];
  prereleases?: boolean;
  installed?: string;
}

const version = (text: string): Version => unwrap(parseVersion(text));
const compare = (left: string, right: string): number =>
  compareVersions(version(left), version(right));

const filter: Operations[string] = (
  { specifier, versions, prereleases, installed }: Filter,
  role,
) =>
  replyOf(parseSpecifierSet(specifier, { role }), (set) =>
    filterVersions(versions, set, {
      prereleases,
      installed: installed ? version(installed) : undefined,
    }),
  );

export const operations: Operations = {
  "version.normalize": ({ text }: { text: string }) => replyOf(parseVersion(text), formatVersion),
  "version.compare": ({ left, right }: { left: string; right: string }) => ({
    ok: true,
    value: compare(left, right),
  }),
  "version.sort": ({ versions }: { versions: string[] }) => ({
    ok: true,
    value: versions.toSorted(compare),
  }),
  "specifier.validate": ({ text }: { text: string }, role) =>
    replyOf(parseSpecifierSet(text, { role })),
  "specifier.matches": (input: { specifier: string; version: string }, role) =>
    replyOf(parseSpecifierSet(input.specifier, { role }), (set) => satisfies(input.version, set)),
  "specifier.filter": filter,
  "specifier.filter-installed": filter,
};
