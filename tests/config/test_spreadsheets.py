"""Lists of mosques, as offices really save them."""

import re
from datetime import time, timedelta
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jadwal_gen import load_config
from tests.config.sheet_files import as_csv, problems, rewrite, save_csv, save_xlsx, slugs
from tests.support import build, jadwal, pdf_text, write_config

INPUTS = Path(__file__).parent / "inputs"
HEADINGS = ["NO", "NAMA MASJID", "KECAMATAN", "KAB/KOTA", "LINTANG", "BUJUR", "ALAMAT"]
ROWS = [
    [1, "Masjid Al-Ikhlas", "Lembang", "KAB. BANDUNG BARAT", None, None, "Jl. Café 1, Lembang; RT 2"],
    [2, "Masjid Al-Ikhlas", None, "Kota Semarang", -6.985, 110.3625, 'Jl. "Baru" 2'],
]
SAME_IN_YAML = """
- {name: Masjid Al-Ikhlas, district: Lembang, regency: Bandung Barat, poster: {address: "Jl. Café 1, Lembang; RT 2"},
   slug: masjid-al-ikhlas-lembang-kabupaten-bandung-barat}
- {name: Masjid Al-Ikhlas, regency: Kota Semarang, lat: -6.985, lon: 110.3625, poster: {address: Jl. "Baru" 2},
   slug: masjid-al-ikhlas-kota-semarang}
"""
TITLE = [["DAFTAR MASJID"], ["Kecamatan", ": Lembang"], []]


@pytest.fixture
def expected(tmp_path):
    return load_config(write_config(tmp_path, SAME_IN_YAML)).locations


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(("separator", "decimal"), [(",", "."), (",", ","), (";", ","), ("\t", ","), ("|", ".")])
def test_a_csv_however_it_was_saved(tmp_path, expected, encoding, separator, decimal):
    rows = [*TITLE, HEADINGS, list(range(1, 8)), ROWS[0], [], [None] * 7, HEADINGS, ROWS[1], [None, "JUMLAH"]]
    config = load_config(save_csv(tmp_path, as_csv(rows, separator, decimal), encoding))
    assert config.locations == expected
    assert config.warnings == ()


def test_excels_separator_line(tmp_path, expected):
    assert load_config(save_csv(tmp_path, "sep=;\r\n" + as_csv([HEADINGS, *ROWS], ";"))).locations == expected


def test_a_workbook(tmp_path, expected):
    assert load_config(save_xlsx(tmp_path, [*TITLE, HEADINGS, ROWS[0], [], ROWS[1]])).locations == expected


def test_a_strict_open_xml_workbook(tmp_path, expected):
    def strict(xml):
        usual = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/(main|relationships)"
        return re.sub(usual, rb"http://purl.oclc.org/ooxml/\1/\2", xml)

    path = save_xlsx(tmp_path, [HEADINGS, *ROWS])
    rewrite(path, strict, part="")
    assert load_config(path).locations == expected


def test_a_workbook_with_an_empty_fill(tmp_path, expected):
    path = save_xlsx(tmp_path, [HEADINGS, *ROWS])
    rewrite(path, lambda xml: xml.replace(b"</fills>", b"<fill/></fills>"), part="xl/styles.xml")
    assert load_config(path).locations == expected


def test_a_plain_list_of_points():
    places = [location.place for location in load_config(INPUTS / "mosques.csv").locations]
    assert [(place.slug, place.regency) for place in places] == [
        ("masjid-contoh-a", "32.73"),
        ("masjid-contoh-b", "33.74"),
    ]


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        (33.1, "33.10"),
        (33.01, "33.01"),
        (3310, "33.10"),
        (321701, "32.17.01"),
        (time(11, 1), "11.01"),
        (timedelta(hours=32, minutes=17, seconds=1), "32.17.01"),
    ],
)
def test_codes_that_excel_made_into_numbers(tmp_path, cell, code):
    assert load_config(save_xlsx(tmp_path, [["Kode Wilayah"], [cell]])).locations[0].place.code == code


def test_a_formulas_saved_value_is_used_and_one_without_is_refused(tmp_path):
    path = save_xlsx(tmp_path, [["nama", "kabupaten", "alamat"], ["A", '="Gar"&"ut"', '=""']])
    assert [(problem.line, problem.column) for problem in problems(path)] == [(2, "B"), (2, "C")]

    def calculate(xml):
        xml = xml.replace(b'r="B2"', b'r="B2" t="str"').replace(b'r="C2"', b'r="C2" t="str"')
        return xml.replace(b"<v />", b"<v></v>").replace(b"<v/>", b"<v></v>").replace(b"<v></v>", b"<v>Garut</v>", 1)

    rewrite(path, calculate)
    assert slugs(path) == ["a-kabupaten-garut"]


def test_a_merged_cell_belongs_to_each_of_its_rows(tmp_path):
    rows = [["KABUPATEN", "NAMA MASJID"], ["Garut", "A"], [None, "B"]]
    path = save_xlsx(tmp_path, rows, lambda workbook: workbook.active.merge_cells("A2:A3"))
    assert slugs(path) == ["a-kabupaten-garut", "b-kabupaten-garut"]


def test_every_visible_tab_with_headings_is_read(tmp_path):
    def add_tabs(workbook):
        for title, name in (("Dua", "B"), ("Lama", "C")):
            tab = workbook.create_sheet(title)
            tab.append(["nama", "kabupaten"])
            tab.append([name, "Garut"])
        tab.sheet_state = "hidden"
        workbook.create_sheet("Petunjuk").append(["Isilah dengan benar"])

    path = save_xlsx(tmp_path, [["nama", "kabupaten"], ["A", "Garut"]], add_tabs)
    assert slugs(path) == ["a-kabupaten-garut", "b-kabupaten-garut"]
    assert "[Petunjuk]" in str(load_config(path).remarks[0])


def test_the_heading_tells_a_city_from_its_regency(tmp_path):
    assert slugs(save_csv(tmp_path, "Nama,Kota\nA,Bandung")) == ["a-kota-bandung"]
    assert slugs(save_csv(tmp_path, "Nama,Kabupaten\nA,Bandung")) == ["a-kabupaten-bandung"]


@pytest.mark.slow
def test_other_columns_are_listed_once_and_are_no_warning(tmp_path):
    path = save_csv(tmp_path, "NO,NAMA MASJID,KAB/KOTA,KETUA\n1,A,Garut,x\n2,B,Garut,y")
    result = jadwal("check", path, "--strict")
    assert result.status == 0, result.err
    assert result.err.count("“NO”, “KETUA”") == 1


def test_settings_beside_the_file_and_in_its_columns(tmp_path):
    (tmp_path / "data").mkdir()
    save_csv(tmp_path / "data", "nama,Iqamah Subuh,ikamah jumat,Koreksi Maghrib,desain\nA,12,12.15,1,hemat\nB,,,,")
    text = "- {file: data/masjid.csv, regency: Garut, iqamah: {asar: 5}, poster: {design: modern, paper: F4}}"
    config = load_config(write_config(tmp_path, text))
    first, second = config.locations
    assert [first.iqamah.subuh.after, first.iqamah.asar.after, first.iqamah.jumat.at] == [12, 5, 12 * 60 + 15]
    assert first.adjust.magrib == 1
    assert second.iqamah.subuh is None
    assert [each.poster.design for each in config.locations] == ["hemat", "modern"]
    assert {each.poster.paper for each in config.locations} == {"F4"}
    assert {each.place.regency for each in config.locations} == {"32.05"}
    assert tmp_path / "data/masjid.csv" in config.input_paths()


def test_all_mistakes_come_at_once_with_their_row_and_column(tmp_path):
    rows = [
        ["Judul"],
        ["nama", "kab/kota", "lintang", "bujur", "kertas"],
        ["A", "Atlantis"],
        ["B", None, "x", 110],
        ["C", "#REF!"],
        ["D", "Garut", None, None, "A9"],
        ["Raya"],  # a mosque, though a kecamatan has this name too
        ["E", "Garut"],
        ["E", "Kab. Garut"],
        ["F", None, -6, 9, 107, 6],
    ]
    path = save_csv(tmp_path, as_csv(rows))
    found = problems(write_config(tmp_path, "- file: masjid.csv\n- Surabya"))
    assert [(problem.line, problem.column) for problem in found] == [
        (2, None),
        (3, "B"),
        (4, "C"),
        (5, "B"),
        (6, "E"),
        (7, ""),
        (9, ""),
        (10, ""),
    ]
    assert {problem.file for problem in found[1:]} == {str(path)}
    assert all(problem.fix for problem in found)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.xls", b"\xd0\xcf\x11\xe0", "Save As"),
        ("a.ods", b"PK\x03\x04", "Save As"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.csv", b"Masjid A,Garut\n", "headings"),
        ("a.csv", "nama,alamat,kabupaten\nAl-Ikhlas,мечеть,Garut".encode("cp1251"), "not in UTF-8"),
        ("a.csv", b"nama,kabupaten\n", "no locations"),
        ("a.csv", b'nama,kabupaten\n"A,Garut\nB,Garut\n', "row 2"),
        ("a.csv", b"nama,nama masjid,kabupaten\nA,B,Garut", "means the same"),
        ("a.csv", b"nama\n" + b"Klaten\n" * 21_000, "20,000"),
        ("a.csv", bytes(10 * 2**20 + 1), "10 MB"),
    ],
    ids=lambda value: str(value)[:14],
)
def test_files_that_are_refused(tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    assert words in str(problems(tmp_path / name)[0])


@pytest.mark.parametrize(
    ("padding", "words"), [(b" " * 65 * 2**20, "64 MB"), (b"<row><c><v>1</v></c></row>" * 21_000, "20,000")], ids=[0, 1]
)
def test_a_small_workbook_that_unpacks_past_a_limit(tmp_path, padding, words):
    path = save_xlsx(tmp_path, [["nama"], ["Klaten"]])
    rewrite(path, lambda xml: xml.replace(b"</sheetData>", padding + b"</sheetData>"))
    assert words in problems(path)[0].cause


@pytest.mark.slow
@given(
    st.lists(st.text("ab ", min_size=1, max_size=80).map(lambda text: "-".join(f"masjid {text}".split())), unique=True)
)
def test_a_slug_is_short_enough_and_depends_on_its_row_alone(tmp_path, names):
    def slugs_of(some):
        rows = [[name, "Lembang", "Bandung Barat"] for name in ["first", *some]]
        return slugs(save_csv(tmp_path, as_csv([["nama", "kecamatan", "kabupaten"], *rows])))[1:]

    together = slugs_of(names)
    assert together[-1:] == slugs_of(names[-1:])
    assert all(len(slug) <= 60 and "-lembang-" in slug for slug in together)


@pytest.mark.slow
def test_each_mosque_gets_a_poster_with_its_own_name_and_address(tmp_path):
    regencies = ["Garut", "Klaten", "Kota Ambon"]
    rows = [[f"Masjid Ke-{n}", regencies[n % 3], f"Jl. Contoh No. {n}, RT 0{n}"] for n in range(6)]
    path = save_xlsx(tmp_path, [["NAMA MASJID", "KAB/KOTA", "ALAMAT"], *rows])
    site = build(tmp_path, "- file: masjid.xlsx", "--only", "pdf")
    for (name, _, address), slug in zip(rows, slugs(path), strict=True):
        text = pdf_text(site / slug / "imsakiyah-1448.pdf")
        assert name in text
        assert address in text
