"""A point knows its regency, and never breaks the fast before the highland table says so."""

import math
import subprocess
import sys
from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from jadwal_gen import compute_schedule, find_place, load_config
from jadwal_gen.days import year_span
from jadwal_gen.places.built_in import built_in_places
from jadwal_gen.places.districts import districts_of
from jadwal_gen.places.villages import KM_PER_DEGREE, nearest_village, village_steps
from jadwal_gen.schedule import Schedule
from jadwal_gen.times import Time
from tests.places.reading import INPUTS, only_warning, quiet_place
from tests.support import ROOT, days

BANDUNG_POINT = "lat: -6.9218, lon: 107.6061"


def magrib_seconds(location):
    return Schedule(location, *year_span(2027)).seconds[:, Time.MAGRIB]


@pytest.mark.slow
def test_a_point_500_metres_from_any_ministry_point_is_never_over_a_minute_early():
    degrees = 0.5 / KM_PER_DEGREE
    for code, regency in built_in_places().items():
        official = magrib_seconds(find_place(code))
        for bearing in np.radians(range(0, 360, 45)):
            latitude = regency.latitude + degrees * math.cos(bearing)
            longitude = regency.longitude + degrees * math.sin(bearing)
            mosque = find_place("Masjid", latitude=latitude, longitude=longitude)
            assert (magrib_seconds(mosque) - official).min() >= -60, regency.name


# Kemenag's Magrib for Kota Bandung and Kota Bogor on that day.
@pytest.mark.parametrize(("name", "magrib"), [("highland-no-elevation", "18:22"), ("highland-true-elevation", "18:25")])
def test_highland_mosques_break_the_fast_with_their_city(name, magrib):
    config = load_config(INPUTS / f"{name}.yaml", strict=True)
    times = {f"{compute_schedule(each, date(2027, 2, 8))[0].times['magrib']:%H:%M}" for each in config.locations}
    assert times == {magrib}


def test_the_command_line_follows_the_same_rule():
    (day,) = days("--latitude", -6.9218, "--longitude", 107.6061, "--from", "2027-02-08")
    assert day["times"]["magrib"][11:16] == "18:22"


@pytest.mark.parametrize(
    ("keys", "step"),
    [
        pytest.param("lat: -7.64, lon: 107.69", 1, id="the coast of a highland regency"),
        pytest.param("lat: -6.615, lon: 106.74", 1, id="within 5 km of Kota Bogor's point"),
        pytest.param("lat: -6.48, lon: 106.85", 0, id="the rest of Kabupaten Bogor"),
        pytest.param("lat: -6.70, lon: 106.95, elevation: 900", 1, id="high ground in a lowland regency"),
        pytest.param(f"{BANDUNG_POINT}, elevation: 0", 1, id="an elevation never lowers it"),
        pytest.param(f"{BANDUNG_POINT}, elevation: 1800", 2, id="an elevation raises it"),
        pytest.param(f"{BANDUNG_POINT}, elevation: 1800, kemenag_step: 0", 0, id="overruled"),
        pytest.param("code: 32.71, elevation: 2000", 1, id="a code keeps its step"),
        pytest.param("regency: Klaten, elevation: 2000", 0, id="a regency keeps its step"),
        pytest.param("regency: Garut, kemenag_step: 0", 0, id="a regency's overruled"),
        pytest.param("district: Lembang, regency: KBB", 1, id="a kecamatan"),
        pytest.param("district: Cisarua, regency: Kab. Bogor, elevation: 900", 1, id="a high kecamatan"),
        pytest.param("lat: 27.7, lon: 85.3, elevation: 1400", None, id="abroad the method decides"),
    ],
)
def test_steps(tmp_path, keys, step):
    assert quiet_place(tmp_path, f"{{name: A, {keys}}}").kemenag_step == step


def test_the_api_takes_the_step_of_an_elevation():
    assert find_place("A", latitude=-6.70, longitude=106.95, elevation=900).place.kemenag_step == 1


@pytest.mark.parametrize(
    ("point", "regency"),
    [
        pytest.param((-6.1702, 106.8314), "31.71", id="Istiqlal"),
        pytest.param((-7.6079, 110.2038), "33.08", id="Borobudur"),
        pytest.param((5.5536, 95.3172), "11.71", id="Baiturrahman"),
        pytest.param((-6.1256, 106.6559), "36.71", id="Soekarno-Hatta airport"),
        pytest.param((-8.7482, 115.1672), "51.03", id="Ngurah Rai airport"),
        pytest.param((-5.0616, 119.5540), "73.09", id="Hasanuddin airport"),
        pytest.param((-2.5770, 140.5160), "91.03", id="Sentani airport"),
        pytest.param((21.4225, 39.8262), None, id="Makkah"),
    ],
)
def test_the_regency_of_a_landmark(point, regency):
    assert find_place("A", latitude=point[0], longitude=point[1]).place.regency == regency


def test_98_percent_of_the_ministrys_points_get_their_own_regency():
    # The points were fitted to timetables, with no use of the villages. A few truly lie outside their regency.
    right = [nearest_village(*place.point).regency == code for code, place in built_in_places().items()]
    assert np.mean(right) >= 0.98


ALL_VILLAGES = np.concatenate([np.reshape(steps, (-1, 2)).cumsum(axis=0) for steps in village_steps().values()]) / 1000


@given(latitude=st.floats(-12, 7), longitude=st.floats(94, 142))
def test_the_quick_search_finds_the_nearest_of_all_villages(latitude, longitude):
    nearest_degrees = np.hypot(*(ALL_VILLAGES - (latitude, longitude)).T).min()
    assert nearest_village(latitude, longitude).distance_km == pytest.approx(nearest_degrees * KM_PER_DEGREE)


def test_no_kecamatan_has_a_lower_step_than_its_regency():
    for code, regency in built_in_places().items():
        assert min(place.kemenag_step for place in districts_of(code)) >= regency.kemenag_step


@pytest.mark.parametrize("where", [BANDUNG_POINT, "district: Coblong"])
def test_a_method_that_needs_the_height_warns_of_high_ground_without_one(tmp_path, where):
    item = f"name: A, {where}, method: muhammadiyah"
    assert "elevation: 726" in only_warning(tmp_path, f"{{{item}}}")
    assert quiet_place(tmp_path, f"{{{item}, elevation: 726}}").elevation == 726


@pytest.mark.parametrize(
    "keys",
    [
        f"{BANDUNG_POINT}, method: mwl",
        f"{BANDUNG_POINT}, method: hambali, elevation: 0",
        "lat: -6.985, lon: 110.3625, method: hambali",
        "regency: Garut, method: hambali",
    ],
)
def test_no_warning_where_the_height_is_known_low_or_unused(tmp_path, keys):
    quiet_place(tmp_path, f"{{name: A, {keys}}}")


def test_a_regency_by_name_reads_none_of_the_large_tables():
    program = (
        "import sys; from jadwal_gen.cli import run;"
        "sys.addaudithook(lambda event, args: event == 'open' and print(args[0]));"
        "run(['times', 'Kota Bandung'])"
    )
    opened = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=ROOT).stdout
    assert "regencies.csv" in opened
    assert [name for name in ("districts.csv", "villages.json", "cities.csv", "tzfpy") if name in opened] == []
