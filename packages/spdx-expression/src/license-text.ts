import { readClassifier } from "./classifiers.js";
import { readingsOf } from "./deprecated.js";
import { isFileName, LONGEST_NAME, type Reading, readLicenseName } from "./names.js";
import { parseLicenseExpression } from "./parse.js";
import { formatLicense, type LicenseExpression, leavesOf } from "./tree.js";

// Room for one short license, such as MIT. A longer text often bundles those of other projects.
const LONGEST_SINGLE_TEXT = 1500;

const MIT_GRANT = /Permission is hereby granted, free of charge, to any person obtaining/;
const BSD_GRANT = /Redistribution and use in source and binary forms/;
const LICENSE_WITH_EXCEPTION = /(?<![^ (])(?!AND |OR )[^ ()]+(?: WITH [^ ()]+)?/g;

/** The expression with each deprecated identifier replaced, in both ways where there are two. */
function readExpression({ canonical, tree }: LicenseExpression): Reading {
  const readings = leavesOf(tree).map(readingsOf);
  const spell = (choice: number): string => {
    let next = 0;
    return canonical.replace(LICENSE_WITH_EXCEPTION, (written) => {
      const license = readings[next++]?.at(choice);
      return license ? formatLicense(license) : written;
    });
  };
  const candidates = [...new Set([spell(0), spell(-1)])];
  return { candidates, certain: candidates.length === 1 };
}

// Terms can be changed or added anywhere in a whole text, so its opening gives only candidates.
function readOpening(text: string): string[] {
  const opening = text.slice(0, 1000);
  const [first = "", second = ""] = opening.split(/[\r\n]+/, 2);
  for (const title of [`${first} ${second.split(",")[0]}`, first]) {
    const { candidates } = readLicenseName(title);
    if (candidates.length > 0) return candidates;
  }
  const words = opening.replace(/\s+/g, " ");
  if (MIT_GRANT.test(words)) return ["MIT"];
  return BSD_GRANT.test(words) ? readLicenseName("BSD").candidates : [];
}

// "MIT/Apache 2.0" and "PSF or ZPL" name licenses, but not how they combine or in which version.
function readList(text: string): string[] {
  const names = text.split(/[,;/]| (?:and|or(?! later)) /i);
  return [...new Set(names.flatMap((name) => readLicenseName(name).candidates))];
}

/** Reads a legacy `License` field. Gives nothing for one that says nothing about the terms. */
export function readLicenseText(license: string): Reading | undefined {
  const text = license.trim();
  const short = text.length <= LONGEST_NAME;
  if (text === "" || text === "UNKNOWN" || (short && isFileName(text))) return undefined;
  const parsed = parseLicenseExpression(text);
  if (parsed.ok) return readExpression(parsed.value);

  const reading = text.startsWith("License ::") ? readClassifier(text) : readLicenseName(text);
  if (reading.candidates.length > 0) return reading;
  const candidates = short && !/[\r\n]/.test(text) ? readList(text) : readOpening(text);
  const partial = short || text.length > LONGEST_SINGLE_TEXT;
  return partial ? { candidates, certain: false, partial } : { candidates, certain: false };
}
