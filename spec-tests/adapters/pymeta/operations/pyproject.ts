import {
  type CoreMetadata,
  formatCoreMetadata,
  parseCoreMetadata,
} from "@pymeta/core-metadata-parse";
import { selectRequirements } from "@pymeta/dependency-specifiers";
import type { Result, Role } from "@pymeta/diagnostics";
import { normalizeName } from "@pymeta/name-normalization";
import { parsePyproject, pyprojectToCoreMetadata } from "@pymeta/pyproject";
import { listEntryPoints } from "@pymeta/pyproject/internal";
import { andThen, fieldsOf } from "../fields.js";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

interface Input {
  pyproject: Content;
  files?: Record<string, Content>;
}

interface Selection extends Input {
  environment: Record<string, string>;
  extras: string[];
}

/** The metadata as it reads back from the file that a build would write. */
function build({ pyproject, files = {} }: Input, role: Role): Result<CoreMetadata> {
  const contents = new Map(Object.entries(files).map(([path, file]) => [path, contentOf(file)]));
  const metadata = pyprojectToCoreMetadata(contentOf(pyproject), { files: contents, role });
  return andThen(andThen(metadata, formatCoreMetadata), parseCoreMetadata);
}

export const operations: Operations = {
  "pyproject.metadata": (input: Input, role: Role) => replyOf(build(input, role), fieldsOf),
  "pyproject.requirements": (input: Selection, role: Role) =>
    replyOf(
      andThen(build(input, role), ({ requiresDist = [] }) =>
        selectRequirements(requiresDist, { ...input.environment, extra: input.extras }),
      ),
      (selected) => selected.map(({ name }) => normalizeName(name)),
    ),
  "pyproject.entry-points": ({ pyproject }: Input, role: Role) =>
    replyOf(parsePyproject(contentOf(pyproject), { role }), ({ project = {} }) =>
      listEntryPoints(project).map(({ group, name, value }) => [group, name, value]),
    ),
  "pyproject.build-system": ({ pyproject }: Input, role: Role) =>
    replyOf(parsePyproject(contentOf(pyproject), { role }), ({ buildSystem: table }) =>
      table
        ? {
            requires: table.requires,
            build_backend: table["build-backend"],
            backend_path: table["backend-path"],
          }
        : null,
    ),
};
