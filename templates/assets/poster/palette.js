// From the one colour that a visitor picks to a set in which all text is readable, as render/poster/content/palette.py does.
window.jadwalPoster = {};
(() => {
  const [WHITE, BLACK, GOLD] = ["#ffffff", "#000000", "#e3bd5f"];
  const DEEP_CONTRAST = 8.5;
  const channels = (colour) => [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));

  // Python rounds a half to the even number.
  const rounded = (value) => (value % 2 === 0.5 ? Math.floor(value) : Math.round(value));

  function mix(colour, other, share) {
    const theirs = channels(other);
    const mixed = channels(colour).map((own, index) => rounded(own + (theirs[index] - own) * share));
    return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
  }

  function luminance(colour) {
    const linear = (share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = channels(colour).map((value) => linear(value / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  // The WCAG 2 ratio, from 1 to 21.
  function contrast(one, other) {
    const both = [luminance(one), luminance(other)];
    return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
  }

  window.jadwalPoster.palette = (fill) => {
    let deep = fill;
    for (let step = 1; contrast(deep, WHITE) < DEEP_CONTRAST; step++) deep = mix(fill, BLACK, step / 50);
    const onFill = contrast(WHITE, fill) >= contrast(BLACK, fill) ? WHITE : BLACK;
    return {
      fill,
      on_fill: onFill,
      deep,
      shade: mix(deep, GOLD, 0.38),
      accent: mix(fill, onFill, 0.12),
      tint: mix(deep, WHITE, 0.82),
      wash: mix(deep, WHITE, 0.94),
      gold: GOLD,
    };
  };
})();
