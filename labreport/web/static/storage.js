// The browser's stores. What is small and changes at every key goes to `localStorage`, which is written at
// once. A draft's files may be large, and go to IndexedDB.

const DATABASE = "labreport";
const STORE = "drafts";
const FILES = "labreport.files.";

/** Return a stored text; null if there is none, or the browser refuses. */
export function readText(name, store = "localStorage") {
  try {
    return window[store].getItem(name);
  } catch {
    return null;
  }
}

/** Return whether the browser has kept the text. Null removes it. */
export function writeText(name, text, store = "localStorage") {
  try {
    if (text === null) window[store].removeItem(name);
    else window[store].setItem(name, text);
    return true;
  } catch {
    return false;
  }
}

export function recall(name, store) {
  try {
    return JSON.parse(readText(name, store));
  } catch {
    return null;
  }
}

export const remember = (name, value, store) => writeText(name, JSON.stringify(value), store);

export function storedNames(prefix) {
  try {
    return Object.keys(localStorage).filter((name) => name.startsWith(prefix));
  } catch {
    return [];
  }
}

/** Return whether the browser has kept the files. Without IndexedDB, small ones still fit elsewhere. */
export function putFiles(key, base) {
  return database("readwrite", (store) => store.put(base, key)).then(
    () => writeText(FILES + key, null) || true,
    () => remember(FILES + key, base));
}

export async function getFiles(key) {
  return recall(FILES + key) ?? (await database("readonly", (store) => store.get(key)).catch(() => null));
}

export function deleteFiles(key) {
  writeText(FILES + key, null);
  return database("readwrite", (store) => store.delete(key)).catch(() => null);
}

function database(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = reject;
    opening.onsuccess = () => {
      try {
        const transaction = opening.result.transaction(STORE, mode);
        const request = act(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = reject;
      } catch (error) {
        reject(error);
      }
      opening.result.close();
    };
  });
}
