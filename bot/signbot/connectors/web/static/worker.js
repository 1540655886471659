// The service worker. It opens the page for no signal, sends what waits, refreshes the copy, and erases it.
const PAGE_WAIT = 8000, ANSWER_WAIT = 45000;
let work = Promise.resolve(), isDue = false, stopper = new AbortController();

const pause = time => new Promise(resolve => setTimeout(resolve, time));

async function tellPages(news) {
  for (const page of await clients.matchAll({ includeUncontrolled: true })) page.postMessage(news);
}

// One job at a time, so that her entries go in their order.
function inTurn(job) {
  work = work.then(job).catch(() => tellPages({ state: "offline" }));
  return work;
}

// Gives up on a connection that hangs. The body is read within the same time.
async function ask(address, fields) {
  const own = stopper = new AbortController(), timer = setTimeout(() => own.abort(), ANSWER_WAIT);
  try {
    const options = fields ? { method: "POST", body: new URLSearchParams(fields) } : {};
    const response = await fetch(address, Object.assign(options, { signal: own.signal, cache: "no-store", redirect: "error" }));
    const headers = new Headers(response.headers);
    headers.delete("Content-Encoding");
    headers.delete("Content-Length");
    return new Response(await response.blob(), { status: response.status, headers });
  } finally {
    clearTimeout(timer);
  }
}

async function fetched(address) {
  const response = await ask(address);
  if (response.status !== 200) throw new Error(address);
  return response;
}

// Returns its answer, or nothing if it has to be sent again.
async function send(fields, index) {
  for (;;) {
    const response = await ask("/offline/send", Object.assign({ token: index.token, library: index.library }, fields));
    if (response.status !== 202) return response.status === 200 ? response.text() : null;
  }
}

// Once it has been tried, the server may have it, so no tick is added to it any more.
function takeNext(entries, store) {
  const entry = entries.find(isWaiting);
  if (entry) store.put(Object.assign(entry, { isTried: true }));
  return entry;
}

async function sendWaiting(index) {
  for (let entry; (entry = await withEntries(takeNext));) {
    const seen = Object.entries(entry.seen || {}).map(pair => pair.join(":")).join(" ");
    entry.answer = await send(Object.assign({ seen }, entry.fields), index);
    if (!entry.answer) return;
    await withEntries((entries, store) => store.put(entry));
    await tellPages({ state: "sending" });
  }
}

async function keepIndex(index) {
  await (await caches.open(KEPT)).put(INDEX, new Response(JSON.stringify(index)));
}

// The index is written last, so a refresh that is cut short leaves the old copy whole.
async function refresh(index) {
  const cache = await caches.open(KEPT), files = [index.shell, ...index.assets, index.table, index.classes, ...index.books];
  for (const [place, file] of files.entries()) {
    if (await cache.match(file, { ignoreVary: true })) continue;
    await cache.put(file, await fetched(file));
    await tellPages({ state: "fetching", percent: Math.round(100 * place / files.length) });
  }
  await keepIndex(Object.assign(index, { time: Date.now() }));
  const wanted = new Set([INDEX, ...files].map(file => new URL(file, location).href));
  for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
}

// The copy now has the ticks that were answered. Of their routine answers only the last is worth showing.
function dropSentTicks(entries, store) {
  const sent = entries.filter(entry => isTicks(entry) && entry.answer);
  sent.forEach(entry => store.put(Object.assign(entry, { seen: {} })));
  sent.filter(isRoutine).slice(0, -1).forEach(entry => store.delete(entry.key));
}

async function synchronise() {
  isDue = false;
  const kept = await keptIndex();
  if (!kept) return;
  await sendWaiting(kept);
  const index = await (await fetched(INDEX)).json();
  if (index.library !== kept.library) return erase();
  await refresh(index);
  await withEntries(dropSentTicks);
  await tellPages({ state: "online" });
}

function synchroniseSoon() {
  if (isDue) return work;
  isDue = true;
  return inTurn(synchronise);
}

async function keep() {
  const before = await (await fetched(INDEX)).json();
  if (before.isShut) return tellPages({ state: "shut" });
  if (!(await send({ kind: "keep", id: before.token }, before))) throw new Error("not taken");
  const { library, token } = await (await fetched(INDEX)).json();
  await keepIndex({ library, token });
  await synchronise();
}

async function erase() {
  const unsent = (await allEntries()).filter(isWaiting).map(entry => entry.fields.text).filter(Boolean);
  await caches.delete(KEPT);
  await outcomeOf(indexedDB.deleteDatabase(KEPT));
  await registration.unregister();
  await tellPages({ state: "erased", unsent });
}

// A page has had an answer, and says which library the browser is in now. She may have changed something in it.
async function follow(library) {
  const kept = await keptIndex();
  if (!kept) return;
  if (kept.library !== library) return eraseNow();
  await inTurn(async () => {
    const index = await keptIndex();
    if (index) await keepIndex(Object.assign(index, { isBehind: true }));
  });
  await synchroniseSoon();
}

// The screen could not send them. It is told whether they are kept.
async function takeTicks({ fields, seen }, port) {
  const kept = await keptIndex(), isKept = Boolean(kept && kept.shell);
  if (isKept) await withEntries((_, store) => store.add({ fields: Object.assign(fields, { id: newId() }), seen }));
  port.postMessage(isKept);
}

function eraseNow() {
  stopper.abort();
  return inTurn(erase);
}

// What has waited, and its answers, must not go unseen behind the chat.
async function open(event) {
  const address = new URL(event.request.url), kept = await keptIndex();
  const shell = kept && kept.shell && await caches.match(kept.shell, { ignoreVary: true });
  event.waitUntil(synchroniseSoon());
  if (!shell) return fetch(event.request);
  const hasNews = (await allEntries()).some(entry => isWaiting(entry) || isUnread(entry));
  if (hasNews && address.pathname + address.search === "/") return shell;
  const waiting = address.searchParams.has("online") ? [] : [pause(PAGE_WAIT)];
  const response = await Promise.race([fetch(event.request).catch(() => null), ...waiting]);
  return response && response.status < 502 ? response : shell;
}

addEventListener("install", () => skipWaiting());
addEventListener("activate", event => event.waitUntil(clients.claim()));
addEventListener("sync", event => event.waitUntil(synchroniseSoon()));

addEventListener("message", event => {
  const jobs = { keep: () => inTurn(keep), erase: eraseNow, send: synchroniseSoon, ticks: () => takeTicks(event.data, event.ports[0]) };
  event.waitUntil(jobs[event.data.job] ? jobs[event.data.job]() : follow(event.data.library));
});

addEventListener("fetch", event => {
  const request = event.request, path = new URL(request.url).pathname;
  if (request.method !== "GET") return;
  if (path.startsWith("/static/")) {
    event.respondWith(caches.match(request, { ignoreVary: true }).then(kept => kept || fetch(request)));
  } else if (request.mode === "navigate" && !/^\/(file|join|signin|enter)\b/.test(path)) {
    event.respondWith(open(event).catch(() => fetch(request)));
  }
});
