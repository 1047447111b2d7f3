"""Drawing a logo, an image or a QR code into a box of a PDF's page."""

import io
from functools import lru_cache
from typing import NamedTuple

import pydyf
from PIL import Image

from ....keys.logo import Logo
from ...qr import QUIET_ZONE, dark_runs, path_of, qr_modules
from ..layout.fitting import Box, size_of
from ..layout.printer import MOST_PIXELS_ACROSS
from .pdf_objects import add_copy, deflated

_DOTS_PER_INCH = 600
_POINTS_PER_INCH = 72


class PictureStamp(NamedTuple):
    source: Logo | str  # a text is drawn as its QR code
    grey: bool = False
    cover: bool = False


class _Encoded(NamedTuple):
    colours: pydyf.Stream
    alpha: pydyf.Stream | None


def draw_qr(address: str, box: Box) -> bytes:
    left, top, side, _ = _placed(PictureStamp(address), box)
    modules, runs = _qr_rectangles(address)
    placing = f"{side / modules:.5f} 0 0 {side / modules:.5f} {left:.3f} {top:.3f} cm"
    return f"q {placing} 1 g 0 0 {modules} {modules} re f 0 g {runs}f Q".encode()


@lru_cache(maxsize=1)  # a wall calendar has it on twelve pages
def _qr_rectangles(address: str) -> tuple[int, str]:
    """How many modules wide the code is, and its dark runs as a PDF's path."""
    rows = qr_modules(address)
    return len(rows) + 2 * QUIET_ZONE, path_of("%d %d %d 1 re ", dark_runs(rows))


def draw_image(name: str, stamp: PictureStamp, box: Box) -> bytes:
    left, top, width, height = _placed(stamp, box)
    clip = "{:.3f} {:.3f} {:.3f} {:.3f} re W n".format(*box[:2], *size_of(box)) if stamp.cover else ""
    return f"q {clip} {width:.3f} 0 0 {-height:.3f} {left:.3f} {top + height:.3f} cm /{name} Do Q".encode()


def embed_image(pdf: pydyf.PDF, stamp: PictureStamp, box: Box, points_per_px: float) -> bytes:
    """Add the picture to a PDF, with as many pixels as its printed size needs, and give its reference."""
    _, _, width, height = _placed(stamp, box)
    inches = max(width, height) * points_per_px / _POINTS_PER_INCH
    colours, alpha = _encoded(stamp.source, min(round(inches * _DOTS_PER_INCH) + 1, MOST_PIXELS_ACROSS), stamp.grey)
    mask = {"SMask": add_copy(pdf, alpha)} if alpha else {}
    return add_copy(pdf, pydyf.Stream(colours.stream, colours.extra | mask))


def _placed(stamp: PictureStamp, box: Box) -> tuple[float, float, float, float]:
    """The left, top, width and height of the picture, in the middle of the box."""
    aspect = 1.0 if isinstance(stamp.source, str) else stamp.source.aspect
    left, top, right, bottom = box
    widths = (right - left, (bottom - top) * aspect)
    width = max(widths) if stamp.cover else min(widths)
    height = width / aspect
    return (left + right - width) / 2, (top + bottom - height) / 2, width, height


@lru_cache(maxsize=16)
def _encoded(logo: Logo, most_across: int, grey: bool) -> _Encoded:
    if logo.is_jpeg:
        jpeg = logo.file(most_across, grey=grey)
        return _Encoded(pydyf.Stream([jpeg], _entries(Image.open(io.BytesIO(jpeg))) | {"Filter": "/DCTDecode"}), None)
    pixels = logo.pixels(most_across)
    colours, alpha = pixels.convert("L" if grey else "RGB"), pixels.getchannel("A")
    mask = None if alpha.getextrema() == (255, 255) else deflated(alpha.tobytes(), **_entries(alpha))
    return _Encoded(deflated(colours.tobytes(), **_entries(colours)), mask)


def _entries(image: Image.Image) -> dict[str, object]:
    return {
        "Type": "/XObject",
        "Subtype": "/Image",
        "Width": image.width,
        "Height": image.height,
        "ColorSpace": "/DeviceGray" if image.mode == "L" else "/DeviceRGB",
        "BitsPerComponent": 8,
    }
