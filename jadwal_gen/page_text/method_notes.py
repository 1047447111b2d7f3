"""What a reader must be told where the times or the Hijri dates may not be the official ones."""

from ..hisab.areas import area_of, areas_of
from ..hisab.method import Method
from ..model import Location
from .catalogue import Catalogue

# Outside Indonesia, the calendars that are known to be a country's own, with that country's time zone.
_OWN_CALENDARS = {"singapore": "Asia/Singapore", "umm-al-qura": "Asia/Riyadh"}
_WORLDWIDE_CALENDAR = "muhammadiyah"  # it gives the same dates in every country


def method_in_use(location: Location) -> Method:
    """The location's method, with whatever its area changes."""
    area = area_of(location.observer, location.method)
    return area.applied_to(location.method) if area else location.method


def zone_note(t: Catalogue, location: Location) -> str:
    """For a zone of JAKIM's whose rule fits the official table poorly, or was not fitted at all. Else nothing."""
    zone = location.place.jakim_zone
    if zone is None or location.method.name != "jakim":
        return ""
    area = areas_of(location.method).get(zone)
    if area is None:
        return t("note.zone_unfitted", zone=zone)
    return t("note.zone_poorly_fitted", zone=zone) if area.poorly_fitted else ""


def early_magrib_note(t: Catalogue, location: Location) -> str:
    """For a method that would often break the fast early, unless the user has added a minute or given a timetable."""
    is_mended = location.adjust.magrib > 0 or location.timetable is not None
    return t("note.magrib_often_early") if location.method.magrib_often_early and not is_mended else ""


def calendar_note(t: Catalogue, location: Location) -> str:
    """For a country whose own calendar has not been compared with the one in use. Else nothing."""
    place, name = location.place, location.calendar.name
    if place.in_indonesia or name == _WORLDWIDE_CALENDAR or _OWN_CALENDARS.get(name) == place.timezone:
        return ""
    if name == "mabims":  # whose usual label, "government", would read as the reader's own
        return t("note.calendar_indonesian")
    return t("note.calendar_unchecked", calendar=t(f"calendar.{name}"))
