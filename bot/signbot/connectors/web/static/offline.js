// The page for no signal. It shows the copy, and adds to the entries that the service worker sends.
const byId = id => document.getElementById(id), words = byId("words").dataset;
const ROWS_AT_ONCE = 100, RETRY = 15000, SHOWN_FOR = 12 * 3600 * 1000;
const copy = { index: null, table: null, classes: [], books: [] };
let entries = [], state = "", tab = "sign", rowsShown = ROWS_AT_ONCE, sender, drawing = Promise.resolve();

// The server has left {0}, {1} in the message for its values.
const said = (name, ...values) => words[name].replace(/\{([0-9])\}/g, (_, place) => values[place]);
const searchable = text => " " + text.toLowerCase().replace(/ё/g, "е").replace(/[^\p{L}0-9]+/gu, " ").replace(/\b0+(?=[0-9])/g, "");

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function fill(id, ...children) {
  byId(id).textContent = "";
  byId(id).append(...children);
}

async function askWorker(job) {
  const found = await navigator.serviceWorker.getRegistration();
  if (found && found.active) found.active.postMessage({ job });
  if (found && found.sync && entries.some(isWaiting)) found.sync.register("send").catch(() => {});
}

async function part(address) {
  const packed = await caches.match(address, { ignoreVary: true });
  return new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).json();
}

function bookIn([id, label, sign, volume, author, title, numbers, copies, seen]) {
  const text = searchable([sign.replace("-", ""), sign, author, title, ...numbers].join(" "));
  return { id, label, sign, volume, author, title, numbers, copies, seen, text };
}

// Returns whether the copy is another than was shown.
async function load() {
  const index = await keptIndex(), partsOf = one => one && one.shell ? [one.table, one.classes, ...one.books].join() : "";
  const isNew = partsOf(index) !== partsOf(copy.index);
  if (isNew && partsOf(index)) {
    const [table, classes, ...books] = await Promise.all([index.table, index.classes, ...index.books].map(part));
    Object.assign(copy, { table, classes, books: books.flat().map(bookIn) });
  } else if (isNew) Object.assign(copy, { table: null, classes: [], books: [] });
  copy.index = index;
  entries = index ? await allEntries() : [];
  return isNew;
}

// ---- A word's sign

function drawSign() {
  const typed = byId("word").value.match(/[\p{L}\p{M}0-9'’ʼ]+/gu) || [];
  const label = byId("label").value.trim().split(/(?<=[0-9)])[ /]+(?=\p{L}[ -]?[0-9]{2})/u).pop();
  if (typed.length !== 1) {
    const choose = word => element("button", { onclick: () => { byId("word").value = word; drawSign(); } }, word);
    const choices = element("p", { className: "keys" }, ...typed.map(choose));
    return typed.length ? fill("signed", element("p", {}, words.whichWord), choices) : fill("signed");
  }
  const [sign, ...lines] = signOf(copy.table, typed[0]) || [];
  const verdict = sign && label && verdictOn(label, typed[0], sign);
  const later = element("button", { onclick: () => addEntry({ kind: "message", text: `/${label ? "check" : "sign"} ${typed[0]} ${label}`.trim() }).then(() => show("send")) }, words.askLater);
  const waits = [element("p", { className: "warning" }, sign ? words.labelUnsure : words.mustWait), element("p", { className: "keys" }, later)];
  if (!sign) return fill("signed", ...waits);
  const judged = verdict === "unsure" ? waits : verdict ? [element("p", {}, element("b", {}, said(verdict, sign, label)))] : [];
  const reasons = [...lines, said("edition", copy.table.edition)].map(line => element("p", { className: "aside" }, line));
  fill("signed", element("div", { className: "head" }, element("code", { className: "spine" }, sign), element("div", {}, ...reasons)), ...judged);
}

// ---- Her books, and their ticks

function ticksMade() {
  return Object.assign({}, ...entries.filter(isTicks).map(entry => entry.seen));
}

function row(book, seen) {
  const call = element("span", { className: "call" }, byId("query").value ? book.label + " " : "", element("b", {}, book.sign), " " + book.volume);
  const numbers = book.numbers.length ? "№ " + book.numbers.slice(0, 4).join(", ") + (book.numbers.length > 4 ? "…" : "") : "";
  const copies = book.copies > 1 && tab === "books" ? `×${book.copies} ` : "";
  const text = element("span", {}, call, " " + book.author, element("br"), book.title + " ", element("small", {}, copies + numbers));
  if (tab === "books") return element("li", {}, element("div", {}, text));
  const isCounted = book.copies > 1 || seen > 1;
  const field = element("input", isCounted ? { type: "number", min: 0, max: 999, value: seen || "" } : { type: "checkbox", checked: seen > 0 });
  field.oninput = () => field.reportValidity() && tick(book, isCounted ? Number(field.value) : Number(field.checked));
  const control = element("span", { className: isCounted ? "of" : "tick" }, field, isCounted ? "/" + book.copies : "");
  return element("li", {}, element("label", {}, control, text));
}

function drawClasses() {
  const chosen = byId("class").value;
  fill("class", ...copy.classes.map(one => element("option", { value: one.label, selected: one.label === chosen }, one.name)));
  const ticked = entries.filter(isTicks).pop();
  const checked = copy.classes.find(one => ticked ? one.label === ticked.fields.class : one.check);
  if (!chosen && checked) byId("class").value = checked.label;
  fill("labels", ...copy.classes.map(one => element("option", { value: one.label })));
}

// Her words, or else their beginnings, since she may have declined them.
function search(books, wanted) {
  const having = some => books.filter(book => some.every(word => book.text.includes(" " + word))), found = having(wanted);
  return found.length ? found : having(wanted.map(word => /[0-9]/.test(word) ? word : word.slice(0, Math.max(word.length - 3, 4))));
}

function drawBooks() {
  const wanted = searchable(byId("query").value).split(" ").filter(Boolean), ticks = ticksMade();
  const found = wanted.length ? search(copy.books, wanted) : copy.books.filter(book => book.label === byId("class").value);
  const taken = entries.filter(entry => isWaiting(entry) && entry.fields.kind === "book").map(entry => ({ name: entry.fields.text, text: searchable(entry.fields.text) }));
  const waiting = (wanted.length ? search(taken, wanted) : []).map(one => element("li", {}, element("div", {}, element("span", {}, one.name + " ", element("mark", {}, words.waiting)))));
  fill("rows", ...waiting, ...found.slice(0, rowsShown).map(book => row(book, book.id in ticks ? ticks[book.id] : book.seen)));
  byId("class").hidden = wanted.length > 0 || !copy.classes.length;
  byId("more").hidden = found.length <= rowsShown;
  byId("none").hidden = found.length + waiting.length > 0;
  drawProgress();
}

function drawProgress() {
  const ticks = ticksMade(), books = copy.books.filter(book => book.label === byId("class").value);
  const seen = books.reduce((sum, book) => sum + Math.min(book.id in ticks ? ticks[book.id] : book.seen, book.copies), 0);
  const isShown = tab === "ticks" && !byId("class").hidden;
  byId("progress").textContent = isShown ? said("ticked", seen, books.reduce((sum, book) => sum + book.copies, 0)) : "";
}

// Ticks of one class that follow each other are one entry.
function tick(book, count) {
  const fields = { kind: "ticks", class: book.label, check: copy.classes.find(one => one.label === book.label).check };
  return change((kept, store) => {
    const last = kept[kept.length - 1];
    const isOpen = last && isTicks(last) && !last.isTried && last.fields.class === book.label && Object.keys(last.seen).length < 500;
    const entry = isOpen ? last : { fields: Object.assign(fields, { id: newId() }), seen: {} };
    entry.seen[book.id] = count;
    store.put(entry);
  }, 5000);
}

// ---- What waits

// Returns whether it has been written down. The worker is asked to send once she has paused for so long.
async function change(write, quiet) {
  try {
    await withEntries(write);
  } catch (error) {
    byId("notice").textContent = words.notSaved;
    return false;
  }
  clearTimeout(sender);
  sender = setTimeout(() => { sender = null; askWorker("send"); }, quiet);
  await redraw();
  return true;
}

function addEntry(fields, under) {
  return change((_, store) => store.add({ fields: Object.assign(fields, { id: newId() }), under }), 0);
}

// A button under an answer waits as a message does, and its own answer comes beside that one.
function press(event, entry) {
  const button = event.target.closest("button");
  if (!button) return;
  event.preventDefault();
  const fields = button.name === "press" ? { kind: "press", press: button.value } : { kind: "message" };
  if (entries.some(one => isWaiting(one) && one.fields.press === button.value)) return;
  addEntry(Object.assign(fields, { text: button.textContent }), entry.under || entry.key);
}

function entryCard(entry) {
  const name = isTicks(entry) ? said("ticksOf", entry.fields.class, Object.keys(entry.seen).length) : entry.fields.text;
  const card = element("li", { className: "card" }, element("p", { className: "said" }, isTicks(entry) && entry.answer ? "" : name));
  if (entry.answer) {
    card.insertAdjacentHTML("beforeend", entry.answer);
    card.onclick = event => press(event, entry);
    return card;
  }
  const drop = () => change((kept, store) => kept.some(one => one.key === entry.key && !one.isTried) && store.delete(entry.key), 0);
  const canDrop = !entry.isTried && !isTicks(entry);
  card.append(element("p", { className: "line" }, element("mark", {}, words.waiting), canDrop ? element("button", { onclick: drop }, words.drop) : ""));
  return card;
}

function drawEntries() {
  const waiting = entries.filter(isWaiting).length, unread = entries.filter(isUnread);
  const signature = JSON.stringify(entries);
  const inPlaces = [...entries].sort((one, other) => (one.under || one.key) - (other.under || other.key));
  if (byId("entries").dataset.signature !== signature) fill("entries", ...inPlaces.map(entryCard));
  byId("entries").dataset.signature = signature;
  byId("clear").hidden = waiting === entries.length;
  byId("waiting").textContent = waiting ? said("waitingCount", waiting) : "";
  byId("unread").hidden = !unread.length || tab === "send";
  if (tab === "send" && unread.length && !document.hidden) {
    withEntries((kept, store) => kept.filter(one => unread.some(read => read.key === one.key)).forEach(one => store.put(Object.assign(one, { isRead: Date.now() }))));
    unread.forEach(entry => { entry.isRead = true; });
  }
}

// ---- The page

function ageOf(time) {
  const minutes = Math.max(Math.round((Date.now() - time) / 60000), 0), language = document.documentElement.lang;
  const [count, unit] = minutes < 60 ? [minutes, "minute"] : minutes < 2880 ? [minutes / 60, "hour"] : [minutes / 1440, "day"];
  const when = new Date(time).toLocaleString(language, { day: "numeric", month: "long", hour: "2-digit", minute: "2-digit" });
  return said("age", when, new Intl.RelativeTimeFormat(language, { numeric: "auto" }).format(-Math.round(count), count ? unit : "second"));
}

// Her fields and the list that she is ticking are left alone, unless the copy has changed.
function redraw() {
  drawing = drawing.then(load).then(isNew => {
    const isReady = Boolean(copy.table);
    byId("offer").hidden = isReady;
    byId("copy").hidden = !isReady;
    if (isNew) drawClasses();
    if (isNew && !(tab === "ticks" && document.activeElement.type === "number")) drawBooks();
    if (!isReady) return fill("entries");
    byId("age").textContent = ageOf(copy.index.time);
    byId("behind").hidden = !(copy.index.isBehind && state === "offline");
    byId("checking").hidden = !copy.classes.some(one => one.check);
    byId("signal").textContent = state === "offline" ? words.offline : "";
    drawProgress();
    drawEntries();
  }).catch(() => {});
  return drawing;
}

function show(name) {
  tab = name;
  rowsShown = ROWS_AT_ONCE;
  for (const button of byId("tabs").children) button.setAttribute("aria-pressed", button.value === name);
  for (const section of document.querySelectorAll("[data-tabs]")) section.hidden = !section.dataset.tabs.includes(name);
  drawBooks();
  drawEntries();
}

async function keep() {
  byId("keeping").textContent = said("fetching", 0);
  try {
    if (navigator.storage && navigator.storage.persist) navigator.storage.persist();
    const registered = await navigator.serviceWorker.register("/sw.js"), worker = registered.installing || registered.waiting || registered.active;
    while (!/activated|redundant/.test(worker.state)) await new Promise(resolve => { worker.onstatechange = resolve; });
    worker.postMessage({ job: "keep" });
  } catch (error) {
    byId("keeping").textContent = words.notKept;
  }
}

function hear(news) {
  state = news.state;
  const progress = { fetching: said("fetching", news.percent), offline: words.notKept, shut: words.shut, erased: words.erased };
  byId("keeping").textContent = progress[state] || "";
  if (state === "erased") fill("unsent", ...(news.unsent.length ? [words.unsent, ...news.unsent] : []).map(line => element("p", {}, line)));
  if (state !== "fetching") redraw();
}

async function take(event, fields) {
  event.preventDefault();
  const form = event.target, label = fields.class;
  if (!fields.text || form.inert) return;
  form.inert = true;
  const isWritten = await addEntry(fields);
  form.inert = false;
  if (!isWritten) return;
  form.reset();
  if (label) form.elements.class.value = label;
  form.elements[0].focus();
}

async function begin() {
  navigator.serviceWorker.onmessage = event => hear(event.data);
  byId("keep").onclick = keep;
  byId("erase").onclick = () => (!entries.some(isWaiting) || confirm(words.askErase)) && askWorker("erase");
  byId("tabs").onclick = event => event.target.value && show(event.target.value);
  byId("unread").onclick = () => { show("send"); byId("entries").scrollIntoView(); };
  byId("word").oninput = byId("label").oninput = drawSign;
  byId("query").oninput = byId("class").oninput = () => show(tab);
  byId("more").onclick = () => { rowsShown += 3 * ROWS_AT_ONCE; drawBooks(); };
  byId("clear").onclick = () => change((kept, store) => kept.filter(one => one.answer && !Object.keys(one.seen || {}).length).forEach(one => store.delete(one.key)), 0);
  byId("message").onsubmit = event => take(event, { kind: "message", text: event.target.elements.text.value.trim() });
  byId("book").onsubmit = event => {
    const fields = Object.fromEntries(new FormData(event.target));
    take(event, Object.assign(fields, { kind: "book", text: Object.values(fields).map(value => value.trim()).filter(Boolean).join("; ") }));
  };
  document.addEventListener("input", () => { byId("notice").textContent = ""; });
  document.addEventListener("visibilitychange", () => askWorker("send"));
  addEventListener("online", () => askWorker("send"));
  addEventListener("offline", () => hear({ state: "offline" }));
  setInterval(() => (entries.some(isWaiting) || state === "offline") && !sender ? askWorker("send") : redraw(), RETRY);
  if (await keptIndex()) await withEntries((kept, store) => kept.filter(one => one.isRead < Date.now() - SHOWN_FOR).forEach(one => store.delete(one.key)));
  await redraw();
  const unsent = entries.filter(isWaiting);
  show(entries.some(isUnread) || !unsent.every(isTicks) ? "send" : unsent.length ? "ticks" : "sign");
  askWorker("send");
}

if (isSecureContext && navigator.serviceWorker && window.DecompressionStream && byId("keep")) begin();
else if (byId("keep")) {
  byId("offer").hidden = false;
  byId("keep").replaceWith(isSecureContext ? words.oldBrowser : words.notSecure);
}
