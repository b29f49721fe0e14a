import type { CoreMetadata, Field } from "@pymeta/core-metadata-parse";
import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { type FieldValue, fieldValues, isListField } from "@pymeta/dynamic-merge/internal";
import { compareRequirements } from "./compare-requirements.js";
import { findNamedFile } from "./files.js";

/** How one field of built metadata departs from what a project declares. */
export interface Changes {
  missing: Pick<FieldValue, "text" | "path">[];
  added: string[];
  /** Whether the field holds one value, so that a missing and an added one are a change. */
  isSingle?: boolean;
}

const NONE: Changes = { missing: [], added: [] };

function compareValues(field: Field, declared: CoreMetadata, built: CoreMetadata): Changes {
  const wanted = fieldValues(declared, field);
  const found = fieldValues(built, field);
  const notIn = (others: FieldValue[]): ((value: FieldValue) => boolean) => {
    const meanings = new Set(others.map(({ meaning }) => meaning));
    return ({ meaning }: FieldValue): boolean => !meanings.has(meaning);
  };
  return {
    missing: wanted.filter(notIn(found)),
    added: found.filter(notIn(wanted)).map(({ text }) => text),
    isSingle: !isListField(field),
  };
}

/** Compares one field, allowing for what the spec leaves to a build backend. */
export function compareField(
  field: Field,
  project: Project,
  declared: CoreMetadata,
  built: CoreMetadata,
): Changes {
  if (field.key === "requiresDist") {
    const { requiresDist: wanted = [] } = declared;
    const { requiresDist: found = [] } = built;
    const { missing, added } = compareRequirements(declared.name ?? "", wanted, found);
    return {
      missing: missing.map((index) => ({
        text: wanted[index] as string,
        path: [field.key, index],
      })),
      added: added.map((index) => found[index] as string),
    };
  }
  if (field.key === "license") return NONE;
  if (field.key === "description" && findNamedFile(project, "readme") && !declared.description)
    return NONE;
  const changes = compareValues(field, declared, built);
  if (field.key === "licenseFiles")
    return project["license-files"] && isAtLeast(built.metadataVersion, "2.4")
      ? { ...changes, added: [] }
      : NONE;
  return changes;
}
