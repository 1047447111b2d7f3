"""What the screen shows between prayers, and how it fills a display."""

from datetime import date, datetime, timedelta

import pytest

from tests.browser.screen.support import (
    CITY,
    EVE_OF_IDUL_FITRI,
    EVE_OF_RAMADAN,
    FRIDAY,
    FRIDAY_IN_RAMADAN,
    MINUTE,
    MISPLACED,
    MONDAY,
    MOSQUE,
    SECOND,
    Screen,
    clock,
    times_of,
    wib,
)
from tests.support import days, ok


def test_an_ordinary_morning(screens, switch_on):
    times = times_of(screens, MOSQUE, MONDAY)
    screen = switch_on(now=times["zuhur"] - timedelta(hours=2, minutes=3, seconds=4))
    assert screen.text("name") == "Masjid Contoh"
    assert screen.text("notes") == "Waktu untuk Masjid Contoh, Kota Semarang (WIB)."
    assert screen.text("date") == "Senin, 4 Januari 2027"
    assert screen.text("hijri") == "26 Rajab 1448 H"
    assert f"Zuhur {clock(times['zuhur'])} −2:03:04" in screen.visible_text
    assert screen.cards(".marked") == ["zuhur"]
    for name, instant in times.items():
        assert f"{name.title()} {clock(instant)}" in screen.visible_text
    assert screen.card("subuh", "iqamah") == clock(times["subuh"] + 12 * MINUTE)
    screen.page.wait_for_function("logo.naturalWidth > 0")


def test_a_place_with_no_iqamah_shows_none(switch_on):
    assert "Iqamah" not in switch_on(CITY).visible_text


def test_friday_names_the_khutbah(switch_on):
    screen = switch_on(now=wib(f"{FRIDAY}T09:00"))
    assert screen.card("zuhur", "name") == "Jumat"
    assert screen.card("zuhur", "second") == "Khotbah 12:15"


def test_after_isya_it_shows_tomorrow_even_across_new_year(screens, switch_on):
    tomorrow = times_of(screens, MOSQUE, "2027-01-01")
    screen = switch_on(now=wib("2026-12-31T23:59:59"))
    assert screen.text("date") == "Kamis, 31 Desember 2026"
    assert screen.text("caption") == "Jadwal besok, Jumat, 1 Januari 2027"
    assert screen.card("zuhur", "name") == "Jumat"
    assert f"Besok Subuh {clock(tomorrow['subuh'])}" in screen.visible_text
    screen.at(wib("2027-01-01T00:00"))
    assert screen.text("date") == "Jumat, 1 Januari 2027"
    assert screen.text("caption") == ""
    assert f"Berikutnya Subuh {clock(tomorrow['subuh'])}" in screen.visible_text


def test_the_clock_is_the_places_across_a_change_to_summer_time(switch_on):
    screen = switch_on("london", datetime.fromisoformat("2027-03-28T00:59:59Z"), timezone_id="Asia/Jayapura")
    assert screen.text("clock") == "00:59"
    assert screen.at(datetime.fromisoformat("2027-03-28T01:00Z")).text("clock") == "02:00"


def test_imsak_and_then_breaking_the_fast_lead_on_a_friday_in_ramadan(screens, switch_on):
    times = times_of(screens, MOSQUE, FRIDAY_IN_RAMADAN)
    screen = switch_on(now=times["imsak"] - SECOND)
    assert screen.text("hijri") == "5 Ramadan 1448 H"
    assert screen.cards(".leads") == ["imsak", "magrib"]
    assert screen.text("focus-title") == f"Imsak {clock(times['imsak'])}"
    assert screen.at(times["imsak"]).text("focus-title") == f"Subuh {clock(times['subuh'])}"
    assert screen.at(times["duha"]).text("focus-title") == f"Buka puasa {clock(times['magrib'])}"
    assert screen.text("focus-after").startswith(f"Jumat {clock(times['zuhur'])}")
    assert "Selamat berbuka" not in screen.at(times["magrib"] - SECOND).visible_text
    assert "Magrib Selamat berbuka puasa" in screen.at(times["magrib"]).visible_text


def test_the_eve_of_ramadan_breaks_no_fast_and_then_shows_imsak(screens, switch_on):
    screen = switch_on(now=times_of(screens, MOSQUE, EVE_OF_RAMADAN)["magrib"])
    assert "berbuka" not in screen.visible_text
    screen.at(wib(f"{EVE_OF_RAMADAN}T22:00"))
    assert f"Besok Imsak {clock(times_of(screens, MOSQUE, '2027-02-08')['imsak'])}" in screen.visible_text
    assert screen.text("caption") == "Jadwal besok, Senin, 8 Februari 2027 · 1 Ramadan"


def test_the_eve_of_idul_fitri_breaks_the_last_fast_and_then_shows_no_imsak(screens, switch_on):
    screen = switch_on(now=times_of(screens, MOSQUE, EVE_OF_IDUL_FITRI)["magrib"])
    assert "Selamat berbuka puasa" in screen.visible_text
    screen.at(wib(f"{EVE_OF_IDUL_FITRI}T22:00"))
    assert screen.text("focus-title").startswith("Subuh")
    assert screen.cards(".leads") == []
    assert screen.text("caption").endswith("Idul Fitri")


def test_a_predicted_ramadan_keeps_its_label(visit, tmp_path):
    ok("screen", CITY, "--today", "2090-01-01", "--out", tmp_path / "layar.html")
    year = days(CITY, "--from", "2090-01-01", "--to", "2090-12-31")
    first_day = next(day["date"] for day in year if day["hijri"].endswith("-09-01"))
    eve = wib(f"{first_day}T00:00") - SECOND
    screen = Screen(visit((tmp_path / "layar.html").as_uri(), eve.isoformat()))
    assert screen.text("caption").endswith("1 Ramadan (perkiraan)")
    assert "menunggu sidang isbat" in screen.visible_text
    assert screen.at(eve + SECOND).text("hijri").endswith("H (perkiraan)")


def test_an_estimated_time_keeps_its_mark(screens, switch_on):
    times = times_of(screens, "reykjavik", "2027-06-21")
    screen = switch_on("reykjavik", times["duha"])
    assert screen.card("isya") == f"{clock(times['isya'])}*"
    assert screen.card("zuhur") == clock(times["zuhur"])
    assert "* Waktu taksiran" in screen.visible_text


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (date(2027, 2, 28), {"Kajian Ahad"}),
        (date(2027, 3, 1), {"Kajian Ahad", "Zakat fitrah"}),
        (date(2027, 3, 9), {"Kajian Ahad", "Zakat fitrah"}),
        (date(2027, 3, 10), {"Kajian Ahad"}),
    ],
)
def test_announcements_take_turns_between_their_dates(switch_on, day, expected):
    screen, start = switch_on(), wib(f"{day}T23:00")
    assert {screen.at(start + turn * 15 * SECOND).text("announcement") for turn in range(4)} == expected


@pytest.mark.parametrize(
    ("width", "height", "degrees"),
    [(1280, 720, 0), (3840, 2160, 0), (1080, 1920, 0), (1024, 768, 0), (1920, 1080, 90), (720, 1280, 270)],
)
def test_it_fills_the_display_and_the_longest_texts_fit(screens, switch_on, width, height, degrees):
    choices = f"#putar={degrees}&nama={'Masjid%20Jami%20' * 7}&pengumuman={'Kajian%20Ahad%20' * 17}"
    screen = switch_on(choices=choices, viewport={"width": width, "height": height})
    screen.page.evaluate("document.fonts.ready")
    whole = {"x": 0, "y": 0, "width": width, "height": height}
    assert screen.page.locator("#stage").bounding_box() == pytest.approx(whole, abs=1)
    assert screen.page.get_attribute("#frame", "class") == (
        "portrait" if (height > width) != bool(degrees) else "landscape"
    )
    magrib = times_of(screens, MOSQUE, FRIDAY_IN_RAMADAN)["magrib"]
    around_magrib = [magrib + minutes * MINUTE for minutes in (-400, -350, -1, 0, 4, 8, 300)]
    for instant in (*around_magrib, wib("2027-12-28T22:00"), wib("2028-02-02T09:00"), wib("2001-01-01T09:00")):
        assert screen.at(instant).page.evaluate(MISPLACED) == [], screen.state


def test_the_picture_shifts_slightly(switch_on):
    screen, start = switch_on(viewport={"width": 1920, "height": 1080}), wib(f"{MONDAY}T09:00")
    lefts = [screen.at(start + step * 2 * MINUTE).page.locator("#cards").bounding_box()["x"] for step in range(10)]
    assert len(set(lefts)) > 5
    assert max(lefts) - min(lefts) <= 16
