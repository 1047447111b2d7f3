"""One edit, made in a hurry, either takes effect or says why not."""

from datetime import date
from pathlib import Path

import pytest

from jadwal_gen import compute_schedule, load_config
from jadwal_gen.hijri.dates import HijriMonth
from jadwal_gen.page_text.catalogue import catalogue
from jadwal_gen.page_text.describe import month_start
from tests.support import write_config

INPUTS = Path(__file__).parent / "inputs"


def load(folder, rulings, calendar="mabims", more=""):
    return load_config(
        write_config(folder, f"{more}\nmonth_starts:\n  {calendar}:\n    {rulings}\nlocations: [Klaten]")
    )


def hijri_on(location, when, **options):
    return str(compute_schedule(location, when, **options)[0].hijri)


@pytest.mark.parametrize(
    ("typed", "day", "hijri"),
    [
        ("Ramadhan 1448 H: Selasa, 9 Februari 2027.", date(2027, 2, 9), "1448-09-01"),
        ("1 Ramadan 1448 Hijriah: hari Selasa Pahing, 9 Februari 2027", date(2027, 2, 9), "1448-09-01"),
        ("1448-09: 2027-02-09.", date(2027, 2, 9), "1448-09-01"),
        ("Idul Fitri 1448: 9 Maret 2027", date(2027, 3, 9), "1448-10-01"),
        ("Hari Raya Idulfitri 1448 H.: 9/3/2027.", date(2027, 3, 9), "1448-10-01"),
        ("Dzulhijah 1448: 8 Mei 2027", date(2027, 5, 8), "1448-12-01"),
        ("Dzul Hijjah 1448: 8 Mei 2027", date(2027, 5, 8), "1448-12-01"),
        ("Idul Adha 1448: 17 Mei 2027", date(2027, 5, 17), "1448-12-10"),
        ("Sya'ban 1448: 10 Januari 2027", date(2027, 1, 10), "1448-08-01"),
    ],
)
@pytest.mark.parametrize("calendar", ["kemenag", "Pemerintah"])
def test_spellings(tmp_path, typed, day, hijri, calendar):
    config = load(tmp_path, typed, calendar)
    assert hijri_on(config.locations[0], day) == hijri
    assert config.warnings == ()


def test_a_ruling_under_a_calendar_that_nothing_uses():
    (warning,) = load_config(INPUTS / "ruling-for-unused-calendar.yaml").warnings
    assert warning.line == 4
    assert "no location uses the calendar mabims" in warning.cause
    assert "`muhammadiyah:`" in warning.fix


@pytest.mark.parametrize(
    "follow",
    [lambda text: text.replace("mabims:", "muhammadiyah:"), lambda text: f"calendar: mabims\n{text}"],
    ids=["moved", "calendar set"],
)
def test_either_fix_makes_the_ruling_count(tmp_path, follow):
    config = load_config(write_config(tmp_path, follow((INPUTS / "ruling-for-unused-calendar.yaml").read_text())))
    assert config.warnings == ()
    assert hijri_on(config.locations[0], date(2027, 2, 9)) == "1448-09-01"


def test_the_other_calendars_ruling_is_welcome_beside_ones_own(tmp_path):
    rulings = "1448-09: 2027-02-09\n  muhammadiyah:\n    1448-09: 2027-02-08"
    assert load(tmp_path, rulings).warnings == ()


def test_a_weekday_that_contradicts_its_date(tmp_path):
    (warning,) = load(tmp_path, "Ramadan 1448: Selasa, 8 Februari 2027").warnings
    assert "2027-02-08 is a Monday" in warning.cause
    assert "write 2027-02-09" in warning.fix


def test_a_ruling_that_moves_ramadan_asks_for_ramadans_own(tmp_path):
    (warning,) = load_config(INPUTS / "syawal-moves-ramadan.yaml").warnings
    assert "Ramadan 1448 from 2027-02-08 to 2027-02-09" in warning.cause
    proposed = warning.fix.split("`")[1]
    assert load(tmp_path, f"Syawal 1448: 11 Maret 2027\n    {proposed}").warnings == ()


def test_an_earlier_month_can_move_ramadan_too(tmp_path):
    (warning,) = load(tmp_path, "Syakban 1448: 8 Januari 2027").warnings
    assert "Ramadan 1448 from 2027-02-08 to 2027-02-07" in warning.cause


def test_another_method_or_calendar_keeps_the_configs_rulings(tmp_path):
    (location,) = load(tmp_path, "1448-09: 2027-02-09", more="method: muhammadiyah").locations
    assert hijri_on(location, date(2027, 2, 9)) == "1448-09-02"
    assert hijri_on(location, date(2027, 2, 9), method="kemenag") == "1448-09-01"
    assert hijri_on(location, date(2027, 2, 9), calendar="mabims") == "1448-09-01"


def first_days(folder, rulings, locations, month=(1448, 9)):
    """The day of the civil month on which each location starts that month."""
    config = load_config(write_config(folder, f"month_starts: {rulings}\nlocations: {locations}"))
    assert config.warnings == ()
    return [location.calendar.month(HijriMonth(*month)).start.day for location in config.locations]


LATER, AS_PREDICTED = "{1448-09: 2027-02-09}", "{1448-09: 2027-02-08}"
NU = "{name: Klaten, calendar: nu}"


@pytest.mark.parametrize(
    ("rulings", "locations", "starts"),
    [
        (f"{{mabims: {LATER}}}", "[WLY01]", [9]),
        (f"{{mabims: {LATER}}}", "[Bandar Seri Begawan]", [9]),
        (f"{{mabims: {LATER}}}", "[Klaten, WLY01, Bandar Seri Begawan, Singapore]", [9, 9, 9, 8]),
        (f"{{mabims: {LATER}, malaysia: {AS_PREDICTED}}}", "[Klaten, WLY01]", [9, 8]),
        (f"{{mabims: {LATER}, malaysia: {{1448-12: 2027-05-08}}}}", "[WLY01]", [9]),
        (f"{{mabims: {LATER}, singapore: {AS_PREDICTED}}}", "[Bandar Seri Begawan, Singapore]", [9, 8]),
        (f"{{mabims: {LATER}}}", "[Klaten, {code: WLY01, calendar: malaysia}]", [9, 8]),
        (f"{{malaysia: {LATER}}}", "[Klaten, WLY01]", [8, 9]),
        (f"{{mabims: {LATER}}}", f"[{NU}]", [9]),
        (f"{{nu: {LATER}, mabims: {AS_PREDICTED}}}", f"[{NU}, Sleman]", [9, 8]),
    ],
)
def test_whose_ruling_counts_where(tmp_path, rulings, locations, starts):
    assert first_days(tmp_path, rulings, locations) == starts


def test_a_ruling_that_reaches_a_neighbour_too_is_remarked_on(tmp_path):
    config = load_config(write_config(tmp_path, f"month_starts: {{mabims: {LATER}}}\nlocations: [Klaten, WLY01]"))
    (remark,) = config.remarks
    assert "`calendar: malaysia`" in remark.fix


def test_nu_leaves_a_ruling_of_the_governments_that_would_give_it_a_month_of_28_days(tmp_path):
    rulings = f"{{nu: {LATER}, mabims: {{1448-09: 2027-02-08, 1448-10: 2027-03-09}}}}"
    assert first_days(tmp_path, rulings, f"[{NU}, Sleman]", month=(1448, 10)) == [10, 9]


def test_nus_predicted_start_awaits_its_ikhbar(tmp_path):
    (location,) = load_config(write_config(tmp_path, f"[{NU}]")).locations
    ramadan = location.calendar.month(HijriMonth(1448, 9))
    assert month_start(catalogue("id"), location, ramadan).endswith("menunggu ikhbar PBNU")
