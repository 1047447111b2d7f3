import re
import signal
import subprocess
import sys
import time
from math import acos, cos, degrees, radians, sin
from urllib.request import ProxyHandler, build_opener
from xml.etree import ElementTree

import pytest
import yaml

from jadwal_gen.hisab.method import built_in_methods
from tests.support import COMMAND, TIMES, as_json, clocks, days, jadwal, ok, write_config

WITHOUT_PANGO = """
import sys, cffi
def missing(self, name, *flags):
    raise OSError(f"cannot load library {name!r}")
cffi.FFI.dlopen = missing
from jadwal_gen.cli import main
main()
"""


def test_times_in_each_format():
    arguments = ("times", "Kota Bandung", "33.10", "--from", "1 Januari 2024", "--to", "2024-01-02")
    bandung, klaten = as_json(*arguments)
    assert (bandung["place"]["slug"], klaten["place"]["slug"], len(klaten["days"])) == (
        "kota-bandung",
        "kabupaten-klaten",
        2,
    )
    assert (bandung["days"][0]["hijri"], bandung["days"][0]["times"]["subuh"]) == (
        "1445-06-19",
        "2024-01-01T04:14+07:00",
    )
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
        "hijri --year 1510 --calendar umm-al-qura",
        "poster Solo Klaten",
        "compare Solo --chart a.png",
        "sun --date 1800-01-01",
        "serve none.yaml",
        "nothing",
    ],
)
def test_a_mistake_exits_2(arguments):
    result = jadwal(*arguments.split())
    assert (result.status, result.out, "Error" in result.err) == (2, "", True)


def sexagesimal(text):
    whole, minutes, seconds = map(float, re.findall(r"[\d.]+", text)[:3])
    return (whole + minutes / 60 + seconds / 3600) * (-1 if text.startswith("−") else 1)


@pytest.mark.parametrize("method", built_in_methods())
def test_a_student_can_follow_the_worksheet(method):

    where = ("Kota Bandung", "--method", method)
    _, given, *groups = ok("explain", *where, "--date", "2027-02-08").split("\n\n")
    given, *groups = (
        dict(re.split(r"  +", line.strip(), maxsplit=1) for line in g.splitlines()[1:]) for g in [given, *groups]
    )
    assert [group["Published"] for group in groups] == clocks(days(*where, "--from", "2027-02-08")[0])
    raw = days(*where, "--from", "2027-02-08", "--raw")[0]["times"]
    phi = radians(sexagesimal(given["Latitude (φ)"]))
    for index, group in enumerate(groups):
        if "Altitude (h)" in group:
            delta, h = (radians(sexagesimal(group[key])) for key in ("Declination (δ)", "Altitude (h)"))
            t = degrees(acos((sin(h) - sin(phi) * sin(delta)) / (cos(phi) * cos(delta))))
            hours = 12 - sexagesimal(group["Equation of time (e)"]) + (t if index > 4 else -t) / 15
            hours += sexagesimal(given["Zone correction (KWD)"])
            assert sexagesimal(group["Hour angle (t)"]) == pytest.approx(t, abs=0.03 / 3600)
            assert sexagesimal(group["Raw time"]) == pytest.approx(hours, abs=0.02 / 3600)
            assert sexagesimal(raw[TIMES[index]][11:]) == pytest.approx(hours, abs=0.02 / 3600)


def test_explain_says_when_a_rule_supplied_the_time():
    text = ok("explain", "--latitude", 69.65, "--longitude", 18.96, "--date", "2026-06-21")
    assert all(words in text for words in ("Nearest normal latitude", "|cos t| > 1", "estimated by"))


def test_compare_a_day(tmp_path):
    config = write_config(tmp_path, "[{name: Klaten, adjust: {subuh: 3}}]")
    records = as_json("compare", "--config", config, "--methods", "kemenag,own", "--from", "2027-01-01")
    assert [record["max_difference"] for record in records if record["label"] == "own"] == [3, 3, 0, 0, 0, 0, 0, 0]
    assert len(ok("compare", "Klaten").splitlines()) == 2 + 8


def test_compare_places_over_a_year(tmp_path):
    year = ("--from", "2027-01-01", "--to", "2027-12-31")
    records = as_json("compare", "Klaten", "Sabang", *year, "--chart", tmp_path / "chart.svg")
    magribs = [[sexagesimal(f"{clocks(day)[6]}:00") for day in days(name, *year)] for name in ("Klaten", "Sabang")]
    differences = [round((sabang - klaten) * 60) for klaten, sabang in zip(*magribs, strict=True)]
    assert (records[14]["min_difference"], records[14]["max_difference"]) == (min(differences), max(differences))
    assert len(ElementTree.parse(tmp_path / "chart.svg").findall(".//{*}polyline")) == 16


def test_methods_lists_all_twenty():
    text = ok("methods")
    assert len(re.findall(r"^\S+: ", text, re.MULTILINE)) == text.count("  Source ") == text.count("  Checked ") == 20


def test_init_then_check(tmp_path):
    ok("init", tmp_path / "new")
    config = tmp_path / "new/locations.yaml"
    assert "kota-semarang" in ok("check", config, "--strict")
    assert (config.parent / re.search(r"\$schema=(\S+)", config.read_text("utf-8"))[1]).is_file()
    workflow = (tmp_path / "new/.github/workflows/publish.yml").read_text("utf-8")
    assert {"push", "schedule"} <= yaml.load(workflow, yaml.BaseLoader)["on"].keys()
    assert not re.search(r"pip install\s+.?jadwal|INSTALLED_FROM", workflow)

    # Every setting that it shows switched off works when switched on.
    _, _, body = config.read_text("utf-8").partition("\n\n")
    config.write_text(re.sub(r"^( *)# (?=[ a-z\d-])(?!logo)", r"\1", body, flags=re.MULTILINE), encoding="utf-8")
    assert "masjid-al-ikhlas" in ok("check", config)
    edited = config.read_bytes()
    assert (jadwal("init", tmp_path / "new").status, config.read_bytes()) == (2, edited)


def test_init_points_the_workflow_at_its_own_public_source(tmp_path, monkeypatch):
    class Installed:
        def read_text(self, name):
            return '{"url": "https://me:secret@example.org/jadwal.git", "vcs_info": {"vcs": "git", "commit_id": "abc"}}'

    monkeypatch.setattr("jadwal_gen.cli.init.distribution", lambda name: Installed())
    ok("init", tmp_path)
    assert "'git+https://example.org/jadwal.git@abc'" in (tmp_path / ".github/workflows/publish.yml").read_text("utf-8")


def test_check_finds_what_only_rendering_shows(tmp_path):
    result = jadwal("check", write_config(tmp_path, f"- Solo\n- {{name: Klaten, poster: {{note: {'x' * 4900}}}}}"))
    assert (result.status, "line 2" in result.err, "does not fit" in result.err) == (2, True, True)


def test_without_pango(tmp_path):
    write_config(tmp_path, "[Klaten]")

    def run(*arguments):
        return subprocess.run(
            [sys.executable, "-c", WITHOUT_PANGO, *arguments], cwd=tmp_path, capture_output=True, text=True
        )

    failed = run("build")
    assert (failed.returncode, failed.stdout, (tmp_path / "site").exists()) == (1, "", False)
    assert all(words in failed.stderr for words in ("apt install", "brew install", "Windows", "--only html,ics,data"))
    assert [run(*arguments).returncode for arguments in (["build", "--only", "html,ics,data"], ["check"])] == [0, 0]


@pytest.mark.skipif(sys.platform == "win32", reason="it sends Ctrl-C as a POSIX signal")
def test_serve_survives_a_broken_edit(tmp_path):
    config = write_config(tmp_path, "[Klaten]")
    with subprocess.Popen(
        [*COMMAND, "serve", "--port", "0"], cwd=tmp_path, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]

            def page_with(words):
                for _ in range(600):
                    with build_opener(ProxyHandler({})).open(address) as response:
                        if words in (page := response.read().decode()):
                            return page
                    time.sleep(0.1)
                pytest.fail(f"never saw {words}")

            config.write_text("[Surabya]")
            assert "Kabupaten Klaten" in page_with("did you mean Kota Surabaya")
            config.write_text("[Kota Surabaya]")
            page_with("Jadwal salat Kota Surabaya")
        finally:
            server.send_signal(signal.SIGINT)
    assert (server.returncode, list(tmp_path.iterdir())) == (0, [config])
