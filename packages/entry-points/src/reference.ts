import type { Span } from "@pymeta/diagnostics";
import { quote } from "@pymeta/diagnostics/internal";
import { isIdentifier, isKeyword } from "@pymeta/import-names/internal";
import { isValidName } from "@pymeta/name-normalization";
import type { Fault, ObjectReference } from "./model.js";

/** A stretch of a value without the spaces and tabs around it. */
function trimmed(value: string, start: number, end: number): Span {
  const span = { start, end };
  const isBlank = (at: number): boolean => value[at] === " " || value[at] === "\t";
  while (span.start < span.end && isBlank(span.start)) span.start++;
  while (span.start < span.end && isBlank(span.end - 1)) span.end--;
  return span;
}

/** Mends a call, a path, a project name or a comment, where that gives a valid reference. */
function suggest(value: string): string {
  const mended = (value.split(/[#;]/, 1)[0] as string)
    .trim()
    .replace(/^["']|["']$|\(\)$|\.py(?=:|$)/g, "")
    .replace(/^\.\//, "")
    .replaceAll("/", ".")
    .replaceAll("-", "_")
    .replace("::", ":");
  const valid = mended.replace(":", ".").split(".").every(isIdentifier);
  return valid ? `write ${quote(mended)}` : 'write "package.module" or "package.module:object"';
}

/** Reads identifiers with dots between them, and reports the first that is wrong. */
function readDotted(value: string, span: Span, fault: Fault): string | undefined {
  const dotted = value.slice(span.start, span.end);
  let start = span.start;
  let keyword: Span | undefined;
  for (const part of dotted.split(".")) {
    const end = start + part.length;
    if (!isIdentifier(part)) {
      const reason = part ? `${quote(part)} is not a Python identifier` : "a name is missing";
      const message = `${quote(value)} is not an object reference: ${reason}`;
      fault("entry-point/invalid-reference", message, suggest(value), { start, end });
      return undefined;
    }
    if (isKeyword(part)) keyword ??= { start, end };
    start = end + 1;
  }
  if (keyword) {
    const word = quote(value.slice(keyword.start, keyword.end));
    const message = `${word} is a Python keyword, so no import statement can reach ${quote(value)}`;
    fault("entry-point/keyword", message, undefined, keyword);
  }
  return dotted;
}

/** Reads the extras from the bracket at `open` to the end of the value. */
function readExtras(value: string, open: number, fault: Fault): string[] | undefined {
  const whole = trimmed(value, open, value.length);
  const refuse = (reason: string, span: Span): undefined => {
    const message = `the extras of ${quote(value)} are invalid: ${reason}`;
    fault("entry-point/invalid-extras", message, 'end the value with a list such as "[a,b]"', span);
  };
  const close = value.indexOf("]", open);
  if (close < 0) return refuse('"[" is never closed', whole);
  if (close + 1 < whole.end)
    return refuse('text follows the "]"', trimmed(value, close + 1, whole.end));

  const extras: string[] = [];
  const inner = trimmed(value, open + 1, close);
  let start = inner.start;
  for (const item of start < inner.end ? value.slice(start, inner.end).split(",") : []) {
    const span = trimmed(value, start, start + item.length);
    const extra = value.slice(span.start, span.end);
    if (!isValidName(extra)) {
      return refuse(
        extra ? `${quote(extra)} is not the name of an extra` : "a name is missing",
        span,
      );
    }
    extras.push(extra);
    start += item.length + 1;
  }
  const message =
    "extras on an entry point are no longer recommended, and installers may ignore them";
  fault("entry-point/deprecated-extras", message, "leave them out", whole);
  return extras;
}

/** Reads `module:attribute [extras]`. Gives nothing after an error. */
export function readReference(value: string, fault: Fault): ObjectReference | undefined {
  const open = value.indexOf("[");
  const end = open < 0 ? value.length : open;
  const colon = value.slice(0, end).indexOf(":");
  const module = readDotted(value, trimmed(value, 0, colon < 0 ? end : colon), fault);
  // After a wrong module, the one hint already covers the whole reference.
  const attribute =
    module && colon >= 0 ? readDotted(value, trimmed(value, colon + 1, end), fault) : "";
  const extras = open < 0 ? [] : readExtras(value, open, fault);
  if (module === undefined || attribute === undefined || !extras) return undefined;
  const reference: ObjectReference = { module };
  if (attribute) reference.attribute = attribute;
  if (extras.length > 0) reference.extras = extras;
  return reference;
}
