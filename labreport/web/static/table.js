// A table to type or paste into. Cells stay text: the server reads the numbers.

import { columnChoice, columnLabel, heading, inReadingsUnits, unitOf } from "./columns.js";
import { button, dropping, filePicker, h, iconButton, idOf, onPhone } from "./dom.js";
import { NUMERIC, VERBATIM } from "./fields.js";
import { importFiles, importText } from "./importing.js";
import { changed, moved, changedUndoably, typed } from "./live.js";
import { columnName } from "./names.js";
import { get, put } from "./state.js";
import { say, setup } from "./words.js";

let menu = null; // the id of the row whose actions are shown

/** Return the editor of the table at `path`. Until something is typed, a table that is absent has these columns. */
export function tableEditor(path, columns = []) {
  const table = get(path) ?? { columns: inReadingsUnits(structuredClone(columns), path), rows: [], locked: false };
  if (table.locked) return h("p", {}, say("table.locked"));
  const edit = () => {
    put(path, table);
    return table;
  };
  const take = (files) => importFiles(files, { table, edit, path });
  return h("div", { class: "table", ...dropping(take) },
    table.columns.length > 0 && new Grid(table, edit, path).element(),
    h("div", { class: "beneath" }),
    h("div", { class: "table-tools" },
      columnChoice(table, edit, path), filePicker(say("table.import"), `${idOf(path)}:file`, take, { multiple: true })));
}

/** Change the sign of the cell that has the focus: a phone's keypad may have no minus. */
export function turnSign() {
  const cell = document.activeElement;
  if (!cell.matches("td input[inputmode]")) return;
  cell.value = /^[-−]/.test(cell.value) ? cell.value.slice(1) : `-${cell.value}`;
  cell.dispatchEvent(new Event("input"));
}

/** Go to the next cell, or else to the first one: an iPhone's keypad has no Enter. */
export function nextCell() {
  const cell = document.activeElement;
  if (cell.matches("td input")) cell.dispatchEvent(new KeyboardEvent("keydown", { key: cell.matches("[inputmode]") ? "Tab" : "Enter" }));
  else document.querySelector(".readings td input")?.focus();
}

/** Below the table's rows stands an empty one, which joins them when something is typed in it. */
class Grid {
  constructor(table, edit, path) {
    Object.assign(this, { table, edit, path, body: h("tbody"), shown: 0, firstColumn: null });
    const isOwn = path[0] === "more" && path[1] === "tables";
    this.excludes = isOwn || (path[0] === "runs" && path[2] === "readings");
    this.groupBy = isOwn && get([...path.slice(0, 3), "group_by"]);
  }

  element() {
    this.extend();
    const heads = this.table.columns.map((_, place) => heading(this.table, this.edit, this.path, place));
    const head = h("tr", {}, h("th", { scope: "col" }, say("table.row")), heads, this.excludes && h("td"));
    const onpointerdown = () => (this.firstColumn = null);
    return h("div", { class: "scroll", onpointerdown }, h("table", {}, h("thead", {}, head), this.body));
  }

  extend() {
    const { rows } = this.table;
    const wanted = Math.min(rows.length + (!rows.length || rows.at(-1).cells.some(Boolean) ? 1 : 0), setup.limits.rows);
    for (; this.shown < wanted; this.shown++) this.body.append(...this.row(this.shown).filter(Boolean));
  }

  blank() {
    return { cells: this.table.columns.map(() => ""), excluded: null };
  }

  rowToEdit(place) {
    return (this.edit().rows[place] ??= this.blank());
  }

  row(place) {
    const [path, number] = [[...this.path, place], place + 1];
    const excluded = this.table.rows[place]?.excluded ?? null;
    const toggleMenu = () => {
      menu = menu === idOf(path) ? null : idOf(path);
      moved(idOf([...path, "menu"]));
    };
    const exclude = () => {
      const row = this.rowToEdit(place);
      Object.assign(row, { excluded: excluded === null ? row.formerReason ?? "" : null, formerReason: row.excluded ?? undefined });
      changed(idOf([...path, excluded === null ? "reason" : "exclude"]));
    };
    const tool = (name, column) => ({ id: idOf([...path, name]), tabindex: -1, onkeydown: (event) => this.leaveTool(event, place, column) });
    const opener = button(String(number), toggleMenu, {
      ...tool("menu", 0), class: "row-number", "aria-label": say("table.menu", { row: number }), "aria-expanded": String(menu === idOf(path)),
    });
    const excluder = iconButton("⊘", say("table.exclude", { row: number }), exclude, {
      ...tool("exclude", this.table.columns.length - 1), "aria-pressed": String(excluded !== null),
    });
    return [
      h("tr", { id: idOf(path), class: excluded !== null && "excluded" }, h("th", { scope: "row" }, opener),
        this.table.columns.map((_, column) => h("td", {}, this.cell(place, column))),
        this.excludes && h("td", { class: "tools" }, excluder)),
      excluded !== null && this.wide(this.reason(place, excluded)),
      menu === idOf(path) && this.wide(this.actions(place)),
    ];
  }

  wide(content) {
    return h("tr", {}, h("td"), h("td", { colspan: this.table.columns.length + Number(this.excludes), class: "wide" }, content));
  }

  reason(place, value) {
    const oninput = (event) => {
      this.rowToEdit(place).excluded = event.target.value;
      typed();
    };
    const onkeydown = (event) => event.key === "Enter" && this.focus(place + 1, 0);
    const label = say("table.reason");
    return h("input", { id: idOf([...this.path, place, "reason"]), value, oninput, onkeydown, placeholder: label, "aria-label": label });
  }

  /** Deleting takes two taps in two places, so that a slip of the finger deletes nothing. */
  actions(place) {
    const [path, row] = [[...this.path, place], place + 1];
    const insert = () => {
      menu = null;
      if (this.table.rows.length < setup.limits.rows) this.edit().rows.splice(place, 0, this.blank());
      changed(idOf([...path, 0]));
    };
    const drop = () => {
      menu = null;
      this.edit().rows.splice(place, 1);
      changedUndoably(say("table.removed", { row }), idOf([...path, "menu"]));
    };
    return h("div", { class: "choices" },
      button(say("table.insert"), insert, { id: idOf([...path, "insert"]) }),
      button(say("table.remove", { row }), drop, { id: idOf([...path, "remove"]) }));
  }

  cell(place, column) {
    const about = this.table.columns[column];
    const name = `${columnLabel(about)} ${unitOf(about, this.path)}`.trim();
    const oninput = (event) => {
      this.rowToEdit(place).cells[column] = event.target.value;
      this.extend();
      typed();
    };
    const onpaste = (event) => {
      const target = { table: this.table, edit: this.edit, path: this.path, row: place, column };
      if (importText(event.clipboardData.getData("text/plain"), target)) event.preventDefault();
    };
    const holdsWords = !about.name && !about.unit && [about.header, columnName(about)].includes(this.groupBy);
    return h("input", {
      ...(holdsWords ? VERBATIM : NUMERIC), id: idOf([...this.path, place, column]), value: this.table.rows[place]?.cells[column] ?? "",
      enterkeyhint: "next", "aria-label": say("table.cell", { column: name, row: place + 1 }),
      oninput, onpaste, onkeydown: (event) => this.move(event, place, column),
    });
  }

  /** Keys move as in a spreadsheet. A phone's keypad has no Tab, so there Enter takes its place. */
  move(event, place, column) {
    const { key, shiftKey, target } = event;
    const width = this.table.columns.length;
    const step = shiftKey ? -1 : 1;
    const isSelected = target.selectionStart === 0 && target.selectionEnd === target.value.length;
    let to;
    if (key === "Tab" || (key === "Enter" && onPhone())) {
      const index = place * width + column + step;
      to = [Math.floor(index / width), index % width];
      this.firstColumn = to[0] === place ? this.firstColumn ?? column : null;
    } else if (key === "Enter") {
      to = [place + step, this.firstColumn ?? column];
      this.firstColumn = null;
    } else if (key === "ArrowUp" || key === "ArrowDown") {
      to = [place + (key === "ArrowUp" ? -1 : 1), column];
    } else if (key === "ArrowLeft" && !shiftKey && (isSelected || target.selectionEnd === 0)) {
      to = [place, column ? column - 1 : "menu"];
    } else if (key === "ArrowRight" && !shiftKey && (isSelected || target.selectionStart === target.value.length)) {
      to = [place, column + 1 < width ? column + 1 : "exclude"];
    }
    if (key === "F2") target.setSelectionRange(target.value.length, target.value.length);
    if (key.startsWith("Arrow")) this.firstColumn = null;
    if (to && this.focus(...to)) event.preventDefault();
  }

  leaveTool(event, place, column) {
    if (["ArrowLeft", "ArrowRight"].includes(event.key) && this.focus(place, column)) event.preventDefault();
  }

  focus(place, column) {
    const element = document.getElementById(idOf([...this.path, place, column]));
    element?.focus();
    element?.select?.();
    element?.scrollIntoView({ block: "nearest", inline: "nearest" });
    return Boolean(element);
  }
}
