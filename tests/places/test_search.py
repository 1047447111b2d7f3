"""Finding a place in Indonesia by what people call it."""

import re

import pytest

from jadwal_gen import InputError, load_config
from jadwal_gen.hisab.qibla import qibla_degrees
from jadwal_gen.places.built_in import built_in_places, former_and_short_names, other_names, provinces
from jadwal_gen.places.districts import district_names, districts_of
from jadwal_gen.places.search import find_place, places_in_province
from tests.places.reading import INPUTS
from tests.support import as_json, jadwal, ok


def refusal_of(text):
    with pytest.raises(InputError) as refusal:
        find_place(text)
    return str(refusal.value)


def all_districts():
    return [place for code in built_in_places() for place in districts_of(code)]


def test_a_regency_by_its_official_name_gives_no_warning():
    assert [place.name for place in built_in_places().values() if find_place(place.name) != (place, None)] == []


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("KAB. KLATEN", "33.10"),
        ("kab.semarang", "33.22"),
        ("Purwokerto", "33.02"),
        ("Jakarta", "31.71"),
        ("Kota Jakarta Selatan", "31.74"),
        ("Kota Solo", "33.72"),
        ("jogja", "34.71"),
        ("Palangka Raya", "62.71"),
        ("Kota Baru", "63.02"),
        ("Kepulauan Siau Tagulandang Biaro", "71.09"),
        # A kecamatan elsewhere has these names too, but is hardly meant.
        ("Padang", "13.71"),
        ("Jombang", "35.17"),
        ("Banyumas", "33.02"),
        # Former names and abbreviations.
        ("Toba Samosir", "12.12"),
        ("Maluku Tenggara Barat", "81.03"),
        ("Kabupaten Pontianak", "61.02"),
        ("Pontianak", "61.71"),
        ("Kab. Mamuju Utara", "76.01"),
        ("Kab. Selayar", "73.01"),
        ("Tapsel", "12.03"),
        ("KBB", "32.17"),
        ("Kab. 50 Kota", "13.07"),
        # With a province.
        ("Banjar, Jawa Barat", "32.79"),
        ("Banjar, Kalsel", "63.03"),
        ("Kab. Bandung, Prov. Jawa Barat, Indonesia", "32.04"),
        ("Bantul, Yogyakarta", "34.02"),
        ("Mura, Kalteng", "62.12"),
        ("Purwokerto, Banyumas", "33.02"),
        # Kecamatan.
        ("Ciputat", "36.74.04"),
        ("Lembang, Bandung Barat", "32.17.01"),
        ("Lembang (KBB)", "32.17.01"),
        ("Kec. Lembang Kab. Bandung Barat", "32.17.01"),
        ("Lembang, Sulawesi Selatan", "73.15.07"),
        ("Kec. Cianjur", "32.03.01"),
        ("Cianjur, Cianjur", "32.03.01"),
        ("Depok, Yogyakarta", "34.04.07"),
        ("Kapanewon Depok, Sleman, DIY", "34.04.07"),
        ("32.17.01", "32.17.01"),
        ("321701", "32.17.01"),
        ("32.17.01.2001", "32.17.01"),
    ],
)
def test_other_spellings(text, code):
    place, warning = find_place(text)
    assert place.code == code
    assert warning is None


def test_every_former_and_short_name_gives_its_regency_or_offers_it():
    for code, regency in built_in_places().items():
        for name in former_and_short_names(regency):
            try:
                assert find_place(name).place == regency, name
            except InputError as error:
                assert f"code {code})" in str(error), name


def test_the_site_can_search_by_former_and_short_names():
    assert other_names(built_in_places()["12.12"]) == ["Balige", "Toba Samosir", "Tobasa"]


def test_there_are_38_provinces_and_7285_kecamatan_each_with_a_slug_of_its_own():
    assert len(provinces()) == 38
    assert sum(map(len, district_names().values())) == 7285
    assert len({place.slug for place in [*all_districts(), *built_in_places().values()]}) == 7285 + 514


def test_every_kecamatan_is_found_as_a_message_offers_it():
    for place in all_districts():
        assert find_place(place.code).place == place
        assert find_place(f"{place.district}, {built_in_places()[place.regency].short_name}").place == place


@pytest.mark.parametrize(("text", "city"), [("Malang", "Kota Malang"), ("Bandung, Jawa Barat", "Kota Bandung")])
def test_a_name_shared_with_the_regency_around_it_means_the_city(text, city):
    place, warning = find_place(text)
    assert place.name == city
    assert city.replace("Kota", "Kabupaten") in warning.cause


def test_a_regencys_name_that_a_kecamatan_elsewhere_shares_is_warned_of():
    config = load_config(INPUTS / "district-names.yaml")
    assert [location.place.code for location in config.locations] == ["93.02", "63.06", "12.22", "94.05"]
    namesakes = ["Bangkalan", "Temanggung", "Kota Tangerang", "Cisarua"]
    for warning, namesake in zip(config.warnings, namesakes, strict=True):
        assert namesake in warning.fix


def test_of_the_former_and_short_names_only_the_shared_one_is_refused():
    with pytest.raises(InputError) as refusal:
        load_config(INPUTS / "former-and-short-names.yaml")
    (problem,) = refusal.value.problems
    assert re.findall(r"code ([\d.]+)", problem.fix) == ["32.17.01", "73.15.07"]


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("Banjar", ["Kota Banjar", "Kabupaten Banjar"]),
        ("Martapura", ["Kabupaten Banjar", "Ogan Komering Ulu Timur"]),
        ("Palas", ["Kabupaten Padang Lawas", "Palas, Kabupaten Lampung Selatan"]),
        ("Bungo Tebo", ["Kabupaten Bungo", "Kabupaten Tebo"]),
        ("Surabya", ["did you mean Kota Surabaya"]),
        ("Kalten", ["did you mean Kabupaten Klaten"]),
        ("Kota Klaten", ["did you mean Kabupaten Klaten"]),
        ("Ciputat, Bogor", ["did you mean Ciputat, Kota Tangerang Selatan"]),
        ("Lembng, Bandung Barat", ["did you mean Lembang, Kabupaten Bandung Barat"]),
        ("Klaten, Bali", ["did you mean Kabupaten Klaten (Jawa Tengah"]),
        ("33.1", ["Klaten", "Cilacap"]),
        ("3217010", ["BPS"]),
        ("Jawa Barat", ["province: Jawa Barat"]),
        ("Kepulauan Riau", ["province: Kepulauan Riau"]),
        ("", ["jadwal places"]),
    ],
)
def test_refusals_give_the_choices(text, named):
    refusal = refusal_of(text)
    assert [name for name in named if name not in refusal] == []


@pytest.mark.parametrize(
    "text", ["Aceh Barat Laut", "Maluku Tenggara Timur", "Lampung Tenggara", "Tapbar", "Al-Ikhlas"]
)
def test_a_name_that_is_no_misspelling_gets_no_suggestion(text):
    assert "did you mean" not in refusal_of(text)


@pytest.mark.parametrize(
    ("text", "count"), [("all", 514), ("bali", 9), ("Provinsi Jawa Tengah", 35), ("DIY", 5), ("31", 6)]
)
def test_provinces(text, count):
    assert len(places_in_province(text)) == count


@pytest.mark.parametrize(
    ("code", "short_name"), [("31.71", "Jakarta Pusat"), ("31.01", "Kepulauan Seribu"), ("32.73", "Kota Bandung")]
)
def test_short_names(code, short_name):
    assert built_in_places()[code].short_name == short_name


def test_a_name_of_the_users_own_is_not_shortened():
    assert built_in_places()["31.71"].labelled("Kantor Kota Administrasi").short_name == "Kantor Kota Administrasi"


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("bandung", ["32.04", "32.17", "32.73", "35.04.17", "36.04.34"]),
        ("surabya", ["35.78"]),
        ("tapsel", ["12.03"]),
        ("lembang, pinrang", ["73.15.07"]),
        ("kec. lembang", ["32.17.01", "73.15.07"]),
        ("ciputat", ["36.74.04"]),
        ("selangor", ["SGR01", "SGR02", "SGR03"]),
    ],
)
def test_the_places_command(text, codes):
    assert [line.split()[0] for line in ok("places", text).splitlines()[1:]] == codes


def test_the_places_command_lists_kecamatan_that_a_regencys_name_would_hide():
    assert "32.17.01" in ok("places", "lembang")  # and not only Palembang


def test_the_places_command_lists_all_regencies_or_the_kecamatan_of_some():
    assert len(ok("places").splitlines()) == 1 + 514
    assert len(ok("places", "Kota Cimahi", "--districts").splitlines()) == 1 + 1 + 3


@pytest.mark.parametrize("text", ["zzzzzz", "مسجد", "?"])
def test_the_places_command_lists_nothing_for_what_matches_nothing(text):
    assert jadwal("places", text).status == 2


@pytest.mark.parametrize(
    ("words", "codes"),
    [
        ("Kota Bandung", ["32.73"]),
        ("Jakarta Selatan", ["31.74"]),
        ("Lembang, Bandung Barat", ["32.17.01"]),
        ("Klaten Solo", ["33.10", "33.72"]),
        ("Ciputat Tangsel", ["36.74.04", "36.74"]),
    ],
)
def test_names_without_quotes(words, codes):
    assert [each["place"]["code"] for each in as_json("times", *words.split(), "--from", "2027-02-08")] == codes


def test_qibla_on_the_kaabas_meridian_and_from_java():
    assert qibla_degrees(0, 39.8262) == pytest.approx(0)
    assert qibla_degrees(50, 39.8262) == pytest.approx(180)
    assert qibla_degrees(-6.2, 106.8) == pytest.approx(295.2, abs=0.1)
