// The authors' own tables, which stand beside the measurements and are typed like them.

import { button, card, h, hint, idOf } from "./dom.js";
import { group } from "./fields.js";
import { changed, changedUndoably, moved } from "./live.js";
import { addNamedEntry, entryTitle, renameEntry } from "./renaming.js";
import { recordFields } from "./schema_fields.js";
import { get, remove, state } from "./state.js";
import { tableEditor } from "./table.js";
import { forms, say } from "./words.js";

const TABLES = ["more", "tables"];

const tableKeys = () => Object.keys(get(TABLES) || {});

/** Return the key of the own table on the screen; null while a measurement is. Without measurements it is the first. */
export function shownTable() {
  const keys = tableKeys();
  return keys.find((key) => key === state.table) ?? (state.form.runs.length ? null : keys[0] ?? null);
}

/** @returns {Path} That of the cells on the screen. */
export function shownCells() {
  const key = shownTable();
  return key ? [...TABLES, key, "readings", "_table"] : ["runs", state.run, "readings"];
}

/** Tell whether the draft is of own tables alone, so that nothing about pumps applies. */
export const isWithoutPumps = () => !state.form.runs.length && !state.form.pumps.length;

/** Return a button for each table, and the one that adds a table. */
export function tableChips() {
  const chips = tableKeys().map((key) => {
    const show = () => {
      state.table = key;
      moved();
    };
    const content = [entryTitle(TABLES, key), h("span", { class: "badge", "data-table": key })];
    return button(content, show, { id: `table-${key}`, "aria-current": String(key === shownTable()) });
  });
  return [...chips, button(`+ ${say("own_table.add")}`, addTable, { id: "add-table" })];
}

/**
 * Return the cards of a table: its cells, and its other keys.
 * @param {string} key
 */
export function tableCards(key) {
  const [path, title] = [[...TABLES, key], entryTitle(TABLES, key)];
  const tables = forms().protocol.keys.tables;
  const rename = () => {
    state.table = renameEntry(TABLES, key) ?? key;
    changed("rename-table");
  };
  const drop = () => {
    remove(path);
    changedUndoably(say("form.removed", { name: title }), "add-table");
  };
  const cells = h("div", { class: "group", id: idOf([...path, "readings"]) }, tableEditor([...path, "readings", "_table"]));
  const isLast = !state.form.runs.length && tableKeys().length === 1;
  // Only a table that is too long to show has its excluded rows in a field.
  const without = get([...path, "exclude"]) ? ["readings"] : ["readings", "exclude"];
  return [
    h("section", { class: "readings card" }, group(title, { id: idOf(path) }, hint(String(tables.hint)), cells)),
    card(recordFields(/** @type {Shape} */ (tables.others), path, { without }),
      h("p", { class: "actions" },
        button(say("own_table.rename"), rename, { id: "rename-table" }),
        !isLast && button(say("own_table.remove"), drop, { id: "remove-table" }))),
  ];
}

function addTable() {
  const title = prompt(say("entry.any.tables"), say("own_table.name", { number: tableKeys().length + 1 }))?.trim();
  const key = title && addNamedEntry(TABLES, title);
  if (!key) return;
  state.table = key;
  changed(`${idOf([...TABLES, key, "readings", "_table"])}:columns:new`);
}
