// A mosque's own choices: one set for the whole site, kept on the device and carried by links after "#".
// They are an object of texts, such as { ikut: "muhammadiyah", "mulai-1448-09": "2027-02-09", "koreksi-magrib": "2" }.
window.jadwalChoices = (function () {
  var MOST_MINUTES = 10;
  var FORMS = [
    /^ikut=(pemerintah|muhammadiyah)$/,
    /^mulai-\d{4}-(0[1-9]|1[0-2])=\d{4}-\d\d-\d\d$/,
    /^koreksi-(imsak|subuh|terbit|duha|zuhur|asar|magrib|isya)=-?(10|\d)$/,
  ];
  var slot = jadwalStorage.slot("choices");
  var unkept = null; // where the device keeps nothing, they last as long as the page

  // Whatever else the text holds, such as the screen's own settings, is passed over.
  function fromText(text) {
    var choices = {};
    text.split("&").forEach(function (typed) {
      var pair = typed
        .replace(/=(\+|%2B)/i, "=")
        .replace(/=(−|%E2%88%92)/i, "=-")
        .replace(/^(mulai-\d{4})-(\d)=/, "$1-0$2=");
      var isChoice = FORMS.some(function (form) {
        return form.test(pair.toLowerCase());
      });
      if (isChoice) choices[pair.toLowerCase().split("=")[0]] = pair.toLowerCase().split("=")[1];
    });
    return choices;
  }

  function toText(choices) {
    return Object.keys(choices)
      .sort()
      .map(function (name) {
        return name + "=" + choices[name];
      })
      .join("&");
  }

  // Those that a link gives, or null if it gives none.
  function inLink(text) {
    var choices = fromText(text.replace(/^#/, ""));
    return toText(choices) ? choices : null;
  }

  function kept() {
    return fromText(unkept === null ? slot.text() || "" : unkept);
  }

  // Gives whether the device could keep them.
  function keep(choices) {
    unkept = slot.keepText(toText(choices)) ? null : toText(choices);
    return unkept === null;
  }

  return { MOST_MINUTES: MOST_MINUTES, toText: toText, inLink: inLink, kept: kept, keep: keep };
})();
