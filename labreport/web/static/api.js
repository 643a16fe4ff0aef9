// Requests to the server.

import { language, say, setup } from "./words.js";

const PAGE = crypto.getRandomValues(new Uint32Array(2)).join("-");
const PASSING = [408, 429, 502, 503];

export class Failure extends Error {
  /** `passing`: the same request may succeed later. `offline`: the server did not answer at all. */
  constructor(messages, { passing = false, offline = false, marks = [] } = {}) {
    super(messages.join(" "));
    Object.assign(this, { messages, passing, offline, marks });
  }
}

/** Return the response, or throw a `Failure`. With a body, it is posted as JSON. */
export async function request(path, body, seconds = 60) {
  const headers = { "X-Page": PAGE, ...(body && { "Content-Type": "application/json" }) };
  const options = { method: body ? "POST" : "GET", headers, signal: AbortSignal.timeout(seconds * 1000) };
  try {
    const response = await fetch(`api/${path}?lang=${language()}`, { ...options, body: body && encoded(body) });
    const data = await response.blob();
    if (response.ok) return { headers: response.headers, data };
    const { messages, marks } = JSON.parse(await data.text());
    throw new Failure(messages, { passing: PASSING.includes(response.status), marks });
  } catch (error) {
    throw error instanceof Failure ? error : new Failure([say("offline")], { passing: true, offline: true });
  }
}

export async function ask(path, body, seconds) {
  return JSON.parse(await (await request(path, body, seconds)).data.text());
}

export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(";base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Return files in Base64 by their names. Of two with one name, the second gets a number. */
export async function encodedFiles(files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > setup.limits.bytes) {
    throw new Failure([say("declined.size", { megabytes: setup.limits.bytes / 1e6 })]);
  }
  const named = new Map();
  for (const [place, file] of files.entries()) named.set(named.has(file.name) ? `(${place + 1}) ${file.name}` : file.name, await base64(file));
  return Object.fromEntries(named);
}

/** Half of a character that was cut in two is no valid JSON to the server. */
function encoded(body) {
  return JSON.stringify(body, (_, value) => (typeof value === "string" && value.toWellFormed?.()) || value);
}
