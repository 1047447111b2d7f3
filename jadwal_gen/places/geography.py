"""A place from bare coordinates: its zone, and whether the point is plausible."""

from datetime import date
from heapq import nsmallest
from math import dist

from ..days import SECONDS_PER_DAY, day_of
from ..errors import Problem
from ..zones import INDONESIAN_ZONES, iso_offset, offset_at
from .place import Place, slugify
from .table import built_in_places

# A winter and a summer day, to compare zones with and without daylight saving.
_PROBE_SECONDS = [day_of(date(2026, month, 15)) * SECONDS_PER_DAY for month in (1, 7)]
_SIGN_FIX = "check the signs: south (LS) and west (BB) need a minus."


def _zone_at(latitude: float, longitude: float) -> str:
    from tzfpy import get_tz

    return get_tz(longitude, latitude) or f"Etc/GMT{-round(longitude / 15):+}"


def _offsets(zone: str) -> set[int]:
    return {offset_at(zone, second) for second in _PROBE_SECONDS}


def _doubt(latitude: float, longitude: float, found: str, given: str | None) -> Problem | None:
    point = f"{latitude:g}, {longitude:g}"
    if found.startswith("Etc/"):  # the map gives open water its nautical zone
        mirrored = _zone_at(-latitude, longitude)
        fix = _SIGN_FIX if mirrored.startswith("Etc/") else f"did you mean latitude {-latitude:g} ({mirrored})?"
        return Problem(f"the point {point} lies at sea.", fix)
    if given is None:
        return None
    label = INDONESIAN_ZONES.get(found, found)
    if _offsets(given) != _offsets(found):
        offsets = " and ".join(f"UTC{iso_offset(offset)}" for offset in sorted(_offsets(found)))
        return Problem(
            f"the time zone is {INDONESIAN_ZONES.get(given, given)}, but {point} lies in {label} ({offsets}).",
            f"write the zone as {label}, or {_SIGN_FIX}",
        )
    if given in INDONESIAN_ZONES and found not in INDONESIAN_ZONES:
        return Problem(
            f"the time zone is {INDONESIAN_ZONES[given]}, but the point {point} lies outside Indonesia, in {found}.",
            _SIGN_FIX,
        )
    return None


def province_doubt(place: Place) -> Problem | None:
    """A warning when none of the capitals nearest a place is in the province that it claims."""
    if place.province is None:
        return None
    point = (place.latitude, place.longitude)
    nearest = nsmallest(8, built_in_places().values(), key=lambda other: dist(point, (other.latitude, other.longitude)))
    if any(other.province == place.province for other in nearest):
        return None
    return Problem(
        f"the point is near {nearest[0].name} in {nearest[0].province}, not in {place.province}.",
        "if the province is a location of its own, a dash is missing; otherwise check the coordinates.",
    )


def place_at(
    name: str, latitude: float, longitude: float, elevation: float = 0.0, timezone: str | None = None
) -> tuple[Place, Problem | None]:
    """The place, and a warning if its point or zone looks mistyped."""
    found = _zone_at(latitude, longitude)
    in_indonesia = found in INDONESIAN_ZONES or timezone in INDONESIAN_ZONES
    place = Place(slugify(name), name, latitude, longitude, elevation, timezone or found, in_indonesia)
    return place, _doubt(latitude, longitude, found, timezone)
