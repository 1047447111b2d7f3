from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.browser.checks import published_day
from tests.support import TIMES, clocks


@pytest.fixture
def place_at(site, serve, visit):
    host = serve(site)
    return lambda slug, now: visit(f"{host.url}{slug}/", now)


@pytest.mark.parametrize(
    ("slug", "now", "today", "day", "time", "name"),
    [
        ("kota-bandung", "2026-12-17T13:00+07:00", "2026-12-17", "2026-12-17", "asar", "Asar"),
        ("kota-bandung", "2026-12-18T09:00+07:00", "2026-12-18", "2026-12-18", "zuhur", "Jumat"),
        ("kota-bandung", "2026-12-18T21:00+07:00", "2026-12-18", "2026-12-19", "subuh", "Subuh besok"),
        ("kota-jayapura", "2027-08-01T00:00+09:00", "2027-08-01", "2027-08-01", "subuh", "Subuh"),
        ("kota-bandung", "2026-12-31T23:59:59+07:00", "2026-12-31", "2027-01-01", "subuh", "Subuh besok"),
        ("reykjavik", "2027-06-25T23:00Z", "2027-06-25", "2027-06-25", "magrib", "Magrib"),
        ("reykjavik", "2027-06-26T00:20Z", "2027-06-26", "2027-06-25", "isya", "Isya"),
        ("london", "2027-03-28T00:30Z", "2027-03-28", "2027-03-28", "subuh", "Subuh"),
        ("kota-bandung", "2027-02-07T21:00+07:00", "2027-02-07", "2027-02-08", "imsak", "Imsak besok"),
        ("kota-bandung", "2027-02-10T04:30+07:00", "2027-02-10", "2027-02-10", "subuh", "Subuh"),
        ("kota-bandung", "2027-02-10T10:00+07:00", "2027-02-10", "2027-02-10", "magrib", "Buka puasa"),
        ("kota-bandung", "2027-03-09T21:00+07:00", "2027-03-09", "2027-03-10", "subuh", "Subuh besok"),
    ],
)
def test_today_and_what_comes_next(site, place_at, slug, now, today, day, time, name):
    page, stamp = place_at(slug, now), published_day(site, slug, day)["times"][time]
    left = datetime.fromisoformat(stamp) - datetime.fromisoformat(now)
    expect(page.locator("#next-name")).to_have_text(name)
    expect(page.locator("#next-time")).to_contain_text(stamp[11:16])
    expect(page.locator("#countdown")).to_have_text(f"{left!s:0>8} lagi")
    for selector in ("#today-times dd", f"#month tr[aria-current][data-date='{today}'] td"):
        assert [text[:5] for text in page.locator(selector).all_inner_texts()] == clocks(
            published_day(site, slug, today)
        )


def test_ramadan_leads_with_the_fast(site, place_at):
    page = place_at("kota-bandung", "2027-02-10T10:00+07:00")
    times = dict(zip(TIMES, clocks(published_day(site, "kota-bandung", "2027-02-10")), strict=True))
    expect(page.locator("#fast dd")).to_have_text([times["imsak"], times["magrib"]])
    expect(page.locator("#next-prayer")).to_have_text(f"Salat berikutnya: Zuhur {times['zuhur']}")
    expect(page.locator("#today-hijri")).to_have_text("3 Ramadan 1448 H")
    expect(page.locator("#today-status")).to_contain_text("menurut hisab")
    on_eid = place_at("kota-bandung", "2027-03-10T10:00+07:00")
    expect(page.locator(".ramadan")).to_be_visible()
    expect(on_eid.locator(".ramadan")).to_be_hidden()
    expect(on_eid.locator("#fast")).to_be_hidden()


def test_an_open_page_turns_over_at_midnight(place_at):
    before = datetime.fromisoformat("2026-12-31T23:59:59+07:00")
    page = place_at("kota-bandung", before.isoformat())
    page.clock.set_fixed_time(before + timedelta(seconds=2))
    expect(page.locator("#today-date")).to_have_text("Jumat, 1 Januari 2027")
    expect(page.locator("#this-month h2")).to_have_text("Januari 2027")


@pytest.mark.parametrize(
    ("now", "words", "shows_today"),
    [
        ("2027-12-31T22:00+07:00", "berakhir pada Jumat, 31 Desember 2027", True),
        ("2028-01-01T00:00+07:00", "berakhir pada Jumat, 31 Desember 2027", False),
        ("2025-06-01T12:00+07:00", "tidak diterbitkan", False),
    ],
)
def test_outside_the_published_days(place_at, now, words, shows_today):
    page = place_at("kota-bandung", now)
    expect(page.locator("#no-timetable")).to_contain_text(words)
    expect(page.locator("#today-times")).to_be_visible(visible=shows_today)
    expect(page.locator("#month")).to_be_visible(visible=shows_today)
    expect(page.locator("#share")).to_be_visible(visible=shows_today)
    expect(page.locator("#next-time")).to_be_hidden()


@pytest.mark.parametrize("slug", ["kota-bandung", "reykjavik"])
def test_the_script_draws_what_the_build_wrote(site, serve, visit, slug):
    address = f"{serve(site).url}{slug}/"
    drawn, written = visit(address, "2026-12-01T12:00Z"), visit(address, java_script_enabled=False)
    for page in (drawn, written):
        page.click("#timeline > summary")
    for selector in ("#month", "#timeline"):
        assert drawn.inner_text(selector) == written.inner_text(selector)


def test_a_month_page_marks_the_places_today(site, serve, visit):
    page = visit(f"{serve(site).url}kota-jayapura/2027/05/", "2027-05-09T15:30Z")
    expect(page.locator("[aria-current]")).to_have_attribute("data-date", "2027-05-10")


def test_opened_from_disk(site, visit):
    page = visit((site / "index.html").as_uri(), "2027-05-09T12:00+07:00")
    page.fill("#query", "bandung")
    page.press("#query", "Enter")
    expect(page.locator("#today-date")).to_have_text("Ahad, 9 Mei 2027")
