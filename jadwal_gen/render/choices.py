"""Whom a visitor may follow in place of the site's own method and calendar."""

from ..hijri.calendar import Calendar
from ..hisab.method import built_in_methods
from ..keys.site import Site
from ..model import Config, Location
from ..page_text.whereabouts import has_own_name
from ..places.place import Basis, Place

# Each body's name in a link, and its method. The method names its calendar.
BODIES = {"pemerintah": "kemenag", "muhammadiyah": "muhammadiyah"}


def body_of(location: Location) -> str:
    """The body whose method the location has, if any."""
    return next((body for body, method in BODIES.items() if method == location.method.name), "")


def _is_built_in(place: Place) -> bool:
    """Whether it is one of Indonesia's regencies or kecamatan under its own name, and so no one mosque's."""
    return place.basis in (Basis.REGENCY, Basis.DISTRICT) and not has_own_name(place)


def bodies_offered(site: Site, location: Location) -> dict[str, Location]:
    """The location as each body would have it. The one that it follows already gives the location itself."""
    if not site.visitor_choices or location.timetable or not _is_built_in(location.place):
        return {}
    offered = {}
    for body, name in BODIES.items():
        method = built_in_methods()[name]
        is_own = location.method == method and location.calendar.name == method.calendar
        offered[body] = location if is_own else location.using(method, method.calendar)
    return offered


def calendars_offered(config: Config) -> list[Calendar]:
    """Those that the site's locations use, and those that its visitors may choose."""
    found = {}
    for location in config.locations:
        for each in (location, *bodies_offered(config.site, location).values()):
            found[each.calendar.name] = each.calendar
    return list(found.values())
