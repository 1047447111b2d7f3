"""What mosques' own timetables do: other headings, iqamah columns, and dates and times that leave something open."""

from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jadwal_gen import compute_schedule, find_place, load_config
from tests.config.sheet_files import FIRST, SHEETS, clocks_on, problems, save_xlsx, to_paste
from tests.support import jadwal, try_build, write_config

FRIDAY = date(2027, 2, 12)


def config_for(folder, table, keys="", beside=""):
    """`table` is a file in SHEETS, or a table's text."""
    (folder / "a.csv").write_text(table if "\n" in table else (SHEETS / table).read_text(), encoding="utf-8")
    timetable = f"{{file: a.csv, {keys}}}" if keys else "a.csv"
    return write_config(folder, f"timetable: {timetable}\n{beside}\nlocations: [Klaten]")


def read(folder, table, keys="", beside=""):
    return load_config(config_for(folder, table, keys, beside)).locations[0]


def some_clocks(location, when, *names):
    return [clocks_on(location, when).get(name) for name in names]


def klaten(first, count):
    """Each date with its Subuh and Magrib, as CSV."""
    days = compute_schedule(find_place("Klaten"), first, first + timedelta(count - 1))
    return {day.date: f"{day.times['subuh']:%H:%M},{day.times['magrib']:%H:%M}" for day in days}


def test_no_time_is_lost_to_the_words_around_its_name(tmp_path):
    config = load_config(config_for(tmp_path, "table-half-read.csv"), strict=True)
    assert some_clocks(config.locations[0], FIRST, "subuh", "magrib") == ["04:24", "18:12"]


@pytest.mark.parametrize(
    "headings",
    [
        "Datum,Fajr Begins,Fajr Jama'ah,Maghrib (Iftar),Maghrib (Iqamah)",
        ",fajrStart,fajrJamaat,maghribStart,maghribJamaat",
        "Date,Fajr,Iqama,Maghrib,Iqama",
        ",Fajr,,Maghrib,\nDate,Begins,Jamaat,Begins,Jamaat",
        "التاريخ,الفجر,Iqamah,المغرب,Iqamah",
    ],
)
def test_headings_as_mosques_write_them(tmp_path, headings):
    location = load_config(config_for(tmp_path, f"{headings}\n8 Feb 2027,4:24,4:40,6:08,6:15"), strict=True).locations[
        0
    ]
    names = "subuh", "iqamah subuh", "magrib", "iqamah magrib"
    assert some_clocks(location, FIRST, *names) == ["04:24", "04:40", "18:08", "18:15"]


@pytest.mark.parametrize("headings", ["Datum,Ochtend,Middag,Avond,Extra", "Tanggal,Pagi,Zuhur,Petang,Extra"])
def test_unknown_prayers_are_refused_with_a_line_that_works_when_pasted(tmp_path, headings):
    (problem,) = problems(config_for(tmp_path, f"{headings}\n8/2/2027,04.24,11.55,18.12,22.00"))
    config = load_config(write_config(tmp_path, f"{to_paste(problem.fix)}\nlocations: [Klaten]"), strict=True)
    assert some_clocks(config.locations[0], FIRST, "subuh", "zuhur", "magrib") == ["04:24", "11:55", "18:12"]


@pytest.mark.parametrize("heading", ["Tengah malam", "Isha ends", "2nd Jumuah"])
def test_another_column_of_times_is_warned_of_until_it_is_ignored(tmp_path, heading):
    table = f"Tanggal,Subuh,{heading},Tahun Hijri\n2027-02-08,04:24,23:20,1448"
    (warning,) = load_config(config_for(tmp_path, table)).warnings
    assert f"headings: {{{heading}: ignore}}" in warning.fix
    assert load_config(config_for(tmp_path, table, f"headings: {{{heading}: ignore}}")).warnings == ()


def test_an_imsakiyah_with_a_title_a_footnote_and_a_signature(tmp_path):
    rows = [
        "JADWAL IMSAKIYAH 1448 H",
        "Ramadan,Hari,Tanggal,Imsak,Waktu Berbuka",
        "1,Senin,8-Feb-27,04.14,18.08",
        "Catatan: sudah ditambah 2 menit",
        ",,,Klaten 1 Januari 2027",
    ]
    assert some_clocks(read(tmp_path, "\n".join(rows)), FIRST, "imsak", "magrib") == ["04:14", "18:08"]


def test_times_that_cannot_be_read_are_not_passed_over(tmp_path):
    (problem,) = problems(config_for(tmp_path, "Tanggal,Subuh,Maghrib/Buka\n2027-02-08,04:24,18:12 petang"))
    assert (problem.line, problem.column) == (2, "C")


def test_columns_with_one_heading_are_named_by_letter(tmp_path):
    table = "Date,Asr,Asr\n2027-02-08,15:10,15:30"
    assert "headings: {C: ignore}" in problems(config_for(tmp_path, table))[0].fix
    location = read(tmp_path, table, "headings: {C: iqamah asar}")
    assert some_clocks(location, FIRST, "asar", "iqamah asar") == ["15:10", "15:30"]


def test_the_guess_for_a_mislabelled_iqamah(tmp_path):
    table = "Date,Zuhr Athan,Zuhr Iqama,Asr Athan,Asr Athan\n2027-02-08,11:55,12:10,15:10,15:30"
    assert "headings: {D: asar, E: iqamah asar}" in problems(config_for(tmp_path, table))[0].fix


def test_a_tables_iqamah_wins_over_the_rules_on_its_own_days(tmp_path):
    location = read(tmp_path, "table-with-iqamah.csv", beside="iqamah: 5")
    assert some_clocks(location, FIRST, "iqamah subuh", "iqamah asar", "iqamah magrib") == ["04:40", "15:15", "18:15"]
    (next_day,) = compute_schedule(location, FIRST + timedelta(1))
    assert next_day.iqamah["subuh"] - next_day.times["subuh"] == timedelta(minutes=5)


@pytest.mark.parametrize(("method", "asar"), [("kemenag", "15:10"), ("{asar: hanafi}", "16:12")])
@pytest.mark.parametrize(
    "table",
    [
        "table-with-iqamah.csv",
        "Date,Asr (Hanafi),Asr (Shafi)\n2027-02-08,4:12,3:10",
        "Date,Asr 1,Asr 2\n2027-02-08,4:12,3:10",
    ],
)
def test_a_second_asar_follows_the_methods_school(tmp_path, table, method, asar):
    assert clocks_on(read(tmp_path, table, beside=f"method: {method}"))["asar"] == asar


@pytest.mark.parametrize(
    ("columns", "cells", "beside", "khutbah"),
    [
        ("", "", "iqamah: 5", "12:30"),
        ("", "", "iqamah: {jumat: '12:10'}", "12:10"),
        (",Jumuah", ",12:20", "iqamah: {jumat: '12:10'}", "12:20"),
    ],
)
def test_on_a_friday_what_names_the_khutbah_comes_first(tmp_path, columns, cells, beside, khutbah):
    rows = [f"Date,Zuhr,Zuhr Iqamah{columns}", *(f"2027-02-{day},11:55,12:30{cells}" for day in (11, 12))]
    location = read(tmp_path, "\n".join(rows), beside=beside)
    assert clocks_on(location, FRIDAY)["iqamah zuhur"] == khutbah
    assert clocks_on(location, FRIDAY - timedelta(1))["iqamah zuhur"] == "12:30"


@pytest.mark.parametrize(
    ("cells", "iqamahs", "warning"),
    [
        (["4:40", "〃"], ["04:40", "04:40"], None),
        (["4:40", "4:45/5:15"], ["04:40", "04:45"], None),
        (["10", "+15", "20 min after"], ["04:34", "04:39", "04:44"], None),
        (["4.45", "5"], ["04:45", "05:00"], None),
        (["4:40", "4:20"], ["04:40", "04:24"], "before its adzan"),
        (["4:40", "6:40"], ["04:40", None], "after its time"),
        (["4:40", "4:40", "segera"], ["04:40", "04:40", None], "“segera” is no time"),
    ],
)
def test_what_stands_in_a_column_of_iqamahs(tmp_path, cells, iqamahs, warning):
    days = [FIRST + timedelta(index) for index in range(len(cells))]
    rows = [f"{when},04:24,{cell}" for when, cell in zip(days, cells, strict=True)]
    config = load_config(config_for(tmp_path, "\n".join(["Tanggal,Subuh,Iqamah Subuh", *rows])))
    assert [clocks_on(config.locations[0], when).get("iqamah subuh") for when in days] == iqamahs
    assert [warning in each.cause for each in config.warnings] == ([True] if warning else [])


def test_iqamahs_may_have_a_tab_of_their_own(tmp_path):
    def add_tab(workbook):
        tab = workbook.create_sheet("Iqamah")
        tab.append(["Tanggal", "Iqamah Subuh"])
        tab.append([FIRST, "04:40"])

    save_xlsx(tmp_path, [["Tanggal", "Subuh"], [FIRST, "04:24"]], add_tab)
    (location,) = load_config(write_config(tmp_path, "- {name: Klaten, timetable: masjid.xlsx}")).locations
    assert some_clocks(location, FIRST, "subuh", "iqamah subuh") == ["04:24", "04:40"]


@pytest.mark.parametrize(
    ("name", "span"),
    [
        ("table-year-first.csv", (FIRST, date(2027, 2, 10))),
        ("table-monthly.csv", (date(2027, 1, 1), date(2027, 3, 1))),
    ],
)
def test_dates_are_read_as_fits_the_sun(tmp_path, name, span):
    assert read(tmp_path, name).timetable.span == span


@settings(max_examples=50)
@given(
    st.dates(date(2026, 1, 1), date(2030, 12, 31)),
    st.integers(3, 14),
    st.sampled_from(["{:%d/%m/%Y}", "{:%m/%d/%Y}", "{:%y-%m-%d}", "{:%d.%m.%y}", "{:%m/%d/%y}", "{:%b %d, %y}"]),
)
def test_a_run_of_days_is_never_misread(tmp_path, first, count, form):
    table = klaten(first, count)
    rows = [f'"{form.format(when)}",{times}' for when, times in table.items()]
    assert read(tmp_path, "\n".join(["Tanggal,Subuh,Magrib", *rows])).timetable.span == (first, max(table))


def test_a_slip_in_one_date_does_not_turn_the_days_into_years(tmp_path):
    (problem,) = problems(config_for(tmp_path, "Tanggal,Subuh\n28/4/27,04:24\n29/4/27,04:24\n31/4/27,04:24"))
    assert (problem.line, problem.cause) == (4, "“31/4/27” is not a date.")


def test_a_date_that_the_sun_cannot_settle_is_refused(tmp_path):
    (problem,) = problems(config_for(tmp_path, "Tanggal,Zuhur\n5/6/2027,11:39"))
    assert "could be 2027-06-05 or 2027-05-06" in problem.cause
    assert (problem.line, problem.column) == (2, "A")


def test_dates_without_a_year_ask_for_one(tmp_path):
    assert "year: " in to_paste(problems(config_for(tmp_path, "table-no-year.csv"))[0].fix)
    location = read(tmp_path, "table-no-year.csv", "year: 2027")
    assert some_clocks(location, FIRST, "subuh", "zuhur", "magrib") == ["04:24", "11:55", "18:08"]


def test_bare_day_numbers_ask_for_a_month(tmp_path):
    assert "month: " in to_paste(problems(config_for(tmp_path, "Tgl,Subuh\n8,04:24"))[0].fix)


@pytest.mark.parametrize(
    ("headings", "form", "keys"),
    [
        ("Tanggal", "{:%d}", "month: 2026-12"),
        ("Dag", "{:%d}", "bulan: Desember 2026"),
        ("Ramadan,Tanggal", "{0:%m},{0:%a %d}", "month: 2026-12"),
        ("Tanggal", "{:%d/%m}", "year: 2026"),
        ("Tanggal", "{:%B %d}", "tahun: 2026"),
        ("Month,Day", "{0:%b},{0:%d}", "year: 2026"),
        ("Tahun,Bulan,Tanggal", "{0:%Y},{0:%m},{0:%d}", ""),
        ("Tanggal,Masehi", "{0:%m},{0:%Y%m%d}", ""),
    ],
)
def test_dates_in_parts_run_on_into_the_next_month_and_year(tmp_path, headings, form, keys):
    table = klaten(date(2026, 12, 28), 8)
    rows = [f"{form.format(when)},{times}" for when, times in table.items()]
    config = load_config(config_for(tmp_path, "\n".join([f"{headings},Subuh,Magrib", *rows]), keys), strict=True)
    assert config.locations[0].timetable.span == (min(table), max(table))


def test_a_table_for_every_year_may_have_a_29_february(tmp_path):
    location = read(tmp_path, "Tanggal,Subuh\n28 Feb,04:29\n29 Feb,04:30\n1 Mar,04:31", "year: 2027")
    assert clocks_on(location, date(2027, 3, 1))["subuh"] == "04:31"


def test_short_fractions_of_a_day(tmp_path):
    location = read(tmp_path, "table-fractions.csv")
    assert some_clocks(location, FIRST, "subuh", "magrib") == ["04:26", "18:00"]
    assert some_clocks(location, date(2027, 6, 1), "subuh", "magrib") == ["04:48", "17:31"]
    assert clocks_on(read(tmp_path, "Tanggal,Subuh\n2027-02-08,0.2"))["subuh"] == "04:48"


def test_the_same_number_is_a_clock_where_that_fits_the_sun(tmp_path):
    (tmp_path / "a.csv").write_text("Date,Fajr\n2027-06-21,0.2")
    place = "{name: A, lat: 48.3, lon: 16.4, timezone: UTC+1, method: mwl, timetable: a.csv}"
    (location,) = load_config(write_config(tmp_path, f"- {place}")).locations
    assert clocks_on(location, date(2027, 6, 21))["subuh"] == "00:20"


def test_seconds_go_to_the_safe_side(tmp_path):
    headings = "Imsak,Subuh,Terbit,Duha,Zuhur,Asar,Magrib,Isya,Iqamah Isya"
    times = "04:14:50,04:24:01,05:37:59,06:05:01,11:55:01,15:10:01,18:08:01,19:18:01.5,19:30:01"
    clocks = clocks_on(read(tmp_path, f"Tanggal,{headings}\n2027-02-08,{times}"))
    assert " ".join(clocks.values()) == "04:14 04:25 05:37 06:06 11:56 15:11 18:09 19:19 19:31"


@pytest.mark.parametrize(("today", "is_warned"), [("2026-12-18", False), ("2028-01-01", True)])
def test_a_table_for_none_of_the_sites_days_is_warned_of(tmp_path, today, is_warned):
    config = config_for(tmp_path, "table-half-read.csv").read_text()
    assert ("none of its times is used" in try_build(tmp_path, config, "--only", "data", today=today).err) == is_warned


def test_check_warns_of_it_too(tmp_path):
    result = jadwal("check", config_for(tmp_path, "Tanggal,Subuh\n2017-02-08,04:24"), "--strict")
    assert result.status == 2
    assert "runs from 2017-02-08" in result.err


def test_one_slip_in_every_row_is_told_once(tmp_path):
    rows = [f"{when},{times}x" for when, times in klaten(FIRST, 300).items()]
    printed = jadwal("check", config_for(tmp_path, "\n".join(["Tanggal,Subuh,Magrib", *rows]))).err
    assert len(printed.splitlines()) < 10
