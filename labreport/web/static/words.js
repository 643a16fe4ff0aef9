// What the server tells the page at its start: the wording and the forms in each language, and the limits.

export const setup = {};
let current;

/** Take the first of these languages that the page has wording for. */
export function speak(...wishes) {
  const known = Object.keys(setup.languages);
  current = wishes.map((wish) => wish?.split("-")[0]).find((code) => known.includes(code)) ?? setup.fallback;
  document.documentElement.lang = current;
}

export const language = () => current;

/** Return `protocol` (its schema, with labels), `columns`, `quantities` and `recipes`. */
export const forms = () => setup.forms[current];

/** Return `web.<key>`, or the key itself if it names its area, with the placeholders filled. */
export function say(key, values = {}) {
  const text = setup.words[current][`web.${key}`] ?? setup.words[current][key] ?? key;
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}
