// Labelled inputs that write straight into the form.

import { h, idOf } from "./dom.js";
import { changed, typed } from "./live.js";

export const NUMERIC = { inputmode: "decimal", autocomplete: "off", spellcheck: "false" };

/** `holder[key]` is the value, and `path` its place in the form. With `rows` it takes several lines. */
export function input(holder, key, path, properties = {}) {
  const oninput = (event) => {
    holder[key] = event.target.value;
    typed();
  };
  return h(properties.rows ? "textarea" : "input", { id: idOf(path), value: holder[key] ?? "", oninput, ...properties });
}

/** `options` are pairs of value and text. */
export function select(holder, key, path, options, properties = {}) {
  const onchange = (event) => {
    holder[key] = event.target.value;
    changed();
  };
  const choices = options.map(([value, text]) => h("option", { value }, text));
  return h("select", { id: idOf(path), value: holder[key], onchange, ...properties }, choices);
}

export function labelled(text, control, hint) {
  return h("div", { class: "field" }, h("label", { for: control.id }, text), control, hint && h("small", {}, hint));
}

export function checkbox(text, id, checked, toggle) {
  const box = h("input", { type: "checkbox", id, checked, onchange: (event) => toggle(event.target.checked) });
  return h("label", { class: "check" }, box, text);
}

/** Return fields that belong together, with the place for what is wrong in them. */
export function group(title, properties, ...content) {
  const messages = h("ul", { class: "messages", "aria-live": "polite" });
  return h("fieldset", { class: "group", ...properties }, h("legend", {}, title), content, messages);
}
