"""The poster maker's page, and the data that it loads: designs and the pictures that the config names."""

from collections.abc import Iterator
from typing import Any

from ...days import FRIDAY, date_of
from ...hijri.dates import pasaran
from ...keys.logo import Logo
from ...keys.paper import PAPERS_MM
from ...keys.poster import MAX_COLUMNS, MAX_LOGOS, PRAYER_TEXTS, PosterSettings
from ...keys.poster_formats import PNG_WIDTH, STORY_PIXELS
from ...model import Config
from .. import addresses
from ..data_address import data_address
from ..poster.content import page
from ..poster.content.grid import ENTRY_WIDTHS
from ..poster.content.sheet import Layout, month_layout, prayer_text, ramadan_layout
from ..poster.layout import fitting
from ..site.page import PageWriter
from ..site.scripts import data_script
from ..theme import Theme
from .entry import picture_name, settings_entry
from .fonts import character_ranges, font_files
from .specimen import specimens

_BANNER = "60x90 cm"
_LOGO_PIXELS, _IMAGE_PIXELS = 480, 1200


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
    yield from font_files(theme.text)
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
        "settings": settings_entry(PosterSettings()),
        "text": t.section("maker"),
        "characters": {face: character_ranges(face) for face in ("sans", "naskh")},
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
            "entry_widths": ENTRY_WIDTHS,
            "smallest_share": fitting.SMALLEST_SHARE,
        },
    }


def _layout(layout: Layout) -> dict[str, Any]:
    return layout._asdict() | {"strong_times": [time.key for time in layout.strong_times]}


def _picture(picture: Logo, pixels_across: int) -> dict[str, Any]:
    media_type = "image/jpeg" if picture.is_jpeg else "image/png"
    return {"address": data_address(picture.file(pixels_across), media_type), "aspect": picture.aspect}
