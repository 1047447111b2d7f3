"""Malaysia's prayer zones, as JAKIM lists them. Their times are computed in hisab/."""

import re
from collections import defaultdict
from functools import cache

from .built_in import names_by_code, table_rows
from .names import joined, name_key
from .place import Basis, Place, words_of
from .villages import Point, distance_km

MALAYSIA = "MY"
MALAYSIAN_TIME_ZONES = ("Asia/Kuala_Lumpur", "Asia/Kuching")
_BORNEO_FROM_LONGITUDE = 108
_LONGEST_HEADING = 40
_ABBREVIATIONS = {"sg": "sungai", "kg": "kampung"}


@cache
def _rows() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in table_rows("jakim_zones.csv")}


def _zone(row: dict[str, str]) -> Place:
    code, longitude = row["code"], float(row["longitude"])
    return Place(
        slug=code.lower(),
        name=row["description"],
        latitude=float(row["latitude"]),
        longitude=longitude,
        elevation=0.0,
        timezone="Asia/Kuching" if longitude > _BORNEO_FROM_LONGITUDE else "Asia/Kuala_Lumpur",
        in_indonesia=False,
        code=code,
        province=row["state"],
        jakim_zone=code,
        usual_method="jakim",
        country=MALAYSIA,
        abridged_name=f"{row['state']} ({code})" if len(row["description"]) > _LONGEST_HEADING else None,
        basis=Basis.JAKIM_ZONE,
    )


@cache
def zones() -> dict[str, Place]:
    """By code, in order."""
    return {code: _zone(row) for code, row in _rows().items()}


def area_names(code: str) -> list[str]:
    """The districts and towns that a zone covers."""
    row = _rows()[code]
    listed = re.sub(r" \(.*?\)", "", row["description"]).split(", ")
    return [*listed, *filter(None, row["also"].split(";"))]


def _area_key(text: str) -> str:
    return joined([_ABBREVIATIONS.get(word, word) for word in words_of(text) if word != "daerah"])


@cache
def _zones_by_key() -> dict[str, list[Place]]:
    index = defaultdict(list)
    for code, zone in zones().items():
        for key in {_area_key(name) for name in [zone.name, zone.short_name, *area_names(code)]}:
            index[key].append(zone)
    return dict(index)


@cache
def states_by_key() -> dict[str, str]:
    return {
        name_key(spelling): row["state"]
        for code, row in _rows().items()
        for spelling in (row["state"], *names_by_code("states").get(code[:3], ()))
    }


def zones_in(state: str) -> list[Place]:
    return [zone for zone in zones().values() if zone.province == state]


def zones_named(text: str) -> list[Place]:
    """By description, by a district that they cover, or by state."""
    state = states_by_key().get(name_key(text))
    return zones_in(state) if state else _zones_by_key().get(_area_key(text), [])


@cache
def _towns() -> list[tuple[Point, str]]:
    return [((float(row["latitude"]), float(row["longitude"])), row["zone"]) for row in table_rows("jakim_towns.csv")]


def distance_to_zone_km(point: Point, code: str) -> float:
    """To the nearest of its towns, or to its middle."""
    towns = [town for town, zone in _towns() if zone == code]
    return min(distance_km(point, other) for other in [zones()[code].point, *towns])


def likely_zone(point: Point) -> Place:
    """The zone of the nearest town whose zone is known. Near a boundary or on a mountain it may be wrong."""
    _, code = min(_towns(), key=lambda town: distance_km(point, town[0]))
    return zones()[code]
