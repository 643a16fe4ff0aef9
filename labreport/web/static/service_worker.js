// Keeps a copy of the page, for a reload without the server. The server always goes first, so a new release
// shows at once. Each copy is of one release and is stored whole or not at all.

/** The server puts `release` ahead of this text. The checker has the types of a window, and none of a worker. */
const worker = /** @type {any} */ (self);
/** @type {{version: string, paths: string[]}} */
const { version, paths } = worker.release;

const PATIENCE = 4000; // ms; from home, a request to the lab's address may hang for minutes
const HOME = new URL("./", location.href).href;
const PREFIX = `labreport ${HOME} `;
const CACHE = PREFIX + version;
const ADDRESSES = paths.map((path) => new URL(path, HOME).href);

let isFromCopy = false; // the page came from the copy, so its files must too

async function keepCopy() {
  const headers = { "X-Page": crypto.randomUUID() };
  const cache = await caches.open(CACHE);
  await cache.addAll(ADDRESSES.map((address) => new Request(address, { headers, cache: "reload" })));
  await worker.skipWaiting();
}

async function dropOlderCopies() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await worker.clients.claim();
}

/**
 * Return the server's answer; null if none comes in time. A proxy answers for a lost server with an error.
 * @param {Promise<Response>} asked
 */
async function inTime(asked) {
  /** @type {Promise<null>} */
  const overdue = new Promise((resolve) => setTimeout(resolve, PATIENCE, null));
  const response = await Promise.race([asked.catch(() => null), overdue]);
  return response && response.status !== 404 && response.status < 500 ? response : null;
}

/**
 * @param {Request} request
 * @param {string} address
 */
async function answer(request, address) {
  const isPage = address === HOME;
  const copy = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  if (!copy) return fetch(request);
  if (isFromCopy && !isPage) return copy;
  const response = await inTime(fetch(request));
  if (isPage) isFromCopy = !response;
  return response ?? copy;
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(keepCopy()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(dropOlderCopies()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (ADDRESSES.includes(address)) event.respondWith(answer(event.request, address));
});
