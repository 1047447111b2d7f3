// Turns a place's page to today: its card, its month, its timeline and the text to share.
(() => {
  const { fill, element } = jadwal;
  const byId = (id) => document.getElementById(id);

  const timetable = jadwalData.decode(JSON.parse(byId("timetable").textContent));
  const { names, text, times } = timetable.data;
  const card = window.jadwalToday(timetable);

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
      if (name in day.iqamah) cell.append(" ", element("small", timetable.clock(day.iqamah[name])));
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
    const paragraphs = [
      [`*${byId("share").dataset.title}*`, card.date(day, names.date), card.hijriDate(day)],
      times.map(line),
      [byId("share").dataset.zone, day.hijri.status, canonical ? canonical.href : ownLink],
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

  card.start((today) => {
    for (const part of document.querySelectorAll("#this-month, #timeline, #share")) part.hidden = !today;
    if (!today) return;
    for (const part of document.querySelectorAll("[data-until]")) part.hidden = part.dataset.until < today.iso;
    drawMonth(today);
    drawTimeline(today);
    if (byId("share")) offerToShare(today);
  });
})();
