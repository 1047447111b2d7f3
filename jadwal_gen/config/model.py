"""The checked values of a config file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import Problem
from ..hijri.calendar import Calendar
from ..hisab.method import NO_MINUTES, Method, PerTime, built_in_methods
from ..hisab.solar_day import Observer
from ..places.place import Place

DESIGNS = ("klasik", "modern", "hemat")
PAPERS_MM = {"A4": (210, 297), "F4": (215, 330), "A3": (297, 420), "A2": (420, 594), "Letter": (215.9, 279.4)}
POSTER_FORMATS = ("pdf", "png")
LANGUAGES = ("id", "en")
DEFAULT_METHOD = "kemenag"

# A build fingerprints these values by their repr. Fields with repr=False, paths and line numbers,
# are those that must not cause a rebuild.


@dataclass(frozen=True)
class Logo:
    path: Path = field(repr=False)
    digest: str
    is_svg: bool


@dataclass(frozen=True)
class PosterSettings:
    design: str = "klasik"
    paper: str = "A4"
    formats: tuple[str, ...] = ("pdf",)
    organisation: str = ""
    address: str = ""
    logo: Logo | None = None
    colour: str = "#0b6e4f"
    note: str = ""
    pasaran: bool = False
    # The line of each setting above, for a mistake that shows only when the poster is laid out.
    lines: tuple[tuple[str, int], ...] = field(default=(), repr=False, compare=False)


@dataclass(frozen=True)
class FeedSettings:
    reminder: int | None = None
    duration: int = 10


@dataclass(frozen=True)
class Location:
    """A place, with everything that decides its times, its poster and its feeds."""

    place: Place
    method: Method
    calendar: Calendar
    adjust: PerTime = NO_MINUTES
    poster: PosterSettings = PosterSettings()
    feed: FeedSettings = FeedSettings()
    calendar_follows_method: bool = field(default=True, repr=False)
    file: str | None = field(default=None, repr=False, compare=False)
    line: int | None = field(default=None, repr=False, compare=False)

    @classmethod
    def with_defaults(cls, place: Place) -> "Location":
        method = built_in_methods()[DEFAULT_METHOD]
        return cls(place, method, Calendar.with_rulings(method.calendar))

    def using(self, method: Method | None, calendar: str | None, calendars: Mapping[str, Calendar]) -> "Location":
        """The same location with another method or calendar. `calendars` has those with the user's rulings."""
        if method is None and calendar is None:
            return self
        method = method or self.method
        name = calendar or (method.calendar if self.calendar_follows_method else self.calendar.name)
        known = {**calendars, self.calendar.name: self.calendar}
        return replace(
            self,
            method=method,
            calendar=known.get(name) or Calendar.with_rulings(name),
            calendar_follows_method=self.calendar_follows_method and calendar is None,
        )

    @property
    def customised(self) -> bool:
        """Whether the times are other than the built-in method's."""
        return self.method.customised or any(self.adjust)

    @property
    def observer(self) -> Observer:
        place = self.place
        return Observer(place.latitude, place.longitude, place.elevation, place.timezone, place.kemenag_step)


@dataclass(frozen=True)
class Site:
    title: str = ""  # empty: the language's own
    url: str | None = None  # without a closing slash
    language: str = "id"
    years: tuple[int, ...] | None = None
    templates: Path | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Config:
    path: Path
    site: Site
    locations: tuple[Location, ...]
    calendars: dict[str, Calendar]  # every calendar, with this file's rulings
    warnings: tuple[Problem, ...]

    def input_paths(self) -> set[Path]:
        """The file itself, and all that it names."""
        logos = {location.poster.logo.path for location in self.locations if location.poster.logo}
        return {self.path, *logos, *filter(None, [self.site.templates])}
