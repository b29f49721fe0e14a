/** Whether a value is a TOML table or a JSON object, and not an array, a date or anything else. */
export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]";
}
