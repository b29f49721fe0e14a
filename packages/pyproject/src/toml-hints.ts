/** What smol-toml says, how the line goes on from the fault, and the hint for that. */
const HINTS: readonly [reason: RegExp, rest: RegExp | undefined, hint: string][] = [
  [/./, /^(?:<{7}|={7}|>{7})/, "resolve the merge conflict"],
  [/./, /^[“”‘’]/, "write straight quotes"],
  [
    /./,
    /^[\xa0\u2000-\u200b\u202f\u3000]/,
    "replace this character, which only looks like a space",
  ],
  [/./, /^\r/, "end lines with LF or CRLF, not with CR alone"],
  [/./, /^```/, "remove the Markdown fence"],
  [/redefine/, undefined, "a key or a table can be defined only once; merge the two"],
  [/escape/, undefined, "double the backslash, or put the string in single quotes"],
  [/in strings/, /^$/, 'close the string; one of several lines needs """'],
  [/unfinished string/, undefined, "close the string"],
  [/expected comma/, /^["'{]/, "put a comma after the item before this one"],
  [/expected comma|unfinished [at]/, undefined, 'add the missing comma, "]" or "}"'],
  [/invalid value/, /^(?:True|False)\b/, "write true and false in lower case"],
  [/invalid value/, /^(?:None|null)\b/, "TOML has no null; leave the key out"],
  [/invalid value/, /^$/, "start the value on the line of its key"],
  [/invalid value|numeric|leading zero/, undefined, "put text, also a version, in quotes"],
  [/in key/, /^:/, 'write "=" between a key and its value'],
  [/in key/, /^(?:;|\/\/)/, 'start a comment with "#"'],
  [/in key/, /=/, 'put a key in quotes unless it has only letters, digits, "-" and "_"'],
];

/** What to write instead, where smol-toml refused the text for this reason before `rest`. */
export function syntaxHint(reason: string, rest: string): string | undefined {
  return HINTS.find(([said, next]) => said.test(reason) && (next?.test(rest) ?? true))?.[2];
}
