"""Breaking a paragraph into the lines that will be stamped."""

from math import floor
from typing import NamedTuple

from ...fonts import width_em
from ..layout.fitting import SMALLEST_SHARE
from .marks import Style


class Lines(NamedTuple):
    texts: list[str] | None  # None: the paragraph goes on the plate, and WeasyPrint breaks it
    plate_share: float = 1.0  # of the slot's font size, at which the plate sets it
    stamp_share: float = 1.0  # of that size, at which it is stamped


def set_lines(text: str, style: Style, *, shrink: bool, can_stamp: bool) -> Lines:
    room = style.room / style.size * 1000  # in thousandths of an em, as shaped text is
    run = style.shape(text)
    width = run.width if run else width_em(text, "naskh-bold") * 1000
    share = max(min(floor(room / max(width, 1) * 200) / 200, 1.0), SMALLEST_SHARE) if shrink else 1.0
    if run is None or not can_stamp:
        return Lines(None, plate_share=share)
    if width * share <= room:
        return Lines([text], stamp_share=share)  # the line keeps its height, so any such name fits the same plate
    return Lines(_wrapped(text, style, room / share), plate_share=share)


def _wrapped(text: str, style: Style, room: float) -> list[str] | None:
    """None if a word is wider than the line."""
    lines: list[str] = []
    line_width = room
    for word in text.split(" "):
        alone, spaced = style.shape(word), style.shape(f" {word}")
        if alone is None or spaced is None or alone.width > room:
            return None
        if line_width + spaced.width <= room:
            lines[-1] += f" {word}"
            line_width += spaced.width
        else:
            lines.append(word)
            line_width = alone.width
    return lines
