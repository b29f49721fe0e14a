import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Result, Role } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { validateImportNames } from "@pymeta/import-names";
import { checkContentType } from "./content-type.js";
import { checkDependencies } from "./dependencies.js";
import { checkExtras } from "./extras.js";
import { checkDynamic, checkRequiredFields, checkUnknownFields } from "./fields.js";
import { checkMetadataVersion, checkName, checkVersion } from "./identity.js";
import { blankMetadata, dropBlanks, takeFields } from "./intake.js";
import { checkLicenses } from "./licenses.js";
import { checkModules } from "./modules.js";
import { checkPeople } from "./people.js";
import { RULES } from "./rules.js";
import { checkUrls } from "./urls.js";
import type { Validation } from "./validation.js";

/** Options of `validateCoreMetadata`. */
export interface ValidateCoreMetadataOptions {
  role?: Role;
  /** How deep a marker or a license expression may nest; 100 by default. */
  maxDepth?: number;
}

function validate(
  input: CoreMetadata,
  options: ValidateCoreMetadataOptions,
  shape: typeof dropBlanks,
): Result<CoreMetadata> {
  const report = new Report(RULES, options.role);
  if (!checkMetadataVersion(report, input.metadataVersion)) return report.result({ ...input });

  const metadata = blankMetadata();
  const validation: Validation = { report, metadata, options };
  const finish = takeFields(validation, input);
  checkRequiredFields(validation);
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
  return report.result(shape(metadata, finish()));
}

/**
 * Checks every field, and returns the cleaned model: a canonical license expression, normalized
 * extras, no placeholders. Paths and spans refer to the input, which is not changed.
 */
export function validateCoreMetadata(
  input: CoreMetadata,
  options: ValidateCoreMetadataOptions = {},
): Result<CoreMetadata> {
  return validate(input, options, dropBlanks);
}

/** `validateCoreMetadata` with `undefined` for an absent field, which is quicker to make and to read. */
export function validateKeepingBlanks(
  input: CoreMetadata,
  options: ValidateCoreMetadataOptions,
): Result<CoreMetadata> {
  return validate(input, options, (metadata) => metadata);
}
