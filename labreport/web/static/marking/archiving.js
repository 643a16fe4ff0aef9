// The button that archives the class, and what became of each group.

import { button, card, h, hint } from "../dom.js";
import { follow, live } from "./live.js";
import { groups, nameHider, nameOf } from "./names.js";
import { failuresOf, messages, progressOf } from "./parts.js";
import { go } from "./place.js";
import { send, store } from "./store.js";
import { say } from "./wording.js";

const BADGES = { added: "is-ok", present: "", erased: "is-warning", failed: "is-error" };

export function archivingCard() {
  const archive = () => !store.state.activity && send({ do: "archive" }, say("archiving.start"));
  const start = follow(button(say("archiving.start"), archive, { id: "archive-class" }), (element) => {
    element.setAttribute("aria-busy", String(Boolean(store.state.activity)));
  });
  const archived = () => !store.state.activity && store.state.archived;
  const { folder, is_named } = store.state.archive;
  return card(
    h("h2", {}, say("view.archive")),
    hint(say("archiving.hint")),
    hint([say("archive.folder", { folder }), !is_named && ` ${say("archiving.other_folder")}`]),
    start,
    progressOf("archiving"),
    failuresOf("archiving"),
    live(h("div", { id: "archived", "aria-live": "polite" }), archived, (found) => found && report(found)),
  );
}

/** @param {Marking.Archived} archived */
function report({ outcomes, fresh }) {
  if (!fresh) return messages([say("archiving.stale")], "warning");
  const all = Object.values(outcomes);
  const counts = Object.keys(BADGES).map((status) => ({ status, count: all.filter((one) => one.status === status).length }));
  const sentences = counts.map(({ status, count }) => count > 0 && say(`archiving.tally.${status}`, { count }));
  const leftOut = all.filter((one) => one.left_out.length).length;
  if (leftOut) sentences.push(say("archiving.tally.left_out", { count: leftOut }));
  const isPlain = (/** @type {Marking.Group} */ { id }) => Number(!outcomes[id].remarks.length && !outcomes[id].left_out.length);
  const remarkableFirst = groups().sort((one, other) => isPlain(one) - isPlain(other));
  const rows = remarkableFirst.map((group) => row(group, outcomes[group.id]));
  const open = () => go({ view: "archive", part: "campaigns" });
  return [
    h("p", { id: "archived-tally" }, h("strong", {}, sentences.filter(Boolean).join(" "))),
    h("table", { class: "records", "aria-labelledby": "archived-tally" }, h("tbody", {}, rows)),
    store.state.archive.can_open && h("div", { class: "actions" }, button(say("archiving.open"), open, { id: "open-archive" })),
  ];
}

/** @param {Marking.Group} group
 * @param {Marking.Outcome} outcome */
function row(group, { status, id, remarks, left_out }) {
  const hideNames = nameHider(group);
  const restore = () => {
    if (!confirm(say("archiving.really_restore", { name: nameOf(group) }))) return;
    document.getElementById("archive-class")?.focus();
    send({ do: "archive", group: group.id, on: true }, say("archiving.restore"));
  };
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, nameOf(group)),
    h("td", {}, h("span", { class: `state ${BADGES[status]}` }, say(`archiving.status.${status}`)), id && h("small", {}, h("code", {}, id))),
    h(
      "td",
      { class: "remarks" },
      remarks.map((text) => h("p", {}, hideNames(text))),
      left_out.map((text) => h("p", {}, h("span", { class: "state is-warning" }, say("archiving.left_out")), " ", hideNames(text))),
      status === "erased" && button(say("archiving.restore"), restore, { id: `restore-${group.id}` }),
    ),
  );
}
