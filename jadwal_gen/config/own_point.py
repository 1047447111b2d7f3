"""Reading a location that has coordinates. They decide its times, and its other keys check and describe them."""

from dataclasses import replace

from ..keys import coordinates
from ..messages import Message
from ..places.geography import place_at, zone_doubt
from ..places.place import Place
from ..places.stated import area_doubt, province_doubt
from ..places.villages import Point
from .section import Section
from .stated_area import Area, read_area

POINT_KEYS = ("latitude", "longitude", "coordinates")


def place_at_own_point(section: Section, already_refused: bool) -> Place | None:
    """None after a mistake."""
    name, province, timezone = section.value("name"), section.value("province"), section.value("timezone")
    point = _read_point(section)
    if "name" not in section and not already_refused:
        section.report.refuse(
            section.line,
            Message("these coordinates have no name."),
            section.or_stray_dash(Message("give them a `name:`.")),
        )
    if point is None or name is None:
        return None
    area = read_area(section, province, point)
    place = place_at(name, point, timezone, area.place.regency if area else None)
    if area:
        place = _within(area.place, province, place)
    elif province:
        place = replace(place, province=province, point_checked=True)
    _check(section, place, area, timezone)
    return place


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
        report.warn(lines["coordinates" if "coordinates" in section else "latitude"], doubt)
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
