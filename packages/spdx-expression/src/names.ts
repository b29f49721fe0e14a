import { currentIds, EXCEPTIONS, type IdTable, LICENSES } from "./list.js";

/** What a piece of legacy metadata can mean. */
export interface Reading {
  /** License expressions, the likeliest first. None when it is not recognized. */
  candidates: string[];
  /** Whether it can mean only the one candidate. */
  certain: boolean;
  /** Present when it may say more than any one candidate does, so that no classifier settles it. */
  partial?: true;
}

/** No name of a license has more characters. */
export const LONGEST_NAME = 200;

/** The words of full names, and what identifiers have in their place. */
const ABBREVIATIONS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:library or lesser|lesser|library) (?:general public|gpl)\b/, "lgpl"],
  [/\baffero (?:general public|gpl)\b/, "agpl"],
  [/\bgeneral public\b/, "gpl"],
  [/\bfree documentation\b|\bfdl\b/, "gfdl"],
  [/\bapache software\b|\basl\b/, "apache"],
  [/\bapple public source\b/, "apsl"],
  [/\bacademic free\b/, "afl"],
  [/\bboost(?: software)?\b/, "bsl"],
  // MariaDB's license is widely called BSL 1.1, a version that Boost's never had.
  [/\bbusiness source\b|\bbsl(?= 1\.1\b)/, "busl"],
  [/\bcreative commons\b/, "cc"],
  [/\bcc zero\b/, "cc 0"],
  [/\bcc attribution\b/, "cc by"],
  [/\bnon ?commercial\b/, "nc"],
  [/\bno ?deriv(?:ative)?s\b/, "nd"],
  [/\bshare ?alike\b/, "sa"],
  [/ 4 international$/, " 4"],
  [/\beducational community\b/, "ecl"],
  [/\bmicrosoft public\b/, "ms pl"],
  [/\bopen software\b/, "osl"],
  [/\b(?:sil )?open font\b/, "ofl"],
  [/\bserver side public\b/, "sspl"],
  [/\buniversal permissive\b/, "upl"],
  [/\bcommon development and distribution\b/, "cddl"],
  [/\beclipse public\b/, "epl"],
  [/\beuropean union public\b/, "eupl"],
  [/\bmozilla(?: public)?\b/, "mpl"],
  [/\bpython software foundation\b|\bpsfl\b/, "psf"],
  [/\bzope public\b/, "zpl"],
  [/\b(\d) (?:clause bsd|bsd clause)\b/, "bsd $1 clause"],
  [/\bor (?:any )?(?:later|newer|higher)\b/, "or later"],
];

/** Names without a version that still mean one license. */
const CERTAIN: readonly (readonly [RegExp, string])[] = [
  [/^(?:mit|expat|mit expat)$/, "MIT"],
  [/^iscl?$/, "ISC"],
  [/^(?:(?:new|modified|revised) bsd|bsd (?:new|3))$/, "BSD-3-Clause"],
  [/^(?:simplified bsd|bsd simplified)$/, "BSD-2-Clause"],
  [/^cc 0(?: 1 universal)?$/, "CC0-1.0"],
  [/^unlicense$/, "Unlicense"],
  [/^zlib$/, "Zlib"],
];

/** Names whose candidates cannot be told from the spelling of the identifiers. */
const UNCERTAIN: readonly (readonly [RegExp, string])[] = [
  [/^bsd(?: like| style)?$/, "BSD-3-Clause BSD-2-Clause BSD-4-Clause 0BSD"],
  // "BSD License 2.0" is an old name of the license with three clauses.
  [/^bsd 2$/, "BSD-2-Clause BSD-3-Clause"],
  [/^mit x(?: 11)?$/, "MIT X11"],
  [/^(?:psf|python)$/, "PSF-2.0 Python-2.0 Python-2.0.1"],
  [/^lgpl 2$/, "LGPL-2.1-only LGPL-2.1-or-later LGPL-2.0-only LGPL-2.0-or-later"],
  [/^lgpl 2 only$/, "LGPL-2.1-only LGPL-2.0-only"],
  [/^lgpl 2 or later$/, "LGPL-2.1-or-later LGPL-2.0-or-later"],
  [/^public domain$/, "LicenseRef-Public-Domain CC0-1.0 Unlicense"],
  // "UNLICENSED" is npm's word for granting no license, the opposite of the Unlicense.
  [
    /^(?:(?:other )?proprietary|commercial|closed source|all rights reserved|unlicensed)$/,
    "LicenseRef-Proprietary",
  ],
];

const FILLER = /^(?:the|gnu|licen[cs]es?|version|v)$/;

/** The words that matter: "The Apache License, Version 2.0" and "Apache-2.0" are both "apache 2". */
function keyOf(name: string): string {
  const words = name
    .toLowerCase()
    .replace(
      /^https?:\/\/(?:www\.)?(apache)\.org\/licenses\/(license-[\d.]*\d)(?:\.\w+)?$/,
      "$1 $2",
    )
    .replace(/(gpl|mpl|apache)v(?=\d)/g, "$1 ")
    .replaceAll("+", " or later ")
    // Any other sign, such as the ">=" of "GPL >= 2", stays and so prevents a match.
    .match(/[a-z]+|\d[\d.]*\d|[^\s,.:/_()"'-]/g);
  return (words ?? [])
    .filter((word) => !FILLER.test(word))
    .map((word) => word.replace(/\.0$/, ""))
    .join(" ");
}

/** For each key, the identifier that has it, and those that add a version or "only" to it. */
type NameIndex = Map<string, { exact?: string; versions: string[] }>;

function indexNames(table: IdTable): NameIndex {
  const index: NameIndex = new Map();
  // Newest first, and variants such as MPL-2.0-no-copyleft-exception last.
  const rank = (id: string): number => Number(/\d-(?!only|or-later)/.test(id));
  const newestFirst = currentIds(table).reverse();
  for (const id of newestFirst.sort((a, b) => rank(a) - rank(b))) {
    const key = keyOf(id);
    index.set(key, { versions: index.get(key)?.versions ?? [], exact: id });
    for (const { index: end } of key.matchAll(/ (?:\d|only$|or later$|exception)/g)) {
      const entry = index.get(key.slice(0, end)) ?? { versions: [] };
      entry.versions.push(id);
      index.set(key.slice(0, end), entry);
    }
  }
  return index;
}

let licenseNames: NameIndex | undefined;
let exceptionNames: NameIndex | undefined;

function readKey(name: string): Reading {
  const key = ABBREVIATIONS.reduce((text, [long, short]) => text.replace(long, short), keyOf(name));
  for (const table of [CERTAIN, UNCERTAIN]) {
    const ids = table.find(([pattern]) => pattern.test(key))?.[1];
    if (ids) return { candidates: ids.split(" "), certain: table === CERTAIN };
  }
  licenseNames ??= indexNames(LICENSES);
  const { exact, versions = [] } = licenseNames.get(key) ?? {};
  // Without a version, "Intel License" need not be the license that the list calls "Intel".
  if (exact) return { candidates: [exact], certain: /\d/.test(key) };
  return { candidates: versions.slice(), certain: false };
}

/** Whether a text is the name of a file, or only points to one. */
export function isFileName(text: string): boolean {
  return /^(?:see |file:)?(?:[\w./-]*\/)?(?:(?:licen[cs]e|copying)(?:\.\w+| file)?|[\w.-]+\.(?:txt|md|rst))$/i.test(
    text,
  );
}

/** Reads the name of one license as people write it: `Apache 2.0`, `GPLv3+`, `The MIT License (MIT)`. */
export function readLicenseName(name: string): Reading {
  if (name.length > LONGEST_NAME) return { candidates: [], certain: false };
  const id = LICENSES.find(name.trim());
  const whole = readKey(name);
  if (id && whole.candidates.includes(id)) return { candidates: [id], certain: true };
  const [, before, remark = "", after] = /^([^()]+)\(([^()]+)\)([^()]*)$/.exec(name) ?? [];
  if (whole.candidates.length > 0 || !before) return whole;

  const main = readKey(`${before} ${after}`);
  if (isFileName(remark)) return main;
  // A remark can repeat the name or narrow it. One that says anything else leaves a doubt.
  const aside = readKey(remark);
  const shared = main.candidates.filter((candidate) => aside.candidates.includes(candidate));
  if (shared.length > 0) return { candidates: shared, certain: main.certain || aside.certain };
  return { candidates: main.candidates.concat(aside.candidates), certain: false, partial: true };
}

/** The exceptions that a name such as `Classpath exception` can mean. */
export function readExceptionName(name: string): string[] {
  if (name.length > LONGEST_NAME) return [];
  exceptionNames ??= indexNames(EXCEPTIONS);
  const { exact, versions = [] } = exceptionNames.get(keyOf(name)) ?? {};
  return exact ? [exact] : versions;
}
