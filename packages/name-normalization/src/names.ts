const VALID = /^[A-Za-z\d](?:[\w.-]*[A-Za-z\d])?$/;

/** Whether this may name a project: ASCII letters and digits, with `.`, `_` or `-` between them. */
export function isValidName(name: string): boolean {
  return VALID.test(name);
}

/** The form in which names are compared: lower case, each run of `.`, `_` and `-` as one `-`. */
export function normalizeName(name: string): string {
  // Most names are normal already, and a test costs far less than a replacement.
  if (!/[^a-z\d-]|--/.test(name)) return name;
  return name.replace(/[-_.]{2,}|[_.]/g, "-").toLowerCase();
}
