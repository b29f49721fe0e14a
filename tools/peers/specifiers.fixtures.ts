import { askPython } from "./python.js";

/** Compares our function with one of specifiers_peer.py on lists of arguments. A refusal is `null`. */
export const against = (name, ours) => (calls) =>
  askPython(`specifiers_peer.${name}`, calls).map((answer, index) => ({
    input: calls[index],
    ours: ours(...calls[index]),
    theirs: answer.ok ? answer.value : null,
  }));

/** Whether a clause in normal form is a prefix that ends in a pre- or post-release. */
export const isSuffixPrefix = (clause) => /^[=!]=\d.*[a-z]\d+\.\*$/.test(clause);
