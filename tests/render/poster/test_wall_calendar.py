"""The wall calendar."""

import re
from calendar import monthrange
from datetime import date
from itertools import pairwise

import pypdfium2
import pytest
import zxingcpp
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from jadwal_gen import compute_schedule, find_place, load_config
from jadwal_gen.keys.site import Site
from jadwal_gen.render.poster.content.calendar_page import calendar_pages
from jadwal_gen.render.theme import Theme
from tests.render.poster.support import (
    EVERYTHING,
    LOGO_COLOURS,
    QRIS,
    difference,
    font_names,
    pixels_near,
    write_pictures,
    write_templates,
)
from tests.support import CLOCK, TODAY, build, jadwal, write_config

pytestmark = pytest.mark.slow

PHOTOS = {"one.jpg": "#ff8000", "two.png": "#8000ff"}
FULL = EVERYTHING.replace("paper: F4", "paper: 38x53 cm\n  photos: [one.jpg, two.png]")
THEME = Theme(Site())


def pages_of(folder, config, year=2027):
    loaded = load_config(write_config(folder, config))
    return calendar_pages(Theme(loaded.site), loaded.locations[0], year, date.fromisoformat(TODAY))


def days_of(page):
    return {int(day.number): day for week in page.weeks for day in week.days if day.number}


def marked(page, kind):
    return [number for number, day in days_of(page).items() if kind in day.classes.split()]


def try_calendar(folder, config, *options, name="kalender.pdf"):
    where = ("--config", write_config(folder, config), "--out", folder / name)
    return jadwal("wall-calendar", *where, "--today", TODAY, *options)


def calendar(folder, config, *options):
    result = try_calendar(folder, config, *options)
    assert result.status == 0, result.err
    return pypdfium2.PdfDocument((folder / "kalender.pdf").read_bytes())


def picture(page, width=1000):
    return page.render(scale=width / page.get_width()).to_pil().convert("RGB")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("calendar")
    write_pictures(folder)
    for name, colour in PHOTOS.items():
        Image.new("RGB", (300, 400), colour).save(folder / name)
    return folder


@pytest.fixture(scope="module")
def full(folder):
    return calendar(folder, FULL)


def test_march_2027_has_the_ministers_holidays_and_the_fasts(tmp_path):
    march = pages_of(tmp_path, "[Klaten]")[2]
    assert marked(march, "holiday") == [8, 10, 11, 26, 28]
    assert marked(march, "leave") == [9, 12, 15, 25]
    assert marked(march, "sunday") == [7, 14, 21, 28]
    assert marked(march, "ramadan") == list(range(1, 10))
    assert marked(march, "forbidden") == [10]
    assert marked(march, "fast") == [11, 15, 18, 22, 23, 24, 25, 29]
    assert days_of(march)[10][:3] == ("10", "١", "Legi · 1 Syaw")
    assert ("9, 12, 15", "Cuti Bersama Hari Raya Idul Fitri", "leave") in march.events
    assert ("10", "Idul Fitri, haram berpuasa (perkiraan)", "forbidden") in march.events
    assert "1 Syawal diperkirakan" in march.notices


def test_a_month_that_touches_three_hijri_months_is_headed_by_the_whole_one(tmp_path):
    october = pages_of(tmp_path, "[Klaten]")[9]
    assert (october.hijri_months, october.arabic_months) == ("Jumadilawal 1449 H", "جمادى الأولى")


def test_a_ruling_moves_idul_fitri_and_not_its_holiday(tmp_path):
    march = pages_of(tmp_path, "month_starts: {mabims: {1448-10: 2027-03-09}}\nlocations: [Klaten]")[2]
    assert ("9", "Idul Fitri, haram berpuasa", "forbidden") in march.events
    assert marked(march, "holiday") == [8, 10, 11, 26, 28]


def test_a_year_with_no_decree_says_that_its_holidays_are_estimates(tmp_path):
    assert "Hari libur masih perkiraan" in pages_of(tmp_path, "[Klaten]", 2060)[0].notices
    assert "Hari libur" not in pages_of(tmp_path, "[Klaten]", 2027)[0].notices


@pytest.mark.parametrize("place", ["{city: 'Utrecht, NL'}", "{name: Moskee, coordinates: '52.09, 5.12', method: mwl}"])
def test_a_place_abroad_has_its_own_countrys_holidays_whatever_the_machines_locale(tmp_path, monkeypatch, place):
    monkeypatch.setenv("LANGUAGE", "th")
    pages = pages_of(tmp_path, f"[{place}]")
    assert ("27", "King's Day", "holiday") in pages[3].events
    assert marked(pages[7], "holiday") == []


@pytest.mark.parametrize(
    ("place", "setting", "shown"),
    [
        ("Klaten", "", True),
        ("Klaten", "pasaran: no", False),
        ("{city: London}", "", False),
        ("{city: London}", "pasaran: yes", True),
    ],
)
def test_pasaran_is_indonesias_unless_it_is_set(tmp_path, place, setting, shown):
    august = pages_of(tmp_path, f"poster: {{{setting}}}\nlocations: [{place}]", 1945)[7]
    assert days_of(august)[17].small_print.startswith("Legi") == shown


@settings(max_examples=12)
@given(
    st.sampled_from(["Kota Sabang", "Kabupaten Merauke", "London, GB", "Oslo, NO", "Sydney, AU"]),
    st.integers(2000, 2070),
)
def test_every_date_stands_under_its_weekday_and_no_row_is_unsafe_for_any_of_its_days(name, year):
    location = find_place(name)
    for month, page in enumerate(calendar_pages(THEME, location, year, date.min), 1):
        length = monthrange(year, month)[1]
        columns = {day.number: column for week in page.weeks for column, day in enumerate(week.days) if day.number}
        assert columns == {str(day): date(year, month, day).isoweekday() % 7 for day in range(1, length + 1)}
        days, covered = compute_schedule(location, date(year, month, 1), date(year, month, length)), []
        for dates, *cells in (row.cells for row in page.rows):
            first, last = (int(number) for number in (dates.text.split("–") * 2)[:2])
            covered += range(first, last + 1)
            for time, cell in zip(days[0].times, cells, strict=True):
                own = [
                    day.times[time].replace(tzinfo=None) - (day.date - days[0].date) for day in days[first - 1 : last]
                ]
                assert cell.text[:5] == f"{min(own) if time in ('imsak', 'terbit') else max(own):%H:%M}"
        assert covered == list(range(1, length + 1))


def test_a_row_ends_where_the_clocks_change(tmp_path):
    march = pages_of(tmp_path, "[{city: London}]")[2]
    assert [row.cells[0].text for row in march.rows][-2:] == ["26–27", "28–31"]


@pytest.mark.parametrize(
    ("place", "organisation", "lines"),
    [
        ("Klaten", "", ("Kabupaten Klaten", "")),
        ("Klaten", "Lazis Contoh", ("Lazis Contoh", "")),
        ("{name: Masjid Contoh, regency: Klaten}", "", ("Masjid Contoh", "Kabupaten Klaten")),
        ("{name: Masjid Contoh, regency: Klaten}", "Takmir", ("Masjid Contoh", "Takmir")),
        ("{name: Moskee Contoh, city: 'Utrecht, NL'}", "Bestuur", ("Moskee Contoh", "Bestuur")),
        ("{city: 'Utrecht, NL'}", "Moskee Contoh", ("Moskee Contoh", "")),
        ("{district: Lembang, regency: Bandung Barat}", "Lazis Contoh", ("Lazis Contoh", "")),
    ],
)
def test_the_headline_is_the_givers(tmp_path, place, organisation, lines):
    page = pages_of(tmp_path, f"poster: {{organisation: '{organisation}'}}\nlocations: [{place}]")[0]
    assert (page.giver, page.byline) == lines


def test_a_full_calendar_has_twelve_whole_pages_with_their_times(folder, full):
    assert full.get_metadata_value("Title") == "Kalender 2027, Kabupaten Garut"
    for printed, page in zip(full, pages_of(folder, FULL), strict=True):
        assert [side * 25.4 / 72 for side in printed.get_size()] == pytest.approx((380, 530), abs=0.1)
        text = printed.get_textpage().get_text_range()
        assert CLOCK.findall(text) == [cell.text for row in page.rows for cell in row.cells[1:]]
        parts = ["Dewan Kemakmuran", page.month, "Sabtu", "Kliwon", "Imsak", "Baris terakhir", "bukan terbitan"]
        assert all(text.index(one) < text.index(other) for one, other in pairwise(parts))


def test_its_top_is_clear_for_the_binding(full):
    assert picture(full[0]).crop((0, 0, 1000, 55)).getcolors() == [(55_000, (255, 255, 255))]


def test_its_photos_take_turns_and_are_cropped_to_the_banner(full):
    for number in (0, 1, 10):
        covered = [pixels_near(picture(full[number]), colour) for colour in PHOTOS.values()]
        assert 100_000 < covered[number % 2] < 250_000
        assert covered[1 - number % 2] == 0


def test_its_logos_are_drawn_and_its_codes_scan(folder, full):
    last = picture(full[11], 1700)
    assert all(pixels_near(last, colour) > 1500 for colour in LOGO_COLOURS.values())
    assert {code.text for code in zxingcpp.read_barcodes(last)} == {QRIS, "https://example.org/jadwal/kabupaten-garut/"}


def test_it_looks_the_same_with_stamping_switched_off(folder, full, monkeypatch):
    monkeypatch.setenv("JADWAL_STAMPING", "0")
    assert difference(picture(full[4], 2000), picture(calendar(folder, FULL)[4], 2000), blur=0) < 0.0005


def test_a_build_makes_one_for_each_year_that_is_not_over(tmp_path):
    write_templates(
        tmp_path, {"poster/wall-calendar.css": '{% include "built-in/poster/wall-calendar.css" %} h1 { color: #f0f }'}
    )
    config = "site: {years: [2025, 2027], templates: own}\nposter: {formats: kalender}\nlocations: [Klaten]"
    (path,) = (build(tmp_path, config, "--only", "pdf") / "kabupaten-klaten").iterdir()
    assert path.name == "kalender-2027.pdf"
    assert pixels_near(picture(pypdfium2.PdfDocument(path.read_bytes())[0]), "#ff00ff") > 1000
    assert {name.split("-")[0] for name in font_names(path)} == {"Jadwal"}
    assert calendar(tmp_path, config)
    assert path.read_bytes() == (tmp_path / "kalender.pdf").read_bytes()


def test_mistakes(tmp_path, folder):
    note = "Baris\\n" * 30
    result = try_calendar(tmp_path, f'locations: [Klaten]\nposter:\n  note: "{note}"')
    assert re.search(r"line 3: .*no room for the dates.*\n.*shorten `note`", result.err)
    assert "is a PDF" in try_calendar(tmp_path, "[Klaten]", name="a.png").err
    assert "twelve photos" in try_calendar(tmp_path, "[Klaten]", *["--photo", folder / "one.jpg"] * 13).err
    assert list(tmp_path.glob("*.p*")) == []
