// Where the instructor is, and how they like the page. Both outlast a reload.

import { update } from "./live.js";

/** @type {{language?: string, hidden?: boolean, documents?: boolean}} */
export const wishes = JSON.parse(sessionStorage.getItem("wishes") ?? "{}");

/** @param {typeof wishes} changes */
export function wish(changes) {
  sessionStorage.setItem("wishes", JSON.stringify(Object.assign(wishes, changes)));
  update();
}

/** @returns {Marking.Place} */
export function place() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const read = (/** @type {string} */ name) => parts.get(name) ?? "";
  return { view: read("view"), group: read("group"), task: read("task"), part: read("part") };
}

/** Return the address of a place. What is not given stays as it is.
 * @param {Partial<Marking.Place>} changes */
export function addressOf(changes) {
  const parts = Object.entries({ ...place(), ...changes }).filter(([, value]) => value);
  return "#" + new URLSearchParams(parts);
}

/** @param {Partial<Marking.Place>} changes */
export function go(changes) {
  history.pushState(null, "", addressOf(changes));
  update();
}
