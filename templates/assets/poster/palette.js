// From the one colour that a visitor picks to a set in which all text is readable, as in a build.
window.jadwalPoster = {};
(() => {
  const [WHITE, BLACK, GOLD] = ["#ffffff", "#000000", "#e3bd5f"];

  window.jadwalPoster.palette = (fill) => {
    const { mix, contrast } = jadwalColours;
    const deep = jadwalColours.deep(fill);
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
