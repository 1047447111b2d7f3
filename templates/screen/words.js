// The screen's words, and its way of writing dates and times. Every script here is ES5, for televisions of 2016.
window.screenWords = (function () {
  var texts = JSON.parse(document.getElementById("words").textContent);
  var names = texts.names;

  function say(key, values) {
    return jadwalWords.fill(texts[key], values);
  }

  function timeName(day, name) {
    return jadwalWords.isJumat(day, name) ? names.jumat : texts.time_names[name];
  }

  // "04:59", and from an hour up "1:04:59".
  function countdown(minutes) {
    var parts = jadwalWords.countdownParts(minutes);
    return (parts[0] ? parts[0] + ":" : "") + parts.slice(1).map(jadwalWords.twoDigits).join(":");
  }

  return {
    iftar: names.iftar,
    say: say,
    twoDigits: jadwalWords.twoDigits,
    isJumat: jadwalWords.isJumat,
    timeName: timeName,
    longDate: jadwalWords.longDate.bind(null, names),
    hijriDate: jadwalWords.hijriDate.bind(null, names),
    countdown: countdown,
  };
})();
