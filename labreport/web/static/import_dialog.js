// The preview of a pasted or dropped table, in which the user says what its columns are and where its rows go.

import { columnKey, columnLabel, followReadings, hasValues, isReadings, knownColumn, makeColumn, ownName, unitOf, unitsByKey, unitsFor, withUnit } from "./columns.js";
import { button, fill, h, hint } from "./dom.js";
import { dropdown, labelled, unitOptions } from "./fields.js";
import { dropEmptyColumns, guessColumns, targetAt, turned, writeRows } from "./importing.js";
import { changedUndoably } from "./live.js";
import { addRun } from "./run.js";
import { get, put, state } from "./state.js";
import { say, setup } from "./words.js";

const SHOWN_ROWS = 6;

const isGauge = (column) => knownColumn(column)?.essential || state.facts.raw?.includes(ownName(column));

/** `tables` are those that the text or file holds, each with `columns` and `rows`. Resolves to whether one was taken. */
export function showImportDialog(tables, target) {
  const dialog = h("dialog", { id: "import", "aria-labelledby": "import-title", onclose: () => dialog.remove() });
  document.body.append(dialog);
  new Preview(dialog, tables, target).draw();
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(Boolean(dialog.returnValue))));
}

class Preview {
  constructor(dialog, tables, target) {
    Object.assign(this, { dialog, tables, target, draftId: state.id, runId: target.path[0] === "runs" && state.form.runs[target.path[1]]?.id });
    this.findTable();
    this.choose(0);
  }

  /** Another tab may have changed the draft, and with it the table and its place. Return whether it is still there. */
  findTable() {
    const path = [...this.target.path];
    if (state.id !== this.draftId) return false;
    if (path[0] === "runs") path[1] = state.form.runs.findIndex((run) => run.id === this.runId);
    if (path[1] === -1) return false;
    const table = get(path) ?? this.target.table;
    const edit = () => {
      put(path, table);
      return table;
    };
    this.target = { ...this.target, table, edit, path };
    return !table.locked;
  }

  get filled() {
    return this.target.table.rows.findLastIndex((row) => row.cells.some(Boolean)) + 1;
  }

  get modes() {
    const mayAdd = isReadings(this.target.path) && state.form.runs.length < setup.limits.runs;
    return ["append", "overwrite", "replace", ...(mayAdd ? ["new_run"] : [])];
  }

  /** Until the user chooses, columns that make no whole rows go beside the table's rows, and not below them. */
  get mode() {
    if (this.chosenMode) return this.chosenMode;
    const { table, isFurther } = this.target;
    const keys = this.picks.filter(Boolean).map(columnKey);
    const typed = table.columns.filter((_, place) => hasValues(table, place));
    const gauges = typed.filter(isGauge);
    const hasOtherGauge = this.picks.some((pick) => pick && isGauge(pick) && !typed.map(columnKey).includes(columnKey(pick)));
    const isPart = !hasOtherGauge && (gauges.length ? gauges : typed).some((column) => !keys.includes(columnKey(column)));
    if (keys.length && (isPart || !typed.some((column) => keys.includes(columnKey(column))))) return "overwrite";
    return isFurther && this.modes.includes("new_run") ? "new_run" : "append";
  }

  choose(place) {
    const source = this.tables[place];
    Object.assign(this, { place, source, picks: guessColumns(source, this.target), from: 1, to: source.rows.length });
  }

  get rows() {
    return this.source.rows.slice(Math.max(this.from, 1) - 1, this.to);
  }

  get firstRow() {
    return { append: this.filled, replace: 0, new_run: 0, overwrite: this.target.row ?? 0 }[this.mode];
  }

  /** Return a listener that makes a change, and shows it. */
  act(change) {
    return (value) => {
      const { id } = document.activeElement;
      const scrolled = this.dialog.querySelector(".scroll").scrollLeft;
      change(value);
      this.draw();
      this.dialog.querySelector(".scroll").scrollLeft = scrolled;
      document.getElementById(id)?.focus();
    };
  }

  draw() {
    const { rows } = this;
    const obstacle = this.obstacle();
    const lines = rows.slice(0, SHOWN_ROWS).map((cells) =>
      h("tr", {}, cells.map((cell, place) => h("td", { class: !this.picks[place] && "unused" }, cell))));
    const heads = this.source.columns.map((_, place) => this.heading(place));
    fill(this.dialog,
      h("h2", { id: "import-title" }, say("import.title"), this.target.name && `: ${this.target.name}`), hint(say("import.hint")), this.tableChoice(),
      h("div", { class: "scroll" }, h("table", {}, h("thead", {}, h("tr", {}, heads)), h("tbody", {}, lines))),
      hint(rows.length > SHOWN_ROWS && say("import.more", { count: rows.length - SHOWN_ROWS })),
      this.rowChoice(), this.modeChoice(),
      obstacle && h("p", { class: "notice is-warning" }, obstacle),
      h("p", { class: "actions" },
        button(say("import.take"), () => this.take(), { id: "import-take", class: "primary", disabled: Boolean(obstacle) }),
        button(say("import.cancel"), () => this.dialog.close(), { id: "import-cancel" }),
        !this.source.columns.some((column) => column.header) && this.source.rows.length <= setup.limits.columns &&
          button(say("import.turn"), this.act(() => this.turn()), { id: "import-turn" })));
  }

  turn() {
    this.tables[this.place] = turned(this.source.rows);
    this.choose(this.place);
  }

  tableChoice() {
    const options = this.tables.map(({ sheet, rows }, place) =>
      [String(place), say("import.table", { number: place + 1, sheet: sheet ?? "", rows: rows.length })]);
    const choice = dropdown(String(this.place), options, this.act((place) => this.choose(Number(place))), { id: "import-table" });
    return this.tables.length > 1 && labelled(say("import.which"), choice);
  }

  rowChoice() {
    const end = (name) => labelled(say(`import.${name}`), h("input", {
      id: `import-${name}`, type: "number", min: 1, max: this.source.rows.length, value: this[name],
      oninput: (event) => (this[name] = Number(event.target.value)),
      // A redraw at once would swallow the click that ended the typing.
      onchange: () => setTimeout(this.act(() => {}), 250),
    }));
    return this.source.rows.length > SHOWN_ROWS && h("div", { class: "ends" }, end("from"), end("to"));
  }

  modeChoice() {
    const options = this.modes.map((mode) => [mode, say(`import.${mode}`, { row: (this.target.row ?? 0) + 1 })]);
    const choice = dropdown(this.mode, options, this.act((mode) => (this.chosenMode = mode)), { id: "import-mode" });
    return this.filled > 0 && labelled(say("import.where"), choice);
  }

  heading(place) {
    const { table, path } = this.target;
    const [found, pick] = [this.source.columns[place], this.picks[place]];
    const title = found.header || say("import.column", { number: place + 1 });
    // A formula must be able to name the column.
    const name = ownName(found).replace(/[^\p{L}\p{N}_]+/gu, "_").replace(/^[_\d]+|_$/g, "");
    const own = name && makeColumn(name, found.unit, false);
    const offered = [...table.columns, ...state.facts.columns.offered, pick, own].filter(Boolean);
    const byKey = new Map();
    for (const column of offered) if (!byKey.has(columnKey(column))) byKey.set(columnKey(column), column);
    const options = [...byKey].map(([key, column]) => [key, column === own ? say("import.own", { name }) : columnLabel(column)]);
    const assign = (key) => {
      const column = byKey.get(key);
      const fits = column && found.unit && (!knownColumn(column) || unitsFor(column).includes(found.unit));
      this.picks[place] = column ? withUnit(column, fits ? found.unit : unitOf(column, path)) : null;
    };
    return h("th", { scope: "col" }, h("span", {}, title),
      dropdown(pick ? columnKey(pick) : "", [["", say("import.skip")], ...options], this.act(assign), {
        id: `import-column${place}`, "aria-label": title,
      }),
      pick && dropdown(unitOf(pick, path), unitOptions(unitsFor(pick)), this.act((unit) => (this.picks[place] = withUnit(pick, unit))), {
        id: `import-unit${place}`, "aria-label": say("unit_of", { name: title }),
      }));
  }

  obstacle() {
    if (!this.findTable()) return say("import.gone");
    const picks = this.picks.filter(Boolean);
    const keys = picks.map(columnKey);
    const twice = picks.find((_, place) => keys.indexOf(keys[place]) < place);
    if (!picks.length || !this.rows.length) return say("import.nothing");
    if (twice) return say("import.twice", { name: columnLabel(twice) });
    if (new Set([...keys, ...this.target.table.columns.map(columnKey)]).size > setup.limits.columns) return say("table.too_wide");
    return this.firstRow + this.rows.length > setup.limits.rows && say("declined.rows", { rows: setup.limits.rows });
  }

  take() {
    if (this.obstacle()) return this.draw();
    this.dialog.close("taken");
    const { mode, firstRow } = this;
    if (mode === "new_run") {
      addRun();
      this.target = targetAt(["runs", state.run, "readings"]);
    }
    const table = this.target.edit();
    const [isFresh, units] = [mode === "replace" || !this.filled, unitsByKey(table, this.target.path)];
    if (mode === "replace") table.rows = [];
    writeRows(this.target, this.picks, this.rows, firstRow);
    if (isFresh && this.picks.filter(Boolean).length > 1 && this.source.columns.some((column) => column.header)) dropEmptyColumns(table);
    followReadings(this.target.path, units);
    changedUndoably(say("import.done", { count: this.rows.length }));
  }
}
