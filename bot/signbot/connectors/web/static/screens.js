
// Sends a screen's own forms without a reload. All that it shows is drawn by the server.
(function () {
  var isSending = false, looking, timer, submitter, keysAhead = [];
  if (!document.body.closest) return;
  document.documentElement.className = "js";

  function all(selector) {
    return Array.prototype.slice.call(document.querySelectorAll(selector));
  }

  function fieldsOf(form, button) {
    var pairs = [];
    each(form.elements, function (field) {
      var isSent = /checkbox|radio/.test(field.type) ? field.checked : field.tagName !== "BUTTON" || field === button;
      if (field.name && isSent) pairs.push(encodeURIComponent(field.name) + "=" + encodeURIComponent(field.value));
    });
    return pairs.join("&");
  }

  // `done` gets no page when there was no answer, or when a proxy has answered in the bot's place.
  function ask(address, body, done) {
    var request = new XMLHttpRequest();
    request.open(body ? "POST" : "GET", address);
    request.setRequestHeader("Content-Type", "application/x-www-form-urlencoded");
    request.responseType = "document";
    request.timeout = 30000;
    request.onload = request.onerror = request.ontimeout = function () {
      var page = request.response;
      if (page && page.getElementById("log")) return location.assign("/");
      done(page && page.querySelector(".screen") && page, request.responseURL);
    };
    request.send(body);
    return request;
  }

  function tellNotSent() {
    byId("notice").className = "stays";
    byId("notice").textContent = document.querySelector(".screen").dataset.notSent;
  }

  function tickedIds() {
    return all("[name=book]:checked, #elsewhere input").map(function (box) { return box.value; });
  }

  // Her ticks outlast a search and a turn of the page.
  function showTicks(ids) {
    var boxes = all("[name=book][type=checkbox]");
    if (byId("elsewhere")) {
      var shown = boxes.map(function (box) {
        box.checked = ids.indexOf(box.value) >= 0;
        return box.value;
      });
      byId("elsewhere").innerHTML = ids.map(function (id) {
        return shown.indexOf(id) < 0 ? '<input type="hidden" name="book" value="' + id + '">' : "";
      }).join("");
      byId("how-many").textContent = ids.length;
      byId("ticked").classList.toggle("idle", !ids.length);
    }
    if (byId("all")) byId("all").checked = boxes.every(function (box) { return box.checked; });
  }

  // Runs `change`, and gives the focus to whatever has taken the place of its holder.
  function keepingFocus(change) {
    var old = document.activeElement;
    change();
    if (old.name && !document.contains(old)) all("[name]").some(function (field) {
      var isIt = field.name === old.name && (field.tagName === "SELECT" || field.value === old.value);
      if (isIt) field.focus({ preventScroll: true });
      return isIt;
    });
  }

  // Redraws the parts that depend on what she is typing, and leaves her fields alone.
  function look(address, body, parts) {
    stopLooking();
    looking = ask(address, body, function (page) {
      if (!page) return tellNotSent();
      var ids = tickedIds();
      if (byId("notice").textContent === document.querySelector(".screen").dataset.notSent) byId("notice").textContent = "";
      keepingFocus(function () {
        parts.split(" ").forEach(function (id) {
          var fresh = page.getElementById(id);
          if (fresh && fresh.innerHTML !== byId(id).innerHTML) byId(id).innerHTML = fresh.innerHTML;
        });
      });
      showTicks(ids);
      if (!body) history.replaceState(null, "", address);
    });
  }

  function stopLooking() {
    clearTimeout(timer);
    if (looking) looking.abort();
  }

  function lookAt(form) {
    var action = form.getAttribute("action"), fields = fieldsOf(form);
    if (form.method === "post") look(action, fields + "&preview=", form.dataset.live);
    else look(action + "?" + fields + paperChosen(), null, form.dataset.live);
  }

  function paperChosen() {
    var cell = document.querySelector("[name=start]:checked");
    return cell ? "&start=" + cell.value + "&paper=" + cell.form.elements.sheet.value : "";
  }

  function show(page, address) {
    document.title = page.title;
    tellWorker(page.querySelector(".screen").dataset.library);
    document.documentElement.lang = page.documentElement.lang;
    keepingFocus(function () { document.body.innerHTML = page.body.innerHTML; });
    if (/[?&]done=/.test(address)) history.replaceState(null, "", address);
    begin();
  }

  function begin() {
    var field = document.querySelector("[autofocus]"), answer = byId("answer");
    var chosen = document.querySelector(".classes [aria-current]");
    if (chosen) chosen.closest("nav").scrollTop = chosen.offsetTop - 200;
    // Without the script, it is the browser's memory of a form that brings her text back after a lost connection.
    byId("main").autocomplete = "off";
    showTicks(tickedIds());
    if (field || answer) (field || answer).focus();
    if (answer && !document.querySelector("[aria-invalid]")) answer.scrollIntoView({ block: "nearest" });
    if ("waiting" in document.querySelector(".screen").dataset) timer = setTimeout(reload, 1000);
  }

  function reload() {
    ask(location.href, null, function (page, address) {
      if (page) show(page, address);
      else timer = setTimeout(reload, 3000);
    });
  }

  // A form that was not answered stays as it is, with its token, so to send it again acts once.
  function send(form, button) {
    if (isSending) return;
    isSending = true;
    stopLooking();
    ask(form.getAttribute("action"), fieldsOf(form, button), function (page, address) {
      isSending = false;
      if (page) show(page, address);
      else tellNotSent();
      if (!page && Number(form.dataset.unsaved)) keepTicks(form);
      if (page && document.activeElement.name === "author" && !document.activeElement.value) typeAhead();
      keysAhead = [];
      if (page && button && button.name === "to") scrollTo(0, 0);
      if (page && byId("printed")) document.querySelector("a.file").click();
    });
  }

  // With no signal her ticks go on waiting in the device's copy, if it keeps one. They are totals, so a repeat is harmless.
  function keepTicks(form) {
    var worker = navigator.serviceWorker && navigator.serviceWorker.controller, fields = form.elements, seen = {};
    if (!worker || !fields.check) return;
    fields.was.value.trim().split(" ").forEach(function (pair) {
      var book = pair.split(":")[0], field = fields["seen-" + book];
      var count = Number(field.type === "checkbox" ? field.checked : field.value);
      if (book + ":" + count !== pair) seen[book] = count;
    });
    var channel = new MessageChannel(), label = fields["class"].value.replace(/^-$/, "");
    channel.port1.onmessage = function (kept) {
      if (!kept.data) return;
      form.dataset.unsaved = 0;
      location.assign("/offline");
    };
    worker.postMessage({ job: "ticks", fields: { kind: "ticks", "class": label, check: fields.check.value }, seen: seen }, [channel.port2]);
  }

  // On a slow connection she begins the next book before the last one is answered.
  function typeAhead() {
    var fields = all(".book input").slice(0, 3), place = 0;
    keysAhead.forEach(function (key) {
      if (key === "Tab") place = Math.min(place + 1, 2);
      else if (place < 2) fields[place].value = key === "Backspace" ? fields[place].value.slice(0, -1) : fields[place].value + key;
    });
    fields[place].focus();
    if (keysAhead.length) lookAt(byId("main"));
  }

  function fill(form, values) {
    Object.keys(values).forEach(function (name) { form.elements[name].value = values[name]; });
    if (values["class"]) form.elements["class"].focus();
    lookAt(form);
  }

  document.addEventListener("click", function (event) {
    var link = event.target.closest("a[data-swaps]");
    submitter = event.target.closest("button");
    if (submitter && submitter.id === "untick") showTicks([]);
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      look(link.getAttribute("href"), null, "found kept");
      if (link.parentNode.className === "pages") scrollTo(0, 0);
    }
  });

  document.addEventListener("submit", function (event) {
    var form = event.target, button = submitter && submitter.form === form ? submitter : null;
    var toLabels = button && button.id === "to-labels" && "/labels?book=" + tickedIds().join("&book=");
    if (form.id === "chat" || form.id === "sender" || (toLabels && toLabels.length > 4000)) return;
    event.preventDefault();
    if (toLabels) location.assign(toLabels);
    else if (form.method !== "post") lookAt(form);
    else if (button && button.name === "preview") fill(form, JSON.parse(button.value || "{}"));
    else send(form, button);
  });

  document.addEventListener("keydown", function (event) {
    if (!isSending || event.ctrlKey || event.metaKey || !/^(.|Tab|Backspace)$/.test(event.key)) return;
    keysAhead.push(event.key);
    event.preventDefault();
  });

  // Enter in a field that has a button of its own presses that one.
  document.addEventListener("keydown", function (event) {
    if (event.keyCode !== 13 || event.target.tagName !== "INPUT") return;
    if (event.target.parentNode.className === "pair") event.target.nextElementSibling.click();
    if (event.target.parentNode.className === "pair" || event.target.type === "checkbox") event.preventDefault();
  });

  document.addEventListener("input", function (event) {
    var field = event.target, form = field.form;
    if (field.id === "all") all("[name=book][type=checkbox], [name=rest]").forEach(function (box) { box.checked = field.checked; });
    if (form && "goes" in form.dataset) return form.submit();
    if (/^role-/.test(field.name)) return send(form, byId("reread"));
    if (form && "unsaved" in form.dataset) form.dataset.unsaved = 1;
    if (field.type === "checkbox") showTicks(tickedIds());
    if (!form || !form.dataset.live || isSending) return;
    stopLooking();
    timer = setTimeout(lookAt.bind(null, form), 150);
  });

  // She may have signed out in another tab, or been removed, while this one was out of sight.
  function checkLibrary() {
    var hers = document.querySelector(".screen").dataset.library, request = new XMLHttpRequest();
    if (document.hidden || !hers) return;
    request.open("GET", "/news?since=999999999999999999");
    request.onload = function () {
      if (request.status !== 200 || request.responseText.indexOf('data-library="' + hers) >= 0) return;
      document.body.innerHTML = "";
      location.replace("/");
    };
    request.send();
  }
  document.addEventListener("visibilitychange", checkLibrary);
  addEventListener("focus", checkLibrary);

  addEventListener("beforeunload", function (event) {
    if (document.querySelector('#unsaved mark, [data-unsaved]:not([data-unsaved="0"])') && !isSending) event.preventDefault();
  });

  begin();
})();
