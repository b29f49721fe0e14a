import { expect, test } from "vitest";
import { parseLicenseExpression } from "./index.js";

const WHICH = ", whichever the license's text says";
const FILE = 'list the file under "license-files", and name its license here, such as "MIT"';
const EITHER = 'write "MIT OR Apache-2.0" for a choice, or "MIT AND Apache-2.0" if all apply';

test.each([
  ["Apache License, Version 2.0", 'write "Apache-2.0"'],
  ["MIT License", 'write "MIT"'],
  ["The MIT License (MIT)", 'write "MIT"'],
  ["License :: OSI Approved :: ISC License (ISCL)", 'write "ISC"'],
  ["2-BSD-Clause", 'write "BSD-2-Clause"'],
  ["CC BY 4.0", 'write "CC-BY-4.0"'],
  ["BSL-1.1", 'write "BUSL-1.1"'],
  ["Business Source License 1.1", 'write "BUSL-1.1"'],
  ["Boost Software License 1.0", 'write "BSL-1.0"'],
  [
    "Creative Commons Attribution-NonCommercial-ShareAlike 4.0 International",
    'write "CC-BY-NC-SA-4.0"',
  ],
  ["Creative Commons Zero v1.0 Universal", 'write "CC0-1.0"'],
  ["Server Side Public License, v 1", 'write "SSPL-1.0"'],
  ["SIL Open Font License 1.1", 'write "OFL-1.1"'],
  [
    "Elastic-1.0",
    'the list has only "Elastic-2.0"; for other terms, write "LicenseRef-Elastic-1.0"',
  ],
  ["GPLv3+", 'write "GPL-3.0-or-later"'],
  ["MPL-1.1 or later", 'write "MPL-1.1+"'],
  ["GPL-2.0+ or later", 'write "GPL-2.0-or-later"'],
  ["GPL-2.0-only or later", 'write "GPL-2.0-or-later"'],
  ["Proprietary", 'write "LicenseRef-Proprietary"'],
  ["UNLICENSED", 'write "LicenseRef-Proprietary"'],
  ["BSD", `write "BSD-3-Clause", "BSD-2-Clause", "BSD-4-Clause" or "0BSD"${WHICH}`],
  ["GPLv3", `write "GPL-3.0-or-later" or "GPL-3.0-only"${WHICH}`],
  ["Apache-3.0", `write "Apache-2.0", "Apache-1.1" or "Apache-1.0"${WHICH}`],
  ["MIT/Apache-2.0", EITHER],
  ["MIT AND/OR Apache-2.0", EITHER],
  ["MIT && ISC", 'write "MIT AND ISC"'],
  ["MIT ORApache-2.0", 'write "MIT OR Apache-2.0"'],
  [
    "MIT, BSD",
    'write each license as an identifier, joined by "OR" for a choice or "AND" if all apply',
  ],
  ["LICENSE", FILE],
  ["docs/COPYING.txt", FILE],
  ["Apahce-2.0", 'did you mean "Apache-2.0"?'],
  ["UNKNOWN", "name the license, or leave the field out"],
  ["LLVM-exception", 'it is an exception: write a license, then "WITH LLVM-exception"'],
  [
    "Garden Terms",
    'see https://spdx.org/licenses/; for a license that is not there, write "LicenseRef-Garden-Terms"',
  ],
  ["LicenseRef-Crème_brûlée", 'write "LicenseRef-Creme-brulee"'],
  ["DocumentRef-a:LicenseRef-b", 'write "LicenseRef-b"'],
  ["MIT WITH LLVM exception", 'write "LLVM-exception"'],
  ["MIT WITH LVLM-exception", 'did you mean "LLVM-exception"?'],
  ["MIT WITH ISC", 'it is a license: join two licenses with "AND" or "OR"'],
  ["MIT WITH gusto", "see https://spdx.org/licenses/exceptions-index.html"],
  [
    "MIT WITH AdditionRef-a",
    'only listed exceptions are allowed; give the license and its exception one "LicenseRef-"',
  ],
  ["GPL-2.0", `write "GPL-2.0-only" or "GPL-2.0-or-later"${WHICH}`],
  ["eCos-2.0", 'write "GPL-2.0-or-later WITH eCos-exception-2.0"'],
  ["Net-SNMP", 'name each license that applies, joined by "AND"'],
])("%j", (text, hint) => {
  expect(parseLicenseExpression(text).diagnostics.map((found) => found.hint)).toEqual([hint]);
});
