// What a device keeps, shared by the service worker and the page for no signal. Only a browser that has service workers runs these scripts, so they need not be ES5.
// The copy is in a cache: an index, and the files that it names. Her entries are in a database, which no release replaces.
"use strict";
const KEPT = "authorsign", INDEX = "/offline/index";

// Before its first refresh is through, it has only `library` and `token`.
async function keptIndex() {
  const response = await caches.match(INDEX, { cacheName: KEPT });
  return response ? response.json() : null;
}

function outcomeOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

// Gives `change` all entries, the oldest first, and the store, in one transaction.
// An entry has the `fields` to send; for ticks, the counts `seen` by books' ids; for a button, the entry that it is `under`; and in time `isTried`, the `answer` as HTML, and `isRead`. A stored format.
async function withEntries(change) {
  const opening = indexedDB.open(KEPT, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("entries", { keyPath: "key", autoIncrement: true });
  const database = await outcomeOf(opening);
  try {
    const transaction = database.transaction("entries", "readwrite", { durability: "strict" });
    const store = transaction.objectStore("entries"), reading = store.getAll();
    return await new Promise((resolve, reject) => {
      let result;
      reading.onsuccess = () => { result = change(reading.result, store); };
      transaction.oncomplete = () => resolve(result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

const allEntries = () => withEntries(entries => entries);
const isWaiting = entry => !entry.answer;
const isTicks = entry => entry.fields.kind === "ticks";
// An answer to ticks is news only if it warns of something, or has an unrecorded book.
const isRoutine = entry => isTicks(entry) && !/class="warning"|recordseen:/.test(entry.answer);
const isUnread = entry => !isWaiting(entry) && !entry.isRead && !isRoutine(entry);
const newId = () => [...crypto.getRandomValues(new Uint32Array(4))].join("-");
