// The tabs of the rig, the evaluation and the cover. They arrange the protocol's keys; the schema gives the fields.

import { button, card, drawing, filePicker, fill, fold, h, hint, idOf, unfold } from "./dom.js";
import { group, labelled, select } from "./fields.js";
import { changed, changedUndoably } from "./live.js";
import { OUTLINE_KEYS } from "./outline.js";
import { isWithoutPumps } from "./own_tables.js";
import { addRigPhoto, fixedPhotos } from "./photos.js";
import { TAB_KEYS, pumpShape, rigShape } from "./places.js";
import { partNameField } from "./renaming.js";
import { field, fixedFields, recordFields } from "./schema_fields.js";
import { isFilled, state } from "./state.js";
import { forms, say, setup } from "./words.js";

const columns = (...sides) => h("div", { class: "pair" }, sides.map((side) => h("div", { class: "stack" }, side)));

/** Return a card with all fields of one key of the protocol. */
function section(key, options, ...first) {
  const shape = forms().protocol.keys[key];
  if (shape.kind !== "record") return card(field(shape, ["more", key]));
  return card(group(shape.label, { id: idOf(["more", key]) }, hint(shape.hint), first, recordFields(shape, ["more", key], options)));
}

export function coverTab() {
  const { language } = forms().protocol.keys;
  const choice = labelled(language.label, select(["fields", "language"], language.options));
  return columns(section("report", { without: OUTLINE_KEYS }, choice), section("test"));
}

export function evaluationTab() {
  const placed = Object.values(TAB_KEYS).flat();
  const { keys } = forms().protocol;
  const here = Object.keys(keys).filter((key) => !placed.includes(key));
  const [first, ...rest] = here.filter((key) => !keys[key].sparse);
  return columns(
    here.filter((key) => keys[key].sparse).reverse().map((key) => section(key)),
    [!isWithoutPumps() && section(first), card(fold("more-keys", say("form.further"), false, recordFields(forms().protocol, ["more"], { only: rest })))]);
}

export function rigTab() {
  const file = state.base.rig_file;
  const rest = [section("fluid"), card(field(forms().protocol.keys.units, ["more", "units"]))];
  const schematic = h("figure", { class: "rig-schematic" });
  if (file) {
    const { images, ...keys } = file.keys;
    const picker = filePicker(say("photo.choose"), "rig-photo", ([photo]) => addRigPhoto(photo), { accept: "image/*" });
    const photos = card(group(rigShape().keys.images.label, {}, fixedPhotos(file.path, images), hint(say("photo.into_text")), picker));
    return columns(card(group(say("tab.rig"), { id: idOf(["more", "rig"]) },
      h("p", { class: "hint", id: "pumps" }, say("rig.fixed", file)), schematic, fixedFields(rigShape(), keys))), [photos, rest]);
  }
  const unused = isWithoutPumps() ? ["valves", "piping", "taps"].filter((key) => !isFilled(state.form.more.rig?.[key])) : [];
  const without = ["pumps", ...unused];
  const rig = group(say("tab.rig"), { id: idOf(["more", "rig"]) }, schematic, recordFields(rigShape(), ["more", "rig"], { without }));
  return columns(card(rig), [!isWithoutPumps() && card(pumps()), rest]);
}

export function showRigSchematic() {
  const [figure, { schematic }] = [document.querySelector(".rig-schematic"), state.facts];
  if (!figure) return;
  const legend = schematic?.legend.map(([number, text]) => h("li", { value: number }, text));
  fill(figure, schematic && [drawing(schematic.svg, say("rig.schematic")), h("figcaption", {}, h("ol", {}, legend))]);
}

function pumps() {
  const { pumps: all } = state.form;
  const add = () => {
    const taken = [...all, ...state.base.opened.pumps].flatMap(({ key, name }) => [key, name]);
    let number = 1;
    while (taken.includes(`P${number}`)) number++;
    all.push({ key: `P${number}`, name: `P${number}`, make: "", type: "", same_as: "", more: {} });
    unfold(idOf(["pumps", all.length - 1]));
    changed(idOf(["pumps", all.length - 1, "name"]));
  };
  return group(say("run.pumps"), { id: "pumps" }, all.map(pump),
    all.length < setup.limits.pumps && h("p", {}, button(say("rig.add"), add, { id: "add-pump" })));
}

function pump(one, place, all) {
  const others = all.filter((other) => other !== one).map(({ key, name }) => [key, name]);
  const title = say("rig.pump", { number: one.name });
  const drop = () => {
    all.splice(place, 1);
    for (const run of state.form.runs) delete run.pumps[one.key];
    for (const other of all) if (other.same_as === one.key) other.same_as = "";
    changedUndoably(say("form.removed", { name: title }), "add-pump");
  };
  const shape = pumpShape();
  return fold(idOf(["pumps", place]), title, false,
    labelled(say("rig.name"), partNameField(["pumps", place, "name"])),
    others.length > 0 && labelled(shape.keys.same_as.label, select(["pumps", place, "same_as"], [["", "–"], ...others])),
    recordFields(shape, ["pumps", place, "more"], { without: ["same_as"] }),
    others.length > 0 && h("p", { class: "actions" }, button(say("rig.remove"), drop, { class: "quiet" })));
}
