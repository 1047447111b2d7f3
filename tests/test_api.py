import ast
from datetime import date, datetime

import pytest

import jadwal_gen
from jadwal_gen import InputError, compute_schedule, find_place
from tests.support import ROOT, days

LAYERS = [
    {"version", "messages", "template_files"},
    {"errors"},
    {"days", "times"},
    {"zones", "sky"},
    {"hisab", "hijri", "places"},
    {"keys", "timetable"},
    {"model"},
    {"iqamah"},
    {"schedule"},
    {"config", "page_text"},
    {"render"},
    {"publish"},
    {"api", "cli"},
    {"__init__", "__main__"},
]


def test_the_public_names():
    assert set(jadwal_gen.__all__) == {
        *("BuildResult", "Config", "Day", "HijriDate", "Location", "Place", "Problem"),
        "InputError",
        "JadwalError",
        "__version__",
        "build_site",
        "compute_schedule",
        "find_place",
        "load_config",
    }


def test_a_schedule_is_the_commands():
    place = find_place("Reykjavik", latitude=64.1466, longitude=-21.9426)
    week = compute_schedule(place, datetime(2027, 6, 20, 9), date(2027, 6, 26), method="mwl", calendar="mabims")
    printed = days(
        "--latitude",
        64.1466,
        "--longitude",
        -21.9426,
        "--method",
        "mwl",
        "--calendar",
        "mabims",
        "--from",
        "2027-06-26",
    )[0]
    assert len(week) == 7
    assert week[-2:] == list(week)[5:]
    assert place.place.timezone == "Atlantic/Reykjavik"
    assert {name: time.isoformat(timespec="minutes") for name, time in week[-1].times.items()} == printed["times"]
    assert str(week[-1].hijri) == printed["hijri"]
    assert list(week[-1].estimated) == printed["estimated"]


def test_doubts_warn_and_mistakes_raise():
    with pytest.warns(UserWarning, match="Kabupaten Semarang"):
        find_place("Semarang")
    with pytest.raises(InputError, match="swapped"):
        find_place("A", latitude=110, longitude=-7)


def test_imports_point_one_way():
    level = {part: index for index, layer in enumerate(LAYERS) for part in layer}
    for path in (ROOT / "jadwal_gen").rglob("*.py"):
        parts = path.relative_to(ROOT / "jadwal_gen").with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                imported = node.module.partition(".")[0]
                assert level[imported] < level[parts[0]], f"{path} imports {imported}"
