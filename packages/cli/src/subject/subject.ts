import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Role } from "@pymeta/diagnostics";
import type { Distribution } from "@pymeta/distribution";
import type { Project } from "@pymeta/dynamic-merge";
import type { Finding, Source } from "../findings.js";

/** Whatever a path turned out to be, read and checked. */
export interface Subject {
  path: string;
  findings: Finding[];
  /** Cleaned by the validator. Absent when nothing could be read. */
  metadata?: CoreMetadata;
  /** Before that cleaning, where the two are at hand. */
  written?: CoreMetadata;
  /** Places diagnostics whose paths lead into the metadata. */
  source?: Source;
  distribution?: Distribution;
  /** For a pyproject.toml. With no `[project]` table it has no `table`. */
  project?: { table?: Project };
}

/** The roles of `--role`. */
export const ROLES = ["consumer", "publisher", "index"] as const;

/** The limits that every command takes, under the libraries' own names. */
export interface Limits {
  maxBytes?: number;
  maxDepth?: number;
  maxMembers?: number;
  maxInflatedBytes?: number;
  boundary?: string;
}

/** How to read a subject. */
export interface Settings {
  limits: Limits;
  /** By default `publisher`, or `consumer` for an installed project. */
  role?: (typeof ROLES)[number];
  /** Skips all of a distribution but its metadata. */
  metadataOnly?: boolean;
  /** Spares a pyproject.toml the conversion to metadata. */
  findingsOnly?: boolean;
  /** Also holds an sdist's PKG-INFO against its pyproject.toml. */
  crossCheck?: boolean;
  /** Values for a project's dynamic keys. */
  provided?: Record<string, unknown>;
  /** Whether a project's dynamic version must be among them. */
  needsVersion?: boolean;
}

/** The role for the libraries, to which `index` is a `publisher`. */
export function roleOf({ role }: Settings, isInstalled = false): Role {
  if (role === undefined) return isInstalled ? "consumer" : "publisher";
  return role === "index" ? "publisher" : role;
}
