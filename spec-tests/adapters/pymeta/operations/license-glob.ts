import { matchLicenseFiles } from "@pymeta/license-glob";
import { type Operations, replyOf } from "../operation.js";

export const operations: Operations = {
  "glob.match": ({ patterns, files }: { patterns: string[]; files: string[] }) =>
    replyOf(matchLicenseFiles(patterns, files), (paths) => paths),
};
