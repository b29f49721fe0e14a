import { type Marker, type MarkerOperand, parseRequirement } from "@pymeta/dependency-specifiers";
import { normalizeName } from "@pymeta/name-normalization";
import { formatVersion, type SpecifierSet, type Version } from "@pymeta/version-specifiers";

const MIRRORED: Readonly<Record<string, string>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
};

function asSet(items: string[]): string {
  return [...new Set(items)].sort().join();
}

/** A text that equal versions share: `1.0` is `1`. */
export function versionMeaning(version: Version): string {
  const last = version.release.findLastIndex((part) => part !== 0);
  return formatVersion({ ...version, release: version.release.slice(0, Math.max(last, 0) + 1) });
}

/** A text that sets of the same clauses share, in any order. */
export function specifiersMeaning(set: SpecifierSet): string {
  return asSet(
    set.map((clause) => {
      if (clause.operator === "===") return `===${clause.text.toLowerCase()}`;
      // In these two the number of segments counts: ~=1.0 is not ~=1.0.0.
      if (clause.wildcard) return `${clause.operator}${formatVersion(clause.version)}.*`;
      if (clause.operator === "~=") return `~=${formatVersion(clause.version)}`;
      return clause.operator + versionMeaning(clause.version);
    }),
  );
}

function operandMeaning(operand: MarkerOperand, other: MarkerOperand): string {
  if ("field" in operand) return operand.field;
  const isExtra = "field" in other && other.field === "extra";
  return JSON.stringify(isExtra ? normalizeName(operand.constant) : operand.constant);
}

// The parser's limit on nesting bounds the recursion.
function markerMeaning(marker: Marker): string {
  if (marker.kind !== "comparison")
    return `${marker.kind}(${asSet(marker.terms.map(markerMeaning))})`;
  const left = operandMeaning(marker.left, marker.right);
  const right = operandMeaning(marker.right, marker.left);
  const mirrored = "constant" in marker.left && MIRRORED[marker.operator];
  return mirrored ? `${right} ${mirrored} ${left}` : `${left} ${marker.operator} ${right}`;
}

/** A text that two spellings of one requirement share, or `undefined` for an invalid one. */
export function requirementMeaning(text: string): string | undefined {
  const requirement = parseRequirement(text);
  if (!requirement.ok) return undefined;
  const { name, extras, specifiers, url, marker } = requirement.value;
  const versions = url ? `@${url}` : specifiersMeaning(specifiers);
  const condition = marker ? markerMeaning(marker) : "";
  return `${normalizeName(name)}[${asSet(extras.map(normalizeName))}]${versions} ;${condition}`;
}
