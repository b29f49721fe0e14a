import { unwrap } from "@pymeta/diagnostics";
import {
  findImportConflicts,
  guessImportName,
  type ImportNames,
  inferImportNames,
  parseImportName,
  validateImportNames,
} from "@pymeta/import-names";
import { type Operations, replyOf } from "../operation.js";

interface Declared {
  import_names?: string[];
  import_namespaces?: string[];
}

function listsOf(declared: Declared): ImportNames {
  return { importNames: declared.import_names, importNamespaces: declared.import_namespaces };
}

function bareNames(entries: string[] = []): string[] {
  return entries.map((entry) => unwrap(parseImportName(entry)).name);
}

export const operations: Operations = {
  "import-names.parse": ({ text }: { text: string }) =>
    replyOf(parseImportName(text), (name) => name),
  "import-names.validate": (declared: Declared) => replyOf(validateImportNames(listsOf(declared))),
  "import-names.check-together": ({ projects }: { projects: (Declared & { name: string })[] }) => {
    const conflicts = findImportConflicts(
      projects.map((one) => ({ name: one.name, ...listsOf(one) })),
    );
    return { ok: conflicts.length === 0 };
  },
  "import-names.infer": ({ paths }: { paths: string[] }) => {
    const { importNames, importNamespaces } = inferImportNames(paths);
    const value = {
      import_names: bareNames(importNames),
      import_namespaces: bareNames(importNamespaces),
    };
    return { ok: true, value };
  },
  "import-names.guess": ({ name }: { name: string }) => ({
    ok: true,
    value: guessImportName(name),
  }),
};
