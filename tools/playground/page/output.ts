import type { KeyStatus } from "@pymeta/dynamic-merge";
import type { Details, Form, Section, Statuses } from "../check/verdict.js";
import { button, byId, h, link } from "./dom.js";

const MEANINGS: Readonly<Record<KeyStatus, string>> = {
  static: "Known in full.",
  partial: "What is given stays, and a build may add more.",
  dynamic: "Only a build can tell.",
  absent: "Not set, and no build may set it.",
};

function note(text: string): HTMLElement {
  return h("p", { class: "note" }, text);
}

function summary(sections: readonly Section[]): HTMLElement[] {
  const rows = sections.flatMap(({ label, lines, notes }) => [
    h("dt", {}, label),
    h(
      "dd",
      {},
      ...lines.map(({ text, url }) => h("div", {}, text, url && link(url))),
      ...notes.map((text) => h("span", { class: "badge dynamic" }, text)),
    ),
  ]);
  return [h("dl", { class: "facts" }, ...rows)];
}

function form({ text, notes }: Form): HTMLElement[] {
  return [...notes.map(note), h("pre", {}, text)];
}

function statuses({ note: text, rows }: Statuses): HTMLElement[] {
  const groups = Object.entries(MEANINGS).map(([status, meaning]) => {
    const names = rows.filter((row) => row.status === status).map(({ name }) => h("li", {}, name));
    return h(
      "div",
      { class: "status" },
      h("h3", {}, h("span", { class: `badge ${status}` }, status), " ", meaning),
      names.length > 0 ? h("ul", { "aria-label": status }, ...names) : h("p", {}, "None"),
    );
  });
  return [note(text), ...groups];
}

const TABS: readonly [label: string, render: (details: Details) => HTMLElement[]][] = [
  ["Summary", (details) => summary(details.summary)],
  ["Headers", (details) => form(details.headers)],
  ["JSON", (details) => form(details.json)],
  ["Dynamic", (details) => statuses(details.statuses)],
];

/** Sets up the tabs beside the editor, and returns the function that fills them. */
export function createOutput(): (details: Details | undefined) => void {
  const panel = byId("panel");
  // It scrolls, so the keyboard must reach it.
  panel.tabIndex = 0;
  let current = 0;
  let shown: Details | undefined;

  const tabs = TABS.map(([label], index) =>
    button(
      { role: "tab", id: `tab-${index}`, "aria-controls": panel.id },
      () => pick(index),
      label,
    ),
  );

  function render(): void {
    const content = shown && TABS[current]?.[1](shown);
    panel.replaceChildren(...(content ?? [note("There is no metadata to show.")]));
  }

  function pick(index: number): void {
    current = (index + tabs.length) % tabs.length;
    for (const [at, tab] of tabs.entries()) {
      tab.setAttribute("aria-selected", String(at === current));
      tab.tabIndex = at === current ? 0 : -1;
    }
    panel.setAttribute("aria-labelledby", `tab-${current}`);
    panel.scrollTop = 0;
    render();
  }

  byId("tabs").append(...tabs);
  byId("tabs").addEventListener("keydown", (event) => {
    const next = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    pick(next);
    tabs[current]?.focus();
  });
  pick(0);

  return (details: Details | undefined): void => {
    shown = details;
    render();
  };
}
