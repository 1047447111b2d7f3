"""The settings panel, its link and the file that it saves."""

from urllib.parse import quote

from axe_playwright_python.sync_playwright import Axe

from tests.browser.screen.support import CITY, FRIDAY, MINUTE, MONDAY, MOSQUE, Screen, clock, times_of, wib

MARKUP = '</script><img src=x onerror=alert(1)> <!-- $& {name} "Al-Ma\'un" 50% & #1 مسجد'
MORNING = wib(f"{MONDAY}T09:00")


def test_a_remote_control_sets_the_name_an_iqamah_and_announcements_and_they_are_kept(screens, switch_on):
    screen = switch_on(CITY)
    screen.press("Enter")
    screen.page.keyboard.type("Al-Falah")
    screen.press("ArrowDown", *["ArrowRight"] * 8, "ArrowLeft", *["ArrowDown"] * 6)
    screen.page.keyboard.type("Satu\nDua")
    screen.press("ArrowDown", "ArrowRight", "Escape")
    assert screen.page.is_hidden("#panel")
    screen.restart()
    assert screen.text("name") == "Al-Falah"
    assert "Waktu untuk Kota Bandung (WIB)" in screen.visible_text
    assert screen.card("subuh", "iqamah") == clock(times_of(screens, CITY, MONDAY)["subuh"] + 6 * MINUTE)
    assert screen.text("announcement") == "Satu"
    assert screen.page.get_attribute("#frame", "class") == "portrait"


def test_the_arrows_reach_every_control_and_ok_closes(switch_on):
    screen, reached = switch_on(), set()
    screen.press("Enter")
    controls = screen.page.locator("#panel :is([name], [type=file], button[id]):visible").evaluate_all(
        "all => all.map((one) => one.id)"
    )
    for _ in controls:
        reached.add(screen.page.evaluate("document.activeElement.id"))
        screen.press("ArrowDown")
    assert reached == set(controls)
    screen.press(*["ArrowUp"] * (controls.index("choice-nama") + 1), "Enter")
    assert screen.page.is_hidden("#panel")


def test_the_link_sets_up_another_device(screens, switch_on, visit):
    screen = switch_on(CITY)
    screen.press("Enter")
    screen.page.fill("[name=nama]", MARKUP)
    screen.page.fill("[name=asar]", "9")
    other = Screen(visit(screen.page.input_value("#link"), MORNING.isoformat()))
    assert other.text("name") == MARKUP
    assert other.card("asar", "iqamah") == clock(times_of(screens, CITY, MONDAY)["asar"] + 9 * MINUTE)


def test_a_change_in_the_panel_outlasts_the_link_that_the_device_starts_from(switch_on):
    screen = switch_on(choices="#nama=Lama")
    screen.press("Enter")
    screen.page.fill("[name=nama]", "Baru")
    screen.restart()
    assert screen.text("name") == "Baru"


def test_reset_returns_to_the_sites_settings(switch_on):
    screen = switch_on(choices="#nama=Lama&pengumuman=&logo=0")
    assert screen.page.is_hidden("#logo")
    assert screen.text("announcement") == ""
    screen.press("Enter")
    screen.page.click("#reset-choices")
    assert screen.text("name") == "Lama"
    screen.page.click("#reset-choices")
    screen.restart()
    assert screen.text("name") == "Masjid Contoh"
    assert screen.text("announcement") == "Kajian Ahad"


def test_an_iqamah_stays_within_its_prayers_time(screens, switch_on):
    times = times_of(screens, CITY, MONDAY)
    screen = switch_on(CITY, choices="#subuh=90&magrib=9999&zuhur=-5&asar=x&isya=0&nama=%E0%A4&putar=45&__proto__=1")
    assert screen.card("subuh", "iqamah") == clock(times["terbit"] - MINUTE)
    assert screen.card("magrib", "iqamah") == clock(times["isya"] - MINUTE)
    assert screen.card("zuhur", "iqamah") == ""
    assert screen.card("asar", "iqamah") == ""
    assert screen.card("isya", "iqamah") == clock(times["isya"])
    assert screen.text("name") == "Kota Bandung"


def test_zuhurs_minutes_leave_the_khutbah_alone(screens, switch_on):
    friday = wib(f"{FRIDAY}T09:00")
    assert switch_on(now=friday, choices="#zuhur=5").card("zuhur", "iqamah") == "12:15"
    khutbah = times_of(screens, MOSQUE, FRIDAY)["zuhur"] + 20 * MINUTE
    assert switch_on(now=friday, choices="#jumat=20").card("zuhur", "iqamah") == clock(khutbah)


def saved_file(screen, path):
    with screen.page.expect_download() as download:
        screen.page.click("#save-file")
    download.value.save_as(path)
    return path.as_uri()


def test_the_saved_file_needs_nothing_else_and_its_text_stays_text(screens, switch_on, visit, tmp_path):
    screen = switch_on(choices=f"#nama={quote(MARKUP)}&pengumuman={quote(MARKUP)}&subuh=20")
    screen.press("Enter")
    later = wib("2027-07-01T09:00")
    saved = Screen(visit(saved_file(screen, tmp_path / "first.html"), later.isoformat(), offline=True))
    assert saved.text("name") == MARKUP
    assert saved.text("announcement") == MARKUP
    assert saved.card("subuh", "iqamah") == clock(times_of(screens, MOSQUE, "2027-07-01")["subuh"] + 20 * MINUTE)
    assert saved.page.is_hidden("#panel")
    saved.page.wait_for_function("logo.naturalWidth > 0")

    saved.press("Enter")
    saved.page.fill("[name=nama]", "Kedua")
    assert Screen(visit(saved_file(saved, tmp_path / "second.html"), later.isoformat())).text("name") == "Kedua"


def test_a_panel_left_open_closes_by_itself(switch_on):
    screen = switch_on()
    screen.press("Enter")
    assert screen.at(MORNING + 4 * MINUTE).page.is_visible("#panel")
    assert screen.at(MORNING + 6 * MINUTE).page.is_hidden("#panel")


def test_axe_finds_nothing(visit, screens, serve):
    screen = Screen(visit(f"{serve(screens).url}layar.html?tempat={MOSQUE}", MORNING.isoformat()))
    assert Axe().run(screen.page).generate_snapshot() == ""
    screen.press("Enter")
    assert Axe().run(screen.page).generate_snapshot() == ""
