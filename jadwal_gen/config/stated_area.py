"""The built-in place that a location's `code`, `regency`, `district` and `city` come to together."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ..errors import InputError
from ..messages import Message
from ..places.areas import narrowed, possible_districts, possible_regencies
from ..places.choices import choice, only_one
from ..places.names import TITLES
from ..places.place import Basis, Place, words_of
from ..places.regencies import one_regency, regencies_in, title_of
from ..places.search import find_city
from ..places.stated import distance_to_km
from ..places.villages import Point, distance_km
from .section import Section

AREA_KEYS = ("code", "regency", "district", "city")


class Area(NamedTuple):
    place: Place
    key: str  # the one that named it


def read_area(section: Section, province: str | None, point: Point | None) -> Area | None:
    """The smallest place that the keys name. None if there are no such keys, or after a mistake."""
    return _AreaReader(section, province, point).read()


class _AreaReader:
    def __init__(self, section: Section, province: str | None, point: Point | None) -> None:
        self._section, self._province, self._point = section, province, point
        self._coded: Place | None = section.value("code")

    def read(self) -> Area | None:
        regencies = self._regencies()
        district = self._district(regencies)
        areas = [
            Area(place, key)
            for key, place in (
                ("district", district),
                ("code", self._coded),
                ("regency", None if district else self._regency(regencies)),
                ("city", self._city()),
            )
            if place
        ]
        if not areas:
            return None
        for other in areas[1:]:
            if not _agree(areas[0].place, other.place):
                self._refuse_both(areas[0], other)
        return areas[0]

    def _refuse_both(self, one: Area, other: Area) -> None:
        cause = Message(
            "this location is given as both {one} and {other}.", one=choice(one.place), other=choice(other.place)
        )
        fix = Message("correct or remove one of the two.")
        if "code" in (one.key, other.key):
            fix = Message("correct or remove one of the two. Codes are Kemendagri's, not BPS's.")
        self._section.report.refuse(self._section.lines[other.key], cause, self._section.or_missing_dash(fix))

    @contextmanager
    def _reading(self, key: str) -> Iterator[None]:
        """Where coordinates decide the times, a name that cannot be read is only warned of."""
        report, line = self._section.report, self._section.lines[key]
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                if self._point:
                    report.warn(line, problem)
                else:
                    report.refuse(line, problem.cause, problem.fix)

    def _regencies(self) -> list[Place]:
        if text := self._section.value("regency"):
            with self._reading("regency"):
                places = narrowed(possible_regencies(text), lambda place: place.province == self._province)
                return narrowed(places, lambda place: self._coded is not None and place.code == self._coded.regency)
        return []

    def _district(self, regencies: list[Place]) -> Place | None:
        text = self._section.value("district")
        if text is None or ("regency" in self._section and not regencies):
            return None
        with self._reading("district"):
            places = possible_districts(text, self._codes_to_look_in(regencies))
            places = narrowed(places, lambda place: place == self._coded)
            if len(places) == 1:
                return places[0]
            if point := self._point:
                return min(places, key=lambda place: distance_km(point, place.point))
            meant = {regency.code for regency in self._with_title_of_key(regencies)}
            return only_one(text, narrowed(places, lambda place: place.regency in meant))
        return None

    def _codes_to_look_in(self, regencies: list[Place]) -> Collection[str] | None:
        if regencies:
            return [str(place.code) for place in regencies]
        if self._coded and self._coded.regency:
            return [self._coded.regency]
        return [str(place.code) for place in regencies_in(self._province or "")] or None

    def _regency(self, regencies: list[Place]) -> Place | None:
        if len(regencies) <= 1:
            return regencies[0] if regencies else None
        if point := self._point:
            return min(regencies, key=lambda place: distance_to_km(point, place))
        with self._reading("regency"):
            place, warning = one_regency(self._section.value("regency"), self._with_title_of_key(regencies))
            self._section.report.warn(self._section.lines["regency"], warning)
            return place
        return None

    def _with_title_of_key(self, regencies: list[Place]) -> list[Place]:
        """`kabupaten: Bandung` and `kota: Bandung` are two places. `kab/kota` says neither."""
        spelling = self._section.spellings.get("regency", "")
        titles = {TITLES[word] for word in words_of(spelling) if word in TITLES}
        return narrowed(regencies, lambda place: title_of(place) in titles)

    def _city(self) -> Place | None:
        if text := self._section.value("city"):
            with self._reading("city"):
                place, warning = find_city(text)
                self._section.report.warn(self._section.lines["city"], None if self._point else warning)
                return place
        return None


def _agree(one: Place, other: Place) -> bool:
    """Whether they are the same place, a kecamatan and its regency, or a zone and a city of its country."""
    if one == other:
        return True
    if one.regency or other.regency:
        return one.regency == other.regency and Basis.REGENCY in (one.basis, other.basis)
    return one.country == other.country and other.basis is Basis.CITY
