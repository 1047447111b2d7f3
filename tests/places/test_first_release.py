"""Names keep their meaning and places their addresses. first_release.csv has the first release's own answers."""

import csv
from pathlib import Path

import pytest

from jadwal_gen.places.built_in import built_in_places
from jadwal_gen.places.search import find_place
from tests.places.reading import load

ROWS = list(csv.DictReader((Path(__file__).parent / "first_release.csv").read_text("utf-8").splitlines()))


def test_the_514_slugs():
    assert len(ROWS) == 514
    assert {code: place.slug for code, place in built_in_places().items()} == {row["code"]: row["slug"] for row in ROWS}


def test_every_official_bare_capital_and_everyday_name_and_code():
    for row in ROWS:
        for text in (*row["names"].split(";"), row["code"], row["code"].replace(".", ""), row["slug"]):
            assert find_place(text).place.code == row["code"], text
            assert find_place(text.upper()).place.code == row["code"], text


@pytest.mark.parametrize(
    ("item", "slug"),
    [
        ("{name: Purwokerto}", "kabupaten-banyumas"),
        ("{name: Purwokerto, province: Jawa Tengah}", "kabupaten-banyumas"),
        ("{name: Purwokerto, code: 33.02}", "purwokerto"),
        ("{name: Bandung, code: 32.04}", "bandung"),
        ("{name: Tanjung, code: 33.10}", "tanjung"),
        ("{name: Perth, code: 33.10}", "perth"),
        ("{name: Ciputat, code: 33.10}", "ciputat"),
        ("{code: 31.74}", "kota-administrasi-jakarta-selatan"),
        ("{name: Ciputat, lat: -7, lon: 110}", "ciputat"),
        ("Kota, Bandung", "kota-bandung"),
    ],
)
def test_slugs_of_locations(tmp_path, item, slug):
    assert load(tmp_path, item).locations[0].place.slug == slug
