import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { nextDiagnostic, previousDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { Format, Problem } from "../check/verdict.js";
import { THEME } from "./editor-theme.js";
import { LANGUAGES } from "./languages.js";

function offsetOf(doc: Text, line: number, column: number): number {
  if (line > doc.lines) return doc.length;
  const { from, to, text } = doc.line(line);
  // Columns do not count a byte-order mark.
  const mark = line === 1 && text.startsWith("\ufeff") ? 1 : 0;
  return Math.min(from + mark + column - 1, to);
}

function rangeOf(doc: Text, problem: Problem): { from: number; to: number } | undefined {
  const { line, column = 1, endLine, endColumn = column } = problem;
  if (line === undefined || line > doc.lines) return undefined;
  return { from: offsetOf(doc, line, column), to: offsetOf(doc, endLine ?? line, endColumn) };
}

/** The text editor, with underlines. Tab is left to move the focus. */
export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  readonly #extensions: Extension;

  constructor(host: HTMLElement, onEdit: () => void) {
    this.#extensions = [
      lineNumbers(),
      highlightSpecialChars({ addSpecialChars: /[\u202a-\u202e\u2066-\u2069]/ }),
      history(),
      keymap.of([
        ...defaultKeymap,
        ...historyKeymap,
        { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
      ]),
      placeholder("Paste a pyproject.toml, a METADATA or its JSON form."),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Text to check", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      this.#language.of([]),
      THEME,
    ];
    // In a shadow root CodeMirror needs no <style> element, which the security policy forbids.
    const root = host.attachShadow({ mode: "open" });
    this.#view = new EditorView({ parent: root, root, extensions: this.#extensions });
  }

  /** The text with its selection and history, which can be put back later. */
  get state(): EditorState {
    return this.#view.state;
  }

  set state(state: EditorState) {
    this.#view.setState(state);
  }

  /** Replaces the text, as an edit that can be undone. */
  replace(text: string): void {
    this.#view.dispatch({
      changes: { from: 0, to: this.state.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  /** Starts afresh with another text, which does not count as an edit. */
  load(doc: string, isReadOnly: boolean): void {
    const extensions = [this.#extensions, EditorState.readOnly.of(isReadOnly)];
    this.state = EditorState.create({ doc, extensions });
  }

  /** Colours the text as this format, and underlines these problems. */
  mark(format: Format | undefined, problems: readonly Problem[]): void {
    const underlines = problems.flatMap((problem) => {
      const { severity, message, hint, code } = problem;
      const range = rangeOf(this.state.doc, problem);
      const text = hint ? `${message}\nHint: ${hint}` : message;
      return range ? [{ ...range, severity, message: text, source: code }] : [];
    });
    this.#view.dispatch(setDiagnostics(this.state, underlines), {
      effects: this.#language.reconfigure(format ? LANGUAGES[format] : []),
    });
  }

  /** Takes the focus, and selects the text that a problem is about. */
  focus(problem?: Problem): void {
    const range = problem && rangeOf(this.state.doc, problem);
    this.#view.focus();
    if (!range) return;
    this.#view.dispatch({
      selection: { anchor: range.from, head: range.to },
      effects: EditorView.scrollIntoView(range.from, { yMargin: 60 }),
    });
  }
}
