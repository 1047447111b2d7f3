// Saving and sharing a poster. A page cannot know whether a download arrived, so it also shows what it made.
(() => {
  const parts = window.jadwalPoster;
  const SHOWN_QUALITY = 0.9;
  const MONTHS = 12;

  const printPixelsAcross = (kit, paper) => parts.pixelsAcross(parts.paperMm(kit, paper), parts.MOST_CANVAS_PIXELS);

  function fileName({ timetable, period, story, page }, ending) {
    const kind = { ramadan: "imsakiyah", month: "jadwal", calendar: "kalender" }[period.kind];
    const month = period.kind === "calendar" && ending === "png" ? `-${jadwalWords.twoDigits(page + 1)}` : "";
    return `${kind}-${period.id}${month}-${timetable.data.place.slug}${story ? "-story" : ""}.${ending}`;
  }

  // In-app browsers drop downloads, but let a picture be kept by a long press if it has a data: address.
  function resultPanel(kit) {
    const panel = Object.assign(document.createElement("figure"), { id: "result", hidden: true });
    const image = Object.assign(new Image(), { alt: kit.text.result });
    const link = Object.assign(jadwal.element("a", kit.text.download_again), { className: "button" });
    panel.append(image, jadwal.element("figcaption", kit.text.keep_hint), link);
    document.getElementById("outputs").after(panel);

    function clear() {
      panel.hidden = true;
      image.removeAttribute("src");
      if (link.href) URL.revokeObjectURL(link.href);
      link.removeAttribute("href");
    }

    function offer(file, pictureAddress) {
      clear();
      Object.assign(link, { href: URL.createObjectURL(file), download: file.name });
      image.onload = () => panel.scrollIntoView({ block: "nearest" });
      image.src = pictureAddress;
      panel.hidden = false;
      link.click();
    }
    return { offer, clear };
  }

  // `currentJob` gives what the form now says, and `say` takes the name of a text and its values.
  // Gives a function to call when the poster changes.
  function offerSaving(kit, { currentJob, say }) {
    const workbench = document.querySelector("#workbench > div");
    const result = resultPanel(kit);
    let isWorking = false;
    let changes = 0; // a file that a change overtakes is dropped

    async function png(job, poster, across) {
      const picture = await parts.pngOf(poster, across);
      return { file: new File([picture], fileName(job, "png"), { type: picture.type }), picture };
    }

    // A calendar's twelve pages have one canvas each, which is still over 220 dpi on the trade's papers.
    async function calendarPages(job, paper) {
      const pages = [];
      for (let page = 0; page < MONTHS; page++) {
        say("working_on_page", { page: page + 1, pages: MONTHS });
        const month = await parts.draw(kit, workbench, { ...job, page });
        if (month.problem) throw Object.assign(new Error("unfit"), { problem: month.problem });
        pages.push(await parts.pdfPageOf(month, paper, parts.MOST_CANVAS_PIXELS * 0.99));
      }
      return pages;
    }

    async function pdf(job, poster) {
      const picture = await parts.blobOf(await parts.canvasOf(poster, kit.png_width), "image/jpeg", SHOWN_QUALITY);
      const paper = parts.paperMm(kit, job.settings.paper);
      const pages =
        job.period.kind === "calendar" ? await calendarPages(job, paper) : [await parts.pdfPageOf(poster, paper)];
      const file = new File([parts.pdfOf(pages, poster.title)], fileName(job, "pdf"), { type: "application/pdf" });
      return { file, picture };
    }

    function save(file, pictureAddress) {
      result.offer(file, pictureAddress);
      say("saved", { file: file.name });
    }

    async function share(file, pictureAddress, title) {
      try {
        await navigator.share({ files: [file], title });
        say(null);
      } catch (error) {
        // A slow phone can take so long to draw that the browser no longer counts the tap.
        if (error.name === "AbortError") say(null);
        else save(file, pictureAddress);
      }
    }

    function onClick(id, { story = false, make, deliver = save, isOffered = true }) {
      const button = document.getElementById(id);
      if (!button) return; // on a user's copy of an earlier page
      button.hidden = !isOffered;
      button.addEventListener("click", async () => {
        if (isWorking) return;
        isWorking = true;
        say("working");
        try {
          const [job, changesBefore] = [{ ...currentJob(), story }, changes];
          const poster = await parts.draw(kit, workbench, job);
          if (poster.problem) return say(poster.problem);
          const { file, picture } = await make(job, poster);
          const pictureAddress = await new Promise((resolve) => jadwalGallery.addressOf(picture, resolve));
          if (changes === changesBefore) await deliver(file, pictureAddress, poster.title);
          else say("overtaken");
        } catch (error) {
          say(error.problem || "failed");
        } finally {
          if (workbench.shadowRoot) workbench.shadowRoot.textContent = "";
          isWorking = false;
        }
      });
    }

    const sample = { files: [new File([""], "poster.png", { type: "image/png" })] };
    onClick("save-png", { make: (job, poster) => png(job, poster, printPixelsAcross(kit, job.settings.paper)) });
    onClick("save-pdf", { make: pdf });
    onClick("save-story", { story: true, make: (job, poster) => png(job, poster, kit.story_pixels[0]) });
    onClick("share-poster", {
      make: (job, poster) => png(job, poster, kit.png_width),
      deliver: share,
      isOffered: Boolean(navigator.canShare && navigator.canShare(sample)),
    });
    document.getElementById("print-poster").addEventListener("click", () => print());
    return () => {
      changes++;
      result.clear();
    };
  }

  parts.offerSaving = offerSaving;
})();
