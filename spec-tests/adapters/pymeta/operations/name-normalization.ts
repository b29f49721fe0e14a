import { isValidName, normalizeName } from "@pymeta/name-normalization";
import type { Operations } from "../operation.js";

export const operations: Operations = {
  "name.normalize": ({ text }: { text: string }) =>
    isValidName(text) ? { ok: true, value: normalizeName(text) } : { ok: false },
};
