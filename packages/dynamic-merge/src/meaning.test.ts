import { expect, test } from "vitest";
import { meaningOf } from "./internal.js";

test.each([
  ["name", "Quill_Fern", "quill-fern"],
  ["version", "v1.0.0-RC1", "1rc1"],
  ["requiresPython", ">=3.9.0, <4", "<4.0,>=3.9"],
  ["requiresDist", "a (>=1.0)", "A>=1"],
  ["requiresDist", "a[X_y,z]", "a [z, x-y]"],
  ["requiresDist", "a; (os_name=='nt') and extra=='X_y'", 'a ; "x-y" == extra and os_name == "nt"'],
  [
    "requiresDist",
    "a; (os_name=='a' and os_name=='b') and os_name=='c'",
    "a; os_name=='a' and (os_name=='c' and os_name=='b')",
  ],
  ["requiresDist", "a; '3.9' < python_version", "a; python_version > '3.9'"],
  ["requiresDist", "a@https://example.com/a.zip", "a @ https://example.com/a.zip"],
  ["licenseExpression", "(mit or 0bsd) OR isc", "ISC OR MIT OR 0BSD"],
  ["authorEmail", '"Ann" <a@Example.com>,b@example.com', "Ann <a@example.com>, <b@example.com>"],
  ["authorEmail", "=?utf-8?q?S=C3=B8lvi?= <s@example.com>", "Sølvi <s@example.com>"],
  ["author", "Ann,Bo", "Ann, Bo"],
  ["keywords", "a b,c", "a b , c"],
  ["projectUrls", "Docs,https://example.com", "Docs , https://example.com"],
  ["importNames", "a;private", "a ; private"],
  ["description", "a\r\nb \n\n", "a\nb"],
  ["descriptionContentType", "text/markdown", 'Text/Markdown; charset="UTF-8"; variant=GFM'],
  ["license", "a\n   b", "a\nb"],
])("%s %j means %j", (key, a, b) => {
  expect(meaningOf(key, a)).toBe(meaningOf(key, b));
});

test.each([
  ["version", "1.0", "1.0+cpu"],
  ["version", "10", "1"],
  ["requiresPython", "~=3.9", "~=3.9.0"],
  ["requiresDist", "a==1.*", "a==1.0.*"],
  ["requiresDist", "a===1", "a===1.0"],
  ["requiresDist", "a>=banana", "a>=cherry"],
  ["requiresDist", "a[x]", "a"],
  ["requiresDist", "a; os_name=='nt'", "a; os_name=='NT'"],
  ["requiresDist", "a; 'nt' in os_name", "a; os_name in 'nt'"],
  ["requiresDist", "a; '3.9' < python_version", "a; python_version < '3.9'"],
  [
    "requiresDist",
    "a; os_name=='a' or os_name=='b' and extra=='x'",
    "a; (os_name=='a' or os_name=='b') and extra=='x'",
  ],
  ["licenseExpression", "MIT OR ISC AND 0BSD", "(MIT OR ISC) AND 0BSD"],
  ["licenseExpression", "Apache-2.0", "Apache-2.0 WITH LLVM-exception"],
  ["authorEmail", "Ann <a@example.com>", "a@example.com"],
  ["importNames", "a", "a; private"],
  ["description", "a  \nb", "a\nb"],
  ["descriptionContentType", "text/markdown", "text/markdown; variant=CommonMark"],
])("%s %j does not mean %j", (key, a, b) => {
  expect(meaningOf(key, a)).not.toBe(meaningOf(key, b));
});
