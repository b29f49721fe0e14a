import { check } from "./check.js";
import type { Question, Verdict } from "./verdict.js";

// This folder is type-checked with the packages, which must not see the browser's globals.
declare const self: {
  onmessage: (event: { data: Question }) => void;
  postMessage(verdict: Verdict): void;
  reportError(error: unknown): void;
};

self.onmessage = ({ data }: { data: Question }): void => {
  check(data).then(
    (verdict) => self.postMessage(verdict),
    (error) => self.reportError(error),
  );
};
