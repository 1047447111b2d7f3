"""A country's public holidays, from the `holidays` library. They are legal dates, which no Hijri calendar moves."""

from datetime import date
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from ....places.place import Place
from .own_text import printable

INDONESIA = "ID"
_JOINT_LEAVE = "government"  # the library's category for Indonesia's cuti bersama
_ENGLISH = "en_US"


class Holiday(NamedTuple):
    date: date
    name: str
    kind: str  # "holiday", or "leave" for cuti bersama


class Holidays(NamedTuple):
    days: tuple[Holiday, ...]
    caveat: str  # the key of a text that says what they lack, or nothing


def country_of(place: Place) -> str | None:
    """Its ISO code. A point abroad is in the country of its time zone."""
    return INDONESIA if place.in_indonesia else place.country or _countries_by_zone().get(place.timezone)


@cache
def _countries_by_zone() -> dict[str, str]:
    lines = files("tzdata").joinpath("zoneinfo", "zone.tab").read_text("utf-8").splitlines()
    return {zone: country for country, _, zone, *_ in (line.split("\t") for line in lines if line[:1].isalpha())}


@cache
def holidays_of(country: str | None, year: int, language: str) -> Holidays:
    """Named in that language, or else in English."""
    days = _listed(country, year, language, "public", "holiday") if country else []
    if not days:
        return Holidays((), "wall_calendar.no_holidays")
    if country != INDONESIA:
        return Holidays(tuple(days), "wall_calendar.national_holidays")
    # The three ministers decree both together, so a year with no cuti bersama has no decree yet.
    leave = _listed(country, year, language, _JOINT_LEAVE, "leave")
    return Holidays(tuple(sorted(days + leave)), "" if leave else "wall_calendar.holidays_estimated")


def _listed(country: str, year: int, language: str, category: str, kind: str) -> list[Holiday]:
    import holidays

    try:
        known = holidays.country_holidays(country)
    except NotImplementedError:
        return []
    # Left to choose, the library would follow the machine's locale.
    spoken = [each for each in known.supported_languages if each.partition("_")[0] == language.partition("-")[0]]
    spoken += [_ENGLISH] if _ENGLISH in known.supported_languages else []
    found = holidays.country_holidays(
        country, years=year, language=next(iter(spoken), known.default_language), categories=(category,)
    )
    return [Holiday(day, printable(name), kind) for day in sorted(found) for name in found.get_list(day)]
