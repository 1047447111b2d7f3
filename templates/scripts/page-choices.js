// A mosque's choices on a page with an address bar: taken from its link, written back to it, and offered in a form.
// `anchor` is the element that the form follows, unless the page has its own #choices. `changed` redraws the page.
window.jadwalPageChoices = (anchor, changed) => {
  const box =
    document.getElementById("choices") || anchor.insertAdjacentElement("afterend", document.createElement("div"));
  const hash = () => {
    const text = jadwalChoices.toText(jadwalChoices.kept());
    return text && `#${text}`;
  };
  // The mark tells a reload, or Back, from a link that was just opened. Only that replaces what the device has.
  const writeAddress = (isKept) => history.replaceState({ isKept }, "", location.pathname + location.search + hash());

  function readAddress() {
    const given = jadwalChoices.inLink(location.hash);
    if (given) writeAddress((history.state && history.state.isKept) || jadwalChoices.keep(given));
  }

  function readAgain() {
    readAddress();
    changed();
  }

  readAddress();
  addEventListener("hashchange", () => jadwalChoices.inLink(location.hash) && readAgain());
  addEventListener("pageshow", ({ persisted }) => persisted && readAgain());
  const form = jadwalChoiceForm.inside(box, (isKept) => {
    writeAddress(isKept);
    changed();
  });
  return { hash, draw: form.draw };
};
