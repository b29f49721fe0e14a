import { quote } from "@pymeta/diagnostics/internal";
import { formatSpecifierSet } from "@pymeta/version-specifiers";
import type { Marker, MarkerOperand } from "./marker.js";
import type { Requirement } from "./requirement.js";

function formatOperand(operand: MarkerOperand): string {
  if ("field" in operand) return operand.field;
  const { constant } = operand;
  const mark = constant.includes('"') ? "'" : '"';
  // Markers have no escapes, so such a constant would end early and change the marker's meaning.
  if (constant.includes(mark)) throw new RangeError(`${quote(constant)} has both kinds of quote`);
  return mark + constant + mark;
}

/** A marker as text, with only the parentheses that it needs. */
export function formatMarker(marker: Marker): string {
  let text = "";
  const pending: (Marker | string)[] = [marker];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") text += next;
    else if (next.kind === "comparison") {
      text += `${formatOperand(next.left)} ${next.operator} ${formatOperand(next.right)}`;
    } else if (next.terms.length === 0) {
      // The grammar has no word for true, which an empty "and" is, or for false.
      text += `python_version ${next.kind === "and" ? ">=" : "<"} "0"`;
    } else {
      for (let index = next.terms.length - 1; index >= 0; index--) {
        const term = next.terms[index] as Marker;
        if (next.kind === "and" && term.kind === "or") pending.push(")", term, "(");
        else pending.push(term);
        if (index > 0) pending.push(` ${next.kind} `);
      }
    }
  }
  return text;
}

/** A requirement as text, such as `name[extra]>=1.2,<2; os_name == "nt"`. */
export function formatRequirement({ name, extras, specifiers, url, marker }: Requirement): string {
  const head = extras.length > 0 ? `${name}[${extras.join(",")}]` : name;
  const body = url ? `${head} @ ${url}` : head + formatSpecifierSet(specifiers);
  return marker ? `${body}${url ? " " : ""}; ${formatMarker(marker)}` : body;
}
