"""What `jadwal check`, pages and posters say of where a place is."""

import pytest

from jadwal_gen.days import year_span
from jadwal_gen.page_text.catalogue import catalogue
from jadwal_gen.page_text.whereabouts import area_line, place_notes, poster_line
from jadwal_gen.schedule import Schedule
from tests.places.reading import load
from tests.support import ok, write_config

ADJUSTED = "{name: A, regency: Klaten, adjust: {magrib: 2, subuh: -1}}"
IN_BANDUNG = "{name: A, lat: -6.9218, lon: 107.6061}"


def location_of(folder, item):
    return load(folder, item).locations[0]


def notes_of(folder, item):
    return " ".join(place_notes(catalogue("en"), Schedule(location_of(folder, item), *year_span(2027))))


@pytest.mark.parametrize(
    ("item", "line"),
    [
        ("Kota Bandung", ""),
        ("Jakarta", ""),
        ("Perth, AU", ""),
        ("{name: A, code: 9171}", "Kota Jayapura"),
        ("{name: A, regency: Jakarta Selatan}", "Jakarta Selatan"),
        ("Ciputat", "Kota Tangerang Selatan"),
        ("{name: A, district: Ciputat}", "Kec. Ciputat, Kota Tangerang Selatan"),
        ("{name: A, district: Ciputat, lat: -6.9218, lon: 107.6061}", "Kec. Ciputat, Kota Tangerang Selatan"),
        ("WLY01", "Zona JAKIM WLY01"),
        ("{name: A, code: WLY01}", "Zona JAKIM WLY01: Kuala Lumpur, Putrajaya"),
    ],
)
def test_the_line_under_a_name(tmp_path, item, line):
    assert area_line(catalogue("id"), location_of(tmp_path, item).place) == line


@pytest.mark.parametrize(
    ("item", "line"),
    [
        (IN_BANDUNG, "Kota Bandung · With Kemenag's highland correction"),
        ("{name: A, regency: Garut, method: hambali}", "Kabupaten Garut"),
        ("{name: A, regency: Klaten}", "Kabupaten Klaten"),
    ],
)
def test_a_poster_names_a_highland_correction_only_where_the_method_makes_one(tmp_path, item, line):
    assert poster_line(catalogue("en"), location_of(tmp_path, item)) == line


@pytest.mark.parametrize(
    ("item", "said"),
    [
        ("{name: A, regency: Klaten}", "Follows Kemenag's timetable for Kabupaten Klaten."),
        (ADJUSTED, "Fajr is 1 min earlier; Dhuhr is the same; Maghrib is 2 min later."),
        ("{name: A, regency: Garut, kemenag_step: 0}", "Maghrib is 4–5 min earlier"),
        (IN_BANDUNG, "Compared with Kemenag's timetable for Kota Bandung"),
        (IN_BANDUNG, "Maghrib is about 4 minutes later"),
        ("Paniai", "Maghrib and Isha are about 4 minutes later"),
        ("Perth, AU", "GeoNames"),
    ],
)
def test_a_pages_notes(tmp_path, item, said):
    assert said in notes_of(tmp_path, item)


def test_a_lowland_regencys_own_page_needs_no_note(tmp_path):
    assert notes_of(tmp_path, "Klaten") == ""


@pytest.mark.slow
def test_check_says_how_each_place_was_understood(tmp_path):
    items = [IN_BANDUNG, ADJUSTED.replace("name: A", "name: B"), "{name: C, code: 9171}", "'Perth, AU'", "WLY01"]
    config = write_config(tmp_path, f"site: {{years: 2027}}\nlocations: [{', '.join(items)}]")
    _, point, adjusted, coded, city, zone = ok("check", config).splitlines()
    assert "Kota Bandung (highland correction, step 1)" in point
    assert adjusted.endswith("Fajr -1, Maghrib +2")
    assert "Kota Jayapura" in coded
    assert coded.endswith("the same")
    assert "mwl (the default for AU)" in city
    assert "jakim (the default for MY)" in zone
