// Which state the screen is in at an instant. It follows from the clock and the timetable alone, so none can stick.
// Instants are minutes since 1970 UTC. `settings` is what choices.js gives.
window.screenStates = (function () {
  var SHORTEST_MONTH = 29;
  var USUAL_WAIT_MINUTES = 10; // from the adzan to the prayer, where no iqamah is set
  var PRAYERS = ["subuh", "zuhur", "asar", "magrib", "isya"];
  var isFasting = jadwalWords.isFasting;

  function isEveOfFast(timetable, day) {
    var tomorrow = timetable.day(day.number + 1);
    return tomorrow ? isFasting(tomorrow) : isFasting(day) && day.hijri.day < SHORTEST_MONTH;
  }

  // The iqamah, or on Friday the khutbah; undefined where none is set. Minutes chosen on the device come first.
  function iqamahOf(day, name, settings) {
    var wait = settings.iqamah[screenWords.isJumat(day, name) ? "jumat" : name];
    if (wait === undefined) return day.iqamah[name];
    return jadwalFollowing.withinItsTime(day, name, day.at[name] + wait);
  }

  // The states that follow an adzan, in order, each with the instant at which it ends.
  function afterAdzan(timetable, prayer, settings) {
    var minutes = settings.minutes;
    var iqamah = iqamahOf(prayer.day, prayer.name, settings);
    var adzanEnds = prayer.at + minutes.adzan;

    if (screenWords.isJumat(prayer.day, prayer.name)) {
      var khutbah = Math.max(adzanEnds, iqamah === undefined ? prayer.at : iqamah);
      return [
        { state: "adzan", until: adzanEnds },
        { state: "iqamah", until: khutbah },
        { state: "jumat", until: khutbah + minutes.jumat },
      ];
    }

    var starts = iqamah === undefined ? Math.max(adzanEnds, prayer.at + USUAL_WAIT_MINUTES) : iqamah;
    var spans = [
      { state: "adzan", until: Math.min(adzanEnds, starts) },
      { state: iqamah === undefined ? "normal" : "iqamah", until: starts }, // no countdown to a time that nobody set
      { state: "prayer", until: starts + minutes.prayer },
    ];
    if (prayer.name === "isya" && isEveOfFast(timetable, prayer.day)) {
      // In a short northern night, the last minutes before Imsak must not be dark.
      var tomorrow = timetable.day(prayer.day.number + 1);
      var latest = (tomorrow ? tomorrow.at.imsak : prayer.day.at.next_subuh) - minutes.before;
      spans.push({ state: "tarawih", until: Math.min(starts + minutes.prayer + minutes.tarawih, latest) });
    }
    return spans;
  }

  // In order, from yesterday's, since its Isya may fall after midnight, to tomorrow's.
  function prayersAround(timetable, today) {
    var prayers = [];
    [timetable.day(today.number - 1), today, timetable.day(today.number + 1)].filter(Boolean).forEach(function (day) {
      PRAYERS.forEach(function (name) {
        prayers.push({ day: day, name: name, at: day.at[name] });
      });
    });
    return prayers;
  }

  // Gives `state`, `today` and the `next` prayer; and from an adzan until its prayer is over, `current` and `until`.
  function at(timetable, settings, now) {
    var number = timetable.dayNumberAt(now);
    var today = timetable.day(number);
    if (!today) return { state: number < timetable.days[0].number ? "wrong-clock" : "ended" };

    var prayers = prayersAround(timetable, today);
    var called = prayers.filter(function (prayer) {
      return prayer.at <= now;
    });
    var last = called[called.length - 1];
    var next = prayers[called.length]; // none after the timetable's last Isya
    var span = (last ? afterAdzan(timetable, last, settings) : []).filter(function (each) {
      return now < each.until;
    })[0];

    if (span) return { state: span.state, today: today, next: next, current: last, until: span.until };
    var isNear = next && next.at - now <= settings.minutes.before;
    return { state: isNear ? "before" : "normal", today: today, next: next };
  }

  return { PRAYERS: PRAYERS, at: at, iqamahOf: iqamahOf, isFasting: isFasting };
})();
