import script from "built:worker";
import type { Question, Verdict } from "../check/verdict.js";

/** Checks in a worker, so that no input can stall typing. Only the latest question is answered. */
export class Checker {
  // A worker from a blob inherits the page's security policy. One from a file would have only
  // what the host sends with that file.
  readonly #url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  #worker: Worker | undefined;
  #isBusy = false;

  /** Drops the question that is being worked on, if there is one. */
  cancel(): void {
    if (!this.#isBusy || !this.#worker) return;
    this.#worker.onmessage = null;
    this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }

  /** Calls one of the two functions, unless the question is dropped first. */
  ask(
    question: Question,
    onVerdict: (verdict: Verdict) => void,
    onFailure: (reason: string) => void,
  ): void {
    this.cancel();
    this.#isBusy = true;
    this.#worker ??= new Worker(this.#url);
    this.#worker.onmessage = ({ data }: MessageEvent<Verdict>): void => {
      this.#isBusy = false;
      onVerdict(data);
    };
    this.#worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      this.cancel();
      onFailure(event.message ?? "the checker did not start");
    };
    this.#worker.postMessage(question);
  }
}
