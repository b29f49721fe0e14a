/** A part of a version: a `number`, or a decimal string past `Number.MAX_SAFE_INTEGER`. */
export type VersionNumber = number | string;

/** A version in its normal form. */
export interface Version {
  epoch: VersionNumber;
  release: VersionNumber[];
  pre?: { phase: "a" | "b" | "rc"; number: VersionNumber };
  post?: VersionNumber;
  dev?: VersionNumber;
  /** The label after `+`, such as `"ubuntu.1"`. */
  local?: string;
}

/** The normal spelling of a version, such as `1.0rc1` for `v1.0-RC.1`. */
export function formatVersion({ epoch, release, pre, post, dev, local }: Version): string {
  return (
    (epoch ? `${epoch}!` : "") +
    release.join(".") +
    (pre ? pre.phase + pre.number : "") +
    (post === undefined ? "" : `.post${post}`) +
    (dev === undefined ? "" : `.dev${dev}`) +
    (local ? `+${local}` : "")
  );
}

/** Whether this is a pre-release, which a developmental release is too. */
export function isPrerelease(version: Version): boolean {
  return version.pre !== undefined || version.dev !== undefined;
}
