import { DEPRECATED, LICENSES } from "./list.js";
import type { SimpleLicense } from "./tree.js";

// Besides the GNU identifiers, which follow a pattern. Net-SNMP is a stack of licenses and has no row.
const SUCCESSORS: Readonly<Record<string, readonly [id: string, exception?: string]>> = {
  "BSD-2-Clause-FreeBSD": ["BSD-2-Clause-Views"],
  "BSD-2-Clause-NetBSD": ["BSD-2-Clause"],
  "bzip2-1.0.5": ["bzip2-1.0.6"],
  "eCos-2.0": ["GPL-2.0-or-later", "eCos-exception-2.0"],
  "GPL-2.0-with-autoconf-exception": ["GPL-2.0-only", "Autoconf-exception-2.0"],
  "GPL-2.0-with-bison-exception": ["GPL-2.0-only", "Bison-exception-2.2"],
  "GPL-2.0-with-classpath-exception": ["GPL-2.0-only", "Classpath-exception-2.0"],
  "GPL-2.0-with-font-exception": ["GPL-2.0-only", "Font-exception-2.0"],
  "GPL-2.0-with-GCC-exception": ["GPL-2.0-only", "GCC-exception-2.0"],
  "GPL-3.0-with-autoconf-exception": ["GPL-3.0-only", "Autoconf-exception-3.0"],
  "GPL-3.0-with-GCC-exception": ["GPL-3.0-only", "GCC-exception-3.1"],
  "Nokia-Qt-exception-1.1": ["Qt-LGPL-exception-1.1"],
  Nunit: ["zlib-acknowledgement"],
  "StandardML-NJ": ["SMLNJ"],
  wxWindows: ["LGPL-2.0-or-later", "WxWindows-exception-3.1"],
};

/** The exception that takes the place of this one, which is itself unless it is deprecated. */
export function currentException(id: string): string {
  return SUCCESSORS[id]?.[0] ?? id;
}

/** The same terms without deprecated identifiers, as far as the list has successors for them. */
export function currentLicense(license: SimpleLicense): SimpleLicense {
  const current = { ...license };
  if (license.exception) current.exception = currentException(license.exception);
  if (!DEPRECATED.find(license.id)) return current;

  const gnu = LICENSES.find(`${license.id.replace("+", "")}-only`);
  const [id = license.id, exception] = gnu ? [gnu] : (SUCCESSORS[license.id] ?? []);
  // A license takes one exception, so there is no other way to write one that brings its own.
  if (exception && license.exception) return current;
  if (exception) current.exception = exception;
  const later = license.plus || license.id.endsWith("+");
  current.id = later ? id.replace(/-only$/, "-or-later") : id;
  if (current.id.endsWith("-or-later")) delete current.plus;
  return current;
}

/** What a deprecated license can have meant. A bare `GPL-2.0` was used with and without "or later". */
export function readingsOf(license: SimpleLicense): SimpleLicense[] {
  const current = currentLicense(license);
  const open = current.id !== license.id && current.id.endsWith("-only");
  return open ? [current, currentLicense({ ...license, plus: true })] : [current];
}
