import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020, type ErrorObject } from "ajv/dist/2020.js";
import { escapeText, show } from "./escape.js";
import { SUITE_ROOT } from "./suite.js";
import { UsageError } from "./usage-error.js";

/** Says what is wrong with a value, if anything is. */
export type Check = (value: unknown) => string | undefined;

function describe({ instancePath, message, params }: ErrorObject): string {
  const detail = params.allowedValues ?? params.allowedValue ?? params.additionalProperty;
  const text = `${instancePath || "it"} ${message}`;
  return escapeText(detail === undefined ? text : `${text}: ${show(detail)}`);
}

/** The check for a file of `schema/`, or for one of its definitions. */
export function loadCheck(name: string, definition?: string): Check {
  const schema = JSON.parse(
    readFileSync(join(SUITE_ROOT, "schema", `${name}.schema.json`), "utf8"),
  );
  const ajv = new Ajv2020({ strict: false, validateFormats: false, validateSchema: false });
  const validate = ajv.compile(
    definition ? { $defs: schema.$defs, $ref: `#/$defs/${definition}` } : schema,
  );
  return (value) =>
    validate(value) ? undefined : validate.errors?.slice(0, 3).map(describe).join("; ");
}

/** Reads a user's file in one of the versioned formats. */
export function readChecked<T>(file: string, check: Check): T {
  let value: { formatVersion?: unknown } | null;
  try {
    // Some Windows editors start a file with a byte order mark.
    value = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new UsageError(`cannot read ${show(file)}: ${escapeText((error as Error).message)}`);
  }
  const version = value?.formatVersion;
  if (typeof version === "number" && version > 1) {
    throw new UsageError(`${show(file)} has format version ${version}, which needs a newer runner`);
  }
  const fault = check(value);
  if (fault) throw new UsageError(`${show(file)} is not valid: ${fault}`);
  return value as T;
}
