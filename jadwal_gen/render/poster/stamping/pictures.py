"""Drawing a logo, an image or a QR code into a box of a PDF's page."""

import io
from functools import lru_cache
from typing import NamedTuple

import pydyf
from PIL import Image

from ....keys.logo import Logo
from ...qr import QUIET_ZONE, dark_runs, qr_modules
from .marks import Box
from .pdf_objects import add_copy, deflated

_DOTS_PER_INCH = 600
_POINTS_PER_INCH = 72
_MOST_PIXELS_ACROSS = 1600
_JPEG_QUALITY = 92


class _Encoded(NamedTuple):
    colours: pydyf.Stream
    alpha: pydyf.Stream | None


def draw_qr(address: str, box: Box) -> bytes:
    rows = qr_modules(address)
    modules = len(rows) + 2 * QUIET_ZONE
    left, top, side, _ = _contained(box, 1.0)
    runs = " ".join(f"{x} {y} {length} 1 re" for x, y, length in dark_runs(rows))
    placing = f"{side / modules:.5f} 0 0 {side / modules:.5f} {left:.3f} {top:.3f} cm"
    return f"q {placing} 1 g 0 0 {modules} {modules} re f 0 g {runs} f Q".encode()


def draw_image(name: str, logo: Logo, box: Box) -> bytes:
    left, top, width, height = _contained(box, logo.aspect)
    return f"q {width:.3f} 0 0 {-height:.3f} {left:.3f} {top + height:.3f} cm /{name} Do Q".encode()


def embed_image(pdf: pydyf.PDF, logo: Logo, box: Box, points_per_px: float, *, grey: bool) -> bytes:
    """Add the picture to a PDF, with as many pixels as its printed size needs, and give its reference."""
    _, _, width, height = _contained(box, logo.aspect)
    inches = max(width, height) * points_per_px / _POINTS_PER_INCH
    colours, alpha = _encoded(logo, min(round(inches * _DOTS_PER_INCH) + 1, _MOST_PIXELS_ACROSS), grey)
    mask = {"SMask": add_copy(pdf, alpha)} if alpha else {}
    return add_copy(pdf, pydyf.Stream(colours.stream, colours.extra | mask))


def _contained(box: Box, aspect: float) -> tuple[float, float, float, float]:
    """The left, top, width and height of the largest picture of that shape in the middle of the box."""
    left, top, right, bottom = box
    width = min(right - left, (bottom - top) * aspect)
    height = width / aspect
    return (left + right - width) / 2, (top + bottom - height) / 2, width, height


@lru_cache(maxsize=16)
def _encoded(logo: Logo, most_across: int, grey: bool) -> _Encoded:
    pixels = logo.pixels(most_across)
    colours, alpha = pixels.convert("L" if grey else "RGB"), pixels.getchannel("A")
    is_opaque = alpha.getextrema() == (255, 255)
    mask = None if is_opaque else deflated(alpha.tobytes(), **_entries(alpha))
    if logo.is_jpeg:  # a photograph would be many times larger without loss
        output = io.BytesIO()
        colours.save(output, "JPEG", quality=_JPEG_QUALITY, subsampling=0)
        return _Encoded(pydyf.Stream([output.getvalue()], _entries(colours) | {"Filter": "/DCTDecode"}), mask)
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
