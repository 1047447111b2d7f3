"""The poster maker's page, and the data that it loads: designs, fonts and the pictures that the config names."""

import io
import string
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from typing import Any

import uharfbuzz as hb

from ...days import FRIDAY, date_of
from ...hijri.dates import pasaran
from ...keys.logo import Logo
from ...keys.paper import PAPERS_MM
from ...keys.poster import MAX_COLUMNS, MAX_LOGOS, PRAYER_TEXTS, PosterSettings
from ...model import Config
from .. import addresses
from ..data_address import data_address
from ..fonts import FACES, font_file, font_licence
from ..poster.content import page
from ..poster.content.sheet import Layout, month_layout, prayer_text, ramadan_layout
from ..poster.layout import fitting
from ..poster.layout.job import PNG_WIDTH, STORY_PIXELS
from ..site.data_script import data_script
from ..site.page import PageWriter
from ..theme import Theme
from .entry import picture_name
from .specimen import specimens

_BANNER = "60x90 cm"
_LOGO_PIXELS, _IMAGE_PIXELS = 480, 1200
_JPEG_QUALITY = 90
# Latin, everyday Arabic, punctuation and the honorifics' ligatures. All of Amiri would be far more to download.
_NASKH_CHARACTERS = {
    *range(0x20, 0x180),
    *range(0x2B9, 0x2C0),
    *range(0x600, 0x6D6),
    *range(0x1E00, 0x1F00),
    *range(0x200C, 0x2040),
    *range(0xFDF0, 0xFE00),
}


def poster_maker_files(writer: PageWriter, config: Config) -> Iterator[tuple[str, bytes]]:
    theme, designs = writer.theme, specimens(writer.theme)
    papers = dict.fromkeys([*PAPERS_MM, _BANNER, *(location.poster.paper for location in config.locations)])
    yield writer.page(
        "poster.html",
        addresses.OWN_POSTER,
        designs=list(designs),
        papers=list(papers),
        prayers={name: prayer_text(theme.text, name).title for name in PRAYER_TEXTS},
        most_columns=MAX_COLUMNS,
        only_slug=config.locations[0].place.slug if len(config.locations) == 1 else "",
    )
    yield data_script(
        "poster-kit", {"designs": {name: each._asdict() for name, each in designs.items()}, **_kit(theme)}
    )
    for face in FACES:
        yield data_script(f"poster-font-{face}", data_address(_web_font(face), "font/woff"))
    yield "assets/jadwal-naskh-licence.txt", font_licence("naskh")
    posters = [location.poster for location in config.locations]
    for logo in {logo.digest: logo for poster in posters for logo in poster.logos}.values():
        yield data_script(picture_name(logo, is_logo=True), _picture(logo, _LOGO_PIXELS))
    for image in {poster.image.digest: poster.image for poster in posters if poster.image}.values():
        yield data_script(picture_name(image, is_logo=False), _picture(image, _IMAGE_PIXELS))


def _kit(theme: Theme) -> dict[str, Any]:
    """The words and measures that the build's own posters are made with."""
    t = theme.text
    return {
        "site_url": theme.site.url,
        "layouts": {"ramadan": _layout(ramadan_layout(t)), "month": _layout(month_layout(t))},
        "prayers": {name: prayer_text(t, name)._asdict() for name in PRAYER_TEXTS},
        "pasaran": [pasaran(date_of(number)) for number in range(5)],  # by a day's number, modulo 5
        "friday": FRIDAY,
        "colour": PosterSettings().colour,
        "text": t.section("maker"),
        "characters": {face: _character_ranges(face) for face in ("sans", "naskh")},
        "papers_mm": PAPERS_MM,
        "story_pixels": STORY_PIXELS,
        "png_width": PNG_WIDTH,
        "pictures": {
            "most_logos": MAX_LOGOS,
            "logo_widths": page.LOGO_WIDTHS,
            "widest_of_many": page.WIDEST_OF_MANY_LOGOS,
            "logo_gap": page.LOGO_GAP,
            "image_side_limit": page.IMAGE_SIDE_LIMIT,
        },
        "fitting": {
            "steps": fitting.TEXT_SCALES_AND_ROWS_MM,
            "least_row_mm": fitting.LEAST_ROW_MM,
            "smallest_type_mm": fitting.SMALLEST_TYPE_MM,
            "type_to_row": fitting.TYPE_TO_ROW,
            "roomy_row_ems": fitting.ROOMY_ROW_EMS,
            "slack_px": fitting.SLACK_PX,
            "trial_type_px": fitting.TRIAL_TYPE_PX,
            "trial_css": fitting.TRIAL_CSS,
            "narrowing": fitting.NARROWING,
            "most_layouts": fitting.MOST_LAYOUTS,
            "smallest_share": fitting.SMALLEST_SHARE,
        },
    }


def _layout(layout: Layout) -> dict[str, Any]:
    return layout._asdict() | {"strong_times": [time.key for time in layout.strong_times]}


def _picture(picture: Logo, pixels_across: int) -> dict[str, Any]:
    pixels, output = picture.pixels(pixels_across), io.BytesIO()
    if picture.is_jpeg:
        pixels.convert("RGB").save(output, "JPEG", quality=_JPEG_QUALITY)
    else:
        pixels.save(output, "PNG")
    media_type = "image/jpeg" if picture.is_jpeg else "image/png"
    return {"address": data_address(output.getvalue(), media_type), "aspect": picture.aspect}


@cache
def _truetype(face: str) -> bytes:
    if not face.startswith("naskh"):
        return font_file(face)
    wanted = hb.SubsetInput()
    wanted.unicode_set.update(_NASKH_CHARACTERS)
    wanted.flags = hb.SubsetFlags.NO_HINTING
    return bytes(hb.subset(hb.Face(font_file(face)), wanted).blob.data)


@cache
def _web_font(face: str) -> bytes:
    """WOFF, since WOFF2 would add seconds to every build."""
    from fontTools.ttLib import TTFont

    font, output = TTFont(io.BytesIO(_truetype(face)), recalcTimestamp=False, recalcBBoxes=False), io.BytesIO()
    if face.startswith("sans"):
        _make_tabular_figures_the_default(font, face)
    font.flavor = "woff"
    font.save(output)
    return output.getvalue()


def _make_tabular_figures_the_default(font: Any, face: str) -> None:
    """When Firefox prints to PDF, a glyph becomes text only if a character leads straight to it."""
    shaper, buffer = hb.Font(hb.Face(_truetype(face))), hb.Buffer()
    buffer.add_str(string.digits)
    buffer.guess_segment_properties()
    hb.shape(shaper, buffer, {"tnum": True})
    for table in font["cmap"].tables:
        for digit, glyph in zip(string.digits, buffer.glyph_infos, strict=True):
            table.cmap[ord(digit)] = font.getGlyphName(glyph.codepoint)


def _character_ranges(face: str) -> list[tuple[int, int]]:
    """The first and last code point of each run of characters that the font has."""
    numbered = enumerate(sorted(hb.Face(_truetype(face)).unicodes))
    runs = ([code for _, code in run] for _, run in groupby(numbered, lambda pair: pair[1] - pair[0]))
    return [(run[0], run[-1]) for run in runs]
