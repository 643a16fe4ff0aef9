// The tab of the files: the browser's drafts, starting and opening one, and a partner's measurements.

import { ask, base64 } from "./api.js";
import { button, card, dropping, filePicker, h, hint, iconButton } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { begin, discard, listDrafts, rename, resume } from "./drafts.js";
import { importFile } from "./importing.js";
import { isUnsaved } from "./keeping.js";
import { moved } from "./live.js";
import { forgetMarks } from "./marks.js";
import { addMeasurements } from "./partner.js";
import { addRigPhoto, isImage } from "./photos.js";
import { currentRun, state } from "./state.js";
import { hush, tell, tellFailure } from "./status.js";
import { language, say, setup } from "./words.js";

const MOST_SECONDS = 300;
const TABLE_FILE = /\.(csv|tsv|txt|dat|xlsx?|xlsm|ods)$/i;

export function filesTab() {
  const starts = [setup.given && "given", "empty", "example"].filter(Boolean);
  const titled = (key, ...content) => card(h("h2", {}, say(`files.${key}`)), content);
  const beginning = [
    titled("start", hint(!state.base && say("files.welcome")),
      h("p", { class: "choices" }, starts.map((key) => button(say(`files.${key}`), () => start(key), { id: `start-${key}` })))),
    titled("open", hint(say("files.open_hint")), filePicker(say("files.pick"), "open", openFiles, { multiple: true })),
    state.base && titled("partner", hint(say("files.partner_hint")),
      filePicker(say("files.partner_pick"), "partner", (files) => upload("measurements", files).then(addMeasurements, refused), { multiple: true })),
  ];
  const keeping = [
    titled("drafts", draftList(), hint(say("files.kept_hint"))),
    state.base && titled("downloads", hint(say("files.downloads_hint")), h("p", { class: "choices" }, [!isSecureContext && "json", "sheets", "export"].filter(Boolean).map(downloadButton))),
  ];
  return h("div", { class: "pair", ...dropping(openFiles) }, [beginning, keeping].map((side) => h("div", { class: "stack" }, side)));
}

/** `key` is "given", "empty" or "example". */
export async function start(key) {
  const name = { empty: `blank-${language()}`, example: `example-${language()}` }[key] ?? key;
  await ask(`start/${name}`).then((base) => beginDraft(base, key === "given" ? setup.given.title : say(`files.${key}`)), refused);
}

/** A protocol becomes a new draft. A table or a photo alone goes into the draft on the screen. */
export async function openFiles(files) {
  const [first] = files;
  const isPart = files.length === 1 && TABLE_FILE.test(first.name);
  if (!isPart && !files.every(isImage)) return upload("open", files).then((base) => beginDraft(base, nameOf(base, first)), refused);
  if (!state.base) await start(setup.given ? "given" : "empty");
  if (!state.base) return;
  if (!isPart) {
    for (const file of files) await addRigPhoto(file);
    return;
  }
  state.tab = "runs";
  moved();
  const { readings } = currentRun();
  if (readings.locked) return tell("open", "error", say("table.locked"));
  await importFile(first, { table: readings, edit: () => readings, path: ["runs", state.run, "readings"] });
}

const refused = (failure) => tellFailure("open", failure);
const nameOf = (base, file) => (/\.(pdf|zip)$/i.test(file.name) ? file.name : base.main).replace(/\.\w+$/, "");

async function upload(job, files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > setup.limits.bytes) {
    throw Object.assign(new Error(), { messages: [say("declined.size", { megabytes: setup.limits.bytes / 1e6 })] });
  }
  const encoded = await Promise.all(files.map(async (file) => [file.name, await base64(file)]));
  return ask(job, { files: Object.fromEntries(encoded) }, MOST_SECONDS);
}

async function beginDraft(base, name) {
  await begin(base, name);
  shown();
}

function shown() {
  for (const topic of ["open", "download", "given", "undo"]) hush(topic);
  forgetMarks();
  Object.assign(state, { tab: "runs", run: 0 });
  moved();
  scrollTo(0, 0);
}

function draftList() {
  return h("ul", { class: "drafts" }, listDrafts().map(({ id, name, form, edited, modified }) => {
    const open = async () => {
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
    const rows = form.runs.flatMap((run) => run.readings.rows).filter((row) => row.cells.some(Boolean)).length;
    const time = new Date(modified).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
    const about = [form.fields["report.group"], say("drafts.rows", { rows }), time, isUnsaved({ id, form, edited }) && say("drafts.unsaved"), id === state.id && say("drafts.current")];
    return h("li", { "aria-current": String(id === state.id) },
      h("div", {}, button(name, open, { class: "link" }), h("small", {}, about.filter(Boolean).join(" · "))),
      iconButton("✎", say("form.rename", { name }), renameIt),
      iconButton("×", say("drafts.discard", { name }), drop, { id: id === state.id && "discard" }));
  }));
}
