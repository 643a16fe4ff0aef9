// The drafts that this browser keeps. Each has a record with its form and history, and names the key of its
// files. Each tab of the browser remembers for itself which draft it shows.

import { ask } from "./api.js";
import { isListed, nameAtPlace, opensUnasked, ownPlace } from "./draft_places.js";
import { resetHistory } from "./history.js";
import { draft, state } from "./state.js";
import { hush, tell, tellFailure } from "./status.js";
import { deleteFiles, getFiles, putFiles, readText, recall, remember, storedNames, writeText } from "./storage.js";
import { say } from "./words.js";

const FORMAT = 2; // of a record
const RECORD = "labreport.draft.";
const FIRST_FORMAT = "labreport.form"; // the one draft of 1.0.0
const VIEW = "labreport.view";

let stored = null; // the record as this tab last read or wrote it
const kept = { record: true, files: true };

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

export const isKept = () => !state.base || (kept.record && kept.files);

const allRecords = () => storedNames(RECORD).map((name) => ({ ...recall(name), id: name.slice(RECORD.length) }));

/** Return the records, the latest first. */
export function listDrafts() {
  return allRecords().filter((record) => record.format === FORMAT && isListed(record)).sort((a, b) => b.modified - a.modified);
}

/** Make a new draft beside the others. */
export async function begin(base, name) {
  const files = newId();
  kept.files = await putFiles(files, base);
  const taken = listDrafts().map((record) => record.name);
  let [free, number] = [name, 1];
  while (taken.includes(free)) free = `${name} (${++number})`;
  show({ id: newId(), name: free, files, form: structuredClone(base.opened), undo: [], redo: [], edited: false }, base);
  Object.assign(state, { tab: "runs", run: 0 });
  stored = null;
  save();
}

/** Show a stored draft, and return whether that was possible. */
export async function resume(id) {
  const files = recall(RECORD + id)?.files;
  const base = files && (await getFiles(files));
  const record = recall(RECORD + id); // another tab may have typed in the meantime
  if (!base || record?.format !== FORMAT) return false;
  stored = readText(RECORD + id);
  Object.assign(kept, { record: true, files: true });
  show({ ...record, id }, base);
  state.run = Math.max(Math.min(state.run, state.form.runs.length - 1), 0);
  try {
    if (!base.opened.more) await upgrade();
  } catch (failure) {
    close();
    tellFailure("drafts", failure);
  }
  return Boolean(state.base);
}

/** Show the draft that this tab had, or else the one that the browser had last. */
export async function resumeLast() {
  takeOverFirstFormat();
  const view = recall(nameAtPlace(VIEW), "sessionStorage") ?? recall(nameAtPlace(VIEW));
  Object.assign(state, { tab: view?.tab ?? "runs", run: view?.run ?? 0, table: view?.table });
  const records = [...listDrafts().filter(({ id }) => id === view?.id), ...listDrafts().filter(opensUnasked)];
  for (const { id } of records) if (await resume(id)) return true;
  return false;
}

export function rememberView() {
  for (const store of ["sessionStorage", "localStorage"]) remember(nameAtPlace(VIEW), { id: state.id, tab: state.tab, run: state.run, table: state.table }, store);
}

/** Store the draft, and say at once if the browser does not. */
export function save() {
  if (stored && ![stored, null].includes(readText(RECORD + state.id))) {
    // Another tab has changed the draft unnoticed. Both versions stay.
    Object.assign(state, { id: newId(), name: say("drafts.copy", { name: state.name }) });
    tell("drafts", "warning", say("drafts.forked", { name: state.name }));
  }
  const { name, files, form, edited, undo, redo } = state;
  const record = { format: FORMAT, name, files, form, edited, modified: Date.now(), place: ownPlace() };
  const write = (history) => {
    const text = JSON.stringify({ ...record, ...history });
    return writeText(RECORD + state.id, text) && Boolean((stored = text));
  };
  kept.record = write({ undo, redo }) || write({ undo: [], redo: [] }); // the values go before their history
  rememberView();
  if (isKept()) hush("storage");
  else tell("storage", "error", say("unsaved"));
}

export async function saveFiles() {
  kept.files = await putFiles(state.files, state.base);
  save();
}

export function rename(id, name) {
  if (id !== state.id) return remember(RECORD + id, { ...recall(RECORD + id), name });
  state.name = name;
  save();
}

export async function discard(id) {
  const files = id === state.id ? state.files : recall(RECORD + id)?.files;
  writeText(RECORD + id, null);
  if (id === state.id) close();
  if (!allRecords().some((record) => record.files === files)) await deleteFiles(files);
  if (!isKept()) await saveFiles();
}

/** Call back when another tab has changed a draft. If it is this tab's, it is shown as it is now. */
export function onOtherTab(callback) {
  addEventListener("storage", async ({ key }) => {
    if (!isKept()) return; // what is typed here is stored nowhere else
    if (key === RECORD + state.id && !(await resume(state.id))) close();
    if (key === RECORD + state.id || (key?.startsWith(RECORD) && (!state.base || state.tab === "files"))) callback();
  });
}

function show({ id, name, files, form, undo, redo, edited }, base) {
  Object.assign(state, { id, name, files, form, undo, redo, edited, base, facts: base.facts });
  resetHistory();
}

function close() {
  Object.assign(state, { id: null, base: null, form: null });
  hush("storage");
}

/** The old entry goes only once the new record is safe. Its files stay where they are. */
function takeOverFirstFormat() {
  const { digest, form, edited, tab, run } = recall(FIRST_FORMAT) ?? {};
  if (!digest) return;
  const [id, name] = [newId(), form.fields["report.title"] || say("drafts.earlier")];
  const record = { format: FORMAT, name, files: digest, form, edited, modified: Date.now(), undo: [], redo: [] };
  const old = readText(FIRST_FORMAT);
  // In a full store there is room for one of the two only.
  const isSafe = remember(RECORD + id, record) || (writeText(FIRST_FORMAT, null) && remember(RECORD + id, record));
  writeText(FIRST_FORMAT, isSafe ? null : old);
  remember(VIEW, { id, tab, run }, "sessionStorage");
}

/** The form of 1.0.0 lacks the keys that had no field then. The server reads them from the draft's files. */
async function upgrade() {
  const { base, form } = await ask("upgrade", { draft: draft(false) });
  const old = state.files;
  show({ ...state, form, files: newId() }, { ...state.base, ...base });
  kept.files = await putFiles(state.files, state.base);
  if (!kept.files) state.files = old;
  save();
  if (isKept() && !allRecords().some((record) => record.files === old)) await deleteFiles(old);
}
