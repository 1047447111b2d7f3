// What the screen says in a state: a text for each element's id, and the cards. It touches no element.
// `moment` is as in focus.js.
window.screenContent = (function () {
  var MINUTES_PER_DAY = 1440;
  var WARNING_DAYS = 31;
  var words = screenWords;
  var say = words.say;
  var isFasting = screenStates.isFasting;

  var USUAL_DAY = {
    cards: ["subuh", "terbit", "zuhur", "asar", "magrib", "isya"],
    small: ["imsak", "duha"],
    leading: [],
  };
  var FASTING_DAY = {
    cards: ["imsak", "subuh", "zuhur", "asar", "magrib", "isya"],
    small: ["terbit", "duha"],
    leading: ["imsak", "magrib"],
  };

  // A user's copy of an earlier states.js knows of only one.
  function khutbahs(moment, day) {
    return words.isJumat(day, "zuhur") && screenStates.khutbahsOf ? screenStates.khutbahsOf(day, moment.settings) : [];
  }

  // Of several Friday prayers, a card has room for the one that is next.
  function iqamahOnCard(moment, day, name) {
    var coming = (name === "zuhur" ? khutbahs(moment, day) : []).filter(function (instant) {
      return instant > moment.now;
    });
    return coming[0] || screenStates.iqamahOf(day, name, moment.settings);
  }

  function cards(moment, day, order) {
    var prayer = moment.current || moment.next;
    return order.cards.map(function (name) {
      var iqamah = iqamahOnCard(moment, day, name);
      var hasIqamah = iqamah !== undefined;
      return {
        time: name,
        name: words.timeName(day, name),
        clock: screenFocus.clockOf(moment, day, name),
        label: hasIqamah ? say(words.isJumat(day, name) ? "khutbah" : "iqamah") : "",
        iqamah: hasIqamah ? moment.timetable.clock(iqamah) + (day.estimated[name] ? "*" : "") : "",
        isMarked: Boolean(prayer) && prayer.name === name,
        leads: order.leading.indexOf(name) >= 0,
      };
    });
  }

  function withPrediction(text, day) {
    return text && day.hijri.status ? text + " (" + say("predicted") + ")" : text;
  }

  function caption(moment, day) {
    var occasion = withPrediction(moment.timetable.data.islamic_days[day.hijri.month + "-" + day.hijri.day], day);
    var all = khutbahs(moment, day).map(moment.timetable.clock);
    var tomorrow = day.number > moment.today.number && say("tomorrows_times", { date: words.longDate(day.date) });
    return [tomorrow, occasion, all.length > 1 && say("khutbah") + " " + all.join(", ")].filter(Boolean).join(" · ");
  }

  // The day whose night it is, from Magrib until Subuh.
  function dayOfTheNight(moment) {
    if (moment.now < moment.today.at.subuh) return moment.today;
    return moment.now >= moment.today.at.magrib && moment.timetable.day(moment.today.number + 1);
  }

  function night(moment) {
    var day = dayOfTheNight(moment);
    return day ? withPrediction(jadwalWords.hijriDate(moment.timetable.data.names, day.hijri, say("night")), day) : "";
  }

  // The last day before the timetable stops, if that is within a month.
  function nearEnd(moment) {
    for (var number = moment.today.number; number < moment.today.number + WARNING_DAYS; number++) {
      if (!moment.timetable.day(number + 1)) return moment.timetable.day(number);
    }
    return null;
  }

  function warning(moment) {
    var lastDay = nearEnd(moment);
    if (moment.today.iso < moment.settings.made) return say("clock_before_made");
    var ending = lastDay ? [say("ends_soon", { date: words.longDate(lastDay.date) })] : [];
    var isToneBlocked = moment.settings.tone && screenDevice.isSoundBlocked && screenDevice.isSoundBlocked();
    var silence = screenRecording.trouble() || (isToneBlocked && "sound_blocked");
    return ending.concat(moment.settings.warnings || [], silence ? say(silence) : []).join(" ");
  }

  // On its eve, a month is still awaited.
  function statusOf(moment, day) {
    var inForce = moment.timetable.inForce;
    if (!inForce) return day.hijri.status;
    var month = jadwalMonths.touching(inForce.months, day.number, day.number)[0];
    return jadwalMonths.status(moment.timetable.data, month, moment.today.number) + ".";
  }

  function notes(moment, day) {
    var settings = moment.settings;
    var where = settings.area ? settings.place + ", " + settings.area : settings.place;
    var place = say("times_for", { place: where, zone: settings.zone });
    var prediction = (day.hijri.status && statusOf(moment, day)) || moment.today.hijri.status;
    return prediction ? place + " " + prediction : place;
  }

  function remarks(moment, day, order) {
    var isEstimated = order.cards.concat(order.small).some(function (name) {
      return day.estimated[name];
    });
    return moment.settings.notes.concat(isEstimated ? [moment.settings.estimated_note] : []).join(" ");
  }

  function announcementsOn(day, settings) {
    return settings.announcements
      .filter(function (each) {
        return screenSlides.isDue(each, day);
      })
      .map(function (each) {
        return each.text;
      });
  }

  // Among slides, each of the timetable's turns has one, so that none is always hidden.
  function announcement(moment) {
    var news = jadwalMosqueNews.on(moment.timetable, moment.today, moment.now).map(function (piece) {
      return piece.title + "\n" + piece.text;
    });
    var texts = news.concat(announcementsOn(moment.today, moment.settings));
    var turnsPerMinute = screenSlides.dueOn(moment.today).length ? screenSlides.TURNS_PER_MINUTE / 2 : 4;
    return texts[Math.floor(moment.now * turnsPerMinute) % texts.length] || "";
  }

  function withTimes(moment) {
    var day = (moment.current || moment.next || { day: moment.today }).day;
    var order = isFasting(day) ? FASTING_DAY : USUAL_DAY;
    var texts = screenFocus.texts(moment);
    texts.name = moment.settings.name;
    texts.date = words.longDate(moment.today.date);
    texts.hijri = withPrediction(words.hijriDate(moment.today.hijri), moment.today);
    texts.night = night(moment);
    texts["dim-night"] = moment.state === "tarawih" ? texts.night : "";
    texts.clock = texts["dim-clock"] = moment.timetable.clock(Math.floor(moment.now));
    texts.seconds = words.twoDigits(Math.floor(Math.round(moment.now * 60000) / 1000) % 60);
    texts.caption = caption(moment, day);
    texts["small-times"] = order.small.map(screenFocus.named.bind(null, moment, day)).join(" · ");
    texts.announcement = announcement(moment);
    texts.warning = warning(moment);
    texts.notes = notes(moment, day);
    texts.remarks = remarks(moment, day, order);
    texts.silence = moment.state === "jumat" ? say("silence") : "";
    texts["silence-why"] = moment.state === "jumat" ? say("silence_why") : "";
    return {
      texts: texts,
      cards: cards(moment, day, order),
      isRamadan: isFasting(dayOfTheNight(moment) || moment.today),
    };
  }

  function withoutTimes(moment) {
    var timetable = moment.timetable;
    var number = timetable.dayNumberAt(moment.now);
    var past = timetable.days.filter(function (day) {
      return day.number < number;
    });
    var hasEnded = moment.state === "ended";
    var edge = { date: words.longDate((hasEnded ? past[past.length - 1] : timetable.days[0]).date) };
    var deviceDate = words.longDate(new Date(number * MINUTES_PER_DAY * 60000));
    var texts = {
      name: moment.settings.name,
      "trouble-title": say(hasEnded ? "ended" : "wrong_clock"),
      "trouble-fix": say(hasEnded ? "ended_fix" : "wrong_clock_fix", edge),
      "trouble-detail": say("device_clock", { date: deviceDate, time: timetable.clock(Math.floor(moment.now)) }),
    };
    return { texts: texts, cards: [] };
  }

  return {
    of: function (moment) {
      return moment.today ? withTimes(moment) : withoutTimes(moment);
    },
    // `reason` is "loading", "no_place", "unknown" or "unreachable".
    withoutTimetable: function (reason) {
      return { texts: { "trouble-title": say(reason), "trouble-fix": say(reason + "_fix") }, cards: [] };
    },
    announcementsOn: announcementsOn,
  };
})();
