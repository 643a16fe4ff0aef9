// A table of readings to type or paste into. Cells stay text: the server reads the numbers.

import { ask } from "./api.js";
import { cellsOf, hasHeader } from "./clipboard.js";
import { button, h, idOf } from "./dom.js";
import { NUMERIC, checkbox, group, input } from "./fields.js";
import { changed } from "./live.js";
import { hush, tell, tellFailure } from "./status.js";
import { state } from "./store.js";
import { say } from "./words.js";

const PRESSURES = ["dp", "p_in", "p_out", "vacuum"];
const SIGNED = ["p_in", "height"];

/** `name` is "readings" or "points". */
export function tableGroup(name, limits, ...more) {
  const table = state.form.runs[state.run][name];
  const path = ["runs", state.run, name];
  const content = table.locked ? h("p", {}, say("table.locked")) : new Grid(table, path, limits.rows).elements();
  const section = group(say(`table.${name}`), { id: idOf(path) }, h("p", { class: "hint" }, say(`table.${name}_hint`)), content);
  section.append(...more.filter(Boolean), ...(table.locked ? [] : [columnChoice(table, path)]));
  return section;
}

class Grid {
  constructor(table, path, mostRows) {
    Object.assign(this, { table, path, mostRows, body: h("tbody"), last: null });
  }

  elements() {
    this.table.rows.forEach((row, place) => this.body.append(...this.row(row, place)));
    this.invite();
    const heads = this.table.columns.map((column) => h("th", { scope: "col" }, ...heading(column)));
    const head = h("tr", {}, h("th", { scope: "col" }, say("table.row")), heads, h("td"));
    const signed = this.table.columns.some((column) => SIGNED.includes(column.name));
    return [
      h("div", { class: "scroll" }, h("table", {}, h("thead", {}, head), this.body)),
      signed && button(say("table.sign"), () => this.turnSign()), // a phone's keypad may have no minus
    ];
  }

  /** Keep an empty row at the end. */
  invite() {
    const { rows } = this.table;
    if (rows.length < this.mostRows && (!rows.length || rows.at(-1).cells.some(Boolean))) {
      rows.push(this.blank());
      this.body.append(...this.row(rows.at(-1), rows.length - 1));
    }
  }

  blank() {
    return { cells: this.table.columns.map(() => ""), excluded: null };
  }

  row(row, place) {
    const path = [...this.path, place];
    const number = place + 1;
    const cells = this.table.columns.map((_, column) => h("td", {}, this.cell(row, place, column)));
    const excluded = row.excluded !== null;
    const exclude = () => {
      row.excluded = excluded ? null : "";
      changed(idOf([...path, excluded ? "exclude" : "reason"]));
    };
    const remove = () => {
      this.table.rows.splice(place, 1);
      changed();
    };
    const tool = (sign, action, act, more) => {
      const label = say(`table.${action}`, { row: number });
      return button(sign, act, { id: idOf([...path, action]), class: "icon", title: label, "aria-label": label, ...more });
    };
    const tools = h("td", { class: "tools" },
      this.path[2] === "readings" && tool("⊘", "exclude", exclude, { "aria-pressed": String(excluded) }),
      tool("×", "remove", remove));
    const line = h("tr", { id: idOf(path), class: excluded && "excluded" }, h("th", { scope: "row" }, number), cells, tools);
    if (!excluded) return [line];
    const why = say("table.reason");
    const reason = input(row, "excluded", [...path, "reason"], { placeholder: why, "aria-label": why });
    return [line, h("tr", {}, h("td"), h("td", { colspan: cells.length + 1, class: "reason" }, reason))];
  }

  cell(row, place, column) {
    const label = say("table.cell", { column: heading(this.table.columns[column]).map((part) => part.textContent ?? part).join(" "), row: place + 1 });
    const field = input(row.cells, column, [...this.path, place, column], {
      ...NUMERIC, enterkeyhint: "next", "aria-label": label,
      onkeydown: (event) => this.move(event, place, column),
      onpaste: (event) => this.paste(event, place, column),
      onfocus: () => (this.last = field),
    });
    field.addEventListener("input", () => this.invite());
    return field;
  }

  move(event, place, column) {
    const next = column + 1 < this.table.columns.length ? [place, column + 1] : [place + 1, 0];
    const target = { Enter: next, ArrowDown: [place + 1, column], ArrowUp: [place - 1, column] }[event.key];
    if (!target) return;
    event.preventDefault();
    const field = document.getElementById(idOf([...this.path, ...target]));
    field?.focus();
    field?.select();
  }

  turnSign() {
    if (!this.last) return;
    this.last.value = /^[-−]/.test(this.last.value) ? this.last.value.slice(1) : `-${this.last.value}`;
    this.last.dispatchEvent(new Event("input"));
    this.last.focus();
  }

  paste(event, place, column) {
    const text = event.clipboardData.getData("text/plain");
    const lines = cellsOf(text, this.table.columns.length - column);
    if (lines.flat().length < 2) return;
    event.preventDefault();
    hush("paste");
    if (hasHeader(lines)) return this.replace(text);
    const widest = Math.max(...lines.map((cells) => cells.length));
    if (column + widest > this.table.columns.length) return tell("paste", "error", say("table.too_wide"));
    if (place + lines.length > this.mostRows) return tell("paste", "error", say("declined.rows", { rows: this.mostRows }));
    lines.forEach((cells, offset) => {
      (this.table.rows[place + offset] ??= this.blank()).cells.splice(column, cells.length, ...cells);
    });
    changed();
  }

  /** A table with headers brings its own columns and units. */
  async replace(text) {
    try {
      const pasted = await ask("paste", { text });
      if (this.table.rows.some((row) => row.cells.some(Boolean)) && !confirm(say("table.replace"))) return;
      Object.assign(this.table, pasted);
      changed();
    } catch (failure) {
      tellFailure("paste", failure);
    }
  }
}

function heading(column) {
  if (!column.name) return [column.header, h("small", {}, say("table.ignored"))];
  const [, name, repeat] = column.name.match(/^(.*?)(\d*)$/);
  const { fields } = state.form;
  const inherited = PRESSURES.includes(name) && state.base.facts.units[name] === state.base.facts.units.dp;
  const unit = column.unit || fields[`units.${inherited ? "dp" : name}`] || state.base.facts.units[name];
  return [`${say(`column.${name}`)} ${repeat}`.trim(), h("small", {}, unit ? `in ${unit}` : "")];
}

function columnChoice(table, path) {
  const toggle = (offered, wanted) => {
    const place = table.columns.findIndex((column) => column.name === offered.name);
    if (wanted) {
      table.columns.push({ ...offered });
      table.rows.forEach((row) => row.cells.push(""));
    } else if (!table.rows.some((row) => row.cells[place]) || confirm(say("table.drop_column"))) {
      table.columns.splice(place, 1);
      table.rows.forEach((row) => row.cells.splice(place, 1));
    }
    changed();
  };
  const id = idOf([...path, "columns"]);
  const boxes = state.base.facts.columns.offered.map((offered) => {
    const present = table.columns.some((column) => column.name === offered.name);
    return checkbox(say(`column.${offered.name}`), `${id}/${offered.name}`, present, (wanted) => toggle(offered, wanted));
  });
  return h("details", { "data-name": id }, h("summary", {}, say("table.columns")), h("div", { class: "choices" }, boxes));
}
