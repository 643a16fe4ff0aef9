// Names, or while they are hidden, what stands in for them.

import { wishes } from "./place.js";
import { course } from "./store.js";
import { say } from "./wording.js";

const SHORTEST = 3; // letters of a name that is looked for in a text
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The groups in the order of the page. With hidden names it is that of their ids, which tells nothing. */
export function groups() {
  const all = [...course().groups];
  return wishes.hidden ? all.sort((one, other) => one.id.localeCompare(other.id)) : all;
}

/** @param {number} index
 * @returns {string} A to Z, then AA. */
function letters(index) {
  const { length } = LETTERS;
  return (index >= length ? letters(Math.floor(index / length) - 1) : "") + LETTERS[index % length];
}

/** @param {Marking.Group} group */
export function nameOf(group) {
  if (!wishes.hidden) return group.name;
  return say("alias", { letters: letters(groups().findIndex(({ id }) => id === group.id)) });
}

/** @param {string} name
 * @param {number} index */
export const studentName = (name, index) => (wishes.hidden ? say("person", { number: index + 1 }) : name);

/** @param {string} name
 * @param {number} index */
export function fileName(name, index) {
  const ending = /\.[a-z]{3,4}$/i.exec(name)?.[0] ?? "";
  return wishes.hidden ? say("file", { number: index + 1 }) + ending : name;
}

/** @param {Marking.Group} group */
const peopleOf = (group) => [...group.students, ...group.authors, ...group.hand_ins.map(({ name }) => name)];

/** Return what takes the class's names out of a text. Those of `own` go also where half a name stands alone.
 * @param {Marking.Group} [own]
 * @returns {(text: string) => string} */
export function nameHider(own) {
  if (!wishes.hidden) return (text) => text;
  const people = [...course().groups.flatMap(peopleOf), ...course().missing.map(({ name }) => name)];
  const halves = own ? [...own.students, ...own.authors].flatMap((name) => name.split(/[\s,]+/)) : [];
  const standIns = new Map([...people, ...halves.filter((half) => /^\p{Lu}/u.test(half))].map((name) => [name, "[…]"]));
  own?.files.forEach(({ name }, index) => standIns.set(name, fileName(name, index)));
  groups().forEach((group, index) => {
    for (const name of [group.name, group.label]) standIns.set(name, say("alias", { letters: letters(index) }));
  });
  const names = [...standIns.keys()].filter((name) => name.length >= SHORTEST && /\p{L}/u.test(name));
  if (!names.length) return (text) => text;
  const choices = names.sort((one, other) => other.length - one.length).map((name) => name.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"));
  const pattern = new RegExp(`(?<![\\p{L}\\d])(?:${choices.join("|")})(?![\\p{L}\\d])`, "gu");
  return (text) => text.replace(pattern, (name) => standIns.get(name) ?? "");
}
