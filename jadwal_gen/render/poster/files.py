"""The poster files that a build publishes for each place."""

from collections.abc import Iterator

from ...model import Location
from ...schedule import Schedule
from .. import addresses
from ..edition import Edition
from ..theme import Theme
from .content.sheet import Sheet, ramadan_sheet
from .formats import PosterMaker


class PosterFiles:
    def __init__(self, theme: Theme, edition: Edition) -> None:
        self._theme, self._edition, self._maker = theme, edition, PosterMaker(theme)

    def all(self, location: Location) -> Iterator[tuple[str, bytes]]:
        """Each file's address and content."""
        for year, sheet in self._sheets(location):
            for poster_format in location.poster.formats:
                address = addresses.poster(location.place.slug, year, poster_format)
                yield address, self._maker.file(poster_format, location, [sheet])

    def check(self, location: Location) -> None:
        """Raises InputError if `all` would, and takes much less time."""
        for _, sheet in self._sheets(location):
            for poster_format in location.poster.formats:
                self._maker.check(poster_format, location, [sheet])

    def _sheets(self, location: Location) -> Iterator[tuple[int, Sheet]]:
        for ramadan in self._edition.ramadans(location):
            yield ramadan.id.year, ramadan_sheet(self._theme.text, Schedule(location, ramadan.start, ramadan.end))
