// Turns a place's page to today: its card, its month, its timeline and the text to share.
(() => {
  const { fill, element } = jadwal;
  const byId = (id) => document.getElementById(id);

  const own = jadwalData.decode(JSON.parse(byId("timetable").textContent));
  const { names, text, times } = own.data;
  const SHOWN_AHEAD_DAYS = 90; // the choices that the page tells of are those for this month and the coming ones
  const choices = jadwalPageChoices(byId("today"), start);
  let [timetable, card, stopDrawing] = [];

  // The same row as pages/rows.html writes.
  function monthRow(day) {
    const [row, head] = [element("tr", ""), element("th", "")];
    const islamicDay = timetable.data.islamic_days[`${day.hijri.month}-${day.hijri.day}`];
    const hijri = jadwalWords.shortHijri(names, day.hijri);
    row.dataset.date = day.iso;
    row.classList.toggle("friday", card.isFriday(day));
    head.append(element("b", day.date.getUTCDate()), ` ${names.weekdays_short[day.weekday]} `, element("small", hijri));
    if (islamicDay) head.append(" ", element("em", islamicDay));
    row.append(head);
    for (const name of times) {
      const cell = row.appendChild(element("td", timetable.clock(day.at[name])));
      if (day.estimated[name]) cell.append(element("sup", "*"));
      for (const iqamah of jadwalWords.iqamahs(day, name)) cell.append(" ", element("small", timetable.clock(iqamah)));
    }
    return row;
  }

  function drawMonth(today) {
    const monthOf = (day) => day.iso.slice(0, "2027-01".length);
    const body = byId("month").tBodies[0];
    byId("this-month").querySelector("h2").textContent = card.date(today, names.month_and_year);
    body.textContent = "";
    body.append(...timetable.days.filter((day) => monthOf(day) === monthOf(today)).map(monthRow));
    jadwal.markToday();
  }

  function drawTimeline(day) {
    const percent = (minutes) => `${(100 * minutes) / (day.at.next_subuh - day.at.subuh)}%`;
    byId("timeline").querySelector("caption").textContent = card.date(day, names.date);
    for (const row of byId("timeline").querySelectorAll("tr[data-first]")) {
      const { first, last } = row.dataset;
      const [clocks, lasts] = row.querySelectorAll("td");
      const length = Math.max(day.at[last] - day.at[first], 0);
      const parts = { hours: Math.floor(length / 60), minutes: length % 60 };
      clocks.textContent = `${length ? card.clock(day, first) : ""}–${card.clock(day, last)}`;
      lasts.textContent = fill(parts.hours ? text.hours : text.minutes, parts);
      row.querySelector("i").style.left = percent(day.at[first] - day.at.subuh);
      row.querySelector("i").style.width = percent(length);
    }
  }

  // WhatsApp sets *this* in bold, so an estimated time is marked in words.
  function shareText(day) {
    const line = (name) => {
      const label = day.estimated[name] ? fill(text.estimated, { name: card.label(day, name) }) : card.label(day, name);
      const iqamah = card.iqamah(day, name);
      return `${label} ${timetable.clock(day.at[name])}${iqamah && ` (${iqamah})`}`;
    };
    const canonical = document.querySelector("link[rel=canonical]");
    const ownLink = location.protocol === "file:" ? "" : location.origin + location.pathname;
    const link = canonical ? canonical.href : ownLink;
    const said = timetable.saying(day.number, day.number);
    const paragraphs = [
      [`*${byId("share").dataset.title}*`, card.date(day, names.date), card.hijriDate(day)],
      times.map(line),
      [byId("share").dataset.zone, day.hijri.status, ...said.notes, ...said.warnings, link && link + choices.hash()],
    ];
    return paragraphs.map((lines) => lines.filter(Boolean).join("\n")).join("\n\n");
  }

  // The link leads to WhatsApp. A phone that has a share sheet gets that instead.
  function offerToShare(day) {
    byId("share").href = `https://wa.me/?text=${encodeURIComponent(shareText(day))}`;
    byId("share").onclick = (event) => {
      if (!navigator.share) return;
      event.preventDefault();
      navigator.share({ text: shareText(day) }).catch(() => {}); // the visitor closed the sheet
    };
  }

  function occasionsOn(day) {
    const { forbidden, islamic, datedFast, weeklyFast } = jadwalMonths.observance(timetable.data, day);
    const rashdul = document.querySelector(`.rashdul[data-until="${day.iso}"]`);
    const name = forbidden ? `${forbidden} (${text.forbidden})` : islamic;
    return [name, datedFast, weeklyFast, rashdul && rashdul.dataset.name].filter(Boolean);
  }

  function drawOccasions(today) {
    const sentence = (form, day) => day && occasionsOn(day).length && fill(form, { list: occasionsOn(day).join(", ") });
    const sentences = [
      sentence(text.today_is, today),
      sentence(text.tomorrow_is, timetable.day(today.number + 1)),
    ].filter(Boolean);
    Object.assign(byId("occasion"), { textContent: sentences.join(" "), hidden: !sentences.length });
  }

  function drawNews(today) {
    const news = jadwalMosqueNews.on(timetable, today, Date.now() / 60000);
    byId("news").textContent = "";
    for (const piece of news) byId("news").append(element("dt", piece.title), element("dd", piece.text));
    byId("news").hidden = !news.length;
  }

  function drawDay(today) {
    for (const part of document.querySelectorAll("#this-month, #timeline, #share, #occasion, #news"))
      part.hidden = !today;
    if (!today) return;
    for (const part of document.querySelectorAll("[data-until]")) part.hidden = part.dataset.until < today.iso;
    const shown = { first: today.number - today.date.getUTCDate() + 1, last: today.number + SHOWN_AHEAD_DAYS };
    choices.draw(timetable, today.number, shown);
    jadwalOwnFigures(timetable, own, today, choices.hash(), timetable.saying(shown.first, shown.last));
    drawMonth(today);
    drawTimeline(today);
    if (byId("occasion")) drawOccasions(today);
    if (byId("news")) drawNews(today);
    if (byId("share")) offerToShare(today);
  }

  function start() {
    if (stopDrawing) stopDrawing();
    timetable = jadwalFollowing.follow(own, jadwalChoices.kept());
    card = window.jadwalToday(timetable);
    if (byId("fast")) byId("fast").dataset.date = ""; // its times may have changed
    stopDrawing = card.start(drawDay);
  }

  start();
})();
