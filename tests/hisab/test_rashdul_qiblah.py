from datetime import date, timedelta

import pytest

from jadwal_gen.days import year_span
from jadwal_gen.hisab.qibla import rashdul_qiblah, visible_rashdul_qiblah


@pytest.mark.parametrize("year", range(2020, 2032))
def test_it_comes_when_kemenag_and_bmkg_announce_it(year):
    """On 27 or 28 May at 16:18 WIB, and on 15 or 16 July at 16:27."""
    may, july = (
        f"{instant + timedelta(hours=7, seconds=30):%m-%d %H:%M}" for instant in rashdul_qiblah(*year_span(year))
    )
    assert may in ("05-27 16:18", "05-28 16:18")
    assert july in ("07-15 16:27", "07-16 16:27")


def test_only_those_within_the_dates_are_given():
    assert [each.month for each in rashdul_qiblah(date(2026, 6, 1), date(2027, 6, 1))] == [7, 5]


@pytest.mark.parametrize(
    ("point", "count"),
    [
        pytest.param((-6.2, 106.8), 2, id="Jakarta"),
        pytest.param((-5.1, 119.4), 2, id="Makassar"),
        pytest.param((51.5, -0.1), 2, id="London"),
        pytest.param((-2.5, 140.7), 0, id="Jayapura"),
        pytest.param((34.1, -118.2), 0, id="Los Angeles"),
    ],
)
def test_it_is_seen_only_where_the_sun_is_up(point, count):
    assert len(visible_rashdul_qiblah(*point, *year_span(2027))) == count
