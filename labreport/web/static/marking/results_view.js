// The files for the learning platform, how to upload them, and the button for the archive.

import { button, card, h, hint } from "../dom.js";
import { archivingCard } from "./archiving.js";
import { follow, live } from "./live.js";
import { nameHider } from "./names.js";
import { download, failuresOf, isMarked, messages, progressOf } from "./parts.js";
import { course, messagesOf, refuse, request, send, store } from "./store.js";
import { say } from "./wording.js";

export function resultsView() {
  const write = () => !store.state.activity && send({ do: "write" }, say("results.write"));
  const start = follow(button(say("results.write"), write, { id: "write", "data-first": true }), (element) => {
    element.setAttribute("aria-busy", String(Boolean(store.state.activity)));
    element.classList.toggle("primary", !store.state.written?.fresh);
  });
  const written = () => !store.state.activity && store.state.written;
  const tally = () => ({ done: course().groups.filter(isMarked).length, count: course().groups.length });
  return [
    card(
      live(h("h2"), tally, (values) => say("class.tally", values)),
      live(h("div"), () => course().obstacles, (texts) => messages(texts, "error")),
      live(h("div", { id: "cautions" }), () => course().cautions, (texts) => messages(texts.map(nameHider()), "warning")),
    ),
    card(
      h("h2", {}, say("results.files")),
      hint(say("results.hint")),
      start,
      progressOf("writing"),
      failuresOf("writing"),
      live(h("div", { id: "written", "aria-live": "polite" }), written, (found) => found && downloads(found)),
    ),
    card(
      h("h2", {}, say("results.steps")),
      live(h("ol", { id: "steps" }), () => course().steps, (steps) => steps.map((step) => h("li", {}, step))),
    ),
    archivingCard(),
  ];
}

/** @param {{files: string[], fresh: boolean}} written */
function downloads({ files, fresh }) {
  if (!fresh) return messages([say("results.stale")], "warning");
  /** @param {string} name */
  const save = (name) => request(`result/${name}`).then((data) => download(data, name), (error) => refuse(name, messagesOf(error)));
  const buttons = files.map((name) => button(say("download", { name }), () => save(name), { class: "primary", id: `get-${name}` }));
  return [h("div", { class: "actions" }, buttons), hint(say("results.folder", { folder: store.state.folder }))];
}
