"""Checking a point against the regency, province, zone or city that the user says it is in."""

from ..errors import Problem
from ..messages import Message
from .built_in import built_in_places
from .districts import nearest_district_km
from .geography import mirrored_regency, point_text, sign_fix, surroundings, village_near, zone_at
from .jakim import MALAYSIAN_TIME_ZONES, distance_to_zone_km, likely_zone, zones_in
from .place import Basis, Place
from .regencies import regencies_in
from .villages import Point, distance_km, distance_to_regency_km

# A point is far from a regency when that one's villages are this much further away than the nearest of all.
_FAR_FROM_REGENCY_KM = 10
_FAR_FROM_PROVINCE_KM = 30
# Beyond twice the distance to the nearest centre of any. Of 83,351 villages, 26 lie further from their own kecamatan's.
_FAR_FROM_DISTRICT_KM = 20
_FAR_FROM_TOWN_KM = 100  # a city abroad, or all the towns of a JAKIM zone


def distance_to_km(point: Point, area: Place) -> float:
    """To the nearest village of the area's regency, the nearest town of its zone, or else its own point."""
    if area.regency:
        return distance_to_regency_km(*point, area.regency)
    return distance_to_zone_km(point, area.jakim_zone) if area.jakim_zone else distance_km(point, area.point)


def is_far_from(point: Point, area: Place, tolerance_km: float = _FAR_FROM_REGENCY_KM) -> bool:
    if area.regency is None:
        is_likely = area.jakim_zone and zone_at(*point) in MALAYSIAN_TIME_ZONES and likely_zone(point) == area
        return not is_likely and distance_to_km(point, area) > _FAR_FROM_TOWN_KM
    village = village_near(*point)
    if village and village.regency == area.regency:
        return False
    # Where villages are sparse, a boundary can be anywhere between two of them.
    return distance_to_km(point, area) > tolerance_km + (2 * village.distance_km if village else 0)


def _is_outside_regency(place: Place, area: Place) -> bool:
    return not (place.regency and place.regency == area.regency) and is_far_from(place.point, area)


def _is_outside_district(point: Point, area: Place) -> bool:
    kilometres = distance_km(point, area.point)
    if area.basis is not Basis.DISTRICT or kilometres <= _FAR_FROM_DISTRICT_KM:
        return False
    return kilometres > _FAR_FROM_DISTRICT_KM + 2 * nearest_district_km(point)


def belies(place: Place, area: Place) -> bool:
    """Whether a place's point lies far outside a kecamatan or regency."""
    return area.regency is not None and (_is_outside_regency(place, area) or _is_outside_district(place.point, area))


def outranked_doubt(at_point: Place, named: Place) -> Problem:
    """The warning for a point that gave way to the named place."""
    point, regency = at_point.point, built_in_places().get(named.regency or "")
    used = f"Kecamatan {named.district}" if named.district else regency.short_name if regency else named.name
    stated, kilometres = used, distance_km(point, named.point)
    if regency and _is_outside_regency(at_point, named):
        stated, kilometres = regency.short_name, distance_to_km(point, regency)
    cause = Message(
        "the point {point} lies in {found}, about {kilometres:,} km from {stated}, so the times are those of {used}.",
        point=point_text(point),
        found=surroundings(at_point),
        kilometres=round(kilometres),
        stated=stated,
        used=used,
    )
    mirrored = (-point[0], point[1])
    if mirrored_regency(point) and not is_far_from(mirrored, named) and not _is_outside_district(mirrored, named):
        return Problem(cause, sign_fix(point))
    return Problem(cause, Message("correct or remove the point; if it is right, correct the kecamatan or regency."))


def area_doubt(place: Place, area: Place) -> Problem | None:
    """A warning when a place's point is far from the area that it claims."""
    if not _is_outside_regency(place, area):
        return None
    stated = built_in_places()[area.regency] if area.regency else area
    cause = Message(
        "the point {point} lies in {found}, about {kilometres:,} km from {stated}.",
        point=point_text(place.point),
        found=surroundings(place),
        kilometres=round(distance_to_km(place.point, area)),
        stated=stated.short_name,
    )
    mirrored = mirrored_regency(place.point)
    if mirrored and not is_far_from((-place.latitude, place.longitude), area):
        return Problem(cause, sign_fix(place.point))
    return Problem(cause, Message("the times are the point's; correct whichever of the two is wrong."))


def province_doubt(place: Place, province: str) -> Problem | None:
    """A warning when a place's point is far from the province or state that it claims."""
    if place.regency and built_in_places()[place.regency].province == province:
        return None
    areas = regencies_in(province) or zones_in(province)
    if not all(is_far_from(place.point, area, _FAR_FROM_PROVINCE_KM) for area in areas):
        return None
    cause = Message("the point is in {found}, not in {province}.", found=surroundings(place), province=province)
    mirrored = mirrored_regency(place.point)
    if mirrored and mirrored.province == province:
        return Problem(cause, sign_fix(place.point))
    return Problem(cause, Message("the times are the point's; correct whichever of the two is wrong."))
