// Puts what content.js gives into the page. Elements are only ever filled in, and never added.
window.screenView = (function () {
  var SHRINK = 0.94;
  var SMALLEST_PX = 16;
  var CALLING = ["before", "adzan", "iqamah"]; // the states in which the clock makes room
  var needsFitting = true;

  function all(selector) {
    return [].slice.call(document.querySelectorAll(selector));
  }

  var slots = all("[data-slot]");
  var cards = all(".card");
  var logo = document.getElementById("logo");

  // Figures are all equally wide, so a ticking clock needs no new fitting.
  function shapeOf(text) {
    return text.replace(/\d/g, "0");
  }

  function setText(element, text) {
    if (element.textContent === text) return;
    if (shapeOf(element.textContent) !== shapeOf(text)) needsFitting = true;
    element.textContent = text;
  }

  function setAttribute(element, name, value) {
    if (element.getAttribute(name) === value) return;
    element.setAttribute(name, value);
    needsFitting = true;
  }

  function overflows(element) {
    var isTooTall = element.hasAttribute("data-wraps") && element.offsetHeight > element.parentNode.clientHeight;
    return isTooTall || element.scrollWidth > element.clientWidth;
  }

  function shrinkToFit(element) {
    element.style.fontSize = "";
    var size = parseFloat(getComputedStyle(element).fontSize);
    while (overflows(element) && size > SMALLEST_PX) {
      size *= SHRINK;
      element.style.fontSize = size + "px";
    }
  }

  // The clock and its neighbour have the height that announcements, warnings and notes leave.
  function fit() {
    all("[data-slot], .card p").forEach(shrinkToFit);
    var dial = document.getElementById("dial");
    var scale = Math.min(1, dial.parentNode.clientHeight / dial.offsetHeight) || 1;
    dial.style.transform = "translateY(-50%) scale(" + scale + ")";
    needsFitting = false;
  }

  function drawCard(element, card) {
    setAttribute(element, "data-time", card.time || "");
    setAttribute(element, "class", "card" + (card.isMarked ? " marked" : "") + (card.leads ? " leads" : ""));
    ["name", "clock", "label", "iqamah"].forEach(function (part) {
      setText(element.querySelector(".card-" + part), card[part] || "");
    });
  }

  function draw(state, content) {
    setAttribute(document.body, "data-state", state);
    setAttribute(document.body, "data-calling", String(CALLING.indexOf(state) >= 0));
    setAttribute(document.body, "data-ramadan", String(Boolean(content.isRamadan)));
    setAttribute(document.getElementById("board"), "data-titled", String(/\n/.test(content.texts.announcement)));
    slots.forEach(function (slot) {
      setText(slot, content.texts[slot.id] || "");
    });
    cards.forEach(function (element, index) {
      drawCard(element, content.cards[index] || {});
    });
    document.getElementById("board").hidden = !content.texts.announcement;
    if (needsFitting) fit();
  }

  function refit() {
    needsFitting = true;
  }

  function dress(settings) {
    document.title = settings.name;
    document.getElementById("stage").style.color = settings.colour; // the ornament is drawn in currentColor
    logo.hidden = !settings.logo;
    if (settings.logo) setAttribute(logo, "src", settings.logo);
    refit();
  }

  logo.addEventListener("load", refit);
  if (document.fonts) document.fonts.onloadingdone = refit;

  return { draw: draw, dress: dress, refit: refit };
})();
