// The dialog that splits and joins groups, and chooses the version that counts.

import { button, h, hint } from "../dom.js";
import { fileName, groups, nameOf, studentName } from "./names.js";
import { choice, labelled, openDialog } from "./parts.js";
import { course, send } from "./store.js";
import { say } from "./wording.js";

/** @param {Marking.Group} group */
export function correctGroup(group) {
  const title = say("correct.title", { name: nameOf(group) });
  openDialog(title, (close) => {
    /** @param {Marking.Change} change */
    const correct = (change) => {
      close();
      send({ ...change, group: group.id }, title);
    };
    const undo = button(say("correct.undo"), () => correct({ do: "undo_corrections" }), { class: "link", id: "undo-corrections" });
    return [versions(group, correct), splitting(group, correct), joining(group, correct), h("p", {}, undo)];
  });
}

/** @typedef {(change: Marking.Change) => void} Correct */

/** @param {Marking.Group} group
 * @param {Correct} correct */
function versions(group, correct) {
  if (group.versions.length < 2) return null;
  const options = group.versions.map(({ id, name }, index) => ({ id, name: `${index + 1}. ${fileName(name, index)}` }));
  const select = choice({ id: "version" }, options, group.version, () => {});
  const choose = button(say("correct.use_version"), () => correct({ do: "version", id: select.value }), { id: "use-version" });
  return h("section", {}, labelled(say("correct.version"), select), choose);
}

/** @param {Marking.Group} group
 * @param {Correct} correct */
function splitting(group, correct) {
  if (group.hand_ins.length < 2) return null;
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const onchange = () => (split.disabled = [0, boxes.length].includes(ticked().length));
  const boxes = group.hand_ins.map(({ key }) => h("input", { type: "checkbox", value: key, onchange }));
  const split = button(say("correct.split"), () => correct({ do: "split", hand_ins: ticked() }), { id: "split", disabled: true });
  const labels = group.hand_ins.map(({ name }, index) => h("label", { class: "check" }, boxes[index], studentName(name, index)));
  return h("section", {}, h("fieldset", {}, h("legend", {}, say("correct.leaving")), h("div", { class: "choices" }, labels)), split);
}

/** @param {Marking.Group} group
 * @param {Correct} correct */
function joining(group, correct) {
  const others = groups().filter(({ id }) => id !== group.id).map((other) => ({ id: other.id, name: nameOf(other) }));
  const students = course().missing.map(({ id, name }, index) => ({ id, name: `${studentName(name, index)} (${say("class.nothing")})` }));
  const select = choice({ id: "other" }, [{ id: "", name: "" }, ...students, ...others], "", (id) => (join.disabled = !id));
  const isStudent = () => students.some(({ id }) => id === select.value);
  const joinChosen = () => correct({ do: isStudent() ? "join_student" : "join", id: select.value });
  const join = button(say("correct.join"), joinChosen, { id: "join", disabled: true });
  return h("section", {}, labelled(say("correct.joining"), select), hint(say("correct.hint")), join);
}
