// The view on which the hand-ins, the plan and the roster are dropped.

import { button, dropping, filePicker, h, hint } from "../dom.js";
import { live, update } from "./live.js";
import { choice, failuresOf, labelled, progressOf } from "./parts.js";
import { go } from "./place.js";
import { accept, ask, messagesOf, refuse, send, store } from "./store.js";
import { say } from "./wording.js";

/** @type {Marking.Slot[]} */
const SLOTS = ["hand_ins", "plan", "roster"];

/** Send files for one slot. Without one, the server sorts them.
 * @param {File[]} files
 * @param {string} [slot] */
export async function dropFiles(files, slot = "") {
  const names = files.map(({ name }) => name).join(", ");
  go({ view: "files" });
  try {
    await Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer()));
  } catch {
    return refuse(names, [say("files.no_folders")]);
  }
  store.state.activity = { job: "reading", done: 0, count: 0 };
  update();
  try {
    const index = JSON.stringify(files.map(({ name, size }) => [name, size]));
    accept(await ask("drop", { method: "POST", body: new Blob([index, "\n", ...files]) }, { slot }));
  } catch (error) {
    refuse(names, messagesOf(error));
  }
  update();
}

export function filesView() {
  const ready = () => !store.state.activity && store.state.class?.groups.length;
  return [
    h("h2", {}, say("files.title")),
    h("p", {}, say("files.lead")),
    h("div", { class: "slots" }, SLOTS.map(slotCard)),
    progressOf("reading"),
    failuresOf("reading"),
    live(h("div", { class: "actions", "aria-live": "polite" }), ready, (count) => count && [
      button(say("files.open", { count }), () => go({ view: "class" }), { class: "primary", id: "open-class" }),
      button(say("files.read_again"), () => send({ do: "read" }, say("files.read_again")), { id: "read-again" }),
    ]),
    hint(say("files.folder", { folder: store.state.folder })),
  ];
}

/** @param {Marking.Slot} slot */
function slotCard(slot) {
  const take = (/** @type {File[]} */ files) => dropFiles(files, slot);
  // Several files at once are meant for the whole page, wherever they land.
  const takeDropped = (/** @type {File[]} */ files) => dropFiles(files, files.length === 1 ? slot : "");
  /** @param {Marking.Named} file */
  const line = ({ id, name }) => {
    const label = say("files.remove_named", { name });
    const remove = () => send({ do: "remove_file", slot, id }, label);
    return h("li", {}, h("span", {}, name), button(say("remove"), remove, { class: "link", "aria-label": label }));
  };
  const picker = filePicker(say(`files.${slot}.choose`), `pick-${slot}`, take, { multiple: slot !== "roster" });
  return h(
    "section",
    { class: "card slot", id: `slot-${slot}`, ...dropping(takeDropped) },
    h("h3", {}, say(`files.${slot}.title`)),
    hint(say(`files.${slot}.hint`)),
    live(h("ul"), () => store.state.inputs[slot], (files) => files.map(line)),
    slot === "roster" && live(h("div"), () => store.state.assignments, assignmentChoice),
    picker,
  );
}

/** @param {string[]} titles */
function assignmentChoice(titles) {
  const options = ["", ...titles].map((id) => ({ id, name: id }));
  const chosen = titles.find((title) => store.state.assignment && title.includes(store.state.assignment)) ?? "";
  const choose = (/** @type {string} */ text) => send({ do: "assignment", text }, text);
  return titles.length > 0 && labelled(say("files.assignment"), choice({ id: "assignment" }, options, chosen, choose));
}
