"""Kemenag's height step for a point. The ministry gives a whole regency one step, whatever the ground's height."""

from functools import cache

from .built_in import built_in_places
from .place import Place
from .villages import Point, distance_km

# Some of the ministry's points lie just outside their own regency, so the ground around one shares its step.
_AROUND_MINISTRY_POINT_KM = 5


@cache
def _highlands_near(whole_longitude: int) -> list[Place]:
    """Those that may be in reach of a point whose longitude rounds to this."""
    return [
        place
        for place in built_in_places().values()
        if place.kemenag_step and abs(place.longitude - whole_longitude) < 1
    ]


def height_step(point: Point, *regencies: str) -> int:
    """The highest step of the regencies with these codes, and of the ministry's points near this one."""
    places = [built_in_places()[code] for code in regencies]
    places += [
        place
        for place in _highlands_near(round(point[1]))
        if distance_km(point, place.point) <= _AROUND_MINISTRY_POINT_KM
    ]
    return max(place.kemenag_step or 0 for place in places)
