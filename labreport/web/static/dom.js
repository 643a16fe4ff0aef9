// Building elements. Text is only ever set as text.

/** Return an element. A property that begins with "on" is a listener; false and null are left out. */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "value" || name === "checked") element[name] = value;
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
}

export function button(text, onclick, properties = {}) {
  return h("button", { type: "button", onclick, ...properties }, text);
}

/** Return a drawing from the server as an element that takes its width from the page. */
export function drawing(text) {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  svg.removeAttribute("width");
  svg.removeAttribute("height");
  return document.adoptNode(svg);
}

/** A field's path in the form, such as ["runs", 0, "readings", 2, 1], is also its element's id. */
export const idOf = (path) => path.map(encodeURIComponent).join("/");

/** Return the field at a path, or else the nearest that holds it. */
export function elementAt(path) {
  for (let length = path.length; length > 1; length--) {
    const element = document.getElementById(idOf(path.slice(0, length)));
    if (element) return element;
  }
  return null;
}
