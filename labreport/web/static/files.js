// The tab of the files: the browser's drafts, starting and opening one, and joining a partner's.

import { ask, encodedFiles } from "./api.js";
import { button, card, dropping, filePicker, h, hint, iconButton } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { begin, discard, isKept, listDrafts, rename, resume } from "./drafts.js";
import { importFiles, targetAt } from "./importing.js";
import { joinFiles } from "./join.js";
import { isUnsaved } from "./keeping.js";
import { moved } from "./live.js";
import { forgetMarks } from "./marks.js";
import { shownCells } from "./own_tables.js";
import { addRigPhoto, isImage } from "./photos.js";
import { get, state } from "./state.js";
import { hush, tell, tellFailure } from "./status.js";
import { language, say, setup } from "./words.js";

const MOST_SECONDS = 300;
const TABLE_FILE = /\.(csv|tsv|txt|dat|xlsx?|xlsm|ods)$/i;

let isStarting = false; // a double click makes one draft

export function filesTab() {
  const starts = [setup.given && "given", "empty", "example"].filter(Boolean);
  const titled = (key, ...content) => card(h("h2", {}, say(`files.${key}`)), content);
  const beginning = [
    titled("start", hint(!state.base && say("files.welcome")),
      h("p", { class: "choices" }, starts.map((key) => button(say(`files.${key}`), () => start(key), { id: `start-${key}` }))),
      experimentChoice()),
    titled("open", hint(say("files.open_hint")), filePicker(say("files.pick"), "open", openFiles, { multiple: true })),
    state.base && h("div", dropping(joinFiles), titled("partner", hint(say("files.partner_hint")),
      filePicker(say("files.partner_pick"), "partner", joinFiles, { multiple: true }))),
  ];
  const keeping = [
    titled("drafts", draftList(), hint(say("files.kept_hint"))),
    state.base && titled("downloads", hint(say("files.downloads_hint")), h("p", { class: "choices" }, [!isSecureContext && "json", "sheets", "export"].filter(Boolean).map(downloadButton))),
  ];
  return h("div", { class: "pair", ...dropping(openFiles) }, [beginning, keeping].map((side) => h("div", { class: "stack" }, side)));
}

function experimentChoice() {
  const titles = Object.entries(setup.experiments[language()]).sort((a, b) => a[1].localeCompare(b[1], language()));
  const list = h("select", { id: "experiment", "aria-label": say("files.experiment") }, titles.map(([name, title]) => h("option", { value: name }, title)));
  return [hint(say("files.experiment_hint")), h("p", { class: "choices" }, list, button(say("files.experiment_start"), () => start(list.value), { id: "start-experiment" }))];
}

/** `key` is "given", "empty", "example" or an experiment's name. */
export async function start(key) {
  if (isStarting) return;
  isStarting = true;
  const name = { given: key, empty: `blank-${language()}` }[key] ?? `${key}-${language()}`;
  const title = key === "given" ? setup.given.title : (setup.experiments[language()][key] ?? say(`files.${key}`));
  await ask(`start/${name}`).then((base) => beginDraft(base, title), refused).finally(() => (isStarting = false));
}

/** A protocol becomes a new draft. Tables and photos alone go into the draft on the screen. */
export async function openFiles(files) {
  const [tables, photos] = [files.filter((file) => TABLE_FILE.test(file.name)), files.filter(isImage)];
  if (tables.length + photos.length < files.length) return upload("open", files).then((base) => beginDraft(base, nameOf(base, files[0])), refused);
  if (!state.base) await start(setup.given ? "given" : "empty");
  if (!state.base) return;
  for (const file of photos) await addRigPhoto(file);
  if (!tables.length) return;
  Object.assign(state, { tab: "runs", table: state.form.runs.length ? null : state.table });
  moved();
  if (!get(shownCells())) return;
  if (get(shownCells()).locked) return tell("open", "error", say("table.locked"));
  await importFiles(tables, targetAt(shownCells()));
}

const refused = (failure) => tellFailure("open", failure);
const nameOf = (base, file) => (/\.(pdf|zip)$/i.test(file.name) ? file.name : base.main).replace(/\.\w+$/, "");

async function upload(job, files) {
  return ask(job, { files: await encodedFiles(files) }, MOST_SECONDS);
}

/** A draft that the browser could not store is gone once another is shown. */
const mayLeave = () => isKept() || !state.edited || confirm(say("drafts.leave_sure", { name: state.name }));

async function beginDraft(base, name) {
  if (!mayLeave()) return;
  await begin(base, name);
  shown();
}

function shown() {
  for (const topic of ["open", "download", "given", "undo"]) hush(topic);
  forgetMarks();
  Object.assign(state, { tab: "runs", run: 0, table: null });
  moved();
  scrollTo(0, 0);
}

function draftList() {
  return h("ul", { class: "drafts" }, listDrafts().map(({ id, name, form, edited, modified }) => {
    const open = async () => {
      if (id === state.id && !isKept()) return shown();
      if (!mayLeave()) return;
      if (await resume(id)) return shown();
      tell("open", "error", say("drafts.lost", { name }));
      moved();
    };
    const renameIt = () => {
      rename(id, prompt(say("form.new_name"), name)?.trim() || name);
      moved();
    };
    const drop = async () => {
      if (!confirm(say("drafts.discard_sure", { name }))) return;
      await discard(id);
      moved("start-empty");
    };
    const own = Object.values(form.more?.tables || {}).map((table) => table.readings?._table);
    const rows = [...form.runs.map((run) => run.readings), ...own].flatMap((table) => table?.rows ?? []).filter((row) => row.cells.some(Boolean)).length;
    const time = new Date(modified).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
    const about = [form.fields["report.group"], say("drafts.rows", { rows }), time, isUnsaved({ id, form, edited }) && say("drafts.unsaved"), id === state.id && say("drafts.current")];
    return h("li", { "aria-current": String(id === state.id) },
      h("div", {}, button(name, open, { class: "link" }), h("small", {}, about.filter(Boolean).join(" · "))),
      iconButton("✎", say("form.rename", { name }), renameIt),
      iconButton("×", say("drafts.discard", { name }), drop, { id: id === state.id && "discard" }));
  }));
}
