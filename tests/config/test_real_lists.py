"""What offices' own lists do: other headings, namesakes, wrong points and another agency's codes."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jadwal_gen import find_place, load_config
from tests.config.sheet_files import SHEETS, as_csv, clocks_on, problems, save_csv, save_xlsx, slugs, to_paste
from tests.support import build, jadwal, try_build, write_config

SAMARANG = find_place("Samarang, Garut").place


def only(path):
    (location,) = load_config(path).locations
    return location


def test_a_name_and_an_address_under_other_headings():
    location = only(SHEETS / "name-heading.csv")
    assert (location.place.name, location.poster.address) == ("Masjid Contoh", "Jl. Contoh 1")


@pytest.mark.parametrize(
    "headings",
    [
        "NAMA RUMAH IBADAH,Wilayah Kecamatan,Asal Kabupaten/Kota,Alamat / Jalan,Nama Ketua Masjid,Alamat Email",
        "namaMasjidJami,kemendagri_nama_kecamatan,kemendagri_nama_kabupaten_kota,alamat_jalan,x,y",
        "NAMA MASJID,ALAMAT,,,KETUA,EMAIL\n,KECAMATAN,KABUPATEN,JALAN,,",
    ],
)
def test_a_column_is_known_by_the_words_in_its_heading(tmp_path, headings):
    location = only(save_csv(tmp_path, f"{headings}\nContoh,Samarang,Kab. Garut,Jl. Contoh 1,Fulan,a@example.org"))
    assert (location.place.name, location.poster.address) == ("Contoh", "Jl. Contoh 1")
    assert location.place.point == SAMARANG.point


def test_words_count_only_where_the_cells_agree(tmp_path):
    config = load_config(save_csv(tmp_path, "nama,kab,Jarak ke Kecamatan,Lokasi Peta\nA,Garut,2 km,belakang pasar"))
    assert config.warnings == ()
    assert "“Jarak ke Kecamatan”, “Lokasi Peta”" in config.remarks[0].cause


def test_a_broken_cell_that_only_tells_namesakes_apart_costs_nothing(tmp_path):
    assert slugs(save_csv(tmp_path, "nama,kab,desa\nA,Garut,#N/A")) == ["a-kabupaten-garut"]


def test_a_row_of_data_is_never_taken_for_the_headings(tmp_path):
    rows = "Masjid Satu,Kec. Samarang,Kab. Garut\nMasjid Dua,Kec. Leles,Kab. Garut"
    assert "no row of headings" in problems(save_csv(tmp_path, rows))[0].cause


def test_headings_settle_the_rest_in_either_language(tmp_path):
    save_csv(tmp_path, "Sebutan,Daerah,Catatan,\nContoh,Garut,rahasia,Jl. Contoh 1")
    line = "judul_kolom: {sebutan: nama, Daerah: regency, CATATAN: abaikan, D: alamat}"
    config = load_config(write_config(tmp_path, f"- file: masjid.csv\n  {line}"), strict=True)
    (location,) = config.locations
    assert location.place.slug == "contoh-kabupaten-garut"
    assert (location.poster.note, location.poster.address) == ("", "Jl. Contoh 1")
    assert config.remarks == ()


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("file: masjid.csv, headings: {Namaa: name}", "did you mean Nama?"),
        ("file: masjid.csv, headings: {Nama: judul}", "not something that a column can be"),
        ("name: Klaten, headings: {Nama: name}", "no `file`"),
    ],
)
def test_mistakes_in_headings(tmp_path, keys, words):
    save_csv(tmp_path, "Nama,Kab\nA,Garut")
    (problem,) = problems(write_config(tmp_path, f"- {{{keys}}}"))
    assert words in str(problem)
    assert problem.line == 1


@pytest.mark.parametrize(
    "text",
    [
        "Sebutan,Kecamatan,Kab\nA,Samarang,Garut\nB,Samarang,Garut",
        '"Apa, namanya?",Lintang,Bujur\nA,-7.2,107.8\nB,-7.21,107.8',
        "Nama Masjid,Wilayah\nA,Kab. Garut\nB,Kab. Garut",
        "Nama Masjid,Alamat\nA,Jl. Satu\nB,Jl. Dua",
        "Nama,Kab,Kabupaten\nA,Garut,Garut\nB,Garut,Garut",
        "Nama,Kab,Kode\nA,Garut,M-1\nB,Garut,M-2\nC,Garut,M-3",
        "Nama,Kab,Zona\nA,Garut,Utara\nB,Garut,Utara\nC,Garut,Selatan",
        "Nama,Lintang,Bujur\nA,107.8,-7.2\nB,107.8,-7.21",
    ],
)
def test_one_refusal_gives_lines_that_work_when_pasted(tmp_path, text):
    (problem,) = problems(save_csv(tmp_path, text))
    config = load_config(write_config(tmp_path, to_paste(problem.fix)), strict=True)
    assert [(each.place.name, each.place.regency) for each in config.locations[:2]] == [("A", "32.05"), ("B", "32.05")]


def test_a_list_without_names_is_warned_of_if_a_column_could_hold_them(tmp_path):
    (warning,) = load_config(save_csv(tmp_path, "Ketua,Sebutan,Kab\nFulan,Masjid A,Garut")).warnings
    assert "headings: {Sebutan: name}" in warning.fix
    assert load_config(save_csv(tmp_path, "No,Kab\n1,Garut\n2,Klaten")).warnings == ()


@pytest.mark.slow
def test_check_shows_what_each_column_was_taken_for():
    lines = [line.split() for line in jadwal("check", SHEETS / "name-heading.csv").err.splitlines()]
    assert ["A", "NAMA", "TEMPAT", "IBADAH", "name"] in lines
    assert ["C", "KAB/KOTA", "regency"] in lines


def test_under_a_heading_that_says_mosque_a_name_is_no_place(tmp_path):
    assert "no column says where" in problems(SHEETS / "name-is-a-district.csv")[0].cause
    assert problems(save_csv(tmp_path, "Nama Masjid,Kab\nA,Garut\nKudus,"))[0].line == 3
    assert slugs(save_csv(tmp_path, "Nama\nBaiturrahman")) == ["baiturrahman-kota-banda-aceh"]


def test_placeholder_points_give_way_to_the_rows_words_with_one_warning():
    config = load_config(SHEETS / "placeholder-point.csv")
    named = [find_place(name) for name in ("Air Joman", "Samarang, Garut", "Sapeken")]
    assert [clocks_on(location) for location in config.locations] == [clocks_on(each) for each in named]
    assert clocks_on(config.locations[2])["subuh"] == "04:02"
    (warning,) = config.warnings
    assert "3 of this kind, in rows 2, 3, 4" in str(warning)


def test_the_addresses_of_release_0_2_0_stay(tmp_path):
    assert slugs(SHEETS / "placeholder-point.csv") == [
        "masjid-contoh-air-joman-kabupaten-paser",
        "masjid-contoh-dua",
        "masjid-contoh-tiga-sapeken-kabupaten-sumenep",
    ]
    # That release passed over this heading for the kecamatan.
    assert slugs(save_csv(tmp_path, "Nama,Wilayah Kecamatan,Kab\nA,Samarang,Garut")) == ["a-kabupaten-garut"]


@pytest.mark.parametrize("point", ["-72155,1079013", "-7.2155,", "107.9,-7.2", "belum,ada"])
def test_a_point_that_cannot_be_read_gives_way_too(tmp_path, point):
    rows = f"nama,kec,kab,lat,long\nA,Samarang,Garut,{point}\nB,Leles,Garut,-7.1,107.9"
    config = load_config(save_csv(tmp_path, rows))
    assert config.locations[0].place.point == SAMARANG.point
    assert [warning.line for warning in config.warnings] == [2]


def test_a_row_with_nothing_but_0_0_is_refused(tmp_path):
    assert "0, 0" in problems(save_csv(tmp_path, "nama,lat,long\nA,0,0"))[0].cause


def test_an_unknown_kecamatan_takes_its_regencys_table():
    config = load_config(SHEETS / "unknown-district.csv")
    assert clocks_on(config.locations[0]) == clocks_on(find_place("Garut"))
    assert "“Kecamatan Baru” is not a kecamatan" in config.warnings[0].cause


def test_a_code_without_dots_is_warned_of_with_the_regency_taken():
    (warning,) = load_config(SHEETS / "undotted-code.csv").warnings
    assert "Kota Jayapura" in warning.cause


@pytest.mark.parametrize("code", ["9171", "9671", "9171010"])
def test_a_regencys_name_wins_over_a_code_without_dots(tmp_path, code):
    path = save_csv(tmp_path, f"nama_masjid,kode_kabupaten_kota,nama_kabupaten_kota\nA,{code},KOTA SORONG")
    assert load_config(path, strict=True).locations[0].place.regency == "96.71"


def test_iqamahs_are_the_clock_times_that_their_cells_show():
    clocks = clocks_on(only(SHEETS / "iqamah-as-numbers.xlsx"))
    assert [clocks[f"iqamah {name}"] for name in ("subuh", "zuhur", "isya")] == ["05:00", "12:30", "20:00"]


@pytest.mark.parametrize(
    ("value", "shown_as", "iqamah"), [(10, "0.00", "12:17"), (12.3, "General", "12:30"), (1230, r"00\:00", "12:30")]
)
def test_other_numbers_for_an_iqamah_after_a_zuhur_at_12_07(tmp_path, value, shown_as, iqamah):
    rows = [["nama", "kota", "Zuhur Iqomah"], ["A", "Bandung", value]]
    path = save_xlsx(tmp_path, rows, lambda workbook: setattr(workbook.active["C2"], "number_format", shown_as))
    assert clocks_on(only(path))["iqamah zuhur"] == iqamah


def test_durations_that_would_be_clock_times_are_warned_of():
    warnings = load_config(SHEETS / "iqamah-as-duration.csv").warnings
    assert [(warning.column, "never applies" in warning.cause) for warning in warnings] == [("C", True), ("D", True)]


def test_namesakes_are_told_apart_by_desa_and_then_by_address():
    assert load_config(SHEETS / "same-name.csv").warnings == ()
    assert slugs(SHEETS / "same-name.csv") == [
        "masjid-contoh-desa-satu-samarang-kabupaten-garut",
        "masjid-contoh-desa-dua-jl-contoh-2-samarang-kabupaten-garut",
        "masjid-contoh-desa-dua-jl-contoh-3-samarang-kabupaten-garut",
    ]


def test_then_by_an_id_and_a_slug_of_ones_own_stays(tmp_path):
    rows = "ID Masjid,nama,kab,alamat,slug\n7,A,Garut,Jl. Satu,\n8,A,Garut,Jl. Satu,a-kabupaten-garut"
    assert slugs(save_csv(tmp_path, rows)) == ["a-7-kabupaten-garut", "a-kabupaten-garut"]


def test_namesakes_with_and_without_a_placeholder_point_get_no_address_twice(tmp_path):
    rows = [["A", "Garut", street, *point] for street in "xy" for point in ((None, None), (-1.8015, 116.1475))]
    numbered = [[number, *row] for number, row in enumerate(rows, 11)]
    assert len(set(slugs(save_csv(tmp_path, as_csv([["id", "nama", "kab", "alamat", "lat", "lon"], *numbered]))))) == 4


@pytest.mark.parametrize("details", [("Satu", "Satu"), ("Satu", "")])
def test_a_namesake_that_nothing_tells_apart_is_refused(tmp_path, details):
    (problem,) = problems(save_csv(tmp_path, "nama,kab,desa\nA,Garut,{}\nA,Garut,{}".format(*details)))
    assert problem.line == 3
    assert "row 2" in problem.cause


ROWS = st.tuples(st.sampled_from(["A", "Masjid " * 7]), st.sampled_from(["", "Satu", "Dua"]), st.sampled_from("xy"))


@settings(max_examples=30)
@given(st.lists(ROWS, min_size=1, max_size=6), st.integers())
def test_no_order_of_the_rows_gives_a_mosque_anothers_address(tmp_path, rows, seed):
    def by_id(some):
        path = save_csv(tmp_path, as_csv([["nama", "desa", "alamat", "id", "kab"], *some]))
        return dict(zip((row[3] for row in some), slugs(path), strict=True))

    numbered = [[*row, f"m{number}", "Garut"] for number, row in enumerate(rows)]
    addresses = by_id(numbered)
    assert addresses == by_id(random.Random(seed).sample(numbered, len(numbered)))
    assert len(set(addresses.values())) == len(rows)
    assert max(map(len, addresses.values())) <= 60


def test_a_published_mosque_that_gains_a_namesake_is_told_how_to_keep_its_address(tmp_path):
    save_csv(tmp_path, "nama,kab,desa\nA,Garut,Satu")
    build(tmp_path, "- file: masjid.csv", "--only", "data")
    save_csv(tmp_path, "nama,kab,desa\nA,Garut,Dua\nA,Garut,Satu")
    result = try_build(tmp_path, "- file: masjid.csv", "--only", "data", "--strict")
    assert result.status == 2
    assert "a-kabupaten-garut is no longer made" in result.err
    save_csv(tmp_path, "nama,kab,desa,slug\nA,Garut,Dua,\nA,Garut,Satu,a-kabupaten-garut")
    assert try_build(tmp_path, "- file: masjid.csv", "--only", "data", "--strict").status == 0


def test_warnings_of_one_kind_come_once_and_the_last_line_counts_them(tmp_path):
    save_csv(tmp_path, as_csv([["nama", "kab", "lat", "long"], *([f"M{n}", "Garut", 0, 0] for n in range(12))]))
    printed = try_build(tmp_path, "- file: masjid.csv", "--only", "data").err
    assert printed.count("Warning:") == 1
    assert "12 of this kind, in rows 2, 3, 4" in printed
    assert printed.splitlines()[-1] == "Read the 12 warnings above."


@pytest.mark.slow
def test_check_does_not_end_as_if_all_were_well():
    assert jadwal("check", SHEETS / "unknown-district.csv").err.splitlines()[-1] == "No mistakes, but 1 warning."


def test_mistakes_with_one_fix_come_once_and_others_each_in_full(tmp_path):
    rows = [["nama", "kab"], ["A", "Garutt"], ["B", "Klatenn"], *([f"M{n}", ""] for n in range(30))]
    printed = jadwal("check", save_csv(tmp_path, as_csv(rows))).err
    assert printed.count("Error:") == 3
    assert printed.splitlines()[-1] == "32 to correct in all."
