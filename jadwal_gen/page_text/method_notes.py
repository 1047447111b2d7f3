"""What a reader must be told where the times or the Hijri dates may not be the official ones."""

from ..hisab.areas import area_of
from ..model import Location
from ..places.jakim import MALAYSIAN_TIME_ZONES
from .catalogue import Catalogue

# Outside Indonesia, the calendars that are known to be a country's own, with that country's time zones.
_OWN_CALENDARS = {"singapore": ("Asia/Singapore",), "malaysia": MALAYSIAN_TIME_ZONES, "umm-al-qura": ("Asia/Riyadh",)}
_INDONESIA = "ID"
_WORLDWIDE_CALENDAR = "muhammadiyah"  # it gives the same dates in every country


def zone_note(t: Catalogue, location: Location) -> str:
    """For a zone of JAKIM's whose times are known to stray from the official ones. Else nothing."""
    area = area_of(location.observer, location.method)
    if area and area.divided_in:
        return t("note.zone_divided", zone=area.name, year=area.divided_in)
    return t("note.zone_poorly_fitted", zone=area.name) if area and area.poorly_fitted else ""


def unchecked_method_note(t: Catalogue, location: Location) -> str:
    """For a method that the user did not choose, and that was never held against the country's own table."""
    place, method = location.place, location.method
    is_checked = (_INDONESIA if place.in_indonesia else place.country) in method.checked_in
    if is_checked or not location.method_is_default or location.timetable:
        return ""
    return t("note.method_unchecked", method=method.title)


def early_magrib_note(t: Catalogue, location: Location) -> str:
    """For a method that would often break the fast early, unless the user has added a minute or given a timetable."""
    is_mended = location.adjust.magrib > 0 or location.timetable is not None
    return t("note.magrib_often_early") if location.method.magrib_often_early and not is_mended else ""


def calendar_note(t: Catalogue, location: Location) -> str:
    """For a country whose own calendar has not been compared with the one in use. Else nothing."""
    place, name = location.place, location.calendar.name
    if place.in_indonesia or name == _WORLDWIDE_CALENDAR or place.timezone in _OWN_CALENDARS.get(name, ()):
        return ""
    if name == "mabims":  # whose usual label, "government", would read as the reader's own
        return t("note.calendar_indonesian")
    return t("note.calendar_unchecked", calendar=t(f"calendar.{name}"))
