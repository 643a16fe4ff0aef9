// Comments that are written once and used again, and criteria that are added on the page.

import { button, h, hint, iconButton } from "../dom.js";
import { storedCheckbox } from "./fields.js";
import { live } from "./live.js";
import { nameOf } from "./names.js";
import { keyHint, labelled, openDialog } from "./parts.js";
import { course, send } from "./store.js";
import { numeral, readPoints, say } from "./wording.js";

export const COMMENT_KEYS = "abcdefghi";

/** Return the comments on a criterion, or on the whole work, each with a box to tick.
 * @param {() => Marking.Group} group
 * @param {Marking.Criterion | null} criterion
 * @param {Content} [more] It stands beside the button for a new comment. */
export function commentList(group, criterion, more) {
  const on = criterion?.id ?? "";
  const most = criterion?.points ?? group().of;
  /** @param {Marking.Comment} comment
   * @param {number} index */
  const item = (comment, index) => {
    const { id, text, deduction } = comment;
    const key = COMMENT_KEYS[index];
    const use = (/** @type {boolean} */ used) => {
      send({ do: "use_comment", group: group().id, id, on: used }, `${nameOf(group())}: ${used ? "☑" : "☐"} ${text}`);
    };
    const box = storedCheckbox({ id: `use-${id}`, "data-key": key }, () => group().comments.includes(id), use);
    return h(
      "li",
      {},
      h("label", {}, box, key && keyHint(key), h("span", {}, text), deduction > 0 && h("b", {}, `−${numeral(deduction)}`)),
      iconButton("✎", say("comment.edit_named", { text }), () => editComment(comment, most), { id: `edit-${id}` }),
    );
  };
  const add = () => textAndNumber("comment", say("comment.add"), { text: "", number: 0, most }, (text, number) => {
    send({ do: "add_comment", group: group().id, id: on, text, number }, `${nameOf(group())}: ${text} (−${numeral(number)})`);
  });
  const own = () => course().comments.filter((comment) => comment.criterion === on);
  return [
    live(h("ul", { class: "comments" }), own, (comments) => comments.map(item)),
    h("div", { class: "adding" }, button([keyHint("n"), say("comment.add")], add, { class: "link add", "data-key": "n" }), more),
  ];
}

/** @param {Marking.Comment} comment
 * @param {number} most */
function editComment({ id, text, deduction }, most) {
  const count = course().groups.filter((group) => group.comments.includes(id)).length;
  const removal = { note: say("comment.used", { count }), change: { do: "remove_comment", id } };
  textAndNumber("comment", say("comment.edit"), { text, number: deduction, most, removal }, (text, number) => {
    send({ do: "edit_comment", id, text, number }, `${text} (−${numeral(number)})`);
  });
}

/** @param {Marking.Criterion} [criterion] Without one, a new one is added. */
export function editCriterion(criterion) {
  const { id = "", title = "", points = 0 } = criterion ?? {};
  const mayGo = criterion && course().rubric.length > 1;
  const removal = mayGo ? { note: say("criterion.removal"), change: { do: "remove_criterion", id } } : undefined;
  const start = { text: title, number: points, most: Infinity, removal };
  textAndNumber("criterion", say(criterion ? "criterion.edit" : "criterion.add"), start, (text, number) => {
    send({ do: criterion ? "edit_criterion" : "add_criterion", id, text, number }, `${text} (${numeral(number)})`);
  });
}

/** Ask for a text and for points.
 * @param {"comment" | "criterion"} kind
 * @param {string} title
 * @param {{text: string, number: number, most: number, removal?: {note: string, change: Marking.Change}}} start
 * @param {(text: string, number: number) => void} save */
function textAndNumber(kind, title, { text, number, most, removal }, save) {
  const words = h("input", { id: "dialog-text", required: true, pattern: ".*\\S.*", autocomplete: "off", value: text });
  const typed = () => readPoints(points.value.replace(/^\s*[-−]/, "")) ?? 0;
  const oninput = () => {
    const fault = most < Infinity ? say("points.invalid", { most: numeral(most) }) : say("points.no_number");
    points.setCustomValidity(typed() <= most ? "" : fault);
  };
  const points = h("input", {
    id: "dialog-number", inputmode: "decimal", autocomplete: "off", required: kind === "criterion", oninput,
    value: number ? numeral(number) : "",
  });
  /** @param {() => void} close */
  const remove = (close) => () => {
    if (!removal || !confirm(`${say("really_remove", { text })} ${removal.note}`)) return;
    close();
    send(removal.change, `${say("remove")}: ${text}`);
  };
  const content = (/** @type {() => void} */ close) => [
    h("div", { class: "text-and-number" }, labelled(say(`${kind}.text`), words), labelled(say(`${kind}.number`), points)),
    hint(say(`${kind}.hint`)),
    removal && h("p", { class: "hint" }, removal.note, " ", button(say("remove"), remove(close), { class: "link", id: "dialog-remove" })),
  ];
  openDialog(title, content, () => save(words.value.trim(), typed()));
}
