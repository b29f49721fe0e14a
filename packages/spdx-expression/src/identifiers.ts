import type { Span } from "@pymeta/diagnostics";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import { currentException, readingsOf } from "./deprecated.js";
import { exceptionHint, licenseHint, licenseRefHint, writeOneOf } from "./hints.js";
import { DEPRECATED, EXCEPTIONS, LICENSE_REF, LICENSES } from "./list.js";
import type { Code } from "./rules.js";
import { SPACES } from "./scan.js";
import { formatLicense, type SimpleLicense } from "./tree.js";

// A hint searches the whole list, which an expression with 100,000 faults must not pay for each.
const MOST_SEARCHES = 20;
// The longest classifier has 15 words.
const MOST_WORDS_IN_A_NAME = 16;

const VALID_REF = /^LicenseRef-[a-z0-9.-]+$/i;

function isLicense(word: string): boolean {
  return VALID_REF.test(word) || LICENSES.find(word.replace(/\+$/, "")) !== undefined;
}

/** Whether a run of words is too long to be meant as the name of a license, or a list of them. */
export function isProse(name: string): boolean {
  const words = name.split(SPACES, MOST_WORDS_IN_A_NAME + 1);
  if (words.length <= MOST_WORDS_IN_A_NAME) return false;
  return !words.every((word) => isLicense(word.replace(/[,;]$/, "")));
}

/** Reads the names of one expression. A faulty one is reported, and comes back as written. */
export class IdentifierReader {
  private searches = 0;
  /** The first spelling of each `LicenseRef-`, by its lower case. */
  private refs: Map<string, string> | undefined;

  constructor(private readonly report: Report<Code>) {}

  /** Reads a license that starts at an offset. */
  license(name: string, start: number): SimpleLicense {
    const plus = name.endsWith("+");
    const id = LICENSES.find(plus ? name.slice(0, -1) : name);
    if (!id) {
      if (VALID_REF.test(name)) return { kind: "license", id: this.spellRef(name) };
      this.refuseLicense(name, start);
      return { kind: "license", id: name };
    }
    const license: SimpleLicense = plus ? { kind: "license", id, plus } : { kind: "license", id };
    if (DEPRECATED.find(id)) this.deprecate(name, start, readingsOf(license).map(formatLicense));
    return license;
  }

  /** Reads an exception that starts at an offset. */
  exception(name: string, start: number): string {
    const id = EXCEPTIONS.find(name);
    if (!id) {
      const message = `${quote(name)} is not an SPDX license exception`;
      const hint = this.searches++ < MOST_SEARCHES ? exceptionHint(name) : undefined;
      this.report.add("spdx/unknown-exception", message, { span: spanOf(name, start), hint });
    } else if (DEPRECATED.find(id)) {
      this.deprecate(name, start, [currentException(id)]);
    }
    return id ?? name;
  }

  // Spellings that differ in case name one license, so they all take the first.
  private spellRef(name: string): string {
    this.refs ??= new Map();
    const key = name.toLowerCase();
    const id = this.refs.get(key) ?? LICENSE_REF + name.slice(LICENSE_REF.length);
    this.refs.set(key, id);
    return id;
  }

  private deprecate(name: string, start: number, successors: string[]): void {
    const replaced = !DEPRECATED.find(successors[0]?.replace(/\+$/, "") ?? "");
    this.report.add("spdx/deprecated-id", `${quote(name)} is a deprecated SPDX identifier`, {
      span: spanOf(name, start),
      hint: replaced ? writeOneOf(successors) : 'name each license that applies, joined by "AND"',
    });
  }

  private refuseLicense(name: string, start: number): void {
    const add = (code: Code, problem: string, hint: string | undefined): void =>
      this.report.add(code, `${quote(name)} ${problem}`, { span: spanOf(name, start), hint });
    const words = name.split(SPACES);
    const [first = "", second = ""] = words;

    if (words.length > 1 && words.every(isLicense)) {
      const hint = 'write "OR" between them for a choice, or "AND" if all apply';
      add("spdx/missing-operator", "has no operator between its licenses", hint);
    } else if (words.length === 2 && isLicense(first) && EXCEPTIONS.find(second)) {
      const hint = `write ${quote(`${first} WITH ${second}`)}`;
      add("spdx/missing-operator", "has no operator before its exception", hint);
    } else if (words.length === 2 && second === "+" && LICENSES.find(first)) {
      add("spdx/misplaced-plus", 'has a space before its "+"', `write ${quote(`${first}+`)}`);
    } else if (name.endsWith("+") && VALID_REF.test(name.slice(0, -1))) {
      const hint = `write ${quote(name.slice(0, -1))}`;
      add("spdx/misplaced-plus", 'has a "+", which only a listed license can take', hint);
    } else if (/^DocumentRef-/i.test(name)) {
      const hint = licenseRefHint(name.slice(name.indexOf(":") + 1));
      add("spdx/document-ref", "refers to an SPDX document, which Python metadata cannot", hint);
    } else if (/^LicenseRef/i.test(name)) {
      const problem = 'is not "LicenseRef-" and then ASCII letters, digits, "." and "-"';
      add("spdx/invalid-license-ref", problem, licenseRefHint(name));
    } else {
      const hint = this.searches++ < MOST_SEARCHES ? licenseHint(name) : undefined;
      add("spdx/unknown-license", "is not an SPDX license identifier", hint);
    }
  }
}

function spanOf(name: string, start: number): Span {
  return { start, end: start + name.length };
}
