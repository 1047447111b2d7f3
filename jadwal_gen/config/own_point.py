"""Reading a location that has coordinates. They decide its times, unless they belie the area that it names."""

from dataclasses import replace
from typing import NamedTuple

from ..errors import is_in_sheet
from ..keys import coordinates
from ..messages import Message, listed
from ..places.geography import place_at, zone_at, zone_doubt
from ..places.place import Place
from ..places.stated import area_doubt, belies, province_doubt
from ..places.villages import Point
from ..zones import INDONESIAN_ZONES
from .report import Report
from .section import Section
from .stated_area import AREA_KEYS, Area, read_area

POINT_KEYS = ("latitude", "longitude", "coordinates")
# What registers put where they have no point.
_NO_POINT = (0, 0)


class OwnPoint(NamedTuple):
    place: Place | None  # None for a point that cannot be read
    counts: bool = True  # else the area that the location names takes its place


def point_line(section: Section) -> int:
    return next(section.lines[key] for key in ("coordinates", *POINT_KEYS) if key in section)


def place_at_own_point(section: Section, already_refused: bool) -> OwnPoint:
    report = section.report
    name, province, timezone = section.value("name"), section.value("province"), section.value("timezone")
    mistakes_before, warnings_before = len(report.mistakes), len(report.warnings)
    point = _read_point(section)
    if point is None and name and _has_words(section) and is_in_sheet(section.line):
        _forgive_point(report, mistakes_before)
        return OwnPoint(None, counts=False)
    if "name" not in section and not already_refused:
        fix = section.or_stray_dash(Message("give them a `name:`."))
        report.refuse(section.line, Message("these coordinates have no name."), fix)
    if point is None or name is None:
        return OwnPoint(None)
    if point == _NO_POINT and any(key in section for key in AREA_KEYS):
        return OwnPoint(place_at(name, point), counts=False)
    if point == _NO_POINT and is_in_sheet(section.line):
        fix = Message("fill in its regency, its kecamatan or its coordinates, or delete the row.")
        report.refuse(point_line(section), Message("0, 0 stands for a point that is not known."), fix)
    area = read_area(section, province, point)
    place = place_at(name, point, timezone, area.place.regency if area else None)
    if area:
        place = _within(area.place, province, place)
    elif province:
        place = replace(place, province=province, point_checked=True)
    if area and _words_win(section, place, area, timezone):
        del report.warnings[warnings_before:]  # the area is read again, without the point
        return OwnPoint(place, counts=False)
    _check(section, place, area, timezone)
    return OwnPoint(place)


def _has_words(section: Section) -> bool:
    return "regency" in section or "district" in section


def _forgive_point(report: Report, mistakes_before: int) -> None:
    """One bad cell should not cost a long list its posters, so the point's first mistake becomes a warning."""
    problem, *_ = report.mistakes[mistakes_before:]
    del report.mistakes[mistakes_before:]
    outcome = Message("The row's kecamatan or regency is used instead of its point.")
    report.warn(None, replace(problem, cause=listed([problem.cause, outcome], " ")))


def _words_win(section: Section, place: Place, area: Area, timezone: str | None) -> bool:
    """A code alone is no word: it may be another agency's."""
    if (area.key == "code" and not _has_words(section)) or not belies(place, area.place):
        return False
    # A zone abroad or a province may side with the point: there is a Kampar in Riau, and one in Perak.
    if timezone not in INDONESIAN_ZONES and timezone == zone_at(*place.point):
        return False
    province = place.province
    return province is None or province == area.place.province or province_doubt(place, province) is not None


def _within(area: Place, province: str | None, place: Place) -> Place:
    """The place, with what follows from its lying in the area."""
    return replace(
        place,
        province=province,
        district=area.district,
        country=area.country,
        jakim_zone=area.jakim_zone,
        usual_method=area.usual_method,
        point_checked=True,
    )


def _check(section: Section, place: Place, area: Area | None, timezone: str | None) -> None:
    """One warning at most, as a wrong point makes every check fail."""
    report, lines = section.report, section.lines
    if area and (doubt := area_doubt(place, area.place)):
        if area.key == "code":
            fix = Message("correct or remove one: a location with both a code and coordinates must be in one place.")
            report.refuse(lines["code"], doubt.cause, section.or_missing_dash(fix))
        else:
            report.warn(lines[area.key], doubt)
    elif doubt := zone_doubt(place.point, timezone):
        report.warn(point_line(section), doubt)
    elif place.province and (doubt := province_doubt(place, place.province)):
        report.warn(lines["province"], replace(doubt, fix=section.or_missing_dash(doubt.fix)))


def _read_point(section: Section) -> Point | None:
    report, lines = section.report, section.lines
    if "coordinates" in section:
        if "latitude" in section or "longitude" in section:
            fix = Message("keep `coordinates`, or `latitude` and `longitude`.")
            report.refuse(lines["coordinates"], Message("the point is given twice."), fix)
        point: Point | None = section.value("coordinates")
        return point

    latitude, longitude = section.value("latitude"), section.value("longitude")
    for given, lacking in (("latitude", "longitude"), ("longitude", "latitude")):
        if lacking not in section:
            given_name, lacking_name = coordinates.AXIS_NAMES[given], coordinates.AXIS_NAMES[lacking]
            report.refuse(
                lines[given],
                Message("there is a {given} but no {lacking}.", given=given_name, lacking=lacking_name),
                section.or_stray_dash(Message("give the `{lacking}` too.", lacking=lacking_name)),
            )
    if latitude and longitude:
        with report.catching(lines["longitude" if latitude.fits("latitude") else "latitude"]):
            return coordinates.point(latitude, longitude)
    return None
