"""The printed products: each as a job for a press, and the files of it that a build publishes for a place."""

from collections.abc import Iterator
from dataclasses import replace

from ...keys.poster_formats import FORMATS, Format
from ...model import Location
from ...schedule import Schedule
from .. import addresses
from ..edition import Edition
from ..theme import Theme
from .content.sheet import Sheet, ramadan_sheet
from .layout.fitting import fit_tables
from .layout.job import Job
from .writers import Writers

Published = Iterator[tuple[str, Job]]  # each one's address


def poster_job(location: Location, sheets: list[Sheet], file_format: Format, period: str | None = None) -> Job:
    """`period` names all the sheets in the title."""
    if file_format.screen:  # nobody can write in a blank column there
        sheets = [
            replace(sheet, extra_columns=tuple(column for column in sheet.extra_columns if any(column.entries)))
            for sheet in sheets
        ]
    subject = f"{sheets[0].title} {period or sheets[0].period}"
    return Job(location, subject, sheets, location.poster.design, fit_tables, file_format)


def _imsakiyahs(theme: Theme, edition: Edition, location: Location, formats: list[str]) -> Published:
    for ramadan in edition.ramadans(location):
        sheet = ramadan_sheet(theme.text, Schedule(location, ramadan.start, ramadan.end))
        for name in formats:
            address = addresses.poster(location.place.slug, ramadan.id.year, name)
            yield address, poster_job(location, [sheet], FORMATS[name])


PRODUCTS = {"imsakiyah": _imsakiyahs}


class PosterFiles:
    def __init__(self, theme: Theme, edition: Edition) -> None:
        self._theme, self._edition, self._writers = theme, edition, Writers(theme)

    def all(self, location: Location) -> Iterator[tuple[str, bytes]]:
        """Each file's address and content."""
        for address, job in self._jobs(location):
            yield address, self._writers.file(job)

    def check(self, location: Location) -> None:
        """Raises InputError if `all` would, and takes much less time."""
        for _, job in self._jobs(location):
            self._writers.check(job)

    def _jobs(self, location: Location) -> Published:
        for product, published in PRODUCTS.items():
            if formats := [name for name in location.poster.formats if FORMATS[name].product == product]:
                yield from published(self._theme, self._edition, location, formats)
