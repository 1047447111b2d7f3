// The form. What the visitor changes is kept on the device, and wins over the place's own poster settings.
(() => {
  const parts = window.jadwalPoster;
  const kept = jadwalStorage.slot("poster");
  const PICTURE_PIXELS = { logo: 600, image: 1400, photos: 1800 };
  const propertyOf = (field) => (field.type === "checkbox" ? "checked" : "value");

  class Entries {
    // `changed` is called with the name of a text to show the visitor and its values, or with nothing.
    constructor(kit, form, changed) {
      Object.assign(this, { kit, form, changed, own: kept.value() || {}, inherited: null });
      form.addEventListener("submit", (event) => event.preventDefault());
      form.addEventListener("input", ({ target }) => this.readField(target));
      for (const name of this.pictureNames) {
        form.elements[name].addEventListener("change", ({ target }) => this.addPictures(target));
      }
    }

    get settings() {
      return { ...this.inherited, ...this.own };
    }

    get pictureNames() {
      return Object.keys(PICTURE_PIXELS).filter((name) => this.form.elements[name]);
    }

    fields(name) {
      return [...this.form.querySelectorAll(`[name=${name}]`)];
    }

    // Each text, menu and tick box that is named after a setting. The page need not have one for each.
    get plainFields() {
      const isPlain = (name) => ["string", "boolean"].includes(typeof this.inherited[name]);
      return [...this.form.elements].filter((field) => isPlain(field.name));
    }

    // Shows the place's settings wherever the visitor has none.
    inherit(settings) {
      this.inherited = { mosque: "", ...settings };
      for (const name of ["design", "paper"]) {
        const offered = [...this.form.elements[name].options].map((option) => option.value);
        if (!offered.includes(this.own[name])) delete this.own[name];
        if (!offered.includes(settings[name])) this.inherited[name] = offered[0];
      }
      const shown = this.settings;
      for (const field of this.plainFields) field[propertyOf(field)] = shown[field.name];
      for (const box of this.fields("prayers")) box.checked = shown.prayers.includes(box.value);
      this.columnFields().forEach(({ heading, names, inTurn }, index) => {
        const column = shown.columns[index] || { heading: "", entries: [] };
        heading.value = column.heading;
        if (names) names.value = "typed" in column ? column.typed : column.entries.join("\n");
        if (inTurn) inTurn.checked = Boolean(column.inTurn);
      });
      this.listPictures();
    }

    // Where the device has no room for all, it gives up the largest pictures first. Returns whether it kept this.
    set(name, value) {
      this.own[name] = value;
      const keeping = { ...this.own };
      for (const largest of Object.keys(PICTURE_PIXELS).reverse()) {
        if (kept.keep(keeping)) return name in keeping;
        delete keeping[largest];
      }
      return kept.keep(keeping) && name in keeping;
    }

    forget() {
      this.own = { tempat: this.own.tempat };
      kept.keep(this.own);
      this.inherit(this.inherited);
      this.changed();
    }

    readField(field) {
      const { name } = field;
      if (this.plainFields.includes(field)) this.set(name, field[propertyOf(field)]);
      else if (name === "prayers") this.set(name, this.chosenPrayers());
      else if (["columns", "names", "in_turn"].includes(name)) this.set("columns", this.typedColumns());
      else if (name !== "period") return;
      this.changed();
    }

    chosenPrayers() {
      return this.fields("prayers")
        .filter((box) => box.checked)
        .map((box) => box.value);
    }

    // A user's copy of an earlier page has only the headings.
    columnFields() {
      const [names, inTurn] = [this.fields("names"), this.fields("in_turn")];
      return this.fields("columns").map((heading, index) => ({ heading, names: names[index], inTurn: inTurn[index] }));
    }

    // A column of the place's own keeps its entries as they are, until the visitor changes them.
    typedColumns() {
      return this.columnFields().map(({ heading, names, inTurn }) => {
        const own = this.inherited.columns.find((column) => column.heading === heading.value);
        if (!names) return own || { heading: heading.value, entries: [] };
        if (own && names.value === own.entries.join("\n") && !inTurn.checked) return own;
        const entries = parts.entriesOf(names.value, inTurn.checked);
        return { heading: heading.value, entries, typed: names.value, inTurn: inTurn.checked };
      });
    }

    async addPictures(field) {
      const { name } = field;
      const files = [...field.files];
      field.value = ""; // so that the same file can be chosen again
      const most = { logo: this.kit.pictures.most_logos, photos: this.kit.pictures.most_photos }[name];
      let notice = [];
      for (const file of files) {
        if (this.settings[name].length >= most) {
          notice = [name === "logo" ? "too_many_logos" : "too_many_photos"];
          break;
        }
        try {
          const picture = await parts.readPicture(file, PICTURE_PIXELS[name]);
          const pictures = most ? [...this.settings[name], picture] : [picture];
          if (!this.set(name, pictures)) notice = ["not_remembered"];
        } catch {
          notice = ["unreadable", { file: file.name }];
        }
      }
      this.listPictures();
      this.changed(...notice);
    }

    listPictures() {
      for (const name of this.pictureNames) {
        const list = document.getElementById(`chosen-${name}`);
        list.textContent = "";
        list.append(...this.settings[name].map((picture, index) => this.removeButton(name, picture, index)));
      }
    }

    removeButton(name, picture, index) {
      const item = document.createElement("li");
      const button = item.appendChild(document.createElement("button"));
      Object.assign(button, { type: "button", className: "button" });
      button.setAttribute("aria-label", jadwal.fill(this.kit.text[`remove_${name}`], { number: index + 1 }));
      // The place's own photos are only named, and are loaded for a calendar alone.
      button.append(picture.address ? Object.assign(new Image(), { src: picture.address, alt: "" }) : index + 1, " ×");
      button.addEventListener("click", () => {
        this.set(
          name,
          this.settings[name].filter((_, other) => other !== index)
        );
        this.listPictures();
        this.form.elements[name].focus();
        this.changed();
      });
      return item;
    }
  }

  parts.Entries = Entries;
})();
