// The poster maker's page: it joins the form to the preview. With `&gambar` it shows only the place's own poster.
(async () => {
  const parts = window.jadwalPoster;
  const [maker, preview, host, message, form] = ["maker", "preview", "poster", "message", "entries"].map((id) =>
    document.getElementById(id)
  );
  const PAUSE_MS = 80; // between the last key and drawing
  const FOOT_FIELDS = ["note"];
  const HEAD_FIELDS = ["mosque", "organisation", "address"];
  const PERIOD_PARAMETERS = { ramadan: "ramadan", month: "bulan", calendar: "kalender" };
  let poster = null;

  // The whole poster. While its text is typed, it is as wide as can be, and shows the end that the text is at.
  function placePreview() {
    if (!poster || !preview.clientHeight) return; // at a scale of 0, the next poster could not be measured
    const typing = document.activeElement && document.activeElement.name;
    const byWidth = preview.clientWidth / poster.width;
    const isCloseUp = [...HEAD_FIELDS, ...FOOT_FIELDS].includes(typing);
    const scale = isCloseUp ? byWidth : Math.min(byWidth, preview.clientHeight / poster.height);
    const spare = preview.clientHeight - poster.height * scale;
    const top = FOOT_FIELDS.includes(typing) ? Math.min(spare, 0) : 0;
    const left = (preview.clientWidth - poster.width * scale) / 2;
    host.style.setProperty("--view", `translate(${left}px, ${isPictureOnly ? spare / 2 : top}px) scale(${scale})`);
  }

  const todayAt = (timetable) => timetable.dayNumberAt(Date.now() / 60000);
  const withChoices = (kit, own, choices) => parts.withPeriods(kit, jadwalFollowing.follow(own, choices), todayAt(own));

  async function showPictureOnly(kit) {
    const { timetable: own, settings } = await firstPlace;
    const timetable = withChoices(kit, own, {});
    if (!(settings.design in kit.designs)) return; // a picture of another design would mislead
    const period = parts.periodFor(timetable, jadwalData.parameter("ramadan"));
    poster = await parts.draw(kit, host, { timetable, period, settings, story: false });
    placePreview();
    maker.dataset.state = "ready";
  }

  // What is wrong with the typed columns, as the name of a text and its values.
  function doubtAbout({ settings, period }) {
    for (const { heading, entries, inTurn } of period.kind === "ramadan" ? settings.columns : []) {
      const isCut = !inTurn && entries.slice(period.length).some(Boolean);
      if (!heading.trim() && entries.some(Boolean)) return ["needs_heading"];
      if (isCut) return ["too_many_names", { heading, count: entries.length, days: period.length }];
    }
    return poster.leftOut ? ["left_out", { characters: poster.leftOut }] : [];
  }

  // It takes two taps, as one slip would lose all that was typed.
  function offerToForget(kit, entries) {
    const button = document.getElementById("forget");
    const label = button.textContent;
    button.addEventListener("click", () => {
      const isSure = button.textContent !== label;
      button.textContent = isSure ? label : kit.text.forget_again;
      if (isSure) entries.forget();
    });
    form.addEventListener("input", () => {
      button.textContent = label;
    });
  }

  function runMaker(kit) {
    const entries = new parts.Entries(kit, form, redrawSoon);
    const choices = jadwalPageChoices(document.getElementById("matches"), () => timetable && takeUpChoices());
    let own = null; // the site's timetable
    let timetable = null; // with the mosque's choices
    let drawing = Promise.resolve();
    let latestRequest = 0; // a drawing that a later change overtakes is dropped
    let wantedSlug;
    let wantedPeriod = Object.values(PERIOD_PARAMETERS).map(jadwalData.parameter).find(Boolean);
    let isRestLoaded = false;

    function say(key, values = {}) {
      message.textContent = key ? jadwal.fill(kit.text[key], values) : "";
    }

    // One of "empty", "drawing", "ready" and "unfit". A poster can be saved while it is being redrawn.
    function setState(state) {
      maker.dataset.state = state;
      if (state !== "ready" && withdrawResult) withdrawResult();
      if (state === "drawing") return;
      maker.classList.toggle("unfit", state !== "ready");
      for (const button of document.querySelectorAll("#outputs button")) button.disabled = state !== "ready";
    }

    function currentJob() {
      const period = parts.periodFor(timetable, form.elements.period.value);
      const district = jadwalSearch.districtIn(wantedSlug);
      const page = form.elements.page ? form.elements.page.selectedIndex : 0;
      return { timetable, period, district, page, today: todayAt(timetable), settings: entries.settings, story: false };
    }

    // The address holds the place and the period, so that a reload or a link gives the same poster.
    function keepInAddress() {
      const period = wantedPeriod && parts.periodFor(timetable, wantedPeriod);
      const query = `?tempat=${wantedSlug}${period ? `&${PERIOD_PARAMETERS[period.kind]}=${period.id}` : ""}`;
      if (query !== location.search) history.replaceState(history.state, "", query + location.hash);
    }

    // Whatever the visitor may ask for next, so that it is there offline. Until now it would have slowed the poster.
    function loadTheRest() {
      if (!isRestLoaded) Promise.all([parts.loadAllFonts(), parts.loadFile("places")]).catch(() => {});
      isRestLoaded = true;
    }

    async function redraw(notice, request) {
      if (request !== latestRequest) return;
      const job = currentJob();
      const { first, length, year } = job.period;
      choices.draw(timetable, job.today, { first, last: first + length - 1, ramadan: year });
      preview.classList.remove("empty");
      maker.classList.remove("unfit");
      for (const part of form.querySelectorAll(".ramadan-only")) part.hidden = job.period.kind !== "ramadan";
      maker.dataset.kind = job.period.kind;
      poster = await parts.draw(kit, host, job);
      placePreview();
      if (request !== latestRequest) return;
      parts.preparePrinting(kit, job.settings.paper);
      document.title = poster.title; // which a saved PDF takes as its name
      if (poster.problem) say(poster.problem);
      else say(...(notice.length ? notice : doubtAbout(job)));
      setState(poster.problem ? "unfit" : "ready");
      loadTheRest();
    }

    function fail(key) {
      preview.classList.add("empty");
      setState("empty");
      say(key);
    }

    function redrawSoon(...notice) {
      if (!timetable) return say(...(notice.length ? notice : ["choose_place"]));
      setState("drawing");
      const request = ++latestRequest;
      const drawInTurn = () => {
        drawing = drawing.then(() => redraw(notice, request)).catch(() => fail("unreachable"));
      };
      setTimeout(drawInTurn, poster ? PAUSE_MS : 0);
    }

    // No place's times stay on show, or ready to save, under another's name.
    function leavePlace() {
      wantedSlug = timetable = null;
      choices.draw({});
      latestRequest++;
      fail(null);
    }

    function fillForm(settings) {
      const district = jadwalSearch.districtIn(wantedSlug);
      entries.inherit(settings);
      form.elements.tempat.value = district
        ? jadwal.fill(kit.text.district, { name: district })
        : timetable.data.place.name;
      takeUpChoices();
    }

    function takeUpChoices() {
      timetable = withChoices(kit, own, jadwalChoices.kept());
      parts.offerPeriods(kit, form.elements.period, timetable, wantedPeriod);
      keepInAddress();
      redrawSoon();
    }

    async function choose(slug, loading = parts.loadPlace(slug)) {
      leavePlace();
      wantedSlug = slug;
      try {
        const place = await loading;
        if (slug !== wantedSlug) return;
        own = timetable = place.timetable;
        entries.set("tempat", slug);
        fillForm(place.settings);
      } catch (error) {
        if (slug === wantedSlug) fail(error.message === "unknown" ? "unknown_place" : "unreachable");
      }
    }

    const withdrawResult = parts.offerSaving(kit, { currentJob, say });
    entries.inherit(kit.settings);
    parts.offerPlaces(form.elements.tempat, document.getElementById("matches"), { choose, say, typing: leavePlace });
    offerToForget(kit, entries);
    for (const event of ["focusin", "focusout"]) form.addEventListener(event, () => setTimeout(placePreview));
    form.elements.period.addEventListener("input", ({ target }) => {
      wantedPeriod = target.value;
      if (timetable) keepInAddress();
    });
    if (form.elements.page) form.elements.page.addEventListener("input", () => redrawSoon());
    // On Back and Forward, WebKit empties a form that has autocomplete="off", at no moment that a page can wait for.
    addEventListener("pagehide", ({ persisted }) => persisted && form.removeAttribute("autocomplete"));
    addEventListener("pageshow", () => form.setAttribute("autocomplete", "off"));

    if (firstSlug) choose(firstSlug, firstPlace);
    else fail("choose_place");
  }

  const isPictureOnly = document.documentElement.classList.contains("picture-only");
  const keptSlug = () => (jadwalStorage.slot("poster").value() || {}).tempat || jadwal.remembered();
  const firstSlug = jadwalData.parameter("tempat") || maker.dataset.onlyPlace || keptSlug();
  // The place and the usual fonts load beside the designs, not after them. Whoever awaits them reports a failure.
  const firstPlace = parts.loadPlace(firstSlug, window.earlyTimetable);
  Promise.all([firstPlace, parts.loadFile("poster-font-first")]).catch(() => {});
  maker.hidden = false;
  addEventListener("resize", placePreview);
  try {
    const kit = await parts.loadFile("poster-kit");
    if (isPictureOnly) await showPictureOnly(kit);
    else runMaker(kit);
  } catch {
    message.textContent = maker.dataset.unreachable;
  }
})();
