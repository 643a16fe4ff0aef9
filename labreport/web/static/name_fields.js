// The fields that refer to quantities by name: a formula, and a diagram's axis.

import { h, idOf } from "./dom.js";
import { VERBATIM, dropdown, input } from "./fields.js";
import { titleOf } from "./keys.js";
import { changed } from "./live.js";
import { MEASUREMENTS, formulaNames, giveColumnItsKey, nameIn, namesIn, ownTables, ownerAt, quantitiesOf, withNames } from "./names.js";
import { get, put } from "./state.js";
import { say } from "./words.js";

/**
 * Return a formula's field, with the list of the names that it can use. A label that is typed becomes its name.
 * @param {Path} path
 */
export function formulaField(path) {
  const own = nameIn(String(path.at(-1)));
  const names = formulaNames(ownerAt(path)).filter(([name]) => name !== own);
  const field = input(path, { ...VERBATIM, class: "formula" });
  const write = () => {
    for (const name of namesIn([field.value])) giveColumnItsKey(name.replace(/^.*\./, ""));
    field.dispatchEvent(new Event("input"));
  };
  const nameFor = (/** @type {string} */ typed) => {
    const found = names.find(([name]) => name === typed) ?? names.find(([, label]) => label === typed);
    return found?.[0] ?? typed;
  };
  field.addEventListener("change", () => {
    field.value = withNames(field.value, nameFor);
    write();
  });
  const insert = (/** @type {string} */ name) => {
    list.value = "";
    field.focus();
    field.setRangeText(name, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    write();
  };
  const text = say("formula.insert");
  const options = names.map(([name, label]) => [name, label === name ? name : `${label} (${name})`]);
  const list = dropdown("", [["", text], ...options], insert, { id: `${idOf(path)}:names`, "aria-label": text });
  return h("div", { class: "formula-field" }, field, list);
}

/**
 * Return the choice of what an axis shows. Choosing a column of an own table also chooses that table.
 * @param {Path} path
 */
export function axisField(path) {
  const owner = ownerAt(path);
  const options = new Map(quantitiesOf(owner));
  const homes = new Map();
  for (const [key, table] of owner === MEASUREMENTS ? Object.entries(ownTables()) : []) {
    for (const [name, label] of quantitiesOf(key).filter(([name]) => !options.has(name))) {
      options.set(name, `${label} (${titleOf(key, table)})`);
      homes.set(name, key);
    }
  }
  const choose = (/** @type {string} */ name) => {
    put(path, name);
    if (homes.has(name)) put([...path.slice(0, 3), "table"], homes.get(name));
    giveColumnItsKey(name);
    changed();
  };
  return dropdown(get(path) ?? "", [["", "–"], ...options], choose, { id: idOf(path) });
}
