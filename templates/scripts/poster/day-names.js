// From a list as people type it, or paste it from WhatsApp, to an entry for each day of Ramadan.
(() => {
  const DAYS = 30;
  const SENDER = /^(\[[^\]]*\d[.:]\d\d[^\]]*\]|\d+\/\d+\/\d+,? \d+[.:]\d\d -) [^:]+: /; // "[3/2 19.41] Name: "
  const EMPHASIS = /(^|\s)[*_~]+(?=\S)|[*_~]+(?=\s|$|[:.,)])|[\u200e\u200f\u2060]|\ufe0f/g;
  const BULLET = /^[-–•·▪*]\s*/;
  // "3. Name", "3) Name", "3 Name", "Malam ke-3: Name" and "3 Ramadan - Name".
  const NUMBERED =
    /^(?:(?:malam|hari|night|day)\s*(?:ke)?[-\s]*)?(\d{1,2})(?!\d|[.:/]\d)\u20e3?\s*(?:ramadh?an\b)?\s*[-–.):]*\s*(.*)$/i;
  // "8 Feb - Name" starts with a date, and not with a day's number.
  const DATE = /^\d+\s+(jan|feb|mar|apr|mei|may|jun|jul|agu|aug|sep|okt|oct|nov|des|dec)[a-z]*\.?\s*(\d{4})?\s*[-–:,]/i;

  function lineOf(raw) {
    const text = raw.trim().replace(SENDER, "").replace(EMPHASIS, "$1").trim().replace(BULLET, "");
    const [, number, rest] = NUMBERED.exec(text) || [];
    return number && !DATE.test(text) ? { number: Number(number), text: rest } : { text };
  }

  // In a numbered list each line goes to its day, and the others are its title or a greeting.
  function byNumber(numbered) {
    const isRising = numbered.every(({ number }, index) => number > (index ? numbered[index - 1].number : 0));
    if (!isRising) return numbered.map(({ text }) => text);
    const entries = Array(numbered[numbered.length - 1].number).fill("");
    for (const { number, text } of numbered) entries[number - 1] = text;
    return entries;
  }

  // An empty line is an empty day, unless one follows every line of a longer list.
  function byLine(lines) {
    const texts = lines.map(({ text }) => text);
    const isSpacedOut = texts.length > 5 && texts.every((text, index) => Boolean(text) === (index % 2 === 0));
    return isSpacedOut ? texts.filter(Boolean) : texts;
  }

  window.jadwalPoster.entriesOf = (typed, inTurn) => {
    if (!typed.trim()) return [];
    const lines = typed.replace(/\s+$/, "").split(/\r?\n/).map(lineOf);
    const numbered = lines.filter(({ number }) => number);
    const isNumbered = numbered.length * 2 >= lines.filter(({ text }) => text).length && numbered.length > 0;
    const entries = isNumbered ? byNumber(numbered) : byLine(lines);
    if (!inTurn || entries.length >= DAYS) return entries;
    return Array.from({ length: DAYS }, (_, day) => entries[day % entries.length]);
  };
})();
