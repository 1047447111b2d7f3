"""Fitting sheets to their pages, and writing the PDF."""

import io
from math import floor
from typing import Any, NamedTuple

from ...config.model import PAPERS_MM, Location, Logo
from ...errors import InputError, Problem
from .. import addresses
from ..fonts import FACES, font_file, width_em
from ..qr import qr_svg
from ..theme import Theme
from . import own_text
from .logo import logo_file
from .palette import palette
from .printer import Printer, Resource, take_failures
from .sheet import Sheet
from .table import lay_out_table, row_height

# Every paper is laid out at A4's width and then scaled, so a design has one set of measures.
_LAYOUT_WIDTH_MM = 210
_PX_PER_MM = 96 / 25.4
# The user's text shrinks through these scales until rows have at least this height.
_TEXT_SCALES_AND_ROWS_MM = ((1.0, 5.5), (0.88, 5.1), (0.78, 4.0))
_PNG_WIDTH = 1600  # WhatsApp shrinks a larger picture


class _Room(NamedTuple):
    """What the header and footer leave for the table, in CSS pixels."""

    width: float
    height: float


def _fit_mm(text: str, face: str, width_mm: float, largest_mm: float, smallest_mm: float) -> float:
    """The font size at which a text fits on one line, within limits."""
    return round(max(min(width_mm / max(width_em(text, face), 1), largest_mm), smallest_mm), 2)


class PosterMaker:
    def __init__(self, theme: Theme) -> None:
        self._theme = theme
        self._logo: Logo | None = None
        self._last_room: dict[tuple[str, str, float], _Room] = {}
        self._printer = Printer(self._resource, theme.render("poster/fonts.css"))

    def _resource(self, name: str) -> Resource:
        folder, _, file = name.partition("/")
        if folder == "font" and file in FACES:
            return font_file(file), "font/ttf"
        if folder == "logo" and self._logo:
            return logo_file(self._logo, grey=file == "grey")
        return self._theme.files[name].read_bytes(), None

    def pdf(self, location: Location, sheets: list[Sheet], period: str | None = None) -> bytes:
        """A page for each sheet. `period` names them all in the title."""
        own_text.check_characters(location)
        self._logo = location.poster.logo
        take_failures()
        title = f"{sheets[0].title} {period or sheets[0].period}, {location.place.name}"
        documents = [self._fitted(location, sheet, title) for sheet in sheets]
        whole = documents[0].copy([document.pages[0] for document in documents])
        pdf: bytes = whole.write_pdf(zoom=PAPERS_MM[location.poster.paper][0] / _LAYOUT_WIDTH_MM)
        for failure in take_failures():
            cause = f"a picture on the poster cannot be drawn: {failure[:300]}"
            fix = "save the logo as a PNG; a template can use only files in the templates folder."
            raise InputError(Problem(cause, fix, location.file, own_text.line_of(location, "logo")))
        return pdf

    def _fitted(self, location: Location, sheet: Sheet, title: str) -> Any:
        for scale, least_row_mm in _TEXT_SCALES_AND_ROWS_MM:
            # The last poster's room is nearly always this one's too, which saves measuring it first.
            key = (location.poster.design, location.poster.paper, scale)
            room = self._last_room.get(key)
            document, measured = self._lay_out(location, sheet, title, scale, room)
            if row_height(sheet, measured.height) >= least_row_mm * _PX_PER_MM:
                self._last_room[key] = measured
                return document if measured == room else self._lay_out(location, sheet, title, scale, measured)[0]
        key_name = own_text.longest_text(location)
        raise InputError(
            Problem(
                f"the text on the poster of {location.place.name} does not fit legibly on one page with the table.",
                f"shorten `{key_name}`, or use the taller F4 paper or the plainer design hemat.",
                location.file,
                own_text.line_of(location, key_name),
            )
        )

    def _lay_out(
        self, location: Location, sheet: Sheet, title: str, scale: float, room: _Room | None
    ) -> tuple[Any, _Room]:
        """With no `room`, the table is left empty and the page serves only to measure."""
        theme, poster = self._theme, location.poster
        paper_width, paper_height = PAPERS_MM[poster.paper]
        shared = {
            "colours": palette(poster.colour),
            "height_mm": round(_LAYOUT_WIDTH_MM * paper_height / paper_width, 4),
            "scale": scale,
        }
        url = theme.site.url and addresses.absolute(theme.site.url, addresses.place_page(location.place.slug))
        html = theme.render(
            f"poster/{poster.design}.html",
            **shared,
            title=title,
            sheet=sheet,
            place=location.place,
            poster=poster,
            table=room and lay_out_table(sheet, theme.text.times, *room),
            qr=url and qr_svg(url),
            paragraphs=own_text.paragraphs,
            fit_mm=_fit_mm,
        )
        document = self._printer.lay_out(html, theme.render(f"poster/{poster.design}.css", **shared))
        return document, self._room_on(document)

    def _room_on(self, document: Any) -> _Room:
        page = document.pages[0]
        if "table" not in page.anchors or "foot" not in page.anchors:
            if len(document.pages) > 1:
                return _Room(0, 0)
            cause = 'a poster template lacks id="table" or id="foot", which the table is fitted between.'
            raise InputError(Problem(cause, 'extend "poster/sheet.html".', str(self._theme.site.templates)))
        left, top, right, bottom = page.anchors["table"]
        height = page.height - page.anchors["foot"][3] + (bottom - top)
        # Cut to a grid, so that float noise can't make the result depend on the first guess.
        return _Room(round(right - left, 2), floor(round(height, 4) * 4) / 4)


def png_of(pdf: bytes) -> bytes:
    import pypdfium2

    document, output = pypdfium2.PdfDocument(pdf), io.BytesIO()
    try:
        page = document[0]
        page.render(scale=_PNG_WIDTH / page.get_width()).to_pil().save(output, "PNG")
    finally:
        document.close()
    return output.getvalue()
