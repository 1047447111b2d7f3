// The name, colour and logo that the poster maker on this device was given for the same place become the screen's.
// Each is taken when it is new, and never over something else that was set here.
window.screenFromPoster = function (app, copy) {
  var place = copy.data.place;
  var poster = jadwalStorage.slot("poster").value();
  if (!poster || poster.tempat !== place.slug || screenSource.isOneFile || !screenMedia.isReady) return;
  var slot = jadwalStorage.slot("screen", "from-poster " + place.slug);
  var taken = slot.value() || {};
  var logo = poster.logo && poster.logo[0] && poster.logo[0].address;
  // Under a regency's name, the publisher is the mosque.
  var given = { nama: poster.mosque || (!place.has_own_name && poster.organisation), warna: poster.colour };

  // A short text that tells one picture from another.
  function signOf(address) {
    return address && address.length + address.slice(-200);
  }

  Object.keys(given).forEach(function (name) {
    var cleaned = {};
    screenChoices.set(cleaned, name, (given[name] || "").replace(/\s+/g, " "));
    var isFree = !(name in app.chosen.values) || app.chosen.values[name] === taken[name];
    if (!cleaned[name] || cleaned[name] === taken[name] || !isFree) return;
    app.chosen.values[name] = taken[name] = cleaned[name];
    app.chosen.keep();
  });
  var hasNewLogo =
    logo && signOf(logo) !== taken.logo && (!screenMedia.own.logo || signOf(screenMedia.own.logo) === taken.logo);
  if (hasNewLogo) {
    screenMedia.own.logo = logo;
    taken.logo = signOf(logo);
  }
  slot.keep(taken);
  if (hasNewLogo) screenMedia.keepOwn(function () {});
};
