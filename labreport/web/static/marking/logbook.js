// The archive's logbook: a form for a new entry, and the entries so far.

import { button, card, fill, h, hint } from "../dom.js";
import { answerPane } from "./answers.js";
import { choice, labelled, messages } from "./parts.js";
import { ask, messagesOf } from "./store.js";
import { day, say } from "./wording.js";

const KINDS = ["repair", "calibration", "other"];
const COLUMNS = ["date", "kind", "place", "text"];

/** What is typed outlasts a look at another part. No kind is preset, since a repair cuts the trend in two.
 * @type {Omit<Marking.Note, "id">} */
const draft = { date: today(), kind: "", rig: "", pump: "", text: "" };

function today() {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, "0")).join("-");
}

/** @param {Marking.Rig[]} rigs */
export function logbookPart(rigs) {
  const outcome = h("div", { id: "note-outcome", role: "status" });
  const [pane, show] = answerPane("notes", () => ask("archive/notes"), (notes) => table(notes, withdraw));

  /** Return whether the server has stored it.
   * @param {string} path
   * @param {object} content
   * @param {string} success
   * @param {string[]} warnings */
  async function post(path, content, success, warnings = []) {
    fill(outcome);
    try {
      await ask(path, { method: "POST", body: JSON.stringify(content) });
    } catch (error) {
      fill(outcome, messages(messagesOf(error), "error"));
      return false;
    }
    fill(outcome, messages([success], "note"), warnings.length > 0 && messages(warnings, "warning"));
    show();
    return true;
  }

  /** @param {Marking.Note} note */
  function withdraw({ id, text }) {
    if (!confirm(say("logbook.really_withdraw", { text }))) return;
    document.getElementById("note-save")?.focus();
    post("archive/notes/withdraw", { id }, say("logbook.withdrawn"));
  }

  const save = () => post("archive/notes", draft, say("logbook.saved"), draft.date > today() ? [say("logbook.future")] : []);
  return [card(h("h2", {}, say("logbook.add")), form(rigs, save), outcome), card(h("h2", { id: "notes-title" }, say("logbook.entries")), pane)];
}

/** @param {Marking.Rig[]} rigs
 * @param {() => Promise<boolean>} save */
function form(rigs, save) {
  const date = h("input", { type: "date", id: "note-date", required: true, value: draft.date, oninput: () => (draft.date = date.value) });
  const text = h("textarea", { id: "note-text", required: true, rows: 2, value: draft.text, oninput: () => (draft.text = text.value) });
  const kinds = [{ id: "", name: "" }, ...KINDS.map((id) => ({ id, name: say(`logbook.kind.${id}`) }))];
  const kind = choice({ id: "note-kind", required: true }, kinds, draft.kind, (id) => (draft.kind = id));
  const pumpField = h("div", { class: "fields" });
  if (rigs.length === 1) draft.rig = rigs[0].name; // so that the entry does not concern a rig that comes later

  function offerPumps() {
    const pumps = [...new Set(rigs.filter(({ name }) => !draft.rig || name === draft.rig).flatMap((one) => one.pumps))];
    if (!pumps.includes(draft.pump)) draft.pump = "";
    const pump = choice({ id: "note-pump" }, options(say("logbook.all_pumps"), pumps), draft.pump, (id) => (draft.pump = id));
    fill(pumpField, labelled(say("archive.pump"), pump));
  }

  const rig = choice({ id: "note-rig" }, options(say("archive.all_rigs"), rigs.map(({ name }) => name)), draft.rig, (id) => {
    draft.rig = id;
    offerPumps();
  });
  offerPumps();

  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    const sent = draft.text;
    if ((await save()) && draft.text === sent) draft.text = text.value = "";
  }

  return h(
    "form",
    { onsubmit },
    h("div", { class: "fields" }, labelled(say("archive.date"), date), labelled(say("logbook.column.kind"), kind), labelled(say("archive.rig"), rig), pumpField),
    labelled(say("logbook.column.text"), text),
    h("div", { class: "actions" }, h("button", { class: "primary", id: "note-save" }, say("save")), hint(say("logbook.hint"))),
  );
}

/** @param {string} all What stands for no name in particular.
 * @param {string[]} names */
const options = (all, names) => [{ id: "", name: all }, ...names.filter(Boolean).map((name) => ({ id: name, name }))];

/** @param {Marking.Note[]} notes
 * @param {(note: Marking.Note) => void} withdraw */
function table(notes, withdraw) {
  if (!notes.length) return h("p", {}, say("logbook.none"));
  const head = h("tr", {}, COLUMNS.map((name) => h("th", { scope: "col" }, say(`logbook.column.${name}`))), h("td"));
  const rows = notes.map((note) => h(
    "tr",
    {},
    h("th", { scope: "row" }, day(note.date)),
    h("td", { class: "kind" }, say(`logbook.kind.${note.kind}`)),
    h("td", {}, note.rig || say("archive.all_rigs"), h("small", {}, note.pump || say("logbook.all_pumps"))),
    h("td", { class: "remarks" }, h("p", {}, note.text)),
    h("td", {}, button(say("logbook.withdraw"), () => withdraw(note), { class: "link", id: `withdraw-${note.id}` })),
  ));
  return h("table", { class: "records", "aria-labelledby": "notes-title" }, h("thead", {}, head), h("tbody", {}, rows));
}
