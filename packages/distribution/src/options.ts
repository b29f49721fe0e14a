import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Result, Role } from "@pymeta/diagnostics";
import { DEFAULT_MAX_BYTES, type RuleTable } from "@pymeta/diagnostics/internal";
import type { Archive } from "./archive/archive.js";
import type { Distribution } from "./model.js";
import type { Reading } from "./reading.js";
import type { Code } from "./rules.js";

/** A package index's upload rules: one of the values that this package exports, such as `PYPI`. */
export interface IndexRules {
  readonly name: "PyPI";
}

/** What such a value holds. */
export interface UploadRules extends IndexRules {
  readonly severities: Partial<RuleTable<Code>>;
  /** Whether `check` has errors for this archive's irregularities, in place of the usual warnings. */
  refusesIrregular(archive: Archive): boolean;
  validate(metadata: CoreMetadata, options: { maxDepth?: number }): Result<CoreMetadata>;
  check(reading: Reading, archive: Archive, distribution: Distribution | undefined): void;
}

/** How strictly to judge a distribution, and how much of it to read. */
export interface DistributionOptions {
  role?: Role;
  /** Judges as `publisher`, and by the upload rules of this index. */
  index?: IndexRules;
  /** Reads and checks the core metadata and nothing else. */
  metadataOnly?: boolean;
  /** The largest file to read, and the most for all license files together. Default: 64 MiB. */
  maxBytes?: number;
  /** The most members that an archive may have. Default: 1,000,000. */
  maxMembers?: number;
  /** The most that one pass over a tar archive may inflate. Default: 16 GiB. */
  maxInflatedBytes?: number;
  /** How deep a marker or a license expression may nest. Default: 100. */
  maxDepth?: number;
}

/** Options of `readDistribution`. */
export interface ReadDistributionOptions extends DistributionOptions {
  /** The archive's name, without a directory. A `File` brings its own. */
  filename?: string;
}

/** The options with their defaults filled in. */
export type Settings = ReadDistributionOptions & { index?: UploadRules } & Required<
    Pick<DistributionOptions, "role" | "maxBytes" | "maxMembers" | "maxInflatedBytes">
  >;

/** Fills in the defaults. */
export function settle(options: ReadDistributionOptions): Settings {
  return {
    ...options,
    index: options.index as UploadRules | undefined,
    role: options.index ? "publisher" : (options.role ?? "consumer"),
    maxBytes: options.maxBytes ?? DEFAULT_MAX_BYTES,
    maxMembers: options.maxMembers ?? 1_000_000,
    maxInflatedBytes: options.maxInflatedBytes ?? 16 * 2 ** 30,
  };
}
