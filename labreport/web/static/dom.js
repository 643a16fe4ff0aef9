// Building elements. Text is only ever set as text.

const unfolded = new Map(); // whether the user has opened a fold, by its id

export const onPhone = () => matchMedia("(max-width: 55.99rem)").matches;

/** Return an element. A property that begins with "on" is a listener; false and null are left out. */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...children.flat(Infinity).filter(Boolean));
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

/** Return a button that shows a sign, and says in words what it does. */
export function iconButton(sign, label, onclick, properties = {}) {
  return button(sign, onclick, { class: "icon", title: label, "aria-label": label, ...properties });
}

export const card = (...content) => h("section", { class: "card" }, content);
export const hint = (text) => text && h("p", { class: "hint" }, text);

/** Return content that opens on a click, and stays open when the page is built anew. */
export function fold(id, title, open, ...content) {
  const ontoggle = (event) => event.target.isConnected && unfolded.set(id, event.target.open);
  const onclick = (event) => void unfolded.set(id, !event.currentTarget.parentElement.open); // `toggle` may come too late
  return h("details", { id, class: "group", open: unfolded.get(id) ?? open, ontoggle }, h("summary", { onclick }, title), content);
}

export const unfold = (id) => unfolded.set(id, true);

/** Open the folds around an element. */
export function uncover(element) {
  for (let details = element.closest("details"); details; details = details.parentElement.closest("details")) {
    details.open = true;
    unfolded.set(details.id, true);
  }
}

/** Return buttons of which one is current. Tab stops once among them, and the arrow keys move on. */
export function choices(label, name, buttons) {
  const onkeydown = (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) buttons[buttons.indexOf(event.target) + step]?.focus();
  };
  for (const one of buttons) if (one.getAttribute("aria-current") === "false") one.tabIndex = -1;
  return h("nav", { class: name, "aria-label": label, onkeydown }, buttons);
}

/** Return a drawing from the server as an element that takes its width from the page. */
export function drawing(text, label) {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  svg.removeAttribute("width");
  svg.removeAttribute("height");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", label);
  return document.adoptNode(svg);
}

/** Return a button that opens the system's choice of files, with its hidden input. */
export function filePicker(text, id, take, properties = {}) {
  const onchange = () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) take(files);
  };
  const input = h("input", { type: "file", id, hidden: true, onchange, ...properties });
  return [input, button(text, () => input.click(), { id: `${id}-button` })];
}

/** Return the listeners that let files be dropped onto an element. */
export function dropping(take) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  return {
    ondragover: (event) => hasFiles(event) && event.preventDefault(),
    ondrop: (event) => {
      if (!hasFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      take([...event.dataTransfer.files]);
    },
  };
}

/** A field's path in the form, such as ["runs", 0, "readings", 2, 1], is also its element's id. */
export const idOf = (path) => path.map(encodeURIComponent).join("/");

/** Return the field at a path, or else the nearest that holds it. */
export function elementAt(path) {
  for (let length = path.length; length > 0; length--) {
    const element = document.getElementById(idOf(path.slice(0, length)));
    if (element) return element;
  }
  return null;
}
