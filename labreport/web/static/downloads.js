// The downloads. Saving works without the server too.

import { request } from "./api.js";
import { button, h } from "./dom.js";
import { showMarks, tellMistakes } from "./marks.js";
import { tabOf } from "./places.js";
import { protocolFile } from "./protocol_file.js";
import { draft } from "./state.js";
import { hush, tell, tellBriefly, tellFailure } from "./status.js";
import { say } from "./words.js";

const MOST_SECONDS = 900; // a report may wait for a whole class's
const SAVE_SECONDS = 15;
const running = new Set();

/** `job` is "protocol", "pdf", "sheets" or "export". */
export function downloadButton(job) {
  return button(say(`download.${job}`), () => download(job), { id: `get-${job}`, "aria-busy": running.has(job) && "true" });
}

export async function download(job) {
  if (running.has(job)) return;
  setBusy(job, true);
  hush("mistakes");
  tell("download", "note", say(job === "pdf" ? "download.pdf_wait" : "download.wait"));
  try {
    const { name, data, notices } = await (job === "protocol" ? fetched(job, SAVE_SECONDS).catch(protocolFile) : fetched(job, MOST_SECONDS));
    const url = URL.createObjectURL(data);
    h("a", { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    const lines = [say("download.done", { name }), ...notices].map((text) => h("p", {}, text));
    if (notices.length) tell("download", "note", lines);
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

async function fetched(job, seconds) {
  const { headers, data } = await request(job, { draft: draft(true) }, seconds);
  const name = decodeURIComponent(headers.get("Content-Disposition").split("''")[1]);
  return { name, data, notices: JSON.parse(headers.get("X-Notices") ?? "[]") };
}

function setBusy(job, isBusy) {
  running[isBusy ? "add" : "delete"](job);
  document.getElementById(`get-${job}`)?.setAttribute("aria-busy", String(isBusy));
}
