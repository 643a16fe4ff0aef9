// The frame of the marking page: its views, its header, and what it says when something is not stored.

import { button, dropping, h, iconButton } from "../dom.js";
import { language, setup, speak } from "../words.js";
import { archiveView, shownPart } from "./archive_view.js";
import { classView } from "./class_view.js";
import { storeTyping } from "./fields.js";
import { dropFiles, filesView } from "./files_view.js";
import { groupView, shownGroup } from "./group_view.js";
import { listenToKeys, showKeys } from "./keys.js";
import { follow, live, update } from "./live.js";
import { choice } from "./parts.js";
import { go, place, wish, wishes } from "./place.js";
import { resultsView } from "./results_view.js";
import { keepRefreshing, refresh, store } from "./store.js";
import { say } from "./wording.js";

const hasClass = () => Boolean(store.state.class);

/** Each view is a tab. `rests` returns what it is built from; when that changes, it is built anew.
 * @type {Record<string, {build: () => Content, isOpen: () => boolean, rests?: () => unknown}>} */
const VIEWS = {
  files: { build: filesView, isOpen: () => true },
  class: { build: classView, isOpen: hasClass },
  group: { build: groupView, isOpen: hasClass, rests: () => [shownGroup().id, place().task, store.state.class?.stamp, store.state.class?.rubric] },
  results: { build: resultsView, isOpen: hasClass },
  archive: { build: archiveView, isOpen: () => store.state.archive.can_open, rests: shownPart },
};

/** @param {string} name */
const isOpen = (name) => Object.hasOwn(VIEWS, name) && VIEWS[name].isOpen();
const currentView = () => [place().view, "class"].find(isOpen) ?? (store.state.archive.is_alone ? "archive" : "files");

function header() {
  const tabs = Object.keys(VIEWS).map((view) => {
    const tab = button(say(`view.${view}`), () => go({ view }), { id: `tab-${view}` });
    return follow(tab, () => {
      tab.disabled = !isOpen(view);
      tab.setAttribute("aria-current", String(view === currentView()));
    });
  });
  const hide = h("input", { type: "checkbox", id: "hide-names", onchange: () => wish({ hidden: hide.checked }) });
  const languages = Object.entries(setup.languages).map(([id, name]) => ({ id, name }));
  const changeLanguage = (/** @type {string} */ code) => {
    speak(code);
    wish({ language: code });
    refresh();
  };
  return [
    h("h1", {}, "labreport"),
    h("nav", { class: "tabs", "aria-label": say("views") }, tabs),
    live(h("span", { id: "stored" }), storedState, (name) => h("span", { class: `is-${name}` }, say(`stored.${name}`))),
    h("label", { class: "check" }, follow(hide, () => (hide.checked = Boolean(wishes.hidden))), say("hide_names")),
    choice({ id: "language", "aria-label": say("language") }, languages, language(), changeLanguage),
    iconButton("?", say("keys.title"), showKeys, { id: "show-keys" }),
  ];
}

function storedState() {
  if (store.refused.length || (store.pending.length && store.trouble.length)) return "failed";
  return store.pending.length ? "sending" : "done";
}

function alerts() {
  const waiting = store.trouble.length ? store.pending.map(({ label }) => label) : [];
  const dismiss = (/** @type {number} */ index) => () => {
    store.refused.splice(index, 1);
    update();
  };
  return [
    store.trouble.length > 0 && h(
      "div",
      { class: "notice is-error", id: "trouble" },
      h("p", {}, waiting.length > 0 && h("strong", {}, say("not_stored", { count: waiting.length }), " "), store.trouble.join(" ")),
      waiting.length > 0 && [h("ul", {}, waiting.map((label) => h("li", {}, label))), h("p", {}, say("trying_again"))],
    ),
    store.refused.map(({ label, messages }, index) => h(
      "div",
      { class: "notice is-error refused" },
      h("div", {}, h("p", {}, h("strong", {}, say("stored.failed"), ": "), label), h("p", {}, messages.join(" "))),
      button(say("close"), dismiss(index)),
    )),
  ];
}

/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

function showView() {
  const rests = () => [currentView(), language(), wishes.hidden, VIEWS[currentView()].rests?.()];
  let [shown, shownAt] = ["", ""];
  follow(part("view"), (main) => {
    const signature = JSON.stringify(rests());
    if (signature === shown) return;
    shown = signature;
    storeTyping();
    const view = currentView();
    const focused = document.activeElement;
    document.title = `${say(`view.${view}`)} – labreport`;
    main.className = `view-${view}`;
    main.replaceChildren(h("div", {}, VIEWS[view].build()));
    const isSamePlace = location.hash === shownAt;
    shownAt = location.hash;
    if (!isSamePlace) scrollTo(0, 0);
    const staysOn = (isSamePlace || focused instanceof HTMLSelectElement) && document.getElementById(focused?.id ?? "");
    const first = staysOn || main.querySelector("[data-first]");
    if (first instanceof HTMLElement) first.focus({ preventScroll: view === "group" });
  });
}

async function start() {
  Object.assign(setup, await (await fetch("api/setup")).json());
  speak(wishes.language, setup.language, ...navigator.languages);
  const rests = () => [language(), store.trouble, store.trouble.length && store.pending, store.refused];
  live(part("alerts"), rests, alerts);
  while (!store.state.stamp) {
    await refresh();
    if (!store.state.stamp) await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  live(part("top"), language, header);
  showView();
  follow(document.body, (body) => (body.dataset.state = store.pending.length || store.state.activity ? "busy" : "current"));
  listenToKeys();
  keepRefreshing();
  Object.assign(document.documentElement, dropping((files) => dropFiles(files)));
  addEventListener("dragstart", (event) => event.preventDefault()); // else a dragged photo is dropped as a hand-in
  addEventListener("popstate", update);
  addEventListener("pagehide", storeTyping);
  addEventListener("beforeunload", (event) => {
    storeTyping();
    if (store.pending.length > 1 || storedState() === "failed") event.preventDefault();
  });
}

start();
