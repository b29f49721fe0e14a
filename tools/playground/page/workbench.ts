import type { EditorState } from "@codemirror/state";
import { shorten } from "../check/bounds.js";
import type { Format, Problem, Question, Sheet, Verdict } from "../check/verdict.js";
import { Checker } from "./checker.js";
import { byId } from "./dom.js";
import { Editor } from "./editor.js";
import { createOutput } from "./output.js";
import { showNoVerdict, showProblems } from "./problems.js";

const TYPING_PAUSE = 150;
const TITLES = { toml: "pyproject.toml", metadata: "METADATA", json: "JSON metadata", archive: "" };

/** The editor, the problems and the output, kept in step with the typed text or the open file. */
export class Workbench {
  readonly #editor: Editor;
  readonly #checker = new Checker();
  readonly #showDetails = createOutput();
  readonly #format = byId<HTMLSelectElement>("format");
  readonly #member = byId<HTMLSelectElement>("member");
  readonly #getRole: () => Question["role"];
  /** An open file, with what was typed before it. The first edit turns it into typed text. */
  #opened: { file: File; typed: EditorState } | undefined;
  #verdict: Verdict | undefined;
  #timer: number | undefined;

  constructor(getRole: () => Question["role"], onEdit: () => void) {
    this.#editor = new Editor(byId("editor"), () => {
      this.#onEdit();
      onEdit();
    });
    this.#getRole = getRole;
    this.#format.addEventListener("change", () => this.check());
    this.#member.addEventListener("change", () => this.#showSheet());
    byId("close").addEventListener("click", () => {
      this.#close();
      this.check();
      this.#editor.focus();
    });
  }

  /** Puts text in the editor. */
  setText(text: string): void {
    this.#close();
    this.#format.value = "";
    this.#editor.replace(text);
    this.check();
  }

  /** Opens an archive or a text file. */
  open(file: File): void {
    this.#opened = { file, typed: this.#opened?.typed ?? this.#editor.state };
    this.#verdict = undefined;
    this.#format.value = "";
    this.#member.replaceChildren();
    this.#showSheet();
    this.#clear("Reading…");
    this.check();
  }

  /** Checks the input now. */
  check(): void {
    this.#startWaiting();
    const input = this.#opened?.file ?? this.#editor.state.doc.toString();
    if (typeof input === "string" && input.trim() === "") {
      this.#settle(undefined, "Nothing to check yet");
      return;
    }
    const format = (this.#format.value || undefined) as Format | undefined;
    this.#checker.ask(
      { input, format, role: this.#getRole() },
      (verdict) => this.#settle(verdict),
      (reason) => this.#settle(undefined, `Could not check this: ${reason}`),
    );
  }

  #startWaiting(): void {
    clearTimeout(this.#timer);
    this.#checker.cancel();
    byId("workbench").ariaBusy = "true";
  }

  #onEdit(): void {
    this.#opened = undefined;
    this.#startWaiting();
    this.#timer = window.setTimeout(() => this.check(), TYPING_PAUSE);
  }

  #close(): void {
    if (this.#opened) this.#editor.state = this.#opened.typed;
    this.#opened = undefined;
  }

  #clear(reason: string): void {
    showNoVerdict(reason);
    this.#showDetails(undefined);
  }

  #settle(verdict: Verdict | undefined, reason = ""): void {
    this.#verdict = verdict;
    const chosen = this.#member.value;
    this.#member.replaceChildren(
      ...(verdict?.sheets ?? []).map(
        ({ name }) => new Option(shorten(name), name, false, name === chosen),
      ),
    );
    this.#showSheet();
    if (verdict) {
      showProblems(verdict, (problem) => this.#reveal(problem));
      this.#showDetails(verdict.details);
    } else this.#clear(reason);
    byId("workbench").ariaBusy = "false";
  }

  #showSheet(): void {
    const { kind, sheets = [], problems = [] } = this.#verdict ?? {};
    const sheet: Sheet | undefined = sheets[this.#member.selectedIndex];
    const file = this.#opened?.file;
    const isArchive = kind === "archive";
    if (file) this.#editor.load(sheet?.text ?? "", isArchive || !sheet || sheet.isCut);
    const own = isArchive ? problems.filter(({ member }) => member === sheet?.name) : problems;
    this.#editor.mark(isArchive ? sheet?.format : kind, own);

    byId("input-title").textContent = file ? shorten(file.name) : kind ? TITLES[kind] : "Input";
    this.#member.hidden = !isArchive || !sheet;
    this.#format.hidden = isArchive;
    byId("close").hidden = !file;
    byId("editor").hidden = file !== undefined && !sheet;
    const note = byId("input-note");
    note.hidden = !isArchive && !sheet?.isCut;
    if (sheet?.isCut)
      note.textContent = "Only the start of this file is shown, and it is read-only.";
    else if (sheet) note.textContent = "The files of an archive are read-only.";
    else note.textContent = "No file of this archive can be shown.";
  }

  #reveal(problem: Problem): void {
    const index = this.#verdict?.sheets.findIndex(({ name }) => name === problem.member) ?? -1;
    if (index >= 0 && index !== this.#member.selectedIndex) {
      this.#member.selectedIndex = index;
      this.#showSheet();
    }
    this.#editor.focus(problem);
  }
}
