import type { GlobSegment, GlobToken } from "./glob.js";

const DOT = 0x2e;

function accepts(token: Exclude<GlobToken, "*">, point: number): boolean {
  if (typeof token === "number") return token === point;
  return token === "?" || token.some(([first, last]) => first <= point && point <= last);
}

function width(point: number): number {
  return point > 0xffff ? 2 : 1;
}

/**
 * Only the latest `*` ever takes more, as whatever an earlier one could take it can take too.
 * So the work is at most the name's length times the longest stretch without a `*`.
 */
function matchesTokens(tokens: readonly GlobToken[], name: string): boolean {
  let next = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let at = 0; at < name.length; ) {
    const token = tokens[next];
    const point = name.codePointAt(at) as number;
    if (token === "*") {
      afterStar = ++next;
      starEnd = at;
    } else if (token !== undefined && accepts(token, point)) {
      next++;
      at += width(point);
    } else if (afterStar >= 0) {
      next = afterStar;
      starEnd += width(name.codePointAt(starEnd) as number);
      at = starEnd;
    } else {
      return false;
    }
  }
  return next + (tokens[next] === "*" ? 1 : 0) === tokens.length;
}

/** Whether a segment matches one file or directory name. Only a written dot matches a leading dot. */
export function matchesSegment(segment: GlobSegment, name: string): boolean {
  if (segment.type === "name") return segment.name === name;
  const hidden = name.charCodeAt(0) === DOT;
  if (segment.type === "recursive") return !hidden;
  return (!hidden || segment.tokens[0] === DOT) && matchesTokens(segment.tokens, name);
}
