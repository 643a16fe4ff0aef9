// Which sections the report has, in which order, under which titles, and how long it is.

import { button, fold, h, hint, iconButton, idOf } from "./dom.js";
import { adder, checkbox, dropdown, input, labelled } from "./fields.js";
import { changed, changedUndoably } from "./live.js";
import { get, put, remove, state } from "./state.js";
import { forms, say, setup } from "./words.js";

export const OUTLINE_KEYS = ["length", "sections", "titles"];
const SECTIONS = ["more", "report", "sections"];
const LENGTH = ["more", "report", "length"];
const TITLES = ["more", "report", "titles"];

const standardTitle = (name) => forms().outline.titles[name];
export const textNames = () => Object.keys(state.form.fields).filter((key) => key.startsWith("text.")).map((key) => key.slice("text.".length));
const spliced = (list, at, count, ...added) => [...list.slice(0, at), ...added, ...list.slice(at + count)];

export function sectionTitle(name, form = state.form) {
  return form.more.report?.titles?.[name] || standardTitle(name) || name;
}

/** Until the user chooses, the report has the sections of its length. */
const chosenSections = () => (get(SECTIONS)?.length ? get(SECTIONS) : usualSections());

function usualSections() {
  const { fields, more } = state.form;
  const { titles, short } = forms().outline;
  const { length, declaration } = more.report || {};
  const isDeclared = declaration ? declaration === "true" : Boolean(fields["report.authors"]);
  const isPrinted = (name) => (name === "declaration" ? isDeclared : length !== "short" || short.includes(name) || fields[`text.${name}`]);
  const usual = Object.keys(titles);
  const own = textNames().filter((name) => !usual.includes(name));
  return spliced(usual, usual.indexOf("discussion"), 0, ...own).filter(isPrinted);
}

/** A standard section comes back after the one that it usually follows. */
function withSection(chosen, name) {
  const usual = Object.keys(forms().outline.titles);
  const earlier = usual.includes(name) ? usual.slice(0, usual.indexOf(name)) : chosen;
  return spliced(chosen, chosen.findLastIndex((other) => earlier.includes(other)) + 1, 0, name);
}

/** Chosen sections follow the length. What the user has added or taken out stays so. */
function chooseLength(length) {
  const [chosen, before] = [get(SECTIONS), usualSections()];
  put(LENGTH, length);
  const now = usualSections();
  if (chosen?.length) {
    const kept = chosen.filter((name) => now.includes(name) || !before.includes(name));
    put(SECTIONS, now.filter((name) => !before.includes(name) && !kept.includes(name)).reduce(withSection, kept));
  }
  changed();
}

/** Return a notice for a text whose section the outline leaves out. */
export function unprintedNotice(name) {
  const print = () => {
    put(SECTIONS, withSection(get(SECTIONS), name));
    changed(idOf(["fields", `text.${name}`]));
  };
  return get(SECTIONS)?.length > 0 && !get(SECTIONS).includes(name) && h("p", { id: `unprinted/${name}`, class: "notice is-warning unprinted" },
    say("outline.unprinted"), " ", button(say("outline.print", { name: sectionTitle(name) }), print, { class: "link" }));
}

export function outline() {
  const { length } = forms().protocol.keys.report.keys;
  const chosen = chosenSections();
  const all = [...new Set([...chosen, ...Object.keys(forms().outline.titles), ...textNames()])];
  const reset = () => {
    remove(SECTIONS);
    changedUndoably(say("outline.was_reset"));
  };
  return fold("outline", say("outline.title"), false,
    labelled(length.label, dropdown(get(LENGTH) ?? "", [["", say("form.unset")], ...length.options], chooseLength, { id: idOf(LENGTH) }), length.hint),
    hint(say("outline.hint")),
    h("div", { id: idOf(SECTIONS), class: "group" }, h("div", { id: idOf(TITLES) }, all.map((name) => line(name, chosen)))),
    adder("outline", say("form.add"), [{ label: say("outline.own") }], addSection),
    get(SECTIONS)?.length > 0 && h("p", {}, button(say("outline.reset"), reset, { class: "quiet" })));
}

function line(name, chosen) {
  const [place, title] = [chosen.indexOf(name), standardTitle(name) ?? sectionTitle(name)];
  const arrange = (sections, focus) => {
    put(SECTIONS, sections);
    changed(focus);
  };
  const toggle = (wanted) => arrange(wanted ? withSection(chosen, name) : spliced(chosen, place, 1));
  const up = () => arrange(spliced(chosen, place - 1, 2, name, chosen[place - 1]));
  const box = checkbox(h("span", { class: "unseen" }, say("outline.print", { name: title })), `outline/${name}`, place >= 0, toggle);
  return h("div", { class: "field section-line" }, box,
    input([...TITLES, name], { placeholder: title, "aria-label": say("outline.heading", { name: title }) }),
    iconButton("↑", say("form.up", { name: title }), up, { id: `outline/${name}:up`, disabled: place < 1 }),
    isRemovable(name) && iconButton("×", say("form.remove", { name: title }), () => removeSection(name), { id: `outline/${name}:remove` }));
}

/** A section that a task or the plan asks for stays. */
function isRemovable(name) {
  const { exercise, requires } = state.form.more;
  const asked = [...Object.values((setup.exercise ?? exercise)?.tasks || {}).map((task) => task.section), requires?.text].flat();
  return !standardTitle(name) && !asked.includes(name);
}

function removeSection(name) {
  const title = sectionTitle(name);
  delete state.form.fields[`text.${name}`];
  remove([...TITLES, name]);
  if (get(SECTIONS)) put(SECTIONS, get(SECTIONS).filter((other) => other !== name));
  changedUndoably(say("form.removed", { name: title }), "outline:new");
}

function addSection(title) {
  const stem = title.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[^a-z\d]+/g, "_").replace(/^[_\d]+|_$/g, "") || "section";
  let [name, number] = [stem, 1];
  while (standardTitle(name) || Object.hasOwn(state.form.fields, `text.${name}`)) name = `${stem}_${++number}`;
  const chosen = get(SECTIONS) || [];
  const at = chosen.indexOf("discussion");
  if (chosen.length) put(SECTIONS, spliced(chosen, at < 0 ? chosen.length : at, 0, name));
  put([...TITLES, name], title);
  state.form.fields[`text.${name}`] = "";
  changed(idOf(["fields", `text.${name}`]));
}
