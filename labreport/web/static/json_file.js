// The saved protocol as a JSON file, which Chromium does not hold back on plain http. `protocol/json_zip.py` reads it.

import { base64 } from "./api.js";
import { say } from "./words.js";
import { zipped } from "./zip.js";

const FORMAT = 1;

/**
 * Return a saved protocol, which is a YAML or a ZIP file, as a JSON file.
 * @param {{name: string, data: Blob, notices: string[]}} file
 */
export async function asJsonFile({ name, data, notices }) {
  const zip = name.endsWith(".zip") ? data : zipped([[name, new Uint8Array(await data.arrayBuffer())]]);
  const content = { labreport: "saved protocol", format: FORMAT, note: say("download.json_note"), zip: await base64(zip) };
  const json = new Blob([JSON.stringify(content, null, 1)], { type: "application/json" });
  return { name: name.replace(/\.\w+$/, ".json"), data: json, notices };
}
