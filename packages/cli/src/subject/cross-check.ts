import type { Distribution } from "@pymeta/distribution";
import { locate, parsePyproject } from "@pymeta/pyproject";
import { compareProjectToSdist } from "@pymeta/pyproject/internal";
import { type Finding, findingsIn, type Source } from "../findings.js";
import { roleOf, type Settings } from "./subject.js";

/** Holds an sdist against the static parts of its own pyproject.toml. */
export function crossCheck(toml: Source, sdist: Distribution, settings: Settings): Finding[] {
  const role = roleOf(settings);
  const { value, diagnostics } = parsePyproject(toml.content ?? "", { ...settings.limits, role });
  // Its warnings would repeat those about PKG-INFO.
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const { metadata, metadataFile, files = [] } = sdist;
  const root = metadataFile.slice(0, metadataFile.lastIndexOf("/") + 1);
  const paths = files.flatMap((file) => (file.startsWith(root) ? file.slice(root.length) : []));
  const differences = value ? compareProjectToSdist(value, metadata, paths, role) : [];
  return findingsIn({ ...toml, locate }, errors.concat(differences));
}
