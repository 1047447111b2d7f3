// What a mosque has to tell on a day, for its screen and its page: the Id prayer's time, and who serves.
// Each piece has a `title` and a `text`.
window.jadwalMosqueNews = (function () {
  var words = jadwalWords;
  var MINUTES_PER_DAY = 1440;
  var ID_TOLD_DAYS_AHEAD = 7;
  var ID_TOLD_MINUTES_AFTER = 30;

  function idPrayer(timetable, day, now) {
    var data = timetable.data;
    var prayer = data.id_prayers[day.hijri.month + "-" + day.hijri.day];
    if (!prayer) return null;
    var instant = day.number * MINUTES_PER_DAY + prayer.minute - timetable.offsetAt(day.at.zuhur);
    if (now > instant + ID_TOLD_MINUTES_AFTER) return null;
    var text = words.fill(data.text.id_prayer_at, {
      date: words.longDate(data.names, day.date),
      time: timetable.clock(instant),
    });
    return { title: prayer.title, text: day.hijri.status ? text + " (" + data.text.predicted + ")" : text };
  }

  function duties(timetable, day, today) {
    var roster = timetable.data.roster;
    var entries = day && roster && roster.days[day.iso];
    if (!entries) return null;
    var title = words.fill(day === today ? timetable.data.text.duties_today : timetable.data.text.duties_on, {
      date: words.longDate(timetable.data.names, day.date),
    });
    var named = Object.keys(entries).map(function (role) {
      return roster.roles[role] + ": " + entries[role];
    });
    return { title: title, text: named.join(" · ") };
  }

  function on(timetable, today, now) {
    if (!timetable.data.id_prayers) return []; // a copy that the screen kept from 0.2.0
    var news = [];
    for (var number = today.number; number <= today.number + ID_TOLD_DAYS_AHEAD; number++) {
      if (timetable.day(number)) news.push(idPrayer(timetable, timetable.day(number), now));
    }
    var daysToFriday = (words.FRIDAY - today.weekday + 7) % 7;
    news.push(duties(timetable, today, today));
    // On a Friday, next week's follows once today's time for the prayer is over.
    if (daysToFriday || now >= today.at.asar)
      news.push(duties(timetable, timetable.day(today.number + (daysToFriday || 7)), today));
    return news.filter(Boolean);
  }

  return { on: on };
})();
