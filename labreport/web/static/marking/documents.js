// A group's report, its other files and its feedback sheet, beside the tasks.
// A file is shown by what its first bytes are: a PDF, a photo, or else plain text. SVG and HTML are text.

import { button, fill, h, hint } from "../dom.js";
import { follow } from "./live.js";
import { fileName } from "./names.js";
import { choice, download, messages } from "./parts.js";
import { wishes } from "./place.js";
import { course, messagesOf, request } from "./store.js";
import { say } from "./wording.js";

const SIGNATURES = { "%PDF-": "application/pdf", "\x89PNG": "image/png", "\xff\xd8\xff": "image/jpeg" };
const LONGEST_TEXT = 200_000; // characters
const ROLES = ["reviewed", "copy", "unreadable", "other", "earlier", "part"]; // the likeliest report first

let shownAddress = "";

/** Return what can be shown of a group, with its report first.
 * @param {Marking.Group} group */
function documentsOf(group) {
  const files = group.files.map(({ name, student, role }, index) => {
    const details = [!wishes.hidden && student, say(`role.${role}`)].filter(Boolean).join(", ");
    const file = fileName(name, index);
    return { id: String(index), file, name: `${file} (${details})`, role, isPdf: /\.pdf$/i.test(name) };
  });
  files.sort((one, other) => ROLES.indexOf(one.role) - ROLES.indexOf(other.role));
  const handedIn = files.find(({ isPdf, role }) => isPdf && (!group.readable || ["reviewed", "copy"].includes(role)));
  const built = group.readable && { id: "report", file: "report.pdf", name: say("documents.report") };
  const report = handedIn ?? built;
  const feedback = { id: "feedback", file: "feedback.pdf", name: say("documents.feedback") };
  return [...(report ? [report] : []), ...files.filter((file) => file !== handedIn), feedback];
}

/** @param {() => Marking.Group} current The group as it is stored now. */
export function documentsPane(current) {
  const group = current();
  const documents = documentsOf(group);
  const stage = h("div", { class: "stage" });
  let chosen = documents[0];

  async function show() {
    const wanted = chosen;
    fill(stage, hint(say("documents.loading")));
    try {
      const data = await request(`document/${group.id}/${wanted.id}`);
      const content = await preview(data, wanted.name);
      if (wanted !== chosen || !stage.isConnected) return;
      fill(stage, content(), button(say("download", { name: wanted.file }), () => download(data, wanted.file), { class: "link" }));
    } catch (error) {
      if (wanted === chosen) fill(stage, messages(messagesOf(error), "error"));
    }
  }

  /** @param {string} id */
  function choose(id) {
    chosen = documents.find((one) => one.id === id) ?? chosen;
    if (wishes.hidden) fill(stage, hint(say("documents.has_names")), button(say("documents.show"), show, { id: "show-document" }));
    else show();
  }

  const marks = () => JSON.stringify([current(), course().comments]);
  let marksShown = marks();
  follow(stage, () => {
    if (marks() !== marksShown && chosen.id === "feedback") choose(chosen.id);
    marksShown = marks();
  });
  choose(chosen.id);
  return [choice({ id: "document", "aria-label": say("documents.title") }, documents, chosen.id, choose), stage];
}

/** Return what builds a file's preview.
 * @param {Blob} data
 * @param {string} title
 * @returns {Promise<() => Content>} */
export async function preview(data, title) {
  const start = String.fromCharCode(...new Uint8Array(await data.slice(0, 1024).arrayBuffer()));
  const type = Object.entries(SIGNATURES).find(([signature]) => start.trimStart().startsWith(signature))?.[1];
  if (!type) {
    const text = await data.slice(0, LONGEST_TEXT).text();
    const isText = !text.includes("\0") && !start.startsWith("PK");
    const more = data.size > LONGEST_TEXT ? "\n…" : "";
    return () => (isText ? h("pre", { tabindex: 0, role: "region", "aria-label": title }, text + more) : hint(say("documents.no_preview")));
  }
  return () => {
    URL.revokeObjectURL(shownAddress);
    shownAddress = URL.createObjectURL(new Blob([data], { type }));
    if (type === "application/pdf") return h("iframe", { src: `${shownAddress}#navpanes=0&view=FitH`, title });
    return h("img", { src: shownAddress, alt: title });
  };
}
