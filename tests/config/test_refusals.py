"""A mistake exits 2 with its file, line, cause and fix, and nothing is written."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jadwal_gen import InputError, load_config
from tests.support import ROOT, declared_keys, jadwal, try_build, write_config

INPUTS = Path(__file__).parent / "inputs"
MOSQUE = "- name: A\n  lat: -7\n  lon: 110\n"
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("name", "named"),
    [
        ("ambiguous", ["line 3", "Kota Banjar", "Kabupaten Banjar"]),
        ("missing-dash", ["line 6", "`name` is given twice", "dash"]),
        ("month-length", ["line 5", "Ramadan 1448 28 days"]),
        ("several", ["line 3", "did you mean Kota Surabaya", "line 5", "swapped", "line 8", "did you mean elevation"]),
    ],
)
def test_the_refused_examples(tmp_path, name, named):
    result = jadwal("build", INPUTS / f"refused-{name}.yaml", "--out", tmp_path / "site")
    assert result.status == 2
    assert result.out == ""
    assert list(tmp_path.iterdir()) == []
    assert [text for text in [f"refused-{name}.yaml", *named] if text not in result.err] == []


@pytest.mark.parametrize(
    ("text", "line", "named"),
    [
        ("", 1, "no locations"),
        ("site: {title: A}", 1, "no `locations:`"),
        ("- Klaten\n- kabupaten klaten", 2, "same slug"),
        (MOSQUE + "  slug: ../up", 4, "cannot be a slug"),
        (MOSQUE + "  slug: assets", 4, "reserved"),
        ("- {name: Provinsi, lat: -7, lon: 110}", 1, "reserved"),
        ("- {name: مسجد, lat: -7, lon: 110}", 1, "slug:"),
        (MOSQUE + "  latitude: -8", 4, "given twice"),
        (MOSQUE + "  elevation: 1.200", 4, "1200"),
        (MOSQUE + "  elevation:", 4, "no value"),
        (MOSQUE + "  timezone: Asia/Jakata", 4, "Asia/Jakarta"),
        (MOSQUE + "  adjust: {magrib: 90}", 4, "out of order"),
        (MOSQUE + "  adjust: {magrib: 1.5}", 4, "whole"),
        (MOSQUE + "  method: {subuh: 0.5}", 4, "out of order"),
        (MOSQUE + "  method: kemenang", 4, "did you mean kemenag"),
        (MOSQUE + "  code: 33.10", 4, "both"),
        (MOSQUE + "  design: hemat", 4, "under `poster:`"),
        (MOSQUE + "  poster: {logo: none.png}", 4, "no file"),
        (MOSQUE + "  poster: {logo: locations.yaml}", 4, "not a PNG"),
        (MOSQUE + "  poster:\n    note: *Marhaban* ya", 5, "quotes"),
        (MOSQUE + "  poster:\n    note: Info: 0812", 5, "quotes"),
        (MOSQUE + '  poster:\n    logo: "C:\\Users\\a.png"', 5, "single quotes"),
        (MOSQUE + '  poster: {note: "a\\0b"}', 4, "control character"),
        (MOSQUE + "  poster:\n    note: &lain lain", 5, "quotes"),
        ("- name: A\n  lat: -7", 2, "no longitude"),
        ("- name: A\n  coordinates: -6,98", 2, "not a pair"),
        ("- {name: A, lat: -6,985, lon: 110}", 1, "decimals with a point"),
        ("- name: Kota Semarang\n  code: 33.10", 2, "dash is missing"),
        ("- name: A\n\t\t\tlat: -7\n  lon: 110", 2, "tab"),
        ("- Klaten\n  elevation: 2", 2, "`- name:`"),
        ("locations:\n  -Klaten", 2, "space"),
        ("- !!python/name:os.system x", 1, "tag"),
        ("- Klaten\n---\n- Solo", 3, "second document"),
        ("locations: [Klaten]\nlocations: [Solo]", 2, "given twice"),
        ("locations: [Klaten]\nsite: {years: 2020-2030}", 2, "limit of 10"),
        ("locations: [Klaten]\nsite: {years: [1899]}", 2, "1900 to 2100"),
        ("locations: [Klaten]\nsite: {url: 'javascript:alert(1)'}", 2, "https://"),
        ("locations: [Klaten]\nmonth_starts:\n  1448-09: 2027-02-08", 3, "names no calendar"),
        ("locations: [Klaten]\nmonth_starts:\n  mabims:\n    1448-09: 2/8/2027", 4, "day comes first"),
        ("locations: [Klaten]\nmonth_starts:\n  mabims:\n    1447-09: 2026-02-18", 4, "also set 1447-10"),
        ("- Klaten\n" * 20_001, 1, "20,000"),
        ("[" * 100_000, 1, "nested"),
        (LAUGHS, 7, "aliases"),
        ("- &a [*a]", 1, "alias"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_mistakes(tmp_path, text, line, named):
    result = try_build(tmp_path, text)
    assert result.status == 2
    assert not (tmp_path / "site").exists()
    assert f"locations.yaml, line {line}:" in result.err
    assert named in result.err
    assert "Fix: " in result.err


@pytest.mark.parametrize(("note", "code_page"), [("رمضان كريم", "cp1256"), ("斋月快乐", "gbk"), ("ラマダン", "cp932")])
def test_another_code_page_is_not_read_as_windows_1252(tmp_path, note, code_page):
    (tmp_path / "a.yaml").write_bytes(f"locations: [Klaten]\nposter: {{note: {note} }}".encode(code_page))
    with pytest.raises(InputError, match=r"line 2: .*\n.*UTF-8"):
        load_config(tmp_path / "a.yaml")


def test_size_limits(tmp_path):
    assert "5 MB" in try_build(tmp_path, "- Klaten\n" + "#" * 5 * 2**20).err
    (tmp_path / "big.png").write_bytes(bytes(10 * 2**20 + 1))
    assert "10 MB" in try_build(tmp_path, "poster: {logo: big.png}\nlocations: [Klaten]").err


def test_a_missing_file_and_a_binary_one(tmp_path):
    (tmp_path / "locations.yaml.txt").touch()
    assert "remove the .txt" in jadwal("check", tmp_path / "locations.yaml").err
    (tmp_path / "word.yaml").write_bytes(b"PK\x03\x04" + bytes(range(256)))
    assert jadwal("check", tmp_path / "word.yaml").status == 2


def loads_or_is_refused(path):
    """Any other exception fails the test, and so does a refusal that doesn't say where or what to do."""
    try:
        return bool(load_config(path).locations)
    except InputError as error:
        return all(problem.file and problem.fix for problem in error.problems)


WORDS = st.sampled_from([*(key.name for key in declared_keys()), "mabims", "1448-09", "<<"])
SCALARS = st.sampled_from(
    [
        "Klaten",
        "all",
        "-7",
        "110",
        "90",
        "0",
        "²",
        "٣",
        "9" * 400,
        "2027-02-08",
        "mwl",
        "~",
        "''",
        "1e999",
        "4°30'",
        "/",
        "http://[",
        "3 m",
    ]
) | st.text(max_size=6)
NODES = st.recursive(
    SCALARS,
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]")
        | st.dictionaries(WORDS, inner, max_size=4).map(
            lambda pairs: f"{{{', '.join(f'{k}: {v}' for k, v in pairs.items())}}}"
        )
    ),
    max_leaves=8,
)


@pytest.mark.slow
@settings(max_examples=600)
@given(
    key=WORDS,
    node=NODES,
    where=st.sampled_from(["", "site:\n ", "poster:\n ", "method:\n ", "month_starts:\n mabims:\n  ", "  "]),
)
def test_no_structure_gives_a_traceback(tmp_path, key, node, where):
    assert loads_or_is_refused(write_config(tmp_path, f"locations:\n{MOSQUE}{where}{key}: {node}"))


@pytest.mark.slow
@settings(max_examples=400)
@given(
    edits=st.lists(
        st.tuples(
            st.integers(0, 1400),
            st.integers(0, 9),
            st.binary(max_size=2) | st.sampled_from([*map(str.encode, ":-#'\"{[\t\n&*!|>%?")]),
        ),
        max_size=4,
    )
)
def test_no_slip_of_the_hand_gives_a_traceback(tmp_path, edits):
    data = (ROOT / "locations.yaml").read_bytes()
    for start, length, typed in edits:
        data = data[:start] + typed + data[start + length :]
    (tmp_path / "edited.yaml").write_bytes(data)
    assert loads_or_is_refused(tmp_path / "edited.yaml")
