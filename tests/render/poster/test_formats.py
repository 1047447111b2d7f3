"""The files that a poster comes as, and the settings that choose them."""

import time
from calendar import monthrange

import numpy as np
import openpyxl
import pypdfium2
import pytest
import zxingcpp
from PIL import Image

from jadwal_gen import InputError, load_config
from jadwal_gen.keys.paper import paper_name
from tests.render.poster.support import EVERYTHING, QRIS, picture_of, poster, try_poster, write_pictures
from tests.support import build, clocks, days, pdf_rows, write_config

pytestmark = pytest.mark.slow


def cells_of(path):
    (tab,) = openpyxl.load_workbook(path)
    return [[cell for cell in row if cell.value is not None] for row in tab.iter_rows()]


def test_a_build_makes_each_format(tmp_path):
    write_pictures(tmp_path)
    config = "poster: {formats: [xlsx, story, png], image: qris.png}\nlocations: [Klaten]"
    folder = build(tmp_path, config, "--only", "pdf") / "kabupaten-klaten"
    assert {path.name for path in folder.iterdir()} == {
        "imsakiyah-1448.png",
        "imsakiyah-1448-story.png",
        "imsakiyah-1448.xlsx",
    }
    assert Image.open(folder / "imsakiyah-1448.png").size == (1600, 2263)
    story = Image.open(folder / "imsakiyah-1448-story.png")
    assert story.size == (1080, 1920)
    assert [code.text for code in zxingcpp.read_barcodes(story)] == [QRIS]


@pytest.mark.parametrize("design", ["klasik", "modern"])
def test_a_png_is_small_and_keeps_its_colours(tmp_path, design):
    write_pictures(tmp_path)
    path = poster(tmp_path, EVERYTHING, "--design", design, name="poster.png")
    assert path.stat().st_size < 500_000
    exact = np.asarray(picture_of(poster(tmp_path, EVERYTHING, "--design", design), 1600), dtype=int)
    errors = np.abs(np.asarray(Image.open(path).convert("RGB")) - exact[:, :1600]).max(axis=2)
    assert np.median(errors) == 0
    assert np.percentile(errors, 99.9) < 10  # modern's stripes are 11 from white


def test_a_png_with_a_photograph_keeps_every_colour(tmp_path):
    Image.fromarray(np.random.default_rng(1).integers(256, size=(60, 60, 3), dtype="uint8")).save(tmp_path / "a.jpg")
    assert Image.open(poster(tmp_path, "poster: {image: a.jpg}\nlocations: [Klaten]", name="b.png")).mode == "RGB"


def test_a_story_leaves_room_for_the_apps_bars(tmp_path):
    story = Image.open(poster(tmp_path, "[Klaten]", "--design", "hemat", name="a-story.png"))
    _, top, _, bottom = story.convert("L").point(lambda grey: grey < 128).getbbox()
    assert 110 < top < 160
    assert 1800 < bottom < 1840


def test_a_year_has_a_page_for_each_month(tmp_path):
    path = poster(tmp_path, "[Klaten]", "--year", 2028, "--design", "modern")
    published = [clocks(day) for day in days("Klaten", "--from", "2028-01-01", "--to", "2028-12-31")]
    pages = [pdf_rows(path, page) for page in range(12)]
    assert [len(rows) for rows in pages] == [monthrange(2028, month)[1] for month in range(1, 13)]
    assert [row[-8:] for rows in pages for row in rows] == published


def test_several_locations_are_one_pdf_in_the_files_order(tmp_path):
    settings = {"Klaten": "", "Kota Ambon": "design: hemat", "Kota Padang": "paper: F4", "Kota Palu": ""}
    config = "".join(f"- {{name: {name}, poster: {{{own}}}}}\n" for name, own in settings.items())
    path = poster(tmp_path, config)
    pages = pypdfium2.PdfDocument(path.read_bytes())
    assert [round(page.get_height() / 72 * 25.4) for page in pages] == [297, 297, 330, 297]
    assert pages.get_metadata_value("Title") == "Jadwal Imsakiyah Ramadan 1448 H / 2027"
    for page, name in enumerate(settings):
        published = days(name, "--from", "2027-02-08", "--to", "2027-03-09")
        assert [row[-8:] for row in pdf_rows(path, page)] == [clocks(day) for day in published]
    assert path.read_bytes() == poster(tmp_path, config, name="again.pdf").read_bytes()


def test_the_pages_of_one_pdf_share_their_fonts(tmp_path):
    one = poster(tmp_path, "[Klaten]").stat().st_size
    path = poster(tmp_path, "[{province: Jawa Tengah}, {name: Kota Ambon, poster: {design: hemat}}]")
    assert len(pypdfium2.PdfDocument(path.read_bytes())) == 36
    assert path.stat().st_size < 36 * one / 4


def test_only_a_pdf_holds_several_locations(tmp_path):
    assert "only a PDF holds more than one" in try_poster(tmp_path, "[Klaten, Garut]", name="a.png").err


def test_a_workbook_has_all_the_posters_words_and_times(tmp_path):
    write_pictures(tmp_path)
    rows = [[cell.value for cell in row] for row in cells_of(poster(tmp_path, EVERYTHING, name="poster.xlsx"))]
    published = days("Kabupaten Garut", "--from", "2027-02-08", "--to", "2027-03-09")
    assert [row[3:11] for row in rows if row and row[0].isdigit()] == [clocks(day) for day in published]
    whole = " ".join(text for row in rows for text in row)
    for words in ("Kabupaten Garut", "menunggu sidang isbat", "Imam Ketiga", "Takjil", "Nawaitu", "Cisewu", "Kiblat"):
        assert words in whole


def test_a_workbook_has_no_formula(tmp_path):
    config = """
    poster: {organisation: "=1+1", note: "@SUM(A1)\\n#N/A", columns: {"=A1": ["=2+2", "+62812", "007"]}}
    locations: [{name: "=HYPERLINK(1)", regency: Klaten}]
    """
    cells = [cell for row in cells_of(poster(tmp_path, config, name="poster.xlsx")) for cell in row]
    assert {cell.data_type for cell in cells} == {"s"}
    assert {"=1+1", "@SUM(A1)", "#N/A", "=A1", "=2+2", "+62812", "007", "=HYPERLINK(1)"} <= {
        cell.value for cell in cells
    }


def test_a_workbook_has_the_same_bytes_later(tmp_path):
    first = poster(tmp_path, "[Klaten]", name="poster.xlsx").read_bytes()
    time.sleep(2)  # the step of a zip's clock
    assert poster(tmp_path, "[Klaten]", name="poster.xlsx").read_bytes() == first


@pytest.mark.parametrize(
    ("options", "name"),
    [
        (("--year", 2027), "a.png"),
        (("--year", 2027), "a-story.png"),
        ((), "a.doc"),
        (("--year", 2027, "--month", "2027-01"), "a.pdf"),
        (("--paper", "A9"), "a.pdf"),
        (("--design", "klasic"), "a.pdf"),
        (("--logo", "none.png"), "a.pdf"),
    ],
)
def test_impossible_requests(tmp_path, options, name):
    assert try_poster(tmp_path, "[Klaten]", *options, name=name).status == 2
    assert not (tmp_path / name).exists()


@pytest.mark.parametrize("typed", ["60x90 cm", "60 × 90", "600x900mm", "0,6 x 0,9 m", "60 cm X 90 cm", "60cm x 0.9m"])
def test_a_banners_size_as_people_write_it(typed):
    assert paper_name(typed) == "60x90 cm"


@pytest.mark.parametrize(
    ("settings", "advice"),
    [
        ("paper: 90x60 cm", "such as 60x90 cm"),
        ("paper: 60x160 cm", "1.25 to 1.8"),
        ("paper: 0x0", "5 cm to 5 m"),
        ("paper: 600x900", "check the unit"),
        ("logo: [a.png, a.png, a.png, a.png, a.png]", "four logos"),
        ("columns: [A, B, C]", "two more columns"),
        (f"columns: {{Imam: [{'A, ' * 31}]}}", "30 days at most"),
        ("prayers: [niyat]", "did you mean niat"),
        ("nearby: [Cimahii]", "Kota Cimahi"),
        ("design: ../pages/base", "cannot be a design's name"),
    ],
)
def test_mistakes_in_the_settings(tmp_path, settings, advice):
    write_pictures(tmp_path)
    with pytest.raises(InputError, match=rf"line 3(.|\n)*{advice}"):
        load_config(write_config(tmp_path, f"locations: [Klaten]\nposter:\n  {settings}"))


def test_the_indonesian_keys_give_the_same_settings(tmp_path):
    write_pictures(tmp_path)
    english = "{image: qris.png, prayers: [niat], columns: [Imam], nearby: districts, formats: story, logo: [a.png]}"
    indonesian = "{gambar: qris.png, doa: niat, kolom: {Imam: }, sekitar: kecamatan, format: status, logo: a.png}"
    config = f"[{{name: Klaten, poster: {english}}}, {{name: Garut, poster: {indonesian}}}]"
    one, other = load_config(write_config(tmp_path, config)).locations
    assert one.poster == other.poster
    assert [path.name for path in one.poster.paths()] == ["a.png", "qris.png"]
