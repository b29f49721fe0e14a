/** The default `maxBytes`: the size of one metadata, TOML, readme or license file. */
export const DEFAULT_MAX_BYTES = 67_108_864; // 64 MiB

/** The default `maxDepth`: nesting in a marker or a license expression. */
export const DEFAULT_MAX_DEPTH = 100;
