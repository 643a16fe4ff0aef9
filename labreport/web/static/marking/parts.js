// Small pieces that several views have.

import { button, h } from "../dom.js";
import { follow, live, liveText } from "./live.js";
import { course, store } from "./store.js";
import { numeral, say } from "./wording.js";

/** @param {string} key */
export const keyHint = (key) => h("kbd", { "aria-hidden": "true" }, key);

/** @param {string[]} texts
 * @param {string} kind */
export function messages(texts, kind) {
  return texts.length > 0 && h("ul", { class: "messages" }, texts.map((text) => h("li", { class: `is-${kind}` }, text)));
}

/** @param {Marking.Group} group */
export const isMarked = (group) => (course().scale.length ? Boolean(group.grade) : group.points !== null);

/** @param {Marking.Group} group */
export const total = (group) => `${numeral(group.points ?? group.so_far)} / ${numeral(group.of)}`;

/** @param {Marking.Criterion} criterion */
export const shortTitle = (criterion) => (criterion.is_task ? criterion.id : criterion.title);

/** @param {Marking.Group} group */
export const statusBadge = (group) => h("span", { class: `state is-${group.status}` }, group.status_text);

/** Return a bar that shows while a job runs.
 * @param {Marking.Activity["job"]} job */
export function progressOf(job) {
  const activity = () => (store.state.activity?.job === job ? store.state.activity : null);
  const bar = follow(h("progress", { "aria-labelledby": `${job}-text` }), (element) => {
    const { done = 0, count = 0 } = activity() ?? {};
    if (count && done < count) Object.assign(element, { max: count, value: done });
    else element.removeAttribute("value");
  });
  const text = () => {
    const { done = 0, count = 0 } = activity() ?? {};
    return count ? say(`progress.${job}`, { done, all: count }) : say("progress.starting");
  };
  return follow(h("div", { class: "progress", id: job }, liveText(text, { id: `${job}-text` }), bar), (element) => {
    element.hidden = !activity();
  });
}

/** @param {Marking.Activity["job"]} job */
export function failuresOf(job) {
  return live(h("div", { role: "alert", id: `${job}-failures` }), () => store.state.failures[job] ?? [], (texts) => messages(texts, "error"));
}

/** Open a dialog. With `submit` it has a button that calls it and closes; the browser checks the fields first.
 * @param {string} title
 * @param {(close: () => void) => Content} content
 * @param {() => void} [submit] */
export function openDialog(title, content, submit) {
  const close = () => {
    dialog.close();
    dialog.remove();
  };
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    close();
    submit?.();
  };
  const actions = h(
    "div",
    { class: "actions" },
    submit && h("button", { class: "primary", id: "dialog-save" }, say("save")),
    button(say(submit ? "cancel" : "close"), close, { id: "dialog-close" }),
  );
  const form = h("form", { onsubmit }, h("h2", { id: "dialog-title" }, title), content(close), actions);
  const dialog = h("dialog", { "aria-labelledby": "dialog-title", onclose: close }, form);
  document.body.append(dialog);
  dialog.showModal();
}

/** @param {string} label
 * @param {HTMLElement} control */
export const labelled = (label, control) => h("div", { class: "field" }, h("label", { for: control.id }, label), control);

/** @param {Properties} properties
 * @param {Marking.Named[]} options
 * @param {string} chosen
 * @param {(id: string) => void} choose */
export function choice(properties, options, chosen, choose) {
  const items = options.map(({ id, name }) => h("option", { value: id }, name));
  const select = h("select", { ...properties, value: chosen, onchange: () => choose(select.value) }, items);
  return select;
}

/** @param {Blob} data
 * @param {string} name */
export function download(data, name) {
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
