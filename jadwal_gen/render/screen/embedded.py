"""Fonts, pictures and recordings as `data:` addresses, since the screen loads nothing from outside itself."""

import io
from functools import cache
from typing import NamedTuple

import uharfbuzz as hb
from fontTools.ttLib import TTFont

from ...keys.logo import Logo
from ...keys.screen import Recording
from ..data_address import data_address
from ..fonts import font_file

PICTURE_PIXELS = 1920
_LARGEST_PNG_BYTES = 500_000  # a larger one is a photograph, which JPEG keeps in a fraction of that
_JPEG_QUALITY = 85
LOGO_PIXELS = 256  # more than its height on a 4K display
_LATIN = {*range(0x20, 0x180), *map(ord, "ʻʼʾʿḌḍḤḥṢṣṬṭẒẓ–—‘’“”•…−")}
_ARABIC = {*range(0x60C, 0x671), *map(ord, "ٱﷲﷺﷻ")}


class Font(NamedTuple):
    family: str
    weight: int
    address: str


def _cut(face: str, characters: set[int]) -> str:
    wanted = hb.SubsetInput()
    wanted.unicode_set.update(characters)
    wanted.layout_feature_tag_set.add(int.from_bytes(b"tnum"))
    font = TTFont(io.BytesIO(hb.subset(hb.Face(font_file(face)), wanted).blob.data), recalcTimestamp=False)
    font.flavor, output = "woff", io.BytesIO()  # WOFF2 would take a build many times as long to compress
    font.save(output)
    return data_address(output.getvalue(), "font/woff")


@cache
def fonts() -> list[Font]:
    """Static faces: old televisions cannot vary a font's weight."""
    return [
        Font("Screen Sans", 500, _cut("sans", _LATIN)),
        Font("Screen Sans", 800, _cut("sans-bold", _LATIN)),
        Font("Screen Naskh", 800, _cut("naskh-bold", _LATIN | _ARABIC)),
    ]


def logo_address(logo: Logo) -> str:
    output = io.BytesIO()
    logo.pixels(LOGO_PIXELS).save(output, "PNG", icc_profile=None)
    return data_address(output.getvalue(), "image/png")


def media_address(media: Logo | Recording) -> str:
    """A picture is scaled to the display, and set on white: a code needs that around it to scan."""
    if isinstance(media, Recording):
        return data_address(media.path.read_bytes(), media.media_type)
    from PIL import Image

    pixels = media.pixels(PICTURE_PIXELS)
    on_white = Image.alpha_composite(Image.new("RGBA", pixels.size, "white"), pixels).convert("RGB")
    if not media.is_jpeg:
        on_white.save(png := io.BytesIO(), "PNG")
        if png.tell() <= _LARGEST_PNG_BYTES:
            return data_address(png.getvalue(), "image/png")
    on_white.save(jpeg := io.BytesIO(), "JPEG", quality=_JPEG_QUALITY)
    return data_address(jpeg.getvalue(), "image/jpeg")
