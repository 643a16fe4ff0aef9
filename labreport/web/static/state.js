// The draft on the screen. `base` is the protocol as it was opened, with its files; `form` is what the page shows
// now; `facts` is what the server derives from the rig.

export const state = {
  id: null, name: "", files: null, base: null, form: null, facts: null, undo: [], redo: [], edited: false,
  tab: "runs", run: 0, table: null,
};

export const currentRun = () => state.form.runs[state.run];

export const get = (path) => path.reduce((value, step) => (Object.hasOwn(value || {}, step) ? value[step] : undefined), state.form);

/** Set a value of the form, and make what must hold it. */
export function put(path, value) {
  const holder = path.slice(0, -1).reduce((outer, step, depth) => {
    if (!Object.hasOwn(outer, step) || !outer[step]) outer[step] = typeof path[depth + 1] === "number" ? [] : {};
    return outer[step];
  }, state.form);
  while (Array.isArray(holder) && holder.length < path.at(-1)) holder.push("");
  holder[path.at(-1)] = value;
}

export function remove(path) {
  const holder = get(path.slice(0, -1));
  if (Array.isArray(holder)) holder.splice(path.at(-1), 1);
  else if (path[0] === "fields") holder[path[1]] = "";
  else if (holder) delete holder[path.at(-1)];
}

/** Tell whether anything is typed in a value of the form. */
export function isFilled(value) {
  if (value?._table) return value._table.locked || value._table.rows.some((row) => row.cells.some(Boolean));
  return typeof value === "string" ? Boolean(value.trim()) : Object.values(value ?? {}).some(isFilled);
}

/** Return the draft's files in Base64. A photo that was added counts as long as the form names it. */
export function draftFiles() {
  const form = JSON.stringify(state.form);
  const added = Object.entries(state.base.added ?? {}).filter(([path]) => form.includes(path));
  return { ...state.base.files, ...Object.fromEntries(added) };
}

/** Return the draft as the server takes it. An edit has no use for the images. */
export function draft(withImages) {
  const { format, main, files, images, opened } = state.base;
  const isImage = (path) => images.includes(path) || !Object.hasOwn(files, path);
  const sent = Object.entries(draftFiles()).map(([path, data]) => [path, withImages || !isImage(path) ? data : null]);
  return { format, main, files: Object.fromEntries(sent), opened, form: state.form };
}
