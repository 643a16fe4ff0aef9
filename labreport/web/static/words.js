// The page's wording, which the server sends in both languages.

let all = {};
let current = "en";

export function learn(words) {
  all = words;
}

export function speak(language) {
  current = language;
  document.documentElement.lang = language;
}

export const language = () => current;

/** Return `web.<key>`, or the key itself if it names its area, with the placeholders filled. */
export function say(key, values = {}) {
  const text = all[current][`web.${key}`] ?? all[current][key] ?? key;
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}
