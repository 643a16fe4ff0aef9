// Starts the page, and builds its frame: header, tabs and the tab in view.

import { ask } from "./api.js";
import { button, fill, h } from "./dom.js";
import { download, filesTab, start } from "./files.js";
import { coverTab, rigTab, textTab } from "./forms.js";
import { connect, moved, refresh } from "./live.js";
import { showMarks } from "./marks.js";
import { runsTab, showView } from "./run.js";
import { tell } from "./status.js";
import { onOtherTab, recall, remember, restore, state } from "./store.js";
import { language, learn, say, speak } from "./words.js";

const LANGUAGE = "labreport.language";
const GIVEN = "labreport.given";
const TABS = { runs: runsTab, cover: coverTab, rig: rigTab, text: textTab };

let setup;
let last = null; // the latest answer, and what it was for

function draw() {
  const view = document.getElementById("view");
  const named = () => [...view.querySelectorAll("details[data-name]")].map((details) => [details.dataset.name, details]);
  const before = new Map(named());
  const tab = state.base && TABS[state.tab];
  document.title = say("title");
  fill(document.getElementById("top"), header());
  fill(view, tab ? tab(setup.limits) : filesTab(setup));
  for (const [name, details] of named()) details.open = before.get(name)?.open ?? details.open;
  // Until the next answer, the last one keeps the page from jumping.
  if (last?.form === state.form && last.run === state.form?.runs[state.run]) show(last.answer);
}

function show(answer) {
  last = { answer, form: state.form, run: state.form.runs[state.run] };
  showView(answer.view);
  showMarks(answer.marks.filter((mark) => mark.run === null || mark.run < state.form.runs.length));
}

function header() {
  const other = language() === "de" ? "en" : "de";
  const change = () => {
    speak(other);
    remember(LANGUAGE, other);
    moved();
  };
  const get = (job) => button(say(`download.${job}`), (event) => download(job, event.currentTarget), { id: `get-${job}` });
  const tabs = [...Object.keys(TABS), "files"].map((tab) => button(
    [say(`tab.${tab}`), h("span", { class: "badge", "data-tab": tab, role: "img" })],
    () => {
      state.tab = tab;
      moved();
    },
    { id: `tab-${tab}`, "aria-current": String(tab === state.tab) }));
  return [
    h("div", { class: "bar" },
      h("h1", {}, say("title")),
      button(other === "de" ? "Deutsch" : "English", change, { id: "language", class: "quiet", lang: other }),
      state.base && h("div", { class: "downloads" }, get("protocol"), get("pdf"))),
    state.base && h("nav", { class: "tabs", "aria-label": say("tabs") }, tabs),
  ];
}

async function boot() {
  setup = await ask("setup");
  learn(setup.words);
  speak(recall(LANGUAGE) ?? setup.given?.language ?? (navigator.language.startsWith("de") ? "de" : "en"));
  connect(draw, show);
  const restored = await restore();
  const isNew = setup.given && recall(GIVEN) !== setup.given.digest;
  if (setup.given && (!restored || (isNew && !state.edited))) await start("given");
  else if (isNew) tell("given", "note", h("p", {}, say("files.new_given")), button(say("files.given"), () => start("given")));
  if (setup.given) remember(GIVEN, setup.given.digest);
  moved();
  onOtherTab(async () => {
    const { tab, run } = state;
    if (!(await restore())) return location.reload();
    Object.assign(state, { tab, run: Math.min(run, state.form.runs.length - 1) });
    draw();
  });
  addEventListener("focus", () => last?.form !== state.form && refresh());
}

boot().catch(() => {
  fill(document.getElementById("view"), h("p", {}, "Der Server antwortet nicht. The server does not answer."));
  setTimeout(() => location.reload(), 5000);
});
