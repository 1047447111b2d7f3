"""Making a poster on poster.html, as a visitor with a phone does."""

import random
import re
from collections import Counter
from dataclasses import asdict

import pypdfium2
import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from jadwal_gen.render.poster.content.palette import palette
from tests.browser.checks import assert_sound
from tests.browser.offline import wait_until_saved
from tests.render.poster.support import QRIS, difference, picture_of, pixels_near, write_templates
from tests.support import CLOCK, ROOT, TODAY, build, clocks, days, ok, pdf_text

NOW = f"{TODAY}T10:00+07:00"


def drawn(page, state="ready"):
    page.wait_for_selector(f"#maker[data-state={state}]", state="attached")
    return page


def open_maker(visit, site, slug, **options):
    return drawn(visit(f"{(site / 'poster.html').as_uri()}?tempat={slug}", NOW, **options))


def poster_text(page):
    return drawn(page).inner_text("#poster #sheet")


def saved(page, button="#save-png"):
    with page.expect_download() as download:
        page.click(button)
    return Image.open(download.value.path())


def latin_words(text):
    """A PDF has Arabic in the order that it is drawn, which is not the order that it is typed."""
    return Counter(re.sub("[\u0600-\u06ff\u200d\ufb50-\ufeff]", " ", text).split())


@pytest.mark.parametrize("slug", ["kota-bandung", "kota-makassar", "masjid"])
def test_it_is_the_builds_own_poster(visit, maker_site, tmp_path, slug):
    page, built = open_maker(visit, maker_site, slug), maker_site / slug / "imsakiyah-1448.pdf"
    assert latin_words(poster_text(page)) == latin_words(pdf_text(built))
    assert CLOCK.findall(poster_text(page)) == CLOCK.findall(pdf_text(built))
    assert difference(saved(page), picture_of(built)) < 0.01

    printed = tmp_path / "printed.pdf"
    page.pdf(path=printed, prefer_css_page_size=True)
    (sheet,) = pypdfium2.PdfDocument(printed.read_bytes())
    assert sheet.get_size() == pytest.approx(pypdfium2.PdfDocument(built.read_bytes())[0].get_size(), abs=1.5)
    assert CLOCK.findall(pdf_text(printed)) == CLOCK.findall(pdf_text(built))
    assert "Simpan" not in pdf_text(printed)
    assert difference(picture_of(printed), picture_of(built)) < 0.01


def test_a_month_with_its_iqamah_is_the_commands_own_sheet(visit, maker_site, tmp_path):
    page = open_maker(visit, maker_site, "kota-makassar")
    page.select_option("[name=period]", "2027-03")
    config, made = maker_site.parent / "locations.yaml", tmp_path / "month.pdf"
    ok("poster", "Kota Makassar", "--config", config, "--month", "2027-03", "--out", made)
    assert latin_words(poster_text(page)) == latin_words(pdf_text(made))
    assert CLOCK.findall(poster_text(page)) == CLOCK.findall(pdf_text(made))


def test_a_story_is_the_commands_own(visit, maker_site, tmp_path):
    story = saved(open_maker(visit, maker_site, "masjid"), "#save-story")
    ok(
        "poster",
        "masjid",
        "--config",
        maker_site.parent / "locations.yaml",
        "--today",
        TODAY,
        "--out",
        tmp_path / "story.png",
    )
    assert story.size == (1080, 1920)
    assert difference(story, Image.open(tmp_path / "story.png")) < 0.02


def test_a_branded_poster_takes_under_ten_taps_and_nothing_leaves_the_phone(visit, serve, maker_site, tmp_path):
    Image.new("RGB", (4000, 3000), "#ff00ff").save(tmp_path / "photo.jpg")
    host = serve(maker_site)
    page = visit(f"{host.url}kota-bandung/", NOW, has_touch=True)
    page.add_init_script("window.taps = 1; addEventListener('touchstart', () => window.taps++)")
    page.get_by_role("link", name="Buat poster").tap()
    wait_until_saved(drawn(page))
    requests = []
    page.on("request", lambda request: requests.append(request.url))

    for field, text in {"organisation": "Masjid Al-Ikhlas", "address": "Jl. Contoh 1"}.items():
        page.tap(f"[name={field}]")
        page.keyboard.type(text)
        assert text in poster_text(page)
    for field, path in {"logo": tmp_path / "photo.jpg", "image": maker_site.parent / "qris.png"}.items():
        with page.expect_file_chooser() as gallery:
            page.tap(f"[name={field}]")
        gallery.value.set_files(path)
        page.wait_for_selector(f"#chosen-{field} img")
    with page.expect_download() as download:
        drawn(page).tap("#save-png")

    taps_in_the_gallery = 2
    assert page.evaluate("window.taps") + taps_in_the_gallery < 10
    assert download.value.suggested_filename == "imsakiyah-1448-kota-bandung.png"
    picture = Image.open(download.value.path())
    assert picture.size == (2480, 3507)
    assert pixels_near(picture, "#ff00ff") > 20_000
    assert {code.text for code in zxingcpp.read_barcodes(picture)} == {QRIS, "https://example.org/jadwal/kota-bandung/"}
    assert [url for url in requests if not url.startswith(("data:", "blob:"))] == []


def test_entries_are_remembered_offline_and_take_up_a_ruling(visit, serve, maker_site, tmp_path):
    config = "locations: [Klaten]\n"
    host = serve(build(tmp_path, config, "--only", "html"))
    page = drawn(visit(f"{host.url}poster.html", NOW))
    page.fill("[name=organisation]", "Masjid Al-Ikhlas")
    page.set_input_files("[name=logo]", maker_site.parent / "d.svg")
    page.wait_for_selector("#chosen-logo img")
    assert "diperkirakan Senin, 8 Februari 2027" in poster_text(page)
    wait_until_saved(page)

    build(tmp_path, config + "month_starts: {mabims: {1448-09: 2027-02-09, 1448-08: 2027-01-10}}", "--only", "html")
    page.reload()
    assert "jatuh pada Selasa, 9 Februari 2027" in poster_text(page)

    host.online = False
    page.reload()
    drawn(page).check("[name=prayers][value=niat]")
    for words in ("Masjid Al-Ikhlas", "9 Februari 2027", "Nawaitu"):
        assert words in poster_text(page)
    assert pixels_near(saved(page), "#0000ff") > 20_000

    page.click("#forget")
    assert "Al-Ikhlas" not in poster_text(page)


def test_typed_text_stays_text(visit, maker_site):
    page = open_maker(visit, maker_site, "kota-bandung")
    typed = "<img src=x onerror=alert(1)> </style> {{ 1 }} &amp; $& \"'"
    for field in ("organisation", "address", "note"):
        page.fill(f"[name={field}]", typed)
    page.locator("[name=columns]").first.fill("<b>A</b>")
    assert poster_text(page).count(typed) == 3
    assert "<b>A</b>" in poster_text(page)
    assert page.locator("#poster img").count() == 0
    assert saved(page).width == 2480


def test_what_cannot_go_on_a_poster_gets_a_plain_message(visit, maker_site, tmp_path):
    page = open_maker(visit, maker_site, "masjid")
    page.fill("[name=note]", "Baris\n" * 40)
    assert "terlalu panjang" in drawn(page, "unfit").inner_text("#message")
    assert page.is_disabled("#save-png")
    page.pdf(path=tmp_path / "unfit.pdf")
    assert CLOCK.findall(pdf_text(tmp_path / "unfit.pdf")) == []

    page.fill("[name=note]", "𝐓𝐞𝐫𝐢𝐦𝐚 kasih 🙏")
    assert "Terima kasih" in poster_text(page)
    assert page.inner_text("#message").endswith("dilewati: 🙏")

    page.set_input_files("[name=logo]", {"name": "rusak.png", "mimeType": "image/png", "buffer": b"not a picture"})
    page.get_by_text("rusak.png tidak dapat dibaca").wait_for()
    page.set_input_files("[name=logo]", [maker_site.parent / "a.png"] * 2)
    page.get_by_text("hanya memuat empat logo").wait_for()
    page.get_by_role("button", name="Hapus logo 1").click()
    assert drawn(page).locator("#poster .logo").count() == 3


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


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing(visit, maker_site, scheme):
    assert_sound(open_maker(visit, maker_site, "masjid", color_scheme=scheme))


def test_it_is_shared_where_the_browser_can(visit, maker_site):
    page = visit("about:blank", NOW)
    page.add_init_script("""
        navigator.canShare = () => true;
        navigator.share = async ({ files: [file] }) => (window.shared = (await createImageBitmap(file)).width);
    """)
    page.goto(f"{(maker_site / 'poster.html').as_uri()}?tempat=kota-bandung")
    drawn(page).click("#share-poster")
    assert page.wait_for_function("window.shared").json_value() == 1600


def test_the_imsakiyah_pages_picture_is_the_places_own_poster(visit, serve, maker_site):
    host = serve(maker_site)
    page = drawn(visit(f"{host.url}poster.html?tempat=kota-bandung", NOW))
    page.fill("[name=organisation]", "Milik pengunjung")
    page.goto(f"{host.url}kota-bandung/imsakiyah-1448/")
    frame = page.locator(".poster iframe")
    frame.scroll_into_view_if_needed()
    text = poster_text(frame.element_handle().content_frame())
    assert "Kota Bandung" in text
    assert "Milik pengunjung" not in text


def test_a_ramadan_that_runs_past_the_published_years_is_whole(visit, tmp_path):
    site = build(tmp_path, "site: {years: 2030}\nlocations: [Klaten]", "--only", "html")
    page = drawn(visit(f"{(site / 'poster.html').as_uri()}?ramadan=1452", NOW))
    shown = CLOCK.findall(poster_text(page))
    published = days("Klaten", "--from", "2030-12-01", "--to", "2031-02-01")
    assert shown == [clock for day in published if day["hijri"].startswith("1452-09") for clock in clocks(day)]


def test_own_designs_are_offered_when_a_browser_can_fill_them(visit, tmp_path):
    header = '{% extends "poster/hemat.html" %}{% block header %}<h1>Khas {{ NAME }}</h1>{% endblock %}'
    templates = {
        "poster/kami.html": header.replace("NAME", "place.name"),
        "poster/rumit.html": header.replace("NAME", "place.latitude"),
        "poster/klasik.css": (ROOT / "tests/first_release/templates/poster/klasik.css").read_text("utf-8"),
    }
    write_templates(tmp_path, templates)
    site = build(tmp_path, "site: {templates: own}\nposter: {design: kami}\nlocations: [Klaten]", "--only", "html")
    page = open_maker(visit, site, "kabupaten-klaten")
    assert "Khas Kabupaten Klaten" in poster_text(page)
    assert page.locator("[name=design] option").all_inner_texts() == ["Klasik", "Modern", "Hemat", "Kami"]
    page.select_option("[name=design]", "klasik")
    assert len(CLOCK.findall(poster_text(page))) == 240


def test_the_browser_mixes_the_same_colours(visit, maker_site):
    chance = random.Random(1)
    colours = ["#ffffff", "#000000", *(f"#{chance.randbytes(3).hex()}" for _ in range(300))]
    mixed = open_maker(visit, maker_site, "kota-bandung").evaluate("(all) => all.map(jadwalPoster.palette)", colours)
    assert mixed == [asdict(palette(colour)) for colour in colours]
