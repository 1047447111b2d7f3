"""Choosing the poster's place."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_sound
from tests.browser.poster.support import NOW, drawn, open_maker, poster_text
from tests.support import build


def test_a_place_is_found_by_part_of_its_name(visit, serve, maker_site):
    page = drawn(visit(f"{serve(maker_site).url}poster.html?tempat=tidak-ada", NOW), "empty")
    page.get_by_text("tidak ada di situs ini").wait_for()
    page.fill("[name=tempat]", "makas")
    page.get_by_role("button", name=re.compile("^Kota Makassar")).wait_for()
    assert_sound(page)
    page.keyboard.press("Enter")
    assert "WITA" in poster_text(page)
    assert page.input_value("[name=design]") == "hemat"


@pytest.mark.parametrize("typed", ["Panakkukang", "kec. panakukang", "Panakkukang, Makassar"])
def test_a_kecamatan_leads_to_its_regencys_poster_and_says_so(visit, maker_site, typed):
    page = open_maker(visit, maker_site, "kota-bandung")
    page.fill("[name=tempat]", typed)
    expect(page.locator("#matches button")).to_have_text(["Kec. Panakkukangmemakai jadwal Kota Makassar"])
    page.keyboard.press("Enter")
    expect(page.locator("#poster #sheet")).to_contain_text("Kota Makassar")


def test_a_place_is_offered_before_the_kecamatan_that_share_its_name(visit, maker_site):
    page = open_maker(visit, maker_site, "kota-bandung")
    page.fill("[name=tempat]", "makasar")
    expect(page.locator("#matches button")).to_have_text([re.compile("^Kota Makassar"), re.compile("^Kec. Makassar")])


def test_kota_as_part_of_a_name_is_not_taken_for_a_title(visit, country):
    page = drawn(visit((country / "poster.html").as_uri(), NOW), "empty")
    page.fill("[name=tempat]", "Ciputat")
    expect(page.locator("#matches")).to_contain_text("Kec. Ciputat")
    page.fill("[name=tempat]", "Kota Baru")
    expect(page.locator("#matches button").first).to_contain_text("Kabupaten Kotabaru")


def test_places_are_still_found_when_the_kecamatan_cannot_be_loaded(visit, serve, maker_site):
    page = drawn(visit(f"{serve(maker_site).url}poster.html?tempat=masjid", NOW, service_workers="block"))
    page.route("**/districts.js*", lambda route: route.abort())
    with page.expect_event("requestfailed"):
        page.fill("[name=tempat]", "makassar")
    expect(page.locator("#matches button")).to_have_text([re.compile("^Kota Makassar")])


def test_the_maker_and_the_home_page_find_the_same_places(visit, serve, country):
    host = serve(country)
    maker, home = drawn(visit(f"{host.url}poster.html", NOW), "empty"), visit(host.url)
    for typed, meant in {"Ciputat": "Kec. Ciputat", "Bogor": "Kota Bogor", "Surabya": "Kota Surabaya"}.items():
        maker.fill("[name=tempat]", typed)
        home.fill("#query", typed)
        expect(maker.locator("#matches button").first).to_contain_text(meant)
        expect(home.locator("#results a").first).to_contain_text(meant)


@pytest.fixture(scope="module")
def few_regencies(tmp_path_factory):
    return build(tmp_path_factory.mktemp("few"), "[Garut, Sleman, Kabupaten Bogor]", "--only", "html")


@pytest.mark.parametrize(
    ("typed", "lacking", "offered"),
    [
        ("Kota Semarang", "Kota Semarang", []),
        ("semarng", "Kota Semarang", []),
        ("Kota Depok", "Kota Depok", []),
        ("Kota Bogor", "Kota Bogor", []),
        ("Depok", "Kota Depok", ["Kec. Depok"]),
        ("Bogor", "Kota Bogor", ["Kabupaten Bogor"]),
        ("Cileunyi", "Kec. Cileunyi (Kabupaten Bandung)", []),
    ],
)
def test_a_place_that_the_site_lacks_is_named_and_enter_takes_no_other(visit, few_regencies, typed, lacking, offered):
    page = open_maker(visit, few_regencies, "kabupaten-garut")
    for field, status, choices in (
        ("[name=tempat]", "#message", "#matches button"),
        ("#query", "#finder-status", "#results a"),
    ):
        page.fill(field, typed)
        page.press(field, "Enter")
        expect(page.locator(status)).to_have_text(f"{lacking} tidak ada di situs ini.")
        expect(page.locator(choices)).to_have_text([re.compile(f"^{name}") for name in offered])
        assert page.input_value(field) == typed
        page.goto((few_regencies / "index.html").as_uri())


def test_a_place_that_was_typed_but_not_chosen_leaves_no_poster_to_save(visit, few_regencies):
    page = open_maker(visit, few_regencies, "kabupaten-garut")
    page.fill("[name=tempat]", "Sleman")
    page.fill("[name=mosque]", "Masjid Al-Ikhlas")
    expect(page.locator("#preview")).to_be_hidden()
    expect(page.locator("#outputs button:enabled")).to_have_count(0)
    page.locator("#matches button").first.click()
    assert "Kabupaten Sleman" in poster_text(page)


def test_a_kecamatan_keeps_its_name_from_the_home_page_until_another_place_is_chosen(visit, serve, few_regencies):
    page = visit(serve(few_regencies).url, NOW)
    page.fill("#query", "Samarang")
    page.press("#query", "Enter")
    page.get_by_role("link", name="Buat poster").click()
    headline = page.locator("#poster h1, #poster .area")
    expect(headline).to_have_text(["Kecamatan Samarang", "Memakai jadwal Kabupaten Garut"])
    page.fill("[name=mosque]", "Masjid Al-Ikhlas")
    expect(headline).to_have_text(["Masjid Al-Ikhlas", "Kecamatan Samarang · Memakai jadwal Kabupaten Garut"])
    page.fill("[name=tempat]", "Garut")
    page.press("[name=tempat]", "Enter")
    expect(headline).to_have_text(["Masjid Al-Ikhlas", "Kabupaten Garut"])
