import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tests.support import as_json, clocks, days, jadwal, ok, seconds, write_config


def test_times_in_each_format():
    arguments = ("times", "Kota Bandung", "33.10", "--from", "1 Januari 2024", "--to", "2024-01-02")
    bandung, klaten = as_json(*arguments)
    assert bandung["place"]["slug"] == "kota-bandung"
    assert klaten["place"]["slug"] == "kabupaten-klaten"
    assert len(klaten["days"]) == 2
    assert bandung["days"][0]["hijri"] == "1445-06-19"
    assert bandung["days"][0]["times"]["subuh"] == "2024-01-01T04:14+07:00"
    assert ok(*arguments, "--format", "csv").splitlines()[4].split(",")[3:11] == clocks(klaten["days"][1])
    assert ok(*arguments).splitlines()[2].split()[2:] == clocks(bandung["days"][0])
    assert re.search(
        r",04:11:\d\d\.\d{3},.*,,11:52:\d\d\.\d{3},", ok(*arguments, "--format", "csv", "--raw", "--detail")
    )


def test_times_loads_no_heavy_library():
    script = "import sys; from jadwal_gen.cli import run; run(['times', 'Solo']); print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").split())
    assert "Surakarta" in loaded
    assert not loaded & {"weasyprint", "jinja2", "icalendar", "tzfpy", "rich", "PIL", "fontTools"}


def test_where_from_a_config(tmp_path):
    config = write_config(tmp_path, "[Klaten, {name: Masjid Raya, lat: -7, lon: 110, calendar: mabims}]")
    chosen = as_json("times", "--config", config, "masjid raya", "3310", "--method", "muhammadiyah")
    assert [(each["place"]["slug"], each["calendar"]) for each in chosen] == [
        ("masjid-raya", "mabims"),
        ("kabupaten-klaten", "muhammadiyah"),
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        "times",
        "times Atlantis",
        "times Solo --method none",
        "times Solo --from 2027-02-30",
        "times --latitude 95 --longitude 200",
        "times --latitude -7",
        "times Solo --elevation 5",
        "times --config none.yaml",
        "build --only pdf,doc",
        "build --jobs 0",
        "hijri --year 2027",
        "hijri --year 1525 --calendar umm-al-qura",
        "poster Solo Klaten --out both.png",
        "compare Solo --chart a.png",
        "sun --date 1800-01-01",
        "serve none.yaml",
        "nothing",
    ],
)
def test_a_mistake_exits_2(arguments):
    result = jadwal(*arguments.split())
    assert result.status == 2
    assert result.out == ""
    assert "Error" in result.err


def test_compare_a_day(tmp_path):
    config = write_config(tmp_path, "[{name: Klaten, adjust: {subuh: 3}}]")
    records = as_json("compare", "--config", config, "--methods", "kemenag,own", "--from", "2027-01-01")
    assert [record["max_difference"] for record in records if record["label"] == "own"] == [3, 3, 0, 0, 0, 0, 0, 0]
    assert len(ok("compare", "Klaten").splitlines()) == 2 + 8


def test_compare_places_over_a_year(tmp_path):
    year = ("--from", "2027-01-01", "--to", "2027-12-31")
    records = as_json("compare", "Klaten", "Sabang", *year, "--chart", tmp_path / "chart.svg")
    magribs = [[seconds(day["times"]["magrib"]) for day in days(name, *year)] for name in ("Klaten", "Sabang")]
    differences = [(sabang - klaten) / 60 for klaten, sabang in zip(*magribs, strict=True)]
    assert records[14]["min_difference"] == min(differences)
    assert records[14]["max_difference"] == max(differences)
    assert len(ElementTree.parse(tmp_path / "chart.svg").findall(".//{*}polyline")) == 16
