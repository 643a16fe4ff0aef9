// The downloads. Saving works without the server too.

import { request } from "./api.js";
import { button, h } from "./dom.js";
import { asJsonFile } from "./json_file.js";
import { checksum, noteSaved } from "./keeping.js";
import { moved } from "./live.js";
import { showMarks, tellMistakes } from "./marks.js";
import { tabOf } from "./places.js";
import { protocolFile } from "./protocol_file.js";
import { draft, state } from "./state.js";
import { hush, tell, tellBriefly, tellFailure } from "./status.js";
import { say } from "./words.js";

const HOLD_THE_WORK = ["protocol", "json", "pdf"];
const MOST_SECONDS = 900; // a report may wait for a whole class's
const SAVE_SECONDS = 15;
const RETRY = 3000; // ms
const running = new Set();

/** `job` is "protocol", "json", "pdf", "sheets" or "export". */
export function downloadButton(job) {
  return button(say(`download.${job}`), () => download(job), { id: `get-${job}`, "aria-busy": running.has(job) && "true" });
}

/** Save in a way that no browser holds back. */
export const saveSurely = () => download(isSecureContext ? "protocol" : "json");

export async function download(job) {
  if (running.has(job)) return;
  setBusy(job, true);
  hush("mistakes");
  if (HOLD_THE_WORK.includes(job)) hush("reminder");
  tell("download", "note", say(job === "pdf" ? "download.pdf_wait" : "download.wait"));
  try {
    const [id, sum] = [state.id, checksum(state.form)];
    const { name, data, notices } = await fileOf(job);
    const url = URL.createObjectURL(data);
    h("a", { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    const lines = [say("download.done", { name }), ...notices].map((text) => h("p", {}, text));
    // On plain http, Chromium holds back all but a few kinds of file, and the page cannot learn of it.
    const mayBeHeld = !isSecureContext && job !== "json";
    if (mayBeHeld) lines.push(h("p", {}, say("download.held")));
    if (mayBeHeld && HOLD_THE_WORK.includes(job)) lines.push(h("p", {}, say("download.held_json"), " ", button(say("download.json"), saveSurely, { id: "save-json", class: "link" })));
    if (!mayBeHeld && HOLD_THE_WORK.includes(job) && id === state.id) noteSaved(id, sum);
    if (state.tab === "files") moved(); // its list says which drafts are saved
    if (mayBeHeld || notices.length) tell("download", "note", lines);
    else tellBriefly("download", lines);
  } catch (failure) {
    if (!failure.marks?.length) return tellFailure("download", failure);
    const inText = ({ paths: [path] }) => path?.[0] === "fields" && tabOf(path) === "text";
    hush("download");
    showMarks({ edit: failure.marks.filter((mark) => !inText(mark)), text: failure.marks.filter(inText) });
    tellMistakes();
  } finally {
    setBusy(job, false);
  }
}

async function fileOf(job) {
  if (job === "json") return asJsonFile(await fileOf("protocol"));
  const body = structuredClone({ draft: draft(true) });
  if (job === "protocol") return fetched(job, body, SAVE_SECONDS).catch(protocolFile);
  // A server that is busy with a whole class is asked again.
  for (const end = Date.now() + MOST_SECONDS * 1000; ;) {
    try {
      return await fetched(job, body, MOST_SECONDS);
    } catch (failure) {
      if (!failure.passing || failure.offline || Date.now() > end) throw failure;
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY));
  }
}

async function fetched(job, body, seconds) {
  const { headers, data } = await request(job, body, seconds);
  const name = decodeURIComponent(headers.get("Content-Disposition").split("''")[1]);
  return { name, data, notices: JSON.parse(headers.get("X-Notices") ?? "[]") };
}

function setBusy(job, isBusy) {
  running[isBusy ? "add" : "delete"](job);
  document.getElementById(`get-${job}`)?.setAttribute("aria-busy", String(isBusy));
}
