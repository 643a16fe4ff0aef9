// Guards the work against a lost server and a cleared store: the page's copy, lasting storage, and the reminder to save.

import { button, h } from "./dom.js";
import { state } from "./state.js";
import { hush, tell } from "./status.js";
import { recall, remember } from "./storage.js";
import { say } from "./words.js";

const SAVED = "labreport.saved"; // by each draft's id, the checksum of the form that was last saved to a file
const MOST_SAVED = 200;
const REMINDER = 20 * 60_000; // ms of unsaved work

let timer = 0;
let hasAskedForStorage = false;
let saveToFile = () => {};

/**
 * Install the service worker, which only https and localhost allow, and remind of a draft that opens unsaved.
 * @param {() => void} save
 */
export function startKeeping(save) {
  saveToFile = save;
  navigator.serviceWorker?.register("service_worker.js").catch(() => {}); // a private window may refuse
  remind();
}

/** @param {unknown} form */
export function checksum(form) {
  const text = JSON.stringify(form);
  let sum = 0;
  for (let place = 0; place < text.length; place++) sum = (Math.imul(sum, 1_000_003) + text.charCodeAt(place)) | 0;
  return sum;
}

/**
 * Tell whether a draft has entries that are in no file.
 * @param {{id: string | null, form: unknown, edited: boolean}} draft
 */
export function isUnsaved({ id, form, edited }) {
  return Boolean(id && edited && recall(SAVED)?.[id] !== checksum(form));
}

/**
 * @param {string} id
 * @param {number} sum The checksum of the form as it was when the file was asked for.
 */
export function noteSaved(id, sum) {
  const others = Object.entries(recall(SAVED) ?? {}).filter(([other]) => other !== id);
  remember(SAVED, Object.fromEntries([...others.slice(-MOST_SAVED), [id, sum]]));
  showUnsaved();
}

/** Mark the Save button while there is unsaved work, and remind of it after a while. */
export function showUnsaved() {
  const isDue = isUnsaved(state);
  document.body.dataset.unsaved = String(isDue);
  if (isDue) {
    timer ||= setTimeout(remind, REMINDER);
    return;
  }
  clearTimeout(timer);
  timer = 0;
  hush("reminder");
}

/** Ask the browser not to clear the store. Firefox asks the user, so this waits for the first entry. */
export function askForLastingStorage() {
  if (hasAskedForStorage) return;
  hasAskedForStorage = true;
  navigator.storage?.persist?.().catch(() => {});
}

function remind() {
  clearTimeout(timer);
  timer = 0;
  if (!isUnsaved(state)) return;
  const save = button(say("reminder.save"), () => saveToFile(), { id: "save-now", class: "link" });
  tell("reminder", "note", h("p", {}, say("reminder.text"), " ", save));
}
