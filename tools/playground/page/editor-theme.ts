import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

function underline(color: string): Record<string, string> {
  return {
    backgroundImage: "none",
    backgroundColor: `var(--${color}-wash)`,
    textDecoration: `underline wavy var(--${color}) 1px`,
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  };
}

/** The editor's look, in the page's colours, which follow the colour scheme. */
export const THEME: Extension = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "var(--editor-size)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
    ".cm-content": { padding: "10px 0", caretColor: "var(--text)" },
    ".cm-gutters": { background: "var(--card)", color: "var(--faint)", border: "none" },
    ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px 0 14px" },
    ".cm-placeholder": { color: "var(--faint)" },
    ".cm-specialChar": { color: "var(--error)" },
    ".cm-lintRange-error": underline("error"),
    ".cm-lintRange-warning": underline("warning"),
    ".cm-tooltip": {
      background: "var(--card)",
      border: "1px solid var(--line)",
      boxShadow: "0 4px 16px #0003",
      fontFamily: "var(--sans)",
      maxWidth: "min(34rem, 90vw)",
      overflowWrap: "anywhere",
    },
    ".cm-diagnostic": { padding: "6px 10px" },
    ".cm-diagnostic-error": { borderLeftColor: "var(--error)" },
    ".cm-diagnostic-warning": { borderLeftColor: "var(--warning)" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--accent)" },
      { tag: tags.string, color: "var(--good)" },
      { tag: [tags.atom, tags.number, tags.bool], color: "var(--atom)", fontWeight: "600" },
      { tag: tags.comment, color: "var(--faint)" },
    ]),
  ),
];
