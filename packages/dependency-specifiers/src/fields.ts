/** The type of each marker field, which decides what its comparisons mean. */
export const FIELD_TYPES = {
  extra: "extra",
  python_version: "version",
  sys_platform: "string",
  python_full_version: "version",
  platform_python_implementation: "string",
  platform_system: "string",
  platform_machine: "string",
  os_name: "string",
  implementation_name: "string",
  implementation_version: "version",
  platform_release: "version-or-string",
  platform_version: "version-or-string",
  extras: "set",
  dependency_groups: "set",
} as const;

/** The name of a marker field, such as `python_version`. */
export type MarkerField = keyof typeof FIELD_TYPES;

/** Every field, the most used first. */
export const FIELDS = /* @__PURE__ */ Object.keys(FIELD_TYPES) as MarkerField[];

/** The field that a name from PEP 345 or old setuptools stands for. */
export function legacyField(name: string): MarkerField | undefined {
  if (name === "python_implementation") return "platform_python_implementation";
  const dotted = /^(?:os\.name|sys\.platform|platform\.(?:version|machine|python_implementation))$/;
  return dotted.test(name) ? (name.replace(".", "_") as MarkerField) : undefined;
}

/** Whether the first word of this text is a field, as when a marker lacks its proper start. */
export function startsWithField(text: string): boolean {
  return Object.hasOwn(FIELD_TYPES, /^\(*(\w*)/.exec(text)?.[1] ?? "");
}
