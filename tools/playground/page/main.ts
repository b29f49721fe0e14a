import type { Question } from "../check/verdict.js";
import { byId } from "./dom.js";
import { acceptDrops } from "./drop.js";
import { EXAMPLES } from "./examples.js";
import { Workbench } from "./workbench.js";

const ROLE_NOTES: Readonly<Record<Question["role"], string>> = {
  consumer: "Reads what was really published",
  publisher: "Holds to the specs",
  index: "Adds PyPI's upload rules",
};

function getRole(): Question["role"] {
  return byId("roles").querySelector<HTMLInputElement>(":checked")?.value as Question["role"];
}

function showRole(): void {
  byId("role-note").textContent = ROLE_NOTES[getRole()];
}

let hasScoreboard = false;

function showView(): void {
  const view = location.hash === "#scoreboard" ? "scoreboard" : "check";
  byId<HTMLDialogElement>("cases").close();
  for (const anchor of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    const name = anchor.hash.slice(1);
    anchor.ariaCurrent = name === view ? "page" : null;
    byId(`${name}-view`).hidden = name !== view;
  }
  if (view !== "scoreboard" || hasScoreboard) return;
  hasScoreboard = true;
  import("./scoreboard.js").then(
    ({ showScoreboard }) => showScoreboard(),
    () => byId("grid").replaceChildren("The scoreboard could not be loaded. Reload the page."),
  );
}

const examples = byId<HTMLSelectElement>("example");
const workbench = new Workbench(getRole, () => {
  examples.value = "";
});

byId("roles").addEventListener("change", () => {
  showRole();
  workbench.check();
});

examples.append(...Object.keys(EXAMPLES).map((title) => new Option(title)));
examples.addEventListener("change", () => {
  const title = examples.value;
  const text = EXAMPLES[title];
  if (text) workbench.setText(text);
  // Arrow keys go on from the chosen example.
  examples.value = title;
});

function open(file: File): void {
  location.hash = "check";
  examples.value = "";
  workbench.open(file);
}

const chooser = byId<HTMLInputElement>("file");
byId("open").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  const file = chooser.files?.[0];
  if (file) open(file);
  // Or the same file could not be chosen again after a change.
  chooser.value = "";
});
acceptDrops(open);

addEventListener("hashchange", showView);
showView();
showRole();
workbench.setText(Object.values(EXAMPLES)[0] ?? "");
