import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import type { Result, Role } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { validateImportNames } from "@pymeta/import-names";
import { checkContentType } from "./content-type.js";
import { checkDependencies } from "./dependencies.js";
import { checkExtras } from "./extras.js";
import { checkDynamic, checkFields, checkUnknownFields } from "./fields.js";
import { checkMetadataVersion, checkName, checkVersion } from "./identity.js";
import { checkLicenses } from "./licenses.js";
import { checkModules } from "./modules.js";
import { checkPeople } from "./people.js";
import { RULES } from "./rules.js";
import { blankLineBreaks, dropPlaceholders, joinLines } from "./text.js";
import { checkUrls } from "./urls.js";
import type { Validation } from "./validation.js";

/** Options of `validateCoreMetadata`. */
export interface ValidateCoreMetadataOptions {
  role?: Role;
  /** How deep a marker or a license expression may nest; 100 by default. */
  maxDepth?: number;
}

/**
 * Checks every field, and returns the cleaned model: a canonical license expression, normalized
 * extras, no placeholders. Paths and spans refer to the input, which is not changed.
 */
export function validateCoreMetadata(
  input: CoreMetadata,
  options: ValidateCoreMetadataOptions = {},
): Result<CoreMetadata> {
  const report = new Report(RULES, options.role);
  const metadata = { ...input };
  const fields = FIELDS.filter(({ key, required }) => required || input[key] !== undefined);
  const validation: Validation = { report, metadata, fields, options };

  if (!checkMetadataVersion(validation)) return report.result(metadata);
  dropPlaceholders(validation);
  const folded = blankLineBreaks(validation);
  checkFields(validation);
  checkUnknownFields(validation);
  checkName(validation);
  checkVersion(validation);
  checkDynamic(validation);
  checkContentType(validation);
  checkPeople(validation);
  checkLicenses(validation);
  checkUrls(validation);
  checkExtras(validation);
  checkDependencies(validation);
  checkModules(validation);
  if (metadata.importNames || metadata.importNamespaces) {
    report.adopt(validateImportNames(metadata).diagnostics);
  }
  joinLines(metadata, folded);
  return report.result(metadata);
}
