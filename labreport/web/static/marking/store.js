// The state from the server, and the changes that are on their way to it.
// Changes go one by one and in order. Each stays in the tab's storage until the server has stored or refused it.

import { language } from "../words.js";
import { update } from "./live.js";
import { say } from "./wording.js";

const PATIENCE = 30_000; // ms, for an answer to a change
const SLOW = 3000; // ms, after which a change that waits counts as not stored
const POLL = { idle: 1500, busy: 200 }; // ms

/** @typedef {{change: Marking.Change, label: string}} Pending */

export const store = {
  state: /** @type {Marking.State} */ ({ stamp: "" }),
  /** @type {Pending[]} */
  pending: JSON.parse(sessionStorage.getItem("pending") ?? "[]"),
  /** @type {string[]} Why nothing gets through at the moment. */
  trouble: [],
  /** @type {{label: string, messages: string[]}[]} */
  refused: [],
};
let isSending = false;
let exchanges = 0; // tells whether a poll's answer is older than that to a change

export class Failure extends Error {
  /** @param {string[]} messages
   * @param {boolean} passing The same request may succeed later. */
  constructor(messages, passing) {
    super(messages.join(" "));
    this.messages = messages;
    this.passing = passing;
  }
}

/** @param {unknown} error */
export const messagesOf = (error) => (error instanceof Failure ? error.messages : [String(error)]);

/** Return the answer's body, or throw a `Failure`.
 * @param {string} path
 * @param {RequestInit} [options]
 * @param {Record<string, string>} [query] */
export async function request(path, options = {}, query = {}) {
  let response, body;
  try {
    response = await fetch(`api/${path}?${new URLSearchParams({ lang: language(), ...query })}`, options);
    body = await response.blob();
  } catch {
    throw new Failure([say("offline")], true);
  }
  if (response.ok) return body;
  if (!body.type.includes("json")) throw new Failure([say("offline")], true);
  throw new Failure(JSON.parse(await body.text()).messages, response.status === 503);
}

/** @param {Parameters<typeof request>} parameters */
export async function ask(...parameters) {
  return JSON.parse(await (await request(...parameters)).text());
}

/** @type {Marking.Class} */
let lastClass;

/** The class. A view that needs one may still ask while it is being taken down. */
export const course = () => (lastClass = store.state.class ?? lastClass);

/** Store a change. `label` tells the instructor what is lost if that fails.
 * @param {Marking.Change} change
 * @param {string} label */
export function send(change, label) {
  store.pending.push({ change, label });
  keepPending();
  queueMicrotask(update);
  sendPending();
}

/** @param {string} label
 * @param {string[]} messages */
export function refuse(label, messages) {
  store.refused.push({ label, messages });
  queueMicrotask(update);
}

function keepPending() {
  sessionStorage.setItem("pending", JSON.stringify(store.pending));
}

async function sendPending() {
  if (isSending) return;
  isSending = true;
  let isStuck = false;
  while (store.pending.length && !isStuck) isStuck = !(await sendFirst());
  isSending = false;
}

/** Return whether the first change is settled. */
async function sendFirst() {
  const [{ change, label }] = store.pending;
  const slow = setTimeout(() => {
    if (!store.trouble.length) store.trouble = [say("waiting")];
    update();
  }, SLOW);
  try {
    const body = JSON.stringify(change, (_, value) => (typeof value === "string" ? wellFormed(value) : value));
    const options = { method: "POST", body, signal: AbortSignal.timeout(PATIENCE), keepalive: body.length < 15_000 };
    accept(await ask("change", options));
  } catch (error) {
    if (error instanceof Failure && error.passing) {
      store.trouble = error.messages;
      update();
      return false;
    }
    store.trouble = [];
    store.refused.push({ label, messages: messagesOf(error) });
  } finally {
    clearTimeout(slow);
  }
  store.pending.shift();
  keepPending();
  update();
  return true;
}

/** Half of a character that was cut in two is no valid JSON to the server.
 * @param {string} text */
const wellFormed = (text) => text.replace(/\p{Surrogate}/gu, "\ufffd");

/** @param {Partial<Marking.State>} news */
export function accept(news) {
  exchanges += 1;
  store.state = { ...store.state, ...news };
  store.trouble = [];
}

/** Fetch what has changed, here or in another tab, or try again what could not be stored. */
export async function refresh() {
  if (store.pending.length && store.state.stamp) return sendPending();
  const before = exchanges;
  try {
    const news = await ask("state", {}, { known: store.state.stamp });
    if (exchanges === before) accept(news);
  } catch (error) {
    store.trouble = messagesOf(error);
  }
  update();
}

export function keepRefreshing() {
  let last = 0;
  let isAsking = false;
  setInterval(async () => {
    if (isAsking || Date.now() - last < (store.state.activity ? 0 : POLL.idle)) return;
    isAsking = true;
    await refresh().finally(() => (isAsking = false));
    last = Date.now();
  }, POLL.busy);
  addEventListener("focus", refresh);
}
