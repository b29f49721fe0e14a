import { quote } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { nameHint } from "./identity.js";
import { type Validation, whole } from "./validation.js";

/** Checks `Provides-Extra`, and leaves in it each valid extra once, normalized. */
export function checkExtras({ report, metadata }: Validation): void {
  if (!metadata.providesExtra) return;
  const spellings = new Map<string, string>();
  metadata.providesExtra.forEach((extra, index) => {
    const path = ["providesExtra", index];
    if (!isValidName(extra)) {
      const message = `${quote(extra)} is not a valid name for an extra`;
      report.add("metadata/invalid-extra", message, whole(path, extra, nameHint(extra)));
      return;
    }

    const normal = normalizeName(extra);
    const earlier = spellings.get(normal);
    if (earlier !== undefined) {
      const message =
        earlier === extra
          ? `the extra ${quote(extra)} is declared twice`
          : `the extras ${quote(earlier)} and ${quote(extra)} are the same once normalized`;
      report.add(
        "metadata/clashing-extras",
        message,
        whole(path, extra, `keep one, as ${quote(normal)}`),
      );
      return;
    }
    spellings.set(normal, extra);
    if (normal === extra) return;
    report.add(
      "metadata/unnormalized-extra",
      `the extra ${quote(extra)} is not normalized`,
      whole(path, extra, `write ${quote(normal)}`),
    );
  });
  metadata.providesExtra = spellings.size > 0 ? [...spellings.keys()] : undefined;
}
