// Joins partners' files to the draft. The server merges; this shows its preview and passes the choices on.

import { ask, encodedFiles } from "./api.js";
import { button, fill, h, hint } from "./dom.js";
import { saveFiles } from "./drafts.js";
import { entryLines } from "./join_preview.js";
import { changedUndoably } from "./live.js";
import { draft, state } from "./state.js";
import { hush, tell, tellFailure } from "./status.js";
import { say } from "./words.js";

const MOST_SECONDS = 300;

/**
 * @typedef {object} JoinAnswer
 * @property {any} form the draft's form, with the files joined to it
 * @property {Record<string, string>} photos those that the draft lacks, in Base64
 * @property {{name: string, entries: JoinEntry[]}[]} files
 */

/** @param {JoinAnswer} answer */
const entriesOf = (answer) => answer.files.flatMap((file) => file.entries);

/**
 * Return what a preview asks, so that an outdated one can be told.
 * @param {JoinAnswer} answer
 */
function questionsOf(answer) {
  return JSON.stringify(entriesOf(answer).filter((entry) => entry.id).map(({ id, own, other }) => [id, own, other]));
}

/** @param {File[]} picked */
export async function joinFiles(picked) {
  try {
    tell("open", "note", say("import.wait", { name: picked.map((file) => file.name).join(", ") }));
    const preview = new Preview(await encodedFiles(picked));
    const answer = await preview.merged();
    hush("open");
    if (entriesOf(answer).every((entry) => entry.status === "same")) tell("open", "note", say("join.nothing"));
    else preview.open(answer);
  } catch (failure) {
    tellFailure("open", failure);
  }
}

class Preview {
  /** @param {Record<string, string>} files */
  constructor(files) {
    this.files = files;
    this.draftId = state.id;
    /** @type {Record<string, string>} */
    this.choices = {};
    this.questions = "";
    this.dialog = h("dialog", { id: "join", "aria-labelledby": "join-title", onclose: () => this.dialog.remove() });
    this.notice = h("p", { class: "notice is-warning", role: "alert", hidden: true });
  }

  /** @returns {Promise<JoinAnswer>} */
  merged() {
    return ask("join", { draft: draft(true), files: this.files, choices: this.choices }, MOST_SECONDS);
  }

  /** @param {JoinAnswer} answer */
  open(answer) {
    document.body.append(this.dialog);
    this.draw(answer);
    this.dialog.showModal();
  }

  /** @param {JoinAnswer} answer */
  draw(answer) {
    const choose = (/** @type {string} */ id, /** @type {string} */ choice) => (this.choices[id] = choice);
    const canChange = entriesOf(answer).some((entry) => ["new", "different"].includes(entry.status));
    this.questions = questionsOf(answer);
    fill(this.dialog,
      h("h2", { id: "join-title", tabindex: -1, autofocus: true }, say("join.title")), hint(say("join.hint")),
      answer.files.map(({ name, entries }) => h("section", {}, h("h3", {}, name), entryLines(entries, answer, choose))),
      h("footer", {}, this.notice, h("p", { class: "actions" },
        button(say("join.take"), () => this.take(), { id: "join-take", class: "primary", disabled: !canChange }),
        button(say("import.cancel"), () => this.dialog.close(), { id: "join-cancel" }))));
  }

  /** @param {string} text */
  warn(text) {
    Object.assign(this.notice, { textContent: text, hidden: false });
  }

  /** A choice for one file, or typing in another tab, can raise other questions. Those are shown first. */
  async take() {
    if (this.dialog.hasAttribute("aria-busy")) return;
    if (state.id !== this.draftId) return this.warn(say("import.gone"));
    this.dialog.setAttribute("aria-busy", "true");
    try {
      const form = state.form;
      const answer = await this.merged();
      if (!this.dialog.open) return;
      if (form === state.form && questionsOf(answer) === this.questions) return await this.apply(answer);
      this.draw(answer);
      this.warn(say("join.changed"));
    } catch (failure) {
      this.warn(/** @type {Error} */ (failure).message);
    } finally {
      this.dialog.removeAttribute("aria-busy");
    }
  }

  /** @param {JoinAnswer} answer */
  async apply(answer) {
    const named = JSON.stringify(answer.form);
    const photos = Object.entries(answer.photos).filter(([name]) => named.includes(name));
    if (photos.length) {
      state.base.added = { ...state.base.added, ...Object.fromEntries(photos) };
      await saveFiles();
    }
    const arrived = entriesOf(answer).find(({ status, path }) => path[0] === "runs" && ["new", "different"].includes(status));
    if (arrived) Object.assign(state, { tab: "runs", run: arrived.path[1] });
    state.form = answer.form;
    this.dialog.close();
    changedUndoably(say("join.done", { names: answer.files.map((file) => file.name).join(", ") }));
  }
}
