// Labelled controls that write straight into the form.

import { h, idOf } from "./dom.js";
import { changed, typed } from "./live.js";
import { get, put, state } from "./state.js";
import { say, setup } from "./words.js";

export const VERBATIM = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };
export const NUMERIC = { ...VERBATIM, inputmode: "decimal" };

const pickedUnits = new Map(); // of fields that have no number yet

/** Return the field for the text at a path. With `rows` it takes several lines. */
export function input(path, properties = {}) {
  const oninput = (event) => {
    put(path, event.target.value);
    typed();
  };
  return h(properties.rows ? "textarea" : "input", { id: idOf(path), value: get(path) ?? "", oninput, ...properties });
}

/** Return a list to choose from. `options` are pairs of value and text; a value that is none of them is added. */
export function dropdown(value, options, choose, properties = {}) {
  const all = options.some(([one]) => one === value) ? options : [[value, value || "–"], ...options];
  const onchange = (event) => choose(event.target.value);
  return h("select", { value, onchange, ...properties }, all.map(([one, text]) => h("option", { value: one }, text)));
}

export function select(path, options, properties = {}) {
  const choose = (value) => {
    put(path, value);
    changed();
  };
  return dropdown(get(path) ?? "", options, choose, { id: idOf(path), ...properties });
}

export const unitOptions = (units) => units.map((unit) => [unit, unit || "–"]);

/** Return the unit of a number that is typed without one; "" if the protocol gives none. */
export function bareUnit(shape, path = []) {
  const units = path[0] === "pumps" || path[1] === "rig" ? state.facts.rig_units : state.facts.units;
  return shape.bare.map((key) => units[key]).find(Boolean) ?? shape.default ?? "";
}

/** Return a number with the choice of its unit. They are stored as one text, such as "1,5 m". */
export function quantity(shape, path, label, usual = bareUnit(shape, path) || shape.example) {
  const [text, key] = [get(path) ?? "", `${state.id} ${idOf(path)}`];
  const units = shape.units ?? [...new Set(["", usual, ...setup.units.flat()])];
  const own = units.find((unit) => unit && text.endsWith(unit) && /^[-−+±\d.,\s]*[\d.,]\s*$/.test(text.slice(0, -unit.length)) &&
    !(/^\d/.test(unit) && !text.endsWith(` ${unit}`)));
  const hasUnit = (typedText) => /(?![eE][-+\d])[\p{L}°]/u.test(typedText) || /^[^±]*%/.test(typedText);
  const write = () => {
    const value = number.value.trim();
    unit.hidden = hasUnit(value); // a unit that is typed goes before the one that is chosen
    pickedUnits.set(key, unit.value);
    put(path, value && !unit.hidden ? `${value} ${unit.value}`.trim() : value);
    typed();
  };
  const number = h("input", { ...NUMERIC, id: idOf(path), value: own ? text.slice(0, -own.length).trim() : text, oninput: write });
  // A phone's keypad for numbers may have no minus.
  if (shape.signed) number.removeAttribute("inputmode");
  const unit = dropdown(own ?? (text ? bareUnit(shape, path) : pickedUnits.get(key) ?? usual), unitOptions(units), write, {
    id: `${idOf(path)}:unit`, "aria-label": say("unit_of", { name: label }), hidden: hasUnit(number.value),
  });
  return h("div", { class: "quantity" }, number, unit);
}

export function labelled(text, control, hint, ...tools) {
  const target = control.id ? control : control.querySelector("[id]");
  const shown = tools.length ? h("div", { class: "with-tools" }, control, tools) : control;
  return h("div", { class: "field" }, h("label", { for: target.id }, text), shown, hint && h("small", {}, hint));
}

export function checkbox(text, id, checked, toggle) {
  const box = h("input", { type: "checkbox", id, checked, onchange: (event) => toggle(event.target.checked) });
  return h("label", { class: "check" }, box, text);
}

/** Return fields that belong together. */
export function group(title, properties, ...content) {
  return h("fieldset", { class: "group", ...properties }, h("legend", {}, title), content);
}

/** Return inputs for what a new entry needs, and the button that hands their texts to `add`. */
export function adder(id, text, parts, add) {
  const submit = () => {
    const values = inputs.map((one) => one.value.trim());
    if (!values[0]) return inputs[0].focus();
    for (const one of inputs) one.value = "";
    add(...values);
  };
  const inputs = parts.map(({ label, options }, place) => h("input", {
    ...VERBATIM, id: `${id}:new${place || ""}`, placeholder: label, "aria-label": label, "data-unrecorded": true,
    list: options && `${id}:list${place}`, onkeydown: (event) => event.key === "Enter" && submit(),
  }));
  const lists = parts.map(({ options }, place) => options &&
    h("datalist", { id: `${id}:list${place}` }, options.map(([value, label]) => h("option", { value }, label))));
  return h("div", { class: "adder" }, inputs, lists, h("button", { type: "button", id: `${id}:add`, onclick: submit }, text));
}
