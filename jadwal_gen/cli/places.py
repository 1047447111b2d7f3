"""`jadwal places`: looking up a built-in place."""

import click

from ..errors import mistake, quoted
from ..messages import Message, translate
from ..page_text.describe import zone_label
from ..places.built_in import regency_of
from ..places.listing import search_places, with_districts
from ..places.place import Basis, Place
from .printing import print_table


@click.command(
    "places",
    help=translate(Message("List Indonesia's kabupaten and kota, or the built-in places of any kind that match TEXT.")),
)
@click.argument("text", nargs=-1)
@click.option("--districts", is_flag=True, help=translate(Message("List each one's kecamatan too.")))
def command(text: tuple[str, ...], districts: bool) -> None:
    typed = " ".join(text)
    places = search_places(typed)
    if not places:
        raise mistake(
            Message("no built-in place matches {text}.", text=quoted(typed)),
            Message("try a part of its name in Latin letters, or its province."),
        )
    headings = [
        Message("Code"),
        Message("Name"),
        Message("Capital"),
        Message("Province"),
        Message("Latitude"),
        Message("Longitude"),
        Message("Elevation"),
        Message("Zone"),
    ]
    print_table([headings, *map(_row, with_districts(places) if districts else places)])


def _row(place: Place) -> list[str]:
    return [
        place.code or "",
        _full_name(place),
        place.capital or "",
        place.province or "",
        f"{place.latitude:8.4f}",
        f"{place.longitude:8.4f}",
        f"{place.elevation:4g} m" if place.elevation_known else "",
        zone_label(place),
    ]


def _full_name(place: Place) -> str:
    regency = regency_of(place)
    if regency and place.basis is Basis.DISTRICT:
        return f"{place.name}, {regency.short_name}"
    return f"{place.name}, {place.country}" if place.basis is Basis.CITY else place.name
