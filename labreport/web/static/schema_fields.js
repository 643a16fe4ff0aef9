// Forms that are built from the protocol's schema, as the server describes it. No key is named here.

import { button, fold, h, hint, iconButton, idOf, unfold } from "./dom.js";
import { NUMERIC, adder, dropdown, input, labelled, quantity, select } from "./fields.js";
import { changed, changedUndoably } from "./live.js";
import { axisField, formulaField } from "./name_fields.js";
import { optionsOf } from "./options.js";
import { photoField } from "./photos.js";
import { childPath, fitting } from "./places.js";
import { constantHint, recipeChoice } from "./recipes.js";
import { addNamedEntry, entryTitle, partNameField, renameEntry } from "./renaming.js";
import { get, isFilled, put, remove } from "./state.js";
import { tableEditor } from "./table.js";
import { say } from "./words.js";

const NESTED = ["record", "list", "table"];
const chosen = new Map(); // which alternative the user has picked for a field that is still empty

/** Return the fields of a mapping. `only` and `without` choose among its keys. */
export function recordFields(shape, path, { only, without = [] } = {}) {
  const present = Object.keys(get(path) || {});
  const known = (only ?? Object.keys(shape.keys)).filter((key) => shape.keys[key] && !without.includes(key));
  const isThere = (key) => present.includes(key) || isFilled(get(childPath(path, key)));
  const own = only ? [] : present.filter((key) => !Object.hasOwn(shape.keys, key) && !without.includes(key));
  const absent = shape.sparse ? known.filter((key) => !isThere(key)) : [];
  const shown = known.filter((key) => !absent.includes(key));
  const isNested = (key) => !shape.keys[key].open && NESTED.includes(fitting(shape.keys[key], get(childPath(path, key))).kind);
  return [
    // What has no parts of its own comes first.
    [...shown.filter((key) => !isNested(key)), ...shown.filter(isNested)].map((key) => {
      const at = childPath(path, key);
      return field(shape.keys[key], at, shape.sparse ? [removeButton(at, shape.keys[key].label)] : []);
    }),
    own.map((name) => ownEntry(shape, path, name)),
    absent.length > 0 && knownKeyChoice(shape, path, absent),
    !only && shape.others && ownKeyAdder(shape, path),
  ];
}

/** Return one field with its label. `tools` are buttons that act on it as a whole. */
export function field(declared, path, tools = []) {
  const value = get(path);
  const picked = !isFilled(value) && declared.options?.[chosen.get(idOf(path))];
  const shape = { ...declared, ...(picked || fitting(declared, value)), label: declared.label };
  const other = declared.kind === "either" && !isFilled(value) && otherWay(declared, shape, path);
  if (value && !holds(shape, value)) {
    const text = h("output", { id: idOf(path) }, say("form.kept"));
    return labelled(shape.label, text, null, tools.length ? tools : removeButton(path, shape.label));
  }
  if (NESTED.includes(shape.kind)) {
    const actions = (other || tools.length > 0) && h("p", { class: "actions" }, other, tools.map(withWords));
    const title = [shape.label, isFilled(value) && h("span", { class: "filled", "aria-hidden": "true" }, "\u00a0●")];
    return fold(idOf(path), title, Boolean(shape.open), hint(shape.hint), nested(shape, path), actions);
  }
  if (shape.kind === "range") return range(shape, path);
  return [labelled(shape.label, control(shape, path), shape.hint, ...tools), other];
}

function holds(shape, value) {
  if (shape.kind === "table") return Boolean(value._table);
  if (["list", "range"].includes(shape.kind)) return Array.isArray(value);
  return shape.kind === "record" ? typeof value === "object" && !Array.isArray(value) : typeof value === "string";
}

function control(shape, path) {
  if (shape.from === "quantities") return axisField(path);
  if (shape.isPart && !/[,;]/.test(get(path))) return partNameField(path);
  if (shape.from) return select(path, [["", "–"], ...optionsOf(shape.from)]);
  switch (shape.kind) {
    case "quantity": return quantity(shape, path, shape.label);
    case "choice": return select(path, [["", say("form.unset")], ...shape.options]);
    case "image": return photoField(path);
    case "lines": return input(path, { rows: 3 });
    case "number": return input(path, NUMERIC);
    case "formula": return formulaField(path);
    default: return input(path, { autocomplete: "off", placeholder: shape.sample });
  }
}

function nested(shape, path) {
  if (shape.kind === "table") return tableEditor([...path, "_table"], shape.columns);
  if (shape.kind === "list") return list(shape, path);
  return [path.at(-1) === "formulas" && recipeChoice(path), recordFields(shape, path)];
}

/** A range is two numbers. One that was written as a single text stays so. */
function range(shape, path) {
  if (get(path)?.length === 1 && /\d.*(?:…|\.\.|[-–—;]|to|bis|,\d+,).*\d/.test(get(path)[0])) {
    return labelled(shape.label, input([...path, 0]), shape.hint);
  }
  // The upper end's unit also holds for the lower.
  const unit = get([...path, 1])?.match?.(/\d\s+(\S.*)$/)?.[1];
  const lent = unit ? { bare: [], default: unit } : {};
  const end = (place, key) => {
    const label = say(key, { name: shape.label });
    return field({ ...shape.item, ...(place ? {} : lent), label, signed: !place }, [...path, place]);
  };
  return h("div", { class: "group ends", id: idOf(path) }, end(0, "form.from"), end(1, "form.to"));
}

function list(shape, path) {
  const items = get(path) || [];
  const move = (place) => {
    items.splice(place - 1, 0, ...items.splice(place, 1));
    changed(`${idOf([...path, Math.max(place - 1, 1)])}:up`);
  };
  const add = () => {
    put([...path, items.length], "");
    const at = [...path, get(path).length - 1];
    unfold(idOf(at));
    changed(idOf(at));
  };
  return [
    items.map((_, place) => {
      const [at, label] = [[...path, place], `${shape.entry ?? say("form.entry")} ${place + 1}`];
      const up = place > 0 && iconButton("↑", say("form.up", { name: label }), () => move(place), { id: `${idOf(at)}:up` });
      return field({ from: shape.itemsFrom, isPart: shape.listsParts, sample: shape.sample, ...shape.item, label }, at, [up, removeButton(at, label)].filter(Boolean));
    }),
    h("p", {}, button(`+ ${shape.entry ?? say("form.entry")}`, add, { id: `${idOf(path)}:add` })),
  ];
}

/** An entry whose name the user chose. Where the schema allows none, it can only be removed. */
function ownEntry(shape, path, name) {
  const at = [...path, name];
  const renameIt = () => {
    const key = renameEntry(path, name);
    if (key) showEntry([...path, key]);
  };
  const known = optionsOf(shape.namesFrom).find(([value]) => value === name)?.[1];
  const title = entryTitle(path, name);
  const label = known && known !== name ? `${known} (${name})` : title;
  const tools = [iconButton("✎", say("form.rename", { name: title }), renameIt, { id: `${idOf(at)}:rename` }), removeButton(at, title)];
  return field({ kind: "text", sample: shape.sample, ...shape.others, ...constantHint(path, name), label }, at, tools);
}

function knownKeyChoice(shape, path, absent) {
  const options = [["", say("form.choose")], ...absent.map((key) => [key, shape.keys[key].label])];
  const add = (key) => {
    const at = childPath(path, key);
    put(at, at[0] === "fields" ? shape.keys[key].options[0][0] : "");
    showEntry(at);
  };
  return h("p", {}, dropdown("", options, add, { id: `${idOf(path)}:choose`, "aria-label": say("form.choose") }));
}

function ownKeyAdder(shape, path) {
  const options = shape.namesFrom && optionsOf(shape.namesFrom);
  const parts = [{ label: shape.entry ?? say("form.name"), options }];
  if (shape.others.kind === "formula") parts.push({ label: say("form.unit") });
  const add = (name, unit) => {
    const key = addNamedEntry(path, name, unit);
    if (key) showEntry([...path, key]);
  };
  return adder(idOf(path), say("form.add"), parts, add);
}

function showEntry(path) {
  unfold(idOf(path));
  changed(idOf(path));
}

function removeButton(path, name) {
  const drop = () => {
    remove(path);
    changedUndoably(say("form.removed", { name }));
  };
  return iconButton("×", say("form.remove", { name }), drop, { id: `${idOf(path)}:remove` });
}

/** Below a group of fields there is room to say what a button does. */
function withWords(tool) {
  tool.className = "quiet";
  tool.textContent = tool.title;
  return tool;
}

function otherWay(declared, shape, path) {
  const next = (declared.options.findIndex((option) => option.kind === shape.kind) + 1) % declared.options.length;
  const pick = () => {
    chosen.set(idOf(path), next);
    remove(path);
    unfold(idOf(path));
    changed(idOf(path));
  };
  const { kind, others } = declared.options[next];
  return button(say(`form.as.${others ? "named" : NESTED.includes(kind) ? kind : "value"}`), pick, { class: "link" });
}

/** Return what a rig file fixes, to be read and not edited. */
export function fixedFields(declared, value) {
  const shape = fitting(declared ?? {}, value);
  if (typeof value === "string") return shape.options?.find(([one]) => one === value)?.[1] ?? value;
  if (value._table) {
    const { columns, rows, locked } = value._table;
    const lines = [columns.map((column) => column.header), ...rows.map((row) => row.cells)];
    return locked ? say("form.kept") : lines.map((cells) => h("div", {}, cells.join("; ")));
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => fixedFields(shape.item, item));
    const isShort = items.every((item) => typeof item === "string" && item.length < 16);
    return isShort ? items.join(shape.kind === "range" ? " … " : "; ") : items.map((item) => h("div", {}, item));
  }
  return h("dl", { class: "fixed" }, Object.entries(value).map(([key, inner]) => {
    const known = Object.hasOwn(shape.keys ?? {}, key) ? shape.keys[key] : null;
    const text = fixedFields(known ?? shape.others, inner);
    return h("div", { class: typeof text === "string" && "line" }, h("dt", {}, known?.label ?? key), h("dd", {}, text));
  }));
}
