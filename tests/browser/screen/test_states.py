"""The screen is in the right state on either side of every edge."""

import pytest

from tests.browser.screen.support import (
    CITY,
    EVE_OF_IDUL_FITRI,
    EVE_OF_RAMADAN,
    FRIDAY,
    FRIDAY_IN_RAMADAN,
    MINUTE,
    MONDAY,
    MOSQUE,
    SECOND,
    clock,
    times_of,
    wib,
)

# The state that starts at each number of minutes from the adzan.
USUAL = {-5: "before", 0: "adzan", 3: "iqamah", 10: "prayer", 20: "normal"}
WITH_TARAWIH = USUAL | {20: "tarawih", 95: "normal"}


def assert_sequence(screen, adzan, starts):
    previous = "normal"
    for minutes, state in starts.items():
        edge = adzan + minutes * MINUTE
        assert screen.at(edge - SECOND).state == previous, f"just before {edge}"
        assert screen.at(edge).state == state, f"at {edge}"
        previous = state


@pytest.mark.parametrize(
    ("slug", "date", "prayer", "starts"),
    [
        pytest.param(MOSQUE, MONDAY, "zuhur", USUAL, id="with an iqamah"),
        pytest.param(MOSQUE, MONDAY, "asar", {-5: "before", 0: "adzan", 2: "prayer", 12: "normal"}, id="a short wait"),
        pytest.param(CITY, MONDAY, "subuh", USUAL | {3: "normal"}, id="with no iqamah"),
        pytest.param(CITY, FRIDAY, "zuhur", {-5: "before", 0: "adzan", 3: "jumat", 48: "normal"}, id="no khutbah set"),
        pytest.param(MOSQUE, "2027-02-06", "isya", USUAL, id="two nights before Ramadan"),
        pytest.param(MOSQUE, EVE_OF_RAMADAN, "isya", WITH_TARAWIH, id="the eve of Ramadan"),
        pytest.param(MOSQUE, FRIDAY_IN_RAMADAN, "isya", WITH_TARAWIH, id="a Friday night in Ramadan"),
        pytest.param(MOSQUE, "2027-03-08", "isya", WITH_TARAWIH, id="the eve of the last fast"),
        pytest.param(MOSQUE, EVE_OF_IDUL_FITRI, "isya", USUAL, id="the eve of Idul Fitri"),
        pytest.param(
            "reykjavik",
            "2027-06-21",
            "magrib",
            {-10: "before", 0: "adzan", 2: "normal", 10: "prayer", 25: "normal"},
            id="a place's own minutes, across midnight",
        ),
    ],
)
def test_the_states_around_a_prayer(screens, switch_on, slug, date, prayer, starts):
    assert_sequence(switch_on(slug), times_of(screens, slug, date)[prayer], starts)


@pytest.mark.parametrize("date", [FRIDAY, FRIDAY_IN_RAMADAN])
def test_friday_waits_for_the_khutbah_and_then_asks_for_silence(screens, switch_on, date):
    adzan, khutbah = times_of(screens, MOSQUE, date)["zuhur"], wib(f"{date}T12:15")
    wait, screen = (khutbah - adzan) // MINUTE, switch_on()
    countdown = {3: "normal"} | {max(wait - 20, 3): "iqamah"}  # for the last 20 minutes at most
    assert_sequence(screen, adzan, {-5: "before", 0: "adzan", **countdown, wait: "jumat", wait + 45: "normal"})
    assert "Menuju khotbah Jumat −01:00" in screen.at(khutbah - MINUTE).visible_text
    assert screen.at(khutbah).visible_text == "Harap tenang Simak khotbah dan senyapkan ponsel 12:15"


def test_it_is_right_at_whatever_instant_it_is_switched_on(screens, switch_on):
    isya, screen = times_of(screens, MOSQUE, EVE_OF_RAMADAN)["isya"], switch_on()
    for minutes, state in reversed(WITH_TARAWIH.items()):
        screen.page.clock.set_fixed_time(isya + minutes * MINUTE + 30 * SECOND)
        screen.restart()
        assert screen.state == state


def test_what_each_state_shows(screens, switch_on):
    zuhur, screen = times_of(screens, MOSQUE, MONDAY)["zuhur"], switch_on()
    assert f"Menjelang azan Zuhur {clock(zuhur)} −00:01" in screen.at(zuhur - SECOND).visible_text
    assert "Waktu azan Zuhur" in screen.at(zuhur).visible_text
    waiting = zuhur + 4 * MINUTE + 30 * SECOND
    assert "Menuju iqamah Zuhur −05:30" in screen.at(waiting).visible_text
    assert clock(waiting) in screen.visible_text
    assert screen.at(zuhur + 11 * MINUTE).visible_text == clock(zuhur + 11 * MINUTE)
    assert screen.page.evaluate("getComputedStyle(stage).backgroundColor") == "rgb(0, 0, 0)"


def test_a_long_tarawih_ends_before_imsak(screens, switch_on):
    imsak = times_of(screens, "reykjavik", "2027-02-20")["imsak"]
    screen = switch_on("reykjavik")
    # Ramadan will not fall in a short northern night for years, so the tarawih is made long instead.
    state_at = """(now) => {
        const settings = screenChoices.settings(screenSource.copy, {});
        settings.minutes.tarawih = 900;
        return screenStates.at(jadwalData.decode(screenSource.copy.data), settings, now).state;
    }"""
    assert screen.page.evaluate(state_at, imsak.timestamp() / 60 - 11) == "tarawih"
    assert screen.page.evaluate(state_at, imsak.timestamp() / 60 - 10) == "normal"


def test_before_its_data_it_says_that_the_clock_is_wrong(switch_on):
    screen = switch_on(now=wib("1970-01-01T07:00"))
    assert screen.state == "wrong-clock"
    assert "Jam perangkat salah" in screen.visible_text
    assert "Subuh" not in screen.visible_text
    assert screen.at(wib("2025-12-31T23:59:59")).state == "wrong-clock"
    assert screen.at(wib("2026-01-01T00:00")).state == "normal"


def test_a_clock_that_is_earlier_than_the_build_is_questioned(switch_on):
    screen = switch_on()
    assert "Periksa jam perangkat" in screen.at(wib("2026-11-30T09:00")).visible_text
    assert screen.at(wib("2026-12-01T09:00")).text("warning") == ""


def test_it_warns_for_a_month_and_then_ends(switch_on):
    screen = switch_on()
    assert screen.at(wib("2027-11-30T09:00")).text("warning") == ""
    assert "berakhir Jumat, 31 Desember 2027" in screen.at(wib("2027-12-01T09:00")).visible_text
    assert screen.at(wib("2027-12-31T23:59:59")).state == "normal"
    assert screen.at(wib("2028-01-01T00:00")).state == "ended"
    assert "hanya sampai Jumat, 31 Desember 2027" in screen.visible_text
    assert "Subuh" not in screen.visible_text


@pytest.mark.parametrize(
    ("query", "title"), [("", "Lokasi belum dipilih"), ("?tempat=atlantis", "Lokasi tidak ditemukan")]
)
def test_without_a_known_place_it_says_so(screens, serve, visit, query, title):
    visit(f"{serve(screens).url}layar.html{query}").get_by_text(title).wait_for()
