"""A poster in each of its formats."""

import io
from dataclasses import replace
from typing import TYPE_CHECKING

from ...errors import InputError
from ...keys.poster import require_design
from ...model import Location
from ..theme import Theme
from .content import own_text
from .content.sheet import Sheet
from .first_release.detect import is_first_release
from .layout.design import Design
from .layout.job import PNG_WIDTH, STORY_PIXELS, Job

if TYPE_CHECKING:
    from .first_release.press import FirstReleasePress
    from .layout.press import Press


class PosterMaker:
    """Callers run `own_text.check_characters` first."""

    def __init__(self, theme: Theme) -> None:
        self._theme = theme
        self._presses: dict[str, Press | FirstReleasePress] = {}

    def file(self, poster_format: str, location: Location, sheets: list[Sheet], period: str | None = None) -> bytes:
        """A PDF has a page for each sheet, and a workbook a tab. `period` names them all in the title."""
        job = _job(poster_format, location, sheets, period)
        if poster_format == "xlsx":
            from .workbook import workbook

            return workbook(self._theme, job)
        pdf = self._press(location).pdf(job)
        if poster_format == "pdf":
            return pdf
        return _png_of(pdf, *STORY_PIXELS) if job.story else _png_of(pdf, PNG_WIDTH)

    def check(self, poster_format: str, location: Location, sheets: list[Sheet]) -> None:
        """Raises InputError if `file` would."""
        if poster_format != "xlsx":
            self._press(location).check(_job(poster_format, location, sheets))

    def _press(self, location: Location) -> "Press | FirstReleasePress":
        name = location.poster.design
        if name not in self._presses:
            try:
                require_design(name, self._theme.site.templates)
            except InputError as error:
                raise error.at(location.file, own_text.line_of(location, "design")) from None
            design = Design.named(self._theme, name)
            if is_first_release(design):
                from .first_release.press import FirstReleasePress

                self._presses[name] = FirstReleasePress(self._theme, design)
            else:
                from .layout.press import Press

                self._presses[name] = Press(self._theme, design)
        return self._presses[name]


def _job(poster_format: str, location: Location, sheets: list[Sheet], period: str | None = None) -> Job:
    story = poster_format == "story"
    if story:  # nobody can write in a blank column on a screen
        sheets = [
            replace(sheet, extra_columns=tuple(column for column in sheet.extra_columns if any(column.entries)))
            for sheet in sheets
        ]
    return Job(location, sheets, period or sheets[0].period, story)


def _png_of(pdf: bytes, width: int, height: int | None = None) -> bytes:
    import pypdfium2

    document, output = pypdfium2.PdfDocument(pdf), io.BytesIO()
    try:
        page = document[0]
        image = page.render(scale=width / page.get_width()).to_pil()
        # pdfium rounds the size up, which can add a row of pixels.
        image.crop((0, 0, width, height or image.height)).save(output, "PNG")
    finally:
        document.close()
    return output.getvalue()
