import {
  evaluateMarker,
  formatRequirement,
  type MarkerEnvironment,
  parseMarker,
  parseRequirement,
  selectRequirements,
} from "@pymeta/dependency-specifiers";
import { normalizeName } from "@pymeta/name-normalization";
import { formatSpecifierSet } from "@pymeta/version-specifiers";
import { type Operations, replyOf } from "../operation.js";

interface Evaluation {
  text: string;
  environment: MarkerEnvironment;
}

export const operations: Operations = {
  "requirement.parse": ({ text }: { text: string }, role) =>
    replyOf(parseRequirement(text, { role }), ({ name, extras, specifiers, url, marker }) => ({
      name: normalizeName(name),
      extras: extras.map(normalizeName),
      clauses: specifiers.map((clause) => formatSpecifierSet([clause])),
      url: url ?? null,
      has_marker: marker !== undefined,
    })),
  "requirement.format": ({ text }: { text: string }, role) =>
    replyOf(parseRequirement(text, { role }), formatRequirement),
  "requirement.applies": ({ text, environment }: Evaluation, role) =>
    replyOf(selectRequirements([text], environment, { role }), (selected) => selected.length > 0),
  "marker.evaluate-in-lock-file": ({ text, environment }: Evaluation, role) => {
    const marker = parseMarker(text, { role, lockFile: true });
    return marker.ok
      ? replyOf(evaluateMarker(marker.value, environment), Boolean)
      : replyOf(marker);
  },
};
