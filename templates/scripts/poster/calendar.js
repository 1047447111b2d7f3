// A month of the wall calendar, as calendar_dates.py and calendar_page.py in render/poster/content give it.
// Its design, words and public holidays are a file of their own, which no other poster waits for.
(() => {
  const parts = window.jadwalPoster;
  const words = jadwalWords;
  const SUNDAY = 6;
  const WEEK = [SUNDAY, 0, 1, 2, 3, 4, 5];
  const WEEKDAY_CLASSES = { [SUNDAY]: "sunday", [words.FRIDAY]: "friday" };
  const MINUTES_PER_DAY = 1440;

  const dayOfMonth = (day) => day.date.getUTCDate();
  const arabicFigures = (number) => String(number).replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
  const span = (run) => [...new Set([run[0], run[run.length - 1]].map(dayOfMonth))].join("–");

  // Runs of neighbours that have the same key.
  function runsOf(items, keyOf) {
    const runs = [];
    items.forEach((item, index) => {
      if (index === 0 || keyOf(item, index) !== keyOf(items[index - 1], index - 1)) runs.push([]);
      runs[runs.length - 1].push(item);
    });
    return runs;
  }

  function eventsOn(timetable, { text, holidays }, day) {
    const { islamic, forbidden, datedFast } = jadwalMonths.observance(timetable.data, day);
    const names = forbidden
      ? { forbidden: words.fill(text.forbidden, { day: forbidden }) }
      : { ramadan: words.isFasting(day) && text.ramadan, islamic, fast: datedFast };
    const [month] = jadwalMonths.touching(timetable.inForce.months, day.number, day.number);
    const marked = (name) => (month.isAnnounced ? name : words.fill(text.predicted, { name }));
    const kept = Object.entries(names).filter(([, name]) => name);
    return [
      ...holidays.days.filter(({ date }) => date === day.iso),
      ...kept.map(([kind, name]) => ({ name: marked(name), kind })),
    ];
  }

  function datesOf(kit, { timetable, settings }, book, days) {
    const { names } = timetable.data;
    const { text } = book;
    const blanks = (count) => Array(count).fill({ number: "", arabic: "", small_print: "", classes: "blank" });
    const hasWeeklyFast = (day) => jadwalMonths.observance(timetable.data, day).weeklyFast;
    const events = new Map();
    const cells = blanks(WEEK.indexOf(days[0].weekday));
    for (const day of days) {
      const its = eventsOn(timetable, book, day);
      for (const { name, kind } of its) {
        if (!events.has(kind + name)) events.set(kind + name, { name, kind, days: [] });
        events.get(kind + name).days.push(day);
      }
      const classes = [WEEKDAY_CLASSES[day.weekday], ...its.map(({ kind }) => kind), hasWeeklyFast(day) && "fast"];
      const pasaran = settings.calendar_pasaran ? `${parts.pasaranOf(kit, day.number)} · ` : "";
      cells.push({
        number: dayOfMonth(day),
        arabic: arabicFigures(day.hijri.day),
        small_print: pasaran + words.shortHijri(names, day.hijri),
        classes: classes.filter(Boolean).join(" "),
      });
    }
    cells.push(...blanks((WEEK.length - (cells.length % WEEK.length)) % WEEK.length));
    const weeks = runsOf(cells, (_, index) => Math.floor(index / WEEK.length)).map((week) => ({ days: week }));
    const spans = (its) =>
      runsOf(its, (day, index) => day.number - index)
        .map(span)
        .join(", ");
    // A Hijri month that has only a day or two here is left out of the heading.
    const named = [days[2].hijri, days[days.length - 3].hijri];
    const weekly = days.some(hasWeeklyFast) ? [{ dates: "", name: text.weekly_fasts, kind: "fast" }] : [];
    return {
      month: names.months[days[0].date.getUTCMonth()],
      year: days[0].date.getUTCFullYear(),
      hijri_months: parts.hijriSpan(names, ...named),
      arabic_months: [...new Set(named.map(({ month }) => text.arabic_months[month - 1]))].join(" – "),
      weekdays: WEEK.map((day) => ({
        name: names.weekdays[day],
        arabic: text.arabic_weekdays[day],
        classes: WEEKDAY_CLASSES[day],
      })),
      weeks,
      week_count: weeks.length,
      events: [
        ...[...events.values()].map(({ name, kind, days: its }) => ({ dates: spans(its), name, kind })),
        ...weekly,
      ],
    };
  }

  // A row for each few days, with the safest of their times. Where the clocks change, a new row starts.
  function tableOf(timetable, { rows: rules, day_heading: dayHeading }, days) {
    const { times, time_names: timeNames } = timetable.data;
    const classesOf = (time) => `time ${time}${rules.strong.includes(time) ? " strong" : ""}`;
    const rowOf = (day, index) =>
      `${Math.min(Math.floor(index / rules.days), rules.most - 1)} ${timetable.offsetAt(day.at.zuhur)}`;

    function cellOf(run, time) {
      const onTheClock = (day) => day.at[time] + timetable.offsetAt(day.at[time]) - day.number * MINUTES_PER_DAY;
      const inOrder = [...run].sort((one, other) => onTheClock(one) - onTheClock(other));
      const text = timetable.clock(inOrder[rules.earliest.includes(time) ? 0 : run.length - 1].at[time]);
      const isEstimated = run.some((day) => day.estimated[time]);
      return isEstimated
        ? { text: `${text}*`, classes: `${classesOf(time)} estimated` }
        : { text, classes: classesOf(time) };
    }

    const headings = [[dayHeading, "number"], ...times.map((time) => [timeNames[time], classesOf(time)])];
    return {
      columns: headings.map(([heading, classes]) => ({ heading, classes, script: parts.scriptOf(heading) })),
      rows: runsOf(days, rowOf).map((run) => ({
        cells: [{ text: span(run), classes: "number" }, ...times.map((time) => cellOf(run, time))],
      })),
    };
  }

  function pageOf(kit, job, book, month) {
    const { timetable } = job;
    const publisher = parts.publisherOf(kit, job);
    const { name, area, organisation, address } = publisher;
    const hasOwnName = timetable.data.place.has_own_name || (job.settings.mosque || "").trim();
    const leads = organisation && (organisation === name || !hasOwnName);
    const predictions = parts.predictionNotes(timetable, month.first, month.first + month.length - 1, job.today);
    const days = parts.daysOf(timetable, month);
    return {
      ...publisher,
      ...datesOf(kit, job, book, days),
      ...tableOf(timetable, book, days),
      giver: leads ? organisation : name,
      byline: leads ? "" : organisation || (address ? "" : area),
      times_title: words.fill(book.text.times, { place: name }),
      notices: [[predictions, book.holidays.caveat].filter(Boolean).join(" "), ...parts.tableNotes(timetable, month)]
        .filter(Boolean)
        .join("\n"),
    };
  }

  async function photoOf({ settings: { photos }, page }) {
    const photo = photos[page % photos.length];
    if (!photo) return { photo: null, no_photo: true };
    const { address } = photo.address ? photo : await parts.loadFile(photo);
    return { photo: { address, width: 1, height: 1 }, no_photo: false };
  }

  // All months get the room that the fullest leaves, so that they look alike.
  parts.drawCalendar = async (kit, host, job) => {
    const { poster } = job.timetable.data;
    const file = await parts.loadFile("poster-calendar");
    const book = { ...file, holidays: file.holidays[poster.country][job.period.year] };
    const months = poster.months.filter(({ first }) => words.dateOf(first).getUTCFullYear() === job.period.year);
    const pages = months.map((month) => pageOf(kit, job, book, month));
    const longest = (name) =>
      pages.map((page) => page[name]).reduce((best, each) => (each.length > best.length ? each : best));
    const layOut = (page, fit) => parts.layOut(kit, host, { ...job, page, design: book.design }, fit);
    const roomOf = (root, style, scale) => parts.calendarRoom(kit.fitting, root, style, scale);

    let scale, room;
    await layOut({ ...pages[0], events: longest("events"), notices: longest("notices"), weeks: [] }, (root, style) => {
      scale = kit.fitting.steps.map(([each]) => each).find((each) => roomOf(root, style, each));
      room = scale && roomOf(root, style, scale);
    });
    const page = { ...pages[job.page], ...(await photoOf(job)) };
    const drawn = await layOut(page, (root, style) => {
      const its = scale && Math.min(room, roomOf(root, style, scale));
      style.textContent = `html { --scale: ${scale}; --room: ${its}px }`;
      return its ? null : "too_tall";
    });
    return { ...drawn, title: `${job.period.period}, ${page.giver}` };
  };
})();
