// What a place's page says beside its times when a mosque's choices are in force: which they are, and that the files
// which the build made do not follow them. `hash` carries the choices, and `said` is what the timetable has to say.
window.jadwalOwnFigures = (timetable, own, today, hash, said) => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const { data, inForce } = timetable;
  const isChanged = said.notes.length > 0;

  // Made here, so that a user's copy of an earlier page has them too.
  function noticeAfter(anchor, className, sentence) {
    let notice = anchor.nextElementSibling;
    if (!notice || !notice.classList.contains(className)) {
      notice = anchor.insertAdjacentElement("afterend", document.createElement("p"));
      notice.className = `notice ${className}`;
    }
    Object.assign(notice, { textContent: sentence, hidden: !sentence });
  }

  function drawRamadan(card) {
    const year = Number(/imsakiyah-(\d+)/.exec(card.innerHTML)[1]);
    const month = inForce.months.find((each) => each.year === year && each.month === jadwalWords.RAMADAN);
    card.querySelector("p").textContent = `${jadwalMonths.status(data, month, today.number)}.`;
    card.hidden = today.number >= month.next.start;
    const differs = timetable.saying(month.start, month.next.start - 1).notes.length > 0;
    noticeAfter(card.querySelector("p"), "sites-own", differs ? data.choices.text.files_are_own : "");
  }

  // The feeds of days are made for each calendar, so these can follow. Their QR codes cannot.
  function pointToCalendar(feed) {
    const renamed = (address) =>
      address.replace(/(hari-islam|puasa-sunah)-[\w-]+\.ics/, `$1-${data.choices.calendar.name}.ics`);
    for (const link of feed.querySelectorAll("a[href]")) link.href = renamed(link.href).replace(/&name=.*/, "");
    feed.querySelector("code").textContent = renamed(feed.querySelector("code").textContent);
    feed.querySelector("figure").style.display =
      data.choices.calendar.name === own.data.choices.calendar.name ? "" : "none";
  }

  const summary = [...said.notes, ...said.warnings].join(" ");
  noticeAfter(document.getElementById("today"), "in-force", summary);
  for (const heading of all("#this-month > h2")) noticeAfter(heading, "in-force", said.notes.join(" "));
  for (const heading of all("#subscribe > summary, #all-months > summary, #about > summary")) {
    noticeAfter(heading, "sites-own", isChanged ? data.choices.text.files_are_own : "");
  }
  all(".ramadan[data-until]").forEach(drawRamadan);
  all(".feed.of-days").forEach(pointToCalendar);
  for (const part of all("#whereabouts")) part.hidden = inForce.isOtherBody || inForce.hasMinutes;
  for (const part of all("#method")) part.textContent = inForce.method;
  for (const part of all("#dates-predicted")) part.textContent = data.choices.dates_predicted;
  for (const link of all("a[href*='poster.html'], a[href*='layar.html'], a[href*='sisip.html']")) {
    link.setAttribute("href", link.getAttribute("href").split("#")[0] + hash);
  }
  for (const line of all("#embed code")) {
    line.textContent = line.textContent.replace(/(src="[^"#]*)[^"]*/, (_, address) => address + hash);
  }
};
