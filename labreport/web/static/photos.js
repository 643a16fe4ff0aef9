// Photos and logos, from the camera or from a file. They are scaled down here, so that a draft stays small.

import { base64 } from "./api.js";
import { filePicker, h, iconButton, idOf, unfold } from "./dom.js";
import { saveFiles } from "./drafts.js";
import { changedUndoably } from "./live.js";
import { carryToPhoto } from "./renaming.js";
import { draftFiles, get, put, state } from "./state.js";
import { tell } from "./status.js";
import { say, setup } from "./words.js";

const LONGEST_SIDE = 2000; // pixels
const SMALL = 500_000; // bytes; a drawing or logo up to this size is kept as it is
const KEPT = { "image/png": "png", "image/svg+xml": "svg" };

export const isImage = (file) => file.type.startsWith("image/");

export function photoField(path) {
  const name = get(path);
  const data = name && draftFiles()[name];
  const take = ([file]) => addPhoto(file, (added) => {
    if (name) carryToPhoto(name, added);
    put(path, added);
  });
  const drop = () => {
    put(path, "");
    changedUndoably(say("form.removed", { name }));
  };
  const [chooser, choose] = filePicker(say("photo.choose"), `${idOf(path)}:file`, take, { accept: "image/*" });
  choose.id = idOf(path);
  return h("div", { class: "photo choices" },
    choose, chooser, filePicker(say("photo.take"), `${idOf(path)}:camera`, take, { accept: "image/*", capture: "environment" }),
    name && [data ? picture(name, data) : name, iconButton("×", say("form.remove", { name }), drop)]);
}

const picture = (name, data, alt = name) => h("img", { src: `data:image/${/\.svg$/i.test(name) ? "svg+xml" : "jpeg"};base64,${data}`, alt });

/** Return the photos of a rig file, whose paths begin at its folder. */
export function fixedPhotos(rigPath, images) {
  const resolved = (path, from = "") => new URL(path.replaceAll("\\", "/"), new URL(from, `file:///${"folder/".repeat(20)}`)).href;
  const files = Object.entries(draftFiles());
  return h("div", { class: "rig-photos" }, [images || []].flat().map((image) => {
    const { file = "", caption } = typeof image === "string" ? { file: image } : image;
    const [, data] = files.find(([path]) => resolved(path) === resolved(file, rigPath)) ?? [];
    return h("figure", {}, data && picture(file, data, caption), h("figcaption", {}, caption || file));
  }));
}

/** Add a photo of the rig. A rig file is the whole class's, so then the photo goes into the text. */
export function addRigPhoto(file) {
  return addPhoto(file, (name) => {
    if (state.base.rig_file) {
      const key = "text.discussion";
      state.form.fields[key] = `${state.form.fields[key]}\n\n![${say("photo.caption")}](${name})`.trim();
      state.tab = "text";
    } else {
      const path = ["more", "rig", "images"];
      const place = get(path)?.length ?? 0;
      put([...path, place], { file: name });
      for (const shown of [path, [...path, place]]) unfold(idOf(shown));
      state.tab = "rig";
    }
  });
}

/** Store a photo with the draft's files, and let `use` put its name into the form. */
export async function addPhoto(file, use) {
  const { base } = state;
  const asItIs = KEPT[file.type] && file.size <= SMALL;
  const data = await (asItIs ? base64(file) : scaled(file).then(base64)).catch(() => null);
  if (!data) return tell("open", "error", say("photo.unreadable", { name: file.name }));
  if (state.base !== base) return;
  if ([data, ...Object.values(draftFiles())].reduce((sum, text) => sum + text.length * 0.75, 0) > setup.limits.bytes) {
    return tell("open", "error", say("declined.size", { megabytes: setup.limits.bytes / 1e6 }));
  }
  const names = Object.keys({ ...base.files, ...base.added });
  let number = 1;
  while (names.some((name) => name.startsWith(`photo-${number}.`))) number++;
  const name = `photo-${number}.${asItIs ? KEPT[file.type] : "jpg"}`;
  base.added = { ...base.added, [name]: data };
  await saveFiles();
  use(name);
  changedUndoably(say("photo.added"));
}

/** Drawing the photo anew also turns it upright, and leaves out where and with what it was taken. */
async function scaled(file) {
  const image = await createImageBitmap(file);
  const factor = Math.min(LONGEST_SIDE / Math.max(image.width, image.height), 1);
  const canvas = h("canvas", { width: Math.ceil(image.width * factor), height: Math.ceil(image.height * factor) });
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.85));
}
