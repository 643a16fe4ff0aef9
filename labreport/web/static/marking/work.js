// A group's own text and its diagrams. The neighbours' are fetched ahead, so that the next group shows at once.

import { drawing, fill, h } from "../dom.js";
import { language } from "../words.js";
import { messages, openDialog } from "./parts.js";
import { ask, course, messagesOf } from "./store.js";
import { say } from "./wording.js";

const KEPT = 12; // groups; their photos take room
const NOTHING = { sections: [], answers: [], charts: [] };

/** @type {Map<string, Promise<Marking.Work>>} */
const fetched = new Map();

/** @param {Marking.Group} group
 * @returns {Promise<Marking.Work>} */
export function workOf(group) {
  if (!group.readable) return Promise.resolve(NOTHING);
  const key = `${course().stamp} ${language()} ${group.id}`;
  const work = fetched.get(key) ?? ask(`work/${group.id}`);
  work.catch(() => fetched.delete(key));
  fetched.delete(key);
  fetched.set(key, work);
  if (fetched.size > KEPT) fetched.delete([...fetched.keys()][0]);
  return work;
}

/** Return an element that is filled as soon as the group's work is there.
 * @param {Marking.Group} group
 * @param {string} name The element's class.
 * @param {(work: Marking.Work) => Content} build */
export function fromWork(group, name, build) {
  const element = h("div", { class: name, "aria-busy": "true" });
  workOf(group)
    .then(build, (error) => messages(messagesOf(error), "error"))
    .then((content) => {
      fill(element, content);
      element.removeAttribute("aria-busy");
    });
  return element;
}

/** @param {Marking.TextNode[]} nodes
 * @param {(text: string) => string} hideNames
 * @returns {Content} */
export function prose(nodes, hideNames) {
  return nodes.map((node) => {
    if (typeof node === "string") return hideNames(node);
    const [tag, attributes, ...children] = node;
    const element = h(tag, attributes, prose(children, hideNames));
    if (element.dataset.depth) element.style.verticalAlign = `${-element.dataset.depth}pt`;
    return attributes.class === "photo" ? enlarging(say("group.photo"), element) : element;
  });
}

/** @param {Marking.Work["charts"][0]} chart */
export function diagram({ caption, description, svg }) {
  return h("figure", {}, enlarging(caption, drawing(svg, description)), h("figcaption", {}, caption));
}

/** Return a picture as a button that shows it as large as the window allows.
 * @param {string} title
 * @param {Element} picture */
function enlarging(title, picture) {
  const onclick = () => openDialog(title, () => h("div", { class: "enlarged" }, picture.cloneNode(true)));
  return h("button", { type: "button", class: "picture", "aria-label": say("group.enlarge", { title }), onclick }, picture);
}
