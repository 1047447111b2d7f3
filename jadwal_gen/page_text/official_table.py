"""How far a location's times are from Kemenag's table for its regency."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ..days import Ints
from ..model import Location
from ..places.built_in import built_in_places, regency_of
from ..places.place import Basis
from ..schedule import Schedule
from ..times import Time


class Spread(NamedTuple):
    """Minutes after the official time, over a run of days."""

    least: int
    most: int


def follows_official_table(location: Location) -> bool:
    place, regency = location.place, regency_of(location.place)
    return (
        regency is not None
        and place.basis is Basis.REGENCY
        and place.kemenag_step == regency.kemenag_step
        and location.method.name == "kemenag"
        and not location.customised
        and location.timetable is None
    )


@lru_cache(maxsize=64)
def _official_seconds(regency: str, first: date, last: date) -> Ints:
    return Schedule(Location.with_defaults(built_in_places()[regency]), first, last).seconds


def spread_from_official(schedule: Schedule) -> dict[Time, Spread]:
    """For a schedule of a place in Indonesia."""
    official = _official_seconds(str(schedule.location.place.regency), schedule.first, schedule.last)
    minutes = (schedule.seconds - official) // 60
    return {time: Spread(int(minutes[:, time].min()), int(minutes[:, time].max())) for time in Time}
