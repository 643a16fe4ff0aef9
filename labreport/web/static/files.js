// Starting a draft, opening files, and the downloads.

import { ask, request } from "./api.js";
import { button, h } from "./dom.js";
import { moved } from "./live.js";
import { link } from "./marks.js";
import { hush, tell, tellFailure } from "./status.js";
import { begin, discard, draft, state } from "./store.js";
import { language, say } from "./words.js";

const MOST_SECONDS = 900; // a report may wait for a whole class's
const MOST_MISTAKES = 5;

export function filesTab(setup) {
  const picker = h("input", { type: "file", id: "open", multiple: true, hidden: true, onchange: (event) => open(event.target, setup.limits) });
  const starts = [setup.given && ["given", "given"], ["example", "example"], ["empty", `empty-${language()}`]].filter(Boolean);
  return h("section", { class: "card form" },
    !state.base && h("p", {}, say("files.welcome")),
    h("h2", {}, say("files.start")),
    h("p", { class: "choices" }, starts.map(([key, name]) => button(say(`files.${key}`), () => start(name), { id: `start-${key}` }))),
    h("h2", {}, say("files.open")),
    h("p", { class: "hint" }, say("files.open_hint")),
    picker, button(say("files.pick"), () => picker.click(), { id: "pick" }),
    h("h2", {}, say("files.kept")),
    h("p", { class: "hint" }, say("files.kept_hint")),
    state.base && button(say("files.discard"), forget, { id: "discard" }));
}

export function start(name) {
  return replaceDraft(() => ask(`start/${name}`));
}

export async function download(job, control) {
  if (control.getAttribute("aria-busy")) return;
  control.setAttribute("aria-busy", "true");
  tell("download", "note", say(`download.${job}_wait`));
  try {
    const { headers, data } = await request(job, { draft: draft(true) }, MOST_SECONDS);
    const name = decodeURIComponent(headers.get("Content-Disposition").split("''")[1]);
    const url = URL.createObjectURL(data);
    h("a", { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    const notices = JSON.parse(headers.get("X-Notices") ?? "[]");
    tell("download", "note", [say("download.done", { name }), ...notices].map((text) => h("p", {}, text)));
  } catch (failure) {
    tellFailure("download", failure, (failure.marks ?? []).slice(0, MOST_MISTAKES).map(link));
  } finally {
    control.removeAttribute("aria-busy");
  }
}

async function open(picker, limits) {
  const picked = [...picker.files];
  picker.value = "";
  if (picked.reduce((sum, file) => sum + file.size, 0) > limits.bytes) {
    tell("open", "error", say("declined.size", { megabytes: limits.bytes / 1e6 }));
  } else if (picked.length) {
    await replaceDraft(async () => {
      const files = await Promise.all(picked.map(async (file) => [file.name, await base64(file)]));
      return ask("open", { files: Object.fromEntries(files) }, MOST_SECONDS);
    });
  }
}

/** The present draft goes only when the new one has come, and its owner agrees. */
async function replaceDraft(fetchBase) {
  try {
    const base = await fetchBase();
    if (state.base && state.edited && !confirm(say("files.replace_sure"))) return;
    await begin(base);
    for (const topic of ["open", "download", "given"]) hush(topic);
    moved("run-0");
  } catch (failure) {
    tellFailure("open", failure);
  }
}

async function forget() {
  if (!confirm(say("files.discard_sure"))) return;
  await discard();
  moved("start-example");
}

function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(";base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
