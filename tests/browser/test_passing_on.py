"""Today's times away from the place's page: shared as text, or embedded in another site."""

from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_sound, published_day
from tests.support import TIMES, build, clocks

NOW = "2027-02-12T10:00+07:00"


def shared_text(page):
    address, _, text = page.get_attribute("#share", "href").partition("?text=")
    assert address == "https://wa.me/"
    return unquote(text)


def test_the_shared_text_has_todays_times_and_the_link(site, serve, visit):
    page = visit(f"{serve(site).url}kota-bandung/", NOW)
    names = ["Imsak", "Subuh", "Terbit", "Duha", "Jumat", "Asar", "Magrib", "Isya"]
    times = zip(names, clocks(published_day(site, "kota-bandung", "2027-02-12")), strict=True)
    assert shared_text(page).splitlines() == [
        *("*Jadwal salat Kota Bandung*", "Jumat, 12 Februari 2027", "5 Ramadan 1448 H", ""),
        *(f"{name} {clock}" for name, clock in times),
        *("", "Waktu dalam WIB", "1 Ramadan jatuh pada Senin, 8 Februari 2027, menurut hisab."),
        "https://example.org/jadwal/kota-bandung/",
    ]


def test_a_phones_share_sheet_is_used_and_estimates_are_named(site, serve, visit):
    page = visit(f"{serve(site).url}reykjavik/", "2027-06-21T12:00Z")
    page.evaluate("() => { navigator.share = async ({ text }) => { window.shared = text } }")
    page.click("#share")
    assert page.evaluate("shared") == shared_text(page)
    assert "Subuh (taksiran) " in shared_text(page)
    assert len(page.context.pages) == 1


@pytest.mark.parametrize(("asked", "device", "shown"), [("", "dark", "dark"), ("&tema=terang", "dark", "light")])
def test_the_embedded_page_fits_240_px(site, serve, visit, asked, device, shown):
    address = f"{serve(site).url}sisip.html?tempat=kota-bandung{asked}"
    page = visit(address, NOW, viewport={"width": 240, "height": 340}, color_scheme=device)
    day = clocks(published_day(site, "kota-bandung", "2027-02-12"))
    expect(page.locator("#today-times dd")).to_have_text(day)
    expect(page.locator("#next-time")).to_have_text(day[TIMES.index("magrib")])
    expect(page.locator("html")).to_have_attribute("data-theme", shown)
    assert page.evaluate("document.documentElement.scrollHeight") <= 340
    assert_sound(page)


def test_the_embedded_page_keeps_the_places_notices(site, serve, visit):
    page = visit(f"{serve(site).url}sisip.html?tempat=kabupaten-nias-utara", NOW)
    expect(page.locator("#notices")).to_contain_text("berbeda dari tabel resmi Kemenag")


def test_the_embedded_page_says_when_there_is_no_such_place(site, serve, visit):
    page = visit(f"{serve(site).url}sisip.html?tempat=<b>x")
    expect(page.locator("#no-timetable")).to_contain_text("tidak ditemukan")


def test_the_copied_line_works_in_another_site(tmp_path, serve, visit):
    name = '"Al-Falah" <b> & Co'
    host = serve(build(tmp_path, f"[{{name: '{name}', lat: -7, lon: 110, slug: falah}}]", "--only", "html"))
    page = visit(f"{host.url}falah/#embed", NOW, permissions=["clipboard-read", "clipboard-write"])
    page.click("#embed button")
    expect(page.locator("#embed button")).to_have_text("Tersalin")
    (tmp_path / "theirs.html").write_text(page.evaluate("navigator.clipboard.readText()"), encoding="utf-8")

    theirs = visit((tmp_path / "theirs.html").as_uri(), NOW)
    expect(theirs.locator("iframe")).to_have_attribute("title", f"Jadwal salat {name}")
    expect(theirs.frame_locator("iframe").locator("#place")).to_have_text(name)
    expect(theirs.frame_locator("iframe").locator("#next-name")).to_have_text("Buka puasa")
