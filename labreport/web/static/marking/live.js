// Parts of the page that follow the state without disturbing what the instructor is typing.

import { fill, h } from "../dom.js";

/** @type {WeakMap<Element, () => void>} */
const updates = new WeakMap();

/** Call `update` now, and after each change for as long as the element is on the page.
 * @template {HTMLElement} E
 * @param {E} element
 * @param {(element: E) => void} update */
export function follow(element, update) {
  const earlier = updates.get(element);
  element.dataset.follows = "";
  updates.set(element, () => {
    earlier?.();
    update(element);
  });
  update(element);
  return element;
}

/** Fill an element anew whenever `read` gives other data. The focus returns to the control of the same id.
 * @template {HTMLElement} E
 * @template T
 * @param {E} element
 * @param {() => T} read
 * @param {(data: T) => Content} build */
export function live(element, read, build) {
  let shown = "";
  return follow(element, () => {
    const data = read();
    const signature = JSON.stringify([data]);
    if (signature === shown) return;
    shown = signature;
    const focused = element.contains(document.activeElement) && document.activeElement?.id;
    fill(element, build(data));
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  });
}

/** @param {() => string} read
 * @param {Properties} [properties] */
export function liveText(read, properties = {}) {
  return live(h("span", properties), read, (text) => text);
}

export function update() {
  for (const element of document.querySelectorAll("[data-follows]")) {
    if (element.isConnected) updates.get(element)?.();
  }
}
