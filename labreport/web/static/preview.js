// The report as HTML, in a frame that runs no script. Making it also finds the mistakes in the authors' text.

import { ask } from "./api.js";
import { h } from "./dom.js";
import { hasTextMarks, showMarks } from "./marks.js";
import { draft, state } from "./state.js";
import { hush, tellFailure } from "./status.js";
import { language, say } from "./words.js";

const QUIET = 500; // ms after an edit's answer; a preview costs the server far more than that
const RETRY = 2000;
let timer, running, section, hasFailed;
let latest = { of: null, id: null, html: null };

const wanted = () => JSON.stringify([state.id, language(), state.form]);
const frame = () => document.getElementById("preview");

export function previewFrame() {
  return [
    h("iframe", { id: "preview", src: "static/preview.html", sandbox: "allow-same-origin", title: say("text.preview"), onload: loaded }),
    h("p", { id: "preview-lost", class: "hint", hidden: true }, say("text.preview_lost")),
  ];
}

/** Without the server, the frame has the browser's error page or a proxy's. It is hidden, and loaded anew. */
function loaded({ target }) {
  if (!target.isConnected) return;
  target.hidden = target.contentDocument?.title !== "labreport";
  document.getElementById("preview-lost").hidden = !target.hidden;
  if (target.hidden) setTimeout(() => (target.src = "static/preview.html"), RETRY);
  else write(true);
}

/** Ask for a preview if it is in view, or if a mistake in the text may have been mended. */
export function updatePreview() {
  clearTimeout(timer);
  const isDue = state.base && (state.tab === "text" || hasTextMarks()) && latest.of !== wanted();
  document.body.dataset.preview = isDue ? "waiting" : "current";
  if (isDue && !running) timer = setTimeout(fetchPreview, hasFailed ? RETRY : latest.id === state.id ? QUIET : 0);
}

export function showSection(name = section) {
  section = name;
  const page = frame()?.contentDocument;
  const heading = page?.getElementById(name) ?? page?.getElementById(`section-${name}`);
  if (heading) page.defaultView.scrollBy(0, heading.getBoundingClientRect().top - 8);
}

async function fetchPreview() {
  const [of, id] = [wanted(), state.id];
  running = true;
  try {
    const { html, marks } = await ask("preview", { draft: draft(true) });
    if (hasFailed) for (const topic of ["edit", "connection"]) hush(topic);
    hasFailed = false;
    const isFirst = latest.id !== id;
    latest = { of, id, html };
    if (state.id !== id) return;
    write(isFirst);
    showMarks({ text: marks });
  } catch (failure) {
    hasFailed = failure.passing;
    if (!failure.passing) latest.of = of;
    tellFailure("edit", failure);
  } finally {
    running = false;
    if (document.body.dataset.state === "current") updatePreview();
  }
}

function write(isNew) {
  const page = frame()?.contentDocument;
  if (!page?.documentElement || page.URL === "about:blank" || frame().hidden) return;
  const top = page.defaultView.scrollY;
  if (latest.id === state.id && latest.html) page.documentElement.innerHTML = latest.html;
  else page.body?.replaceChildren(say(latest.id === state.id ? "text.no_preview" : "text.preview_wait"));
  page.documentElement.lang = state.form.fields.language;
  page.defaultView.scrollTo(0, top);
  if (isNew) showSection();
}
