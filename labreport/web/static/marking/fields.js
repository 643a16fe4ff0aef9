// Fields that store what is typed, and that show what another tab has stored.

import { h } from "../dom.js";
import { follow } from "./live.js";
import { store } from "./store.js";

const PAUSE = 600; // ms without a key, after which a field is stored

/** @type {Set<() => void>} */
const unstored = new Set();

/** Store whatever is being typed, before its field goes. */
export function storeTyping() {
  for (const commit of [...unstored]) commit();
}

/** Let a field follow the stored text, except while that would undo what is typed or on its way.
 * @template {HTMLInputElement | HTMLTextAreaElement} E
 * @param {E} field
 * @param {object} parts
 * @param {() => string} parts.read The stored text.
 * @param {(text: string, was: string) => void} parts.write Is also given the text that the typing began with.
 * @param {(text: string) => boolean} [parts.isValid]
 * @param {(text: string) => void} [parts.reject] Hears of an invalid text that is left behind.
 * @param {(one: string, other: string) => boolean} parts.isSame */
export function storing(field, { read, write, isValid = () => true, reject, isSame }) {
  let was = read();
  let timer = 0;
  const commit = () => {
    clearTimeout(timer);
    if (!unstored.delete(commit)) return;
    const [text, before] = [field.value, was];
    if (!isValid(text)) {
      field.value = was;
      field.removeAttribute("aria-invalid");
      return reject?.(text);
    }
    was = text;
    if (!isSame(text, before)) write(text, before);
  };
  field.value = was;
  field.addEventListener("input", () => {
    unstored.add(commit);
    clearTimeout(timer);
    const isFine = isValid(field.value);
    field.setAttribute("aria-invalid", String(!isFine));
    if (isFine) timer = setTimeout(commit, PAUSE);
  });
  field.addEventListener("blur", commit);
  return follow(field, () => {
    if (unstored.has(commit) || store.pending.length) return;
    was = read();
    if (!isSame(field.value, was)) field.value = was;
  });
}

/** @param {Properties} properties
 * @param {() => boolean} read
 * @param {(on: boolean) => void} write */
export function storedCheckbox(properties, read, write) {
  const box = h("input", { type: "checkbox", ...properties, checked: read(), onchange: () => write(box.checked) });
  return follow(box, () => {
    if (!store.pending.length) box.checked = read();
  });
}
