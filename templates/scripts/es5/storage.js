// What the device keeps for this site. One host may hold several sites, so each key has the site's path in it.
// The keys are released: "jadwal-place /site/", "jadwal-poster /site/", "jadwal-screen /site/ copy" and so on.
window.jadwalStorage = (function () {
  var siteTop = document.createElement("a");
  siteTop.href = document.documentElement.getAttribute("data-root") || ".";

  // Storage throws where the visitor has blocked it, and when it is full. Keeping gives whether it could.
  function slot(subject, part) {
    var key = "jadwal-" + subject + " " + siteTop.pathname + (part ? " " + part : "");

    function text() {
      try {
        return localStorage.getItem(key);
      } catch (_blocked) {
        return null;
      }
    }

    function keepText(content) {
      try {
        localStorage.setItem(key, content);
        return true;
      } catch (_blockedOrFull) {
        return false;
      }
    }

    return {
      text: text,
      keepText: keepText,
      value: function () {
        try {
          return JSON.parse(text());
        } catch (_damaged) {
          return null;
        }
      },
      keep: function (value) {
        return keepText(JSON.stringify(value));
      },
    };
  }

  return { slot: slot };
})();
