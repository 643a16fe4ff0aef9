// The draft, kept in the browser alone. The form is saved at every key; the files, which may be large, once.

const FORM = "labreport.form";
const DATABASE = "labreport";
const STORE = "drafts";

/** `base` is the protocol as it was opened, `form` what the page shows now. */
export const state = { base: null, form: null, tab: "runs", run: 0, edited: false };

export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(name));
  } catch {
    return null;
  }
}

/** Return whether the browser has kept the value. */
export function remember(name, value) {
  try {
    localStorage.setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function save() {
  const { base, ...rest } = state;
  return remember(FORM, { ...rest, digest: base.digest }) && !base.unsaved;
}

/** Take a new draft. The old one's files go only once the new one is safe. */
export async function begin(base) {
  await database("readwrite", (store) => store.put(base, base.digest)).catch(() => (base.unsaved = true));
  const old = state.base?.digest;
  Object.assign(state, { base, form: structuredClone(base.opened), tab: "runs", run: 0, edited: false });
  if (save() && old && old !== base.digest) await database("readwrite", (store) => store.delete(old));
}

export async function restore() {
  const { digest, ...saved } = recall(FORM) ?? {};
  const base = digest && (await database("readonly", (store) => store.get(digest)).catch(() => null));
  if (base) Object.assign(state, saved, { base });
  return Boolean(base);
}

export async function discard() {
  localStorage.removeItem(FORM);
  await database("readwrite", (store) => store.clear());
  state.base = state.form = null;
}

/** Call back when another tab of this browser has changed the draft. */
export function onOtherTab(changed) {
  addEventListener("storage", (event) => event.key === FORM && changed());
}

/** Return the draft as the server takes it. An edit has no use for the images. */
export function draft(withImages) {
  const { format, main, files, images, opened } = state.base;
  const sent = Object.entries(files).map(([path, data]) => [path, withImages || !images.includes(path) ? data : null]);
  return { format, main, files: Object.fromEntries(sent), opened, form: state.form };
}

function database(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}
