// The tab of the authors' text, with the report's preview beside it.

import { ask } from "./api.js";
import { button, card, filePicker, fill, fold, h, hint, idOf } from "./dom.js";
import { input, labelled } from "./fields.js";
import { outline, sectionTitle, textNames, unprintedNotice } from "./outline.js";
import { addPhoto } from "./photos.js";
import { previewFrame, showSection } from "./preview.js";
import { field } from "./schema_fields.js";
import { draft, state } from "./state.js";
import { forms, say } from "./words.js";

const FIRST = "text.discussion"; // the one section that has no standard text and that every report needs

let lastText = idOf(["fields", FIRST]);

export function textTab() {
  const { text, sources } = forms().protocol.keys;
  const areas = [...new Set(["discussion", "conclusion", ...textNames()])].map((name) => {
    const key = `text.${name}`;
    const onfocus = (event) => {
      lastText = event.target.id;
      showSection(name);
    };
    const rows = Math.min(Math.max(key === FIRST ? 9 : 2, Math.ceil(state.form.fields[key].length / 50)), 16);
    const area = input(["fields", key], { rows, onfocus, placeholder: " " });
    return [labelled(sectionTitle(name), area, text.keys[name]?.hint), unprintedNotice(name)];
  });
  return h("div", { class: "pair text" },
    h("div", { class: "stack" },
      card(outline()),
      card(hint(say("text.hint")), fold("text-help", say("text.help"), false, help()), placeholders(),
        h("p", {}, filePicker(say("text.photo"), "text-photo", insertPhoto, { accept: "image/*" })),
        areas, field(sources, ["fields", "sources"]))),
    h("section", { class: "card preview" }, h("h2", {}, say("text.preview")), previewFrame()));
}

function help() {
  const examples = {
    emphasis: "*…*   **…**", heading: "# …", list: "- …\n- …", numbered: "1. …\n2. …", table: "| a | b |\n|---|---|\n| 1 | 2 |",
    value: "{{ 1.curve.shutoff_dp }}", figure: "{{ figure.single }}",
    formula: "$\\Delta p = \\rho g H$", citation: "[@1]",
  };
  return h("dl", { class: "fixed" }, Object.entries(examples).map(([key, typed]) =>
    h("div", { class: "line" }, h("dt", {}, say(`text.example.${key}`)), h("dd", {}, h("code", {}, typed)))));
}

/** Put text where one last typed. */
function insert(text) {
  const area = document.getElementById(lastText) ?? document.getElementById(idOf(["fields", FIRST]));
  area.focus();
  area.setRangeText(text, area.selectionStart, area.selectionEnd, "end");
  area.dispatchEvent(new Event("input"));
}

function insertPhoto([file]) {
  return addPhoto(file, (name) => state.tab === "text" && insert(`\n\n![${say("photo.caption")}](${name})\n\n`));
}

/** The list is fetched when it is opened. */
function placeholders() {
  const list = h("div", { class: "placeholders" });
  const oninput = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const entry of list.children) entry.hidden = !words.every((word) => entry.textContent.toLowerCase().includes(word));
  };
  const search = h("input", { id: "placeholder-search", "data-unrecorded": true, placeholder: say("text.search"), "aria-label": say("text.search"), oninput });
  const details = fold("placeholders", say("placeholders"), false, search, list);
  details.addEventListener("toggle", async () => {
    if (!details.open) return;
    try {
      const entries = await ask("placeholders", { draft: draft(false) });
      fill(list, entries.map(([name, text]) => button([text, " ", h("small", {}, name)], () => insert(name), { class: "link" })));
      oninput();
    } catch (failure) {
      fill(list, h("p", {}, failure.message));
    }
  });
  return details;
}
