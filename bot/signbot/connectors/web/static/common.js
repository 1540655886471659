// The scripts are ES5, for old phones, and a comment takes a whole line.
"use strict";
var byId = document.getElementById.bind(document);

function each(list, act) {
  Array.prototype.slice.call(list).forEach(act);
}

// A copy that is kept on this device follows her changes, and goes once this browser is not in its library.
function tellWorker(library) {
  if (navigator.serviceWorker) navigator.serviceWorker.getRegistration().then(function (found) {
    if (found && found.active) found.active.postMessage({ library: library });
  }, function (forbidden) {});
}

// A browser may keep a page in memory for «Back», though she has signed out since. It is hidden, and asked for again.
addEventListener("pagehide", function (event) {
  document.body.hidden = event.persisted;
});
addEventListener("pageshow", function (event) {
  if (event.persisted) location.reload();
});

if (window.Intl) {
  document.cookie = "zone=" + Intl.DateTimeFormat().resolvedOptions().timeZone + "; path=/; max-age=34560000; samesite=lax";
}
