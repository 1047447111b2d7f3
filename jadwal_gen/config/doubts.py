"""Warnings about values that are valid by themselves, but unlikely beside the rest of the config."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace

from ..errors import Problem, quoted
from ..messages import Message, listed
from ..model import Location
from ..places.built_in import regency_of
from ..places.choices import choice
from ..places.geography import is_at_sea, mirrored_regency, point_text, surroundings, village_near, zone_at
from ..places.jakim import MALAYSIAN_TIME_ZONES, likely_zone
from ..places.labels import regencies_in_label
from ..places.place import Basis, Place

_HIGH_GROUND_METRES = 100
_WILDERNESS_KM = 30  # from the nearest village
_MOST_NAMES = 3
_PAGES_HOSTS = {"github.com": "github.io", "gitlab.com": "gitlab.io", "codeberg.org": "codeberg.page"}
_REPOSITORY = re.compile(r"https?://(?:www\.)?(?P<host>[^/]+)/(?P<owner>[^/]+)(?:/(?P<name>[^/]+?)(?:\.git)?(?:/.*)?)?")


def doubts_about(locations: Sequence[Location]) -> list[Problem]:
    """For all of a config's locations, each warning with its position."""
    return [*filter(None, map(doubt_about, locations)), *_shared_points(locations)]


def doubt_about(location: Location) -> Problem | None:
    doubt = _missing_minus(location) or _missing_elevation(location) or _missing_zone(location)
    return _at(location, doubt) if doubt else None


def _at(location: Location, doubt: Problem) -> Problem:
    return replace(doubt, file=location.file, line=location.line)


def _missing_minus(location: Location) -> Problem | None:
    """Most of Indonesia is just south of the equator, so a latitude without its minus is often on land too."""
    place = location.place
    if place.basis is not Basis.COORDINATES or place.point_checked or is_at_sea(place.timezone):
        return None
    regency = regency_of(place)
    # Another country's method shows that a point abroad is meant.
    if regency is None and not location.method.indonesian:
        return None
    mirrored = mirrored_regency(place.point)
    if mirrored is None or mirrored == regency or (regency and not _seems_misplaced(place, regency, mirrored)):
        return None
    cause = Message(
        "the point {point} lies in {found}; with latitude {latitude:.10g} it would be in {mirrored}.",
        point=point_text(place.point),
        found=surroundings(place),
        latitude=-place.latitude,
        mirrored=mirrored.name,
    )
    fix = Message(
        "south (LS) needs a minus. If the point is right, say so by giving its time zone, {zone}.", zone=place.timezone
    )
    return Problem(cause, fix)


def _seems_misplaced(place: Place, regency: Place, mirrored: Place) -> bool:
    """For a point that is in Indonesia with either sign."""
    village = village_near(*place.point)
    if village and village.distance_km > _WILDERNESS_KM:
        return True
    named = regencies_in_label(place.name)
    return mirrored in named and regency not in named


def _missing_elevation(location: Location) -> Problem | None:
    """Methods other than Kemenag's lower the horizon by the true height, so a height of 0 makes Magrib early."""
    place, method, regency = location.place, location.method, regency_of(location.place)
    uses_height = method.indonesian and (method.magrib or method.horizon).dip
    if not uses_height or place.elevation_known or regency is None or regency.elevation <= _HIGH_GROUND_METRES:
        return None
    cause = Message(
        "{name} has no elevation, but {regency} lies at about {metres:g} m, so by {method} its Magrib may be early.",
        name=quoted(place.name),
        regency=regency.name,
        metres=regency.elevation,
        method=method.name,
    )
    return Problem(
        cause, Message("give its height in metres, such as `elevation: {metres:g}`.", metres=regency.elevation)
    )


def _missing_zone(location: Location) -> Problem | None:
    place = location.place
    if location.method.name != "jakim" or place.jakim_zone or zone_at(*place.point) not in MALAYSIAN_TIME_ZONES:
        return None
    zone = likely_zone(place.point)
    cause = Message(
        "JAKIM's official times are those of a whole zone, and {name} is computed for its own point, "
        "so its Magrib may be early.",
        name=quoted(place.name),
    )
    return Problem(
        cause, Message("it is probably in {zone}; if so, give it `code: {code}`.", zone=choice(zone), code=zone.code)
    )


def _shared_points(locations: Iterable[Location]) -> Iterator[Problem]:
    """Registers fill a missing point with a default one. One mosque may be listed twice, for two methods."""
    groups: dict[Hashable, list[Location]] = defaultdict(list)
    for location in locations:
        place = location.place
        if place.basis is Basis.COORDINATES:
            groups[place.point, place.elevation, place.kemenag_step].append(location)
    for group in groups.values():
        first, *others = group
        others = [other for other in others if _is_another_mosque(first, other)]
        if others:
            yield _at(others[0], _shared_point([first, *others]))


def _is_another_mosque(one: Location, other: Location) -> bool:
    same_rules = (one.method, one.adjust, one.calendar.name) == (other.method, other.adjust, other.calendar.name)
    return same_rules and (one.place.name, one.place.district) != (other.place.name, other.place.district)


def _shared_point(locations: list[Location]) -> Problem:
    place = locations[0].place
    cause = Message(
        "{count:,} locations, among them {names}, share the point {point} in {found}.",
        count=len(locations),
        names=listed(quoted(location.place.name) for location in locations[:_MOST_NAMES]),
        point=point_text(place.point),
        found=surroundings(place),
    )
    return Problem(cause, Message("give each its own coordinates, or remove them and give its `regency:` alone."))


def repository_doubt(url: str) -> Problem | None:
    found = _REPOSITORY.fullmatch(url)
    if not found or found["host"] not in _PAGES_HOSTS:
        return None
    site_host = f"{found['owner'].lower()}.{_PAGES_HOSTS[found['host']]}"
    # A repository named after that host is published at its top.
    folder = f"/{found['name']}" if found["name"] and found["name"].lower() != site_host else ""
    return Problem(
        Message("{url} is a repository's address, so QR codes and subscriptions would not reach the site.", url=url),
        Message("write the published address: url: {address}", address=f"https://{site_host}{folder}"),
    )
