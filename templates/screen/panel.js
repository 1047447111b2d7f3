// The settings panel. Each control is named after its choice, and a change counts at once.
window.screenPanel = (function () {
  var HINT_MS = 15000;
  var IDLE_MS = 5 * 60000; // a panel that was left open must not hide the times all day
  var TOLD_AHEAD_DAYS = 90;
  var panel = document.getElementById("panel");
  var opener = document.getElementById("open-panel");
  var fields = [].slice.call(panel.querySelectorAll("[name]"));
  var choiceBox = document.getElementById("choices") || panel.appendChild(document.createElement("div"));
  var choiceForm = jadwalChoiceForm.inside(choiceBox, onMosquesChoice);
  var lastTouched = Date.now(); // so that the hint shows on switching on
  var app; // what main.js shares: `timetable`, `chosen`, `settings`, `moment` and `choicesChanged`

  function byId(id) {
    return document.getElementById(id);
  }

  function report(key) {
    byId("panel-status").textContent = screenWords.say(key);
  }

  function choicesText() {
    return [screenChoices.toText(app.chosen.values), jadwalChoices.toText(jadwalChoices.kept())]
      .filter(Boolean)
      .join("&");
  }

  function showLink() {
    var page = location.href.split(/[?#]/)[0] + "?tempat=" + screenSource.slug;
    byId("link").value = choicesText() ? page + "#" + choicesText() : page;
  }

  function fill() {
    var settings = app.settings;
    var announcements = app.moment.today ? screenContent.announcementsOn(app.moment.today, settings) : [];
    var shown = {
      pengumuman: announcements.join("\n"),
      putar: String(settings.rotate),
      nada: settings.tone ? "1" : "0",
      logo: settings.logo ? "1" : "0",
    };
    fields.forEach(function (field) {
      field.value = app.chosen.values[field.name] || shown[field.name] || "";
    });
    byId("choice-nama").placeholder = settings.place;
    byId("logo-row").hidden = !screenSource.copy.logo;
    byId("link-row").hidden = screenSource.isOneFile;
    drawMosquesChoices();
    showLink();
  }

  function drawMosquesChoices() {
    var today = app.timetable.dayNumberAt(Date.now() / 60000);
    choiceForm.draw(app.timetable, today, { first: today, last: today + TOLD_AHEAD_DAYS });
  }

  function onMosquesChoice(isKept) {
    report(isKept ? "kept" : "not_kept");
    app.choicesChanged();
    drawMosquesChoices();
    showLink();
  }

  function keep() {
    report(app.chosen.keep() ? "kept" : "not_kept");
    app.choicesChanged();
    showLink();
  }

  function open() {
    if (!screenSource.copy) return;
    fill();
    byId("panel-status").textContent = "";
    panel.hidden = false;
    fields[0].focus();
  }

  function close() {
    document.activeElement.blur();
    panel.hidden = true;
  }

  function onChange(event) {
    var field = event.target;
    if (!field.name) return;
    screenChoices.set(app.chosen.values, field.name, field.value);
    // Minutes that are out of range are shown as they were taken.
    if (event.type === "change" && field.type === "number") field.value = app.chosen.values[field.name] || "";
    keep();
  }

  function onKey(event) {
    var key = screenRemote.keyOf(event);
    if (panel.hidden && key === "ok" && screenSource.copy) open();
    else if (!panel.hidden && key === "back") close();
    else if (panel.hidden || !screenRemote.press(panel, key)) return;
    event.preventDefault();
  }

  var ACTIONS = {
    "open-panel": open,
    "close-panel": close,
    "fill-display": screenDevice.fillDisplay,
    "copy-link": function () {
      byId("link").select();
      if (document.execCommand("copy")) report("copied");
      byId("copy-link").focus();
    },
    "save-file": function () {
      screenOneFile.save(screenSource.newCopy || screenSource.copy, choicesText());
    },
    "reset-choices": function () {
      // It takes two presses, as one slip of a remote control would lose all that was typed.
      var question = screenWords.say("reset_again");
      if (byId("panel-status").textContent !== question) return report("reset_again");
      app.chosen.values = {};
      jadwalChoices.keep({});
      keep();
      fill();
    },
  };

  function start(shared) {
    app = shared;
    Object.keys(ACTIONS).forEach(function (id) {
      byId(id).addEventListener("click", ACTIONS[id]);
    });
    [].forEach.call(panel.querySelectorAll("[data-step]"), function (button) {
      button.addEventListener("click", function () {
        screenRemote.step(button.parentNode.querySelector("input"), Number(button.getAttribute("data-step")));
      });
    });
    panel.addEventListener("input", onChange);
    panel.addEventListener("change", onChange);
    document.addEventListener("keydown", onKey);
    ["keydown", "input", "mousemove", "mousedown", "touchstart"].forEach(function (type) {
      document.addEventListener(type, function () {
        lastTouched = Date.now();
      });
    });
  }

  // Called every second.
  function withdrawIfIdle() {
    var idle = Math.abs(Date.now() - lastTouched);
    var isPraying = app.moment && app.moment.current;
    document.body.className = idle < HINT_MS && !isPraying ? "touched" : "";
    opener.hidden = !screenSource.copy;
    if (idle > IDLE_MS && !panel.hidden) close();
  }

  return {
    start: start,
    withdrawIfIdle: withdrawIfIdle,
    isOpen: function () {
      return !panel.hidden;
    },
  };
})();
