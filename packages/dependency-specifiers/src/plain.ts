// Nearly every real requirement has one of a few plain forms. Matching those takes a tenth of the
// time of a parse, which is a gain for whoever wants only the diagnostics. These patterns decide
// nothing: other text goes to the parser, and a test holds each match against it.

// Past this a pattern's own stack could overflow.
const LONGEST = 300;

// Compiling the patterns takes as long as thousands of parses, so a short run does without them.
let callsBeforeUse = 2000;

function isWorthMatching(text: string): boolean {
  if (callsBeforeUse === 0) return text.length < LONGEST;
  callsBeforeUse--;
  return false;
}

function buildPatterns(): { requirement: RegExp; clauses: RegExp } {
  const list = (item: string, separator: string): string => `${item}(?:${separator}${item})*`;
  const release = list("\\d+", "\\.");
  const version = `${release}(?:(?:a|b|rc)\\d+)?(?:\\.post\\d+)?(?:\\.dev\\d+)?`;
  const clause = `(?:[<>]=? ?${version}|[=!]= ?${release}(?:\\.\\*|(?:a|b|rc|\\.post)\\d+)?|~= ?\\d+\\.${version})`;
  const clauses = list(clause, ", ?");

  const quoted = (text: string): string => `(?:"${text}"|'${text}')`;
  const extra = list("[a-z\\d]+", "-");
  const textField =
    "(?:sys_platform|os_name|implementation_name|platform_(?:system|machine|python_implementation))";
  const comparison = `(?:python_(?:full_)?version ?(?:[<>]=?|[=!]=) ?${quoted(release)}|${textField} ?[=!]= ?${quoted("[\\w-]+")})`;
  const chain = list(comparison, " (?:and|or) ");
  const ofExtra = `extra ?== ?(?:"(${extra})"|'(${extra})')`;
  const marker = `(?:${chain}$|(?:(?:\\(${chain}\\)|${chain}) and )?${ofExtra})`;

  const name = `${list("[A-Za-z\\d]+", "[._-]")}(?:\\[${list(extra, ", ?")}\\])?`;
  const requirement = `${name}(?: ?(?:${clauses}|\\(${clauses}\\)))?(?: ?; ?${marker})?`;
  const whole = (source: string): RegExp => new RegExp(`^${source}$`);
  return { requirement: whole(requirement), clauses: whole(clauses) };
}

/** The patterns of a plain requirement, and of plain version clauses. */
export const PLAIN: ReturnType<typeof buildPatterns> = /* @__PURE__ */ buildPatterns();

/**
 * For a requirement that is found plain, and so has no diagnostic for any role, the extra that its
 * marker names or else `""`. `undefined` says nothing about the text.
 */
export function matchPlainRequirement(text: string, maxDepth?: number): string | undefined {
  const match = isWorthMatching(text) && maxDepth !== 0 && PLAIN.requirement.exec(text);
  return match ? (match[1] ?? match[2] ?? "") : undefined;
}

/** Whether these version clauses are found plain, and so have no diagnostic for any role. */
export function arePlainClauses(text: string): boolean {
  return isWorthMatching(text) && PLAIN.clauses.test(text);
}
