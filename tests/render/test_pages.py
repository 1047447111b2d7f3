import gzip
from urllib.parse import urlsplit
from xml.etree import ElementTree

import pytest

from tests.support import Page, build, calendar, contents, pdf_text


def test_the_addresses(site):
    months = [f"{year}/{month:02}/index.html" for year in (2026, 2027) for month in range(1, 13)]
    years = [f"{year}{end}" for year in (2026, 2027) for end in ("/index.html", ".json", ".csv")]
    others = ["index.html", "imsakiyah-1448/index.html", "imsakiyah-1448.pdf", "salat.ics", "ramadan.ics", "harian.ics"]
    assert sorted(contents(site / "kota-bandung")) == sorted(months + years + others)
    for name in ("index.html", "404.html", "places.json", "robots.txt", ".nojekyll", "provinsi/jawa-barat/index.html"):
        assert (site / name).is_file()
    assert "/*.ics\n  Content-Type: text/calendar; charset=utf-8" in (site / "_headers").read_text()


def test_no_link_is_broken_and_every_page_is_described(site):
    addresses = set()
    for path in [*site.rglob("index.html"), site / "hilal.html"]:
        page = Page(path)
        for link in (urlsplit(link) for link in page.links() if not urlsplit(link).scheme):
            target = path.parent / link.path if link.path else path
            assert target.is_file(), (path, link)
            assert not link.fragment or f'id="{link.fragment}"' in target.read_text("utf-8")
        metas = {
            attributes.get("name") or attributes.get("property"): attributes.get("content")
            for _, attributes in page.tags
        }
        assert all(metas[key] for key in ("description", "og:title", "og:description", "og:image"))
        address = path.relative_to(site).as_posix().removesuffix("index.html")
        assert metas["og:url"] == f"https://example.org/jadwal/{address}"
        addresses.add(metas["og:url"])
    assert {url[0].text for url in ElementTree.parse(site / "sitemap.xml").getroot()} == addresses


def test_subscribe_links(site):
    links = Page(site / "kota-bandung/index.html").links()
    encoded = "%3A%2F%2Fexample.org%2Fjadwal%2Fkota-bandung%2Fsalat.ics"
    assert "webcal://example.org/jadwal/kota-bandung/salat.ics" in links
    assert f"https://calendar.google.com/calendar/render?cid=webcal{encoded}" in links
    assert (
        f"https://outlook.live.com/calendar/addfromweb?url=https{encoded}&name=Jadwal%20salat%20Kota%20Bandung" in links
    )


@pytest.mark.slow
def test_even_ten_years_in_the_arctic_stay_under_60_kb(tmp_path):
    site = build(tmp_path, "site: {years: 2026-2035}\nlocations: [{name: T, lat: 69.6, lon: 18.9}]", "--only", "html")
    page = site / "t/index.html"
    loaded = {urlsplit(link).path for link in Page(page).links() if "assets/" in link or "manifest" in link}
    files = [page, site / "sw.js", *(page.parent / path for path in loaded)]
    assert sum(len(gzip.compress(path.read_bytes())) for path in files) < 60_000


@pytest.mark.slow
def test_a_prediction_is_labelled_until_it_is_announced(site, tmp_path):
    def texts(folder):
        pages = ("index.html", "2027/02/index.html", "imsakiyah-1448/index.html")
        return [*(Page(folder / page).text for page in pages), pdf_text(folder / "imsakiyah-1448.pdf")]

    assert all(
        "1 Ramadan diperkirakan Senin, 8 Februari 2027, menunggu sidang isbat" in text
        for text in texts(site / "kota-bandung")
    )
    assert all("menunggu maklumat" in text for text in texts(site / "masjid-al-ikhlas"))
    assert all("ketetapan setempat" in text and "isbat" not in text for text in texts(site / "london"))
    ruled = build(tmp_path, "month_starts: {mabims: {1448-09: 2027-02-09}}\nlocations: [Kota Bandung]") / "kota-bandung"
    assert not any("isbat" in text for text in texts(ruled))
    assert "1 Ramadan jatuh pada Selasa, 9 Februari 2027" in texts(ruled)[-1]
    assert len(Page(ruled / "imsakiyah-1448/index.html").rows) == 29
    assert "Muhammadiyah, 1 Ramadan berbeda: Senin, 8 Februari" in texts(ruled)[2]


def test_the_imsakiyah_says_where_the_other_calendar_differs(site):
    assert (
        "Muhammadiyah, Idul Fitri berbeda: Selasa, 9 Maret 2027"
        in Page(site / "kota-bandung/imsakiyah-1448/index.html").text
    )
    assert (
        "(MABIMS), Idul Fitri berbeda: Rabu, 10 Maret 2027"
        in Page(site / "masjid-al-ikhlas/imsakiyah-1448/index.html").text
    )


def test_islamic_days_are_marked(site):
    year = Page(site / "kota-bandung/2027/index.html").text
    assert all(
        name in year
        for name in (
            "1 Muharam",
            "Maulid",
            "Isra Mikraj",
            "1 Ramadan",
            "Nuzulul Quran",
            "Idul Fitri",
            "Arafah",
            "Idul Adha",
        )
    )
    assert "10 Rab 1 Syaw Idul Fitri" in Page(site / "kota-bandung/2027/03/index.html").text


@pytest.mark.parametrize(
    ("years", "today", "ramadans"),
    [("", "2027-03-09", [1448, 1449]), ("", "2027-03-10", [1449]), ("years: 2030", "2031-06-01", [1451, 1452])],
)
def test_which_ramadans_are_published(tmp_path, years, today, ramadans):
    site = build(tmp_path, f"site: {{{years}}}\nlocations: [Klaten]", "--only", "html", today=today)
    assert sorted(int(path.name[-4:]) for path in site.glob("*/imsakiyah-*")) == ramadans


@pytest.mark.slow
def test_english(tmp_path):
    folder = build(tmp_path, "site: {language: en}\nlocations: [Klaten]") / "kabupaten-klaten"
    page = Page(folder / "index.html")
    assert dict(page.tags)["html"]["lang"] == "en"
    assert "not an official publication" in page.text
    assert "Monday, 8 February 2027" in pdf_text(folder / "imsakiyah-1448.pdf")
    assert calendar(folder / "ramadan.ics").vevent_list[1].summary.value == "Iftar"


@pytest.mark.slow
def test_jakarta_is_short_in_headings_and_lists_and_whole_in_data(tmp_path):
    site = build(tmp_path, "[Jakarta Pusat, Klaten]", "--only", "html,data")
    for path in site.rglob("index.html"):
        assert "Administrasi" not in Page(path).text, path
    assert "Kota Administrasi Jakarta Pusat" in (site / "places.json").read_text("utf-8")


def test_the_buttons_lead_to_the_pages_for_this_place(site):
    links = Page(site / "london/index.html").links()
    for page in ("poster", "layar", "sisip"):
        assert f"../{page}.html?tempat=london" in links
    assert "../../poster.html?tempat=london&ramadan=1448" in Page(site / "london/imsakiyah-1448/index.html").links()


@pytest.mark.slow
def test_a_mosques_regency_is_named_wherever_the_mosque_is(tmp_path):
    site = build(tmp_path, "[{name: Masjid Contoh, coordinates: '-6.9218, 107.6061'}, Klaten]", "--only", "html")
    for path in (site / "index.html", *site.glob("masjid-contoh/**/index.html")):
        assert "Kota Bandung" in Page(path).text, path
    assert "Kota Bandung" in (site / "assets/data/places.js").read_text()
    own_page = Page(site / "masjid-contoh/index.html").text
    assert "dataran tinggi" in own_page
    assert "Dibandingkan dengan jadwal Kemenag untuk Kota Bandung" in own_page
