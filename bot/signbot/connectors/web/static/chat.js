
// Sends the chat's own forms without a reload.
(function () {
  var log = byId("log"), compose = byId("compose"), notice = byId("notice"), busy = byId("busy");
  var box = compose.elements.text, editing = compose.elements.edit, aside = compose.elements.aside;
  var picker = compose.elements.file;
  var words = compose.dataset, isSending = false, queued = [], pressed, pressedAt = 0, poller, fader;
  if (!words || !window.FormData || !box.closest) return;
  document.documentElement.className = "js";

  function tell(text, stays) {
    notice.textContent = text;
    clearTimeout(fader);
    if (!stays) fader = setTimeout(function () { notice.textContent = ""; }, 6000);
  }

  // The draft keeps its token, so that a message sent again after a reload is known for the same one.
  function keepDraft() {
    box.style.height = "";
    box.style.height = box.scrollHeight + 2 + "px";
    byId("editing").hidden = !editing.value;
    try {
      sessionStorage.draft = JSON.stringify([box.value, editing.value, compose.elements.token.value, aside.value]);
    } catch (forbidden) {}
  }

  function takeDraft() {
    try {
      var draft = JSON.parse(sessionStorage.draft);
      if ((draft[0] || draft[3]) && !editing.value) {
        box.value = draft[0];
        editing.value = draft[1];
        compose.elements.token.value = draft[2];
        aside.value = draft[3] || "";
      }
    } catch (none) {}
    keepDraft();
  }

  function makeCopyable() {
    each(document.querySelectorAll("code:not([role])"), function (code) {
      code.setAttribute("role", "button");
      code.tabIndex = 0;
      code.title = words.copy;
    });
  }

  // The newer clipboard needs TLS, which a page on the library's own network has not.
  function copy(code) {
    function copied() { tell(words.copied); }
    function bySelection() {
      getSelection().selectAllChildren(code);
      if (document.execCommand("copy")) copied();
    }
    if (navigator.clipboard) navigator.clipboard.writeText(code.textContent).then(copied, bySelection);
    else bySelection();
  }

  function idOf(message) {
    return Number(message.id.slice(1));
  }

  // Returns the first of the bot's messages that has changed.
  function place(messages, oldest) {
    var first;
    each(log.children, function (old) {
      if (!oldest || idOf(old) < oldest) log.removeChild(old);
    });
    each(messages, function (message) {
      var old = byId(message.id), next = log.firstElementChild;
      while (next && idOf(next) < idOf(message)) next = next.nextElementSibling;
      log.insertBefore(message, next);
      if (old) log.removeChild(old);
      if (!first && message.className === "bot") first = message;
    });
    return first;
  }

  // The second tap of a double one must not fall on the button that has taken the first one's place.
  function holdButtons(pause) {
    if (pause > 0) each(log.querySelectorAll("button"), function (button) {
      button.disabled = true;
      setTimeout(function () { button.disabled = false; }, pause);
    });
  }

  function show(news, fromAButton) {
    var state = news.dataset, last = news.children[0].lastElementChild, file = news.querySelector("a.file");
    tellWorker(state.library);
    if (state.frame !== log.dataset.frame || byId("later")) return location.assign("/");
    if (Number(state.version) >= Number(log.dataset.version) || state.first === "0") {
      var first = place(news.children[0].children, Number(state.first));
      log.dataset.version = state.version;
      byId("reminder").innerHTML = news.children[1].innerHTML;
      makeCopyable();
      holdButtons(pressedAt + 800 - Date.now());
      busy.textContent = state.busy === "1" ? words.working : "";
      if (last === log.lastElementChild) byId("end").scrollIntoView(false);
      if (first) bringIntoSight(first, fromAButton);
      if (file && fromAButton) file.scrollIntoView({ block: "nearest" });
    }
    if (state.notice) tell(state.notice);
    if (state.busy === "1") poll(200);
  }

  // Its top is what matters. The button that had the focus may be gone, so the message takes it.
  function bringIntoSight(message, takesFocus) {
    var frame = byId("scroll").getBoundingClientRect();
    if (takesFocus || document.activeElement === document.body) message.focus({ preventScroll: true });
    if (message.getBoundingClientRect().bottom > frame.bottom) message.scrollIntoView(false);
    if (message.getBoundingClientRect().top < frame.top) message.scrollIntoView(true);
  }

  // `done` gets no news when there was no answer, or when a proxy has answered in the bot's place.
  function ask(path, data, done) {
    var request = new XMLHttpRequest();
    request.open(data ? "POST" : "GET", path + "?since=" + log.dataset.version);
    request.timeout = data && data.hasFile ? 0 : 30000;
    request.upload.onprogress = function (sent) {
      if (data.hasFile) busy.textContent = words.sending + " " + Math.round(100 * sent.loaded / sent.total) + "%";
    };
    request.onloadend = function () {
      var holder = document.createElement("div");
      if (/^\s*<div data-token/.test(request.responseText)) holder.innerHTML = request.responseText;
      done(holder.firstElementChild, request.status);
    };
    request.send(data);
  }

  function poll(pause) {
    clearTimeout(poller);
    poller = setTimeout(function () {
      ask("/news", null, function (news) {
        if (news) show(news);
        else poll(3000);
      });
    }, pause);
  }

  // One at a time, so that they arrive in order. A form gets a new token only once the bot has taken it.
  function send(form, fields, whenTaken) {
    var data = new FormData();
    data.append("token", form.elements.token.value);
    Object.keys(fields).forEach(function (name) { data.append(name, fields[name]); });
    data.hasFile = "file" in fields;
    isSending = true;
    tell("");
    busy.textContent = words.sending;
    if (!fields.press) byId("end").scrollIntoView(false);
    ask("/", data, function (news, status) {
      isSending = false;
      pressed = null;
      busy.textContent = "";
      if (news) {
        form.elements.token.value = news.dataset.token;
        if (status === 200 && whenTaken) whenTaken();
        if (status === 409) endEditing();
        keepDraft();
        show(news, "press" in fields);
      }
      if (status !== 200 || !news) {
        queued = [];
        tell(news ? news.dataset.notice : status === 413 ? words.tooBig : words.notSent, true);
      }
      if (queued.length) queued.shift()();
    });
  }

  function inTurn(work) {
    if (isSending) queued.push(work);
    else work();
  }

  function takeFromTheBox(text) {
    if (box.value.indexOf(text) === 0) box.value = box.value.slice(text.length);
  }

  function sendText() {
    var text = box.value;
    if (!text.trim()) return queued.length && queued.shift()();
    send(compose, { text: text, edit: editing.value }, function () {
      takeFromTheBox(text);
      endEditing();
    });
  }

  // What she has typed is the caption of the photos. Beside any other file it stays her draft.
  function sendFiles(files) {
    var typed = editing.value ? "" : box.value;
    if (picker) each(files, function (file) {
      var caption = /^image\//.test(file.type) ? typed : "";
      if (file.size > Number(words.most)) return tell(words.tooBig, true);
      inTurn(send.bind(null, byId("keys"), { text: caption, file: file }, takeFromTheBox.bind(null, caption)));
    });
  }

  // What she was writing is put aside, and comes back when the edit is over.
  function edit(message) {
    if (!editing.value) aside.value = box.value;
    editing.value = idOf(message);
    box.value = message.querySelector(".said").textContent;
    box.focus();
  }

  function endEditing() {
    box.value = [box.value, aside.value].filter(Boolean).join("\n");
    editing.value = aside.value = "";
  }

  compose.addEventListener("submit", function (event) {
    event.preventDefault();
    inTurn(sendText);
  });

  document.addEventListener("click", function (event) {
    var target = event.target.closest("button[name], code");
    if (!target) return;
    event.preventDefault();
    if (target.className === "edit") edit(target.parentNode);
    else if (target.name === "pencil") {
      box.value = "";
      endEditing();
    } else if (target.form) {
      var fields = {};
      fields[target.name] = target.value;
      // A second tap while the first is on its way is the same press.
      if (pressed === target.value) return;
      pressed = target.value;
      if (target.name === "press") pressedAt = Date.now();
      inTurn(send.bind(null, target.form, fields, null));
    } else copy(target);
    keepDraft();
  });

  // On a phone Enter makes a new line, for a list of books.
  document.addEventListener("keydown", function (event) {
    var isEnter = event.keyCode === 13 && !event.shiftKey;
    if (event.target === box && isEnter && !matchMedia("(pointer: coarse)").matches) inTurn(sendText);
    else if (event.target.tagName === "CODE" && (isEnter || event.keyCode === 32)) copy(event.target);
    else return;
    event.preventDefault();
  });

  document.addEventListener("visibilitychange", function () {
    if (!document.hidden && !byId("later")) poll(0);
  });
  box.addEventListener("input", keepDraft);
  box.addEventListener("paste", function (event) {
    var pasted = event.clipboardData;
    if (pasted && pasted.files && !pasted.getData("text")) sendFiles(pasted.files);
  });
  if (picker) {
    picker.multiple = true;
    picker.addEventListener("change", function () {
      sendFiles(picker.files);
      picker.value = "";
    });
  }
  ["dragover", "dragleave", "drop"].forEach(function (name) {
    document.addEventListener(name, function (event) {
      if (Array.prototype.indexOf.call(event.dataTransfer.types, "Files") < 0) return;
      event.preventDefault();
      document.body.className = name === "dragover" ? "dropping" : "";
      if (name === "drop") sendFiles(event.dataTransfer.files);
    });
  });

  makeCopyable();
  takeDraft();
  if (matchMedia("(pointer: fine)").matches) box.focus();
  if (log.dataset.busy === "1") poll(0);
})();
