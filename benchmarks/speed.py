"""Time Jadwal against the plain script and release 0.2.0, on Linux or macOS.

python -m benchmarks.speed [country] [computing] [commands] [mosques] [posters] [calendars] [spreadsheets] [scale]
"""

import compileall
import csv
import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import openpyxl
from PIL import Image, ImageDraw

from jadwal_gen.places.built_in import built_in_places
from jadwal_gen.places.districts import districts_of

from . import plain_script

PLACES = list(built_in_places().values())
SAMPLE = PLACES[::43]
ROOT = Path(__file__).resolve().parent.parent
RELEASE = "aa839d9"  # 0.2.0
MOSQUES, FORMAT_PLACES, IMAM_MOSQUES, ROWS = 200, 100, 40, 20_000
SYLLABLES = ("Abu", "Din", "Fah", "Hamd", "Mah", "Nur", "Rahm", "Syam", "Wan", "Zul")
TODAY = "2026-12-18"
SITE = "site: {url: 'https://example.org/jadwal'}\n"  # as real sites have: it adds four QR codes a place
# Run in a new process, so that the Sun's grid and the Hijri months are computed inside the timing.
COMPUTE_A_YEAR = """
import time
from datetime import date
from jadwal_gen import compute_schedule, find_place, schedule
from jadwal_gen.places.built_in import built_in_places
locations = [find_place(code) for code in built_in_places()]
started = time.perf_counter()
schedules = [compute_schedule(location, date(2027, 1, 1), date(2027, 12, 31)) for location in locations]
print(time.perf_counter() - started)
"""
LOAD_A_CONFIG = """
import sys, time
started = time.perf_counter()
from jadwal_gen import load_config
load_config(sys.argv[1])
print(time.perf_counter() - started)
"""
HIJRI_YEAR = """
import sys, time
from jadwal_gen.hijri.calendar import Calendar, HijriMonth
started = time.perf_counter()
months = [Calendar(sys.argv[1]).month(HijriMonth(1448, month)) for month in range(1, 13)]
print(time.perf_counter() - started)
"""


class Cost(NamedTuple):
    seconds: float
    cpu: float  # seconds, in all its processes
    memory: float  # MB, in the largest


def jadwal(*arguments, checkout=ROOT):
    started = time.perf_counter()
    command = [sys.executable, "-m", "jadwal_gen", *map(str, arguments)]
    process = subprocess.Popen(command, cwd=checkout, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    memory = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, memory)


def median_of_script(script, *arguments, runs=5):
    printed = [subprocess.check_output([sys.executable, "-c", script, *arguments]) for _ in range(runs)]
    return statistics.median(map(float, printed))


def seconds_a_place(work):
    work(PLACES[1])  # warm
    started = time.perf_counter()
    for place in SAMPLE:
        work(place)
    return (time.perf_counter() - started) / len(SAMPLE)


def files_of(out):
    return {path: path.stat() for path in out.rglob("*") if path.is_file()}


def megabytes(files):
    return sum(stat.st_size for stat in files.values()) / 1e6


def touched(before, after):
    return [path for path, now in after.items() if path not in before or before[path].st_mtime_ns != now.st_mtime_ns]


def country(folder):
    config, out = folder / "locations.yaml", folder / "site"
    build = ("build", config, "--out", out, "--today", TODAY)
    config.write_text(SITE + "locations: [{province: all}]\n")
    cold, _, memory = jadwal(*build)
    built = files_of(out)
    plain = seconds_a_place(lambda place: plain_script.build_place(place, folder / "plain"))
    print(f"plain script   {plain:.2f} s a place over {len(SAMPLE)} places, so {plain * len(PLACES):.0f} s")
    print(f"cold build     {cold:.1f} s, {plain * len(PLACES) / cold:.1f}× faster; {memory:.0f} MB a process")
    print(f"output         {len(built):,} files, {megabytes(built):.0f} MB")
    again = jadwal(*build).seconds
    changed = touched(built, files_of(out))
    print(f"no change      {again:.2f} s, 1/{cold / again:.0f} of cold; {len(changed)} files touched")
    config.write_text(SITE + "locations: [{province: all}, {name: Kota Bandung, adjust: {magrib: 1}}]\n")
    edited = jadwal(*build).seconds
    changed = touched(built, files_of(out))
    tops = sorted({path.relative_to(out).parts[0] for path in changed})
    print(f"one edited     {edited:.2f} s; {len(changed)} files, in {', '.join(tops)}")
    # Two Ramadans then touch the two years, which is the most files that the default years give.
    seconds = jadwal("build", config, "--out", folder / "new-year", "--today", "2027-01-01").seconds
    built = files_of(folder / "new-year")
    print(f"on 1 January   {seconds:.1f} s; {len(built):,} files, {megabytes(built):.0f} MB")


def computing(_):
    adhanpy = seconds_a_place(lambda place: plain_script.year_of_times(place, 2027)) * len(PLACES)
    ours = median_of_script(COMPUTE_A_YEAR)
    print(
        f"computing      {ours:.3f} s for {len(PLACES)} places × a year; adhanpy {adhanpy:.1f} s, {adhanpy / ours:.0f}×"
    )
    for calendar in ("mabims", "muhammadiyah"):
        print(f"month starts   {median_of_script(HIJRI_YEAR, calendar):.3f} s for a year of {calendar}")


def commands(folder):
    print(f"jadwal times   {statistics.median(jadwal('times', 'Kota Bandung').seconds for _ in range(7)):.2f} s")
    poster = ("poster", "Kota Bandung", "--out", folder / "poster.pdf")
    print(f"one poster     {statistics.median(jadwal(*poster).seconds for _ in range(5)):.2f} s")
    sample = ROOT / "locations.yaml"
    builds = [jadwal("build", sample, "--out", folder / f"sample-{run}").seconds for run in range(3)]
    print(f"sample build   {statistics.median(builds):.1f} s")


def write_mosques(folder, count, more_settings=lambda number: {}):
    """A config whose posters share the least: each has its own name, organisation, address and logo."""
    mosques = []
    for number, place in enumerate(PLACES[:count]):
        logo = Image.new("RGBA", (400, 400))
        ImageDraw.Draw(logo).regular_polygon((200, 200, 190), 5 + number % 9, number, (number, 110, 255 - number))
        logo.save(folder / f"{number}.png")
        own = {"organisation": f"Takmir Masjid Contoh {number}", "address": f"Jl. Contoh {number} {place.name}"}
        poster = own | {"logo": f"{number}.png"} | more_settings(number)
        mosques.append({"name": f"Masjid Contoh {number}", "code": place.code, "poster": poster})
    (folder / "locations.yaml").write_text(f"{SITE}locations: {json.dumps(mosques)}")


def build_posters(folder, *options, checkout=ROOT):
    shutil.rmtree(folder / "site", ignore_errors=True)
    where = (folder / "locations.yaml", "--out", folder / "site")
    return jadwal("build", *where, "--only", "pdf", "--today", TODAY, *options, checkout=checkout)


def mosques(folder):
    write_mosques(folder, MOSQUES)
    seconds, _, memory = build_posters(folder)
    print(
        f"{MOSQUES} mosques    {seconds:.1f} s, {seconds / MOSQUES * 1000:.0f} ms a poster; {memory:.0f} MB a process"
    )


def imams(number):
    """Each mosque has its own few, with names of different lengths, who take turns."""
    chance = random.Random(number)
    names = [f"Ust. {' '.join(chance.choices(SYLLABLES, k=chance.randint(2, 4)))}" for _ in range(5)]
    return {"columns": {"Imam": chance.choices(names, k=30)}}


def posters(folder):
    """Against release 0.2.0, in CPU time and in one process."""
    old = folder / "release"
    old.mkdir()
    archive = subprocess.check_output(
        ["git", "archive", RELEASE, "jadwal_gen", "templates", "pyproject.toml", "LICENSE"], cwd=ROOT
    )
    subprocess.run(["tar", "-x"], input=archive, cwd=old, check=True)
    compileall.compile_dir(old, quiet=1)

    def milliseconds(checkout, count=IMAM_MOSQUES):
        return build_posters(folder, "--jobs", 1, checkout=checkout).cpu / count * 1000

    def png_kilobytes():
        return statistics.mean(path.stat().st_size for path in folder.glob("site/*/imsakiyah-1448.png")) / 1000

    codes = [{"code": place.code} for place in PLACES[:FORMAT_PLACES]]
    formats = "poster: {formats: [pdf, png, story, xlsx]}\n"
    (folder / "locations.yaml").write_text(f"{SITE}{formats}locations: {json.dumps(codes)}")
    (before, png_before), (now, png_now) = (
        (milliseconds(each, FORMAT_PLACES), png_kilobytes()) for each in (old, ROOT)
    )
    print(f"four formats   {now:.0f} ms of CPU a place; 0.2.0 {before:.0f} ms, {before / now:.1f}×")
    print(f"PNG            {png_now:.0f} kB; 0.2.0 {png_before:.0f} kB")
    write_mosques(folder, IMAM_MOSQUES)
    plain = milliseconds(ROOT)
    write_mosques(folder, IMAM_MOSQUES, imams)
    before, now = milliseconds(old), milliseconds(ROOT)
    print(f"Imam columns   {now:.0f} ms of CPU a poster, {now / plain:.1f}× a plain mosque's; 0.2.0 {before:.0f} ms")


def calendars(folder):
    one = ("kalender", "Kota Bandung", "--year", 2027, "--out", folder / "kalender.pdf")
    seconds, cpu, _ = statistics.median_low(jadwal(*one) for _ in range(3))
    print(f"one calendar   {seconds:.1f} s, {cpu:.1f} s of CPU")
    write_mosques(folder, MOSQUES, lambda number: {"formats": ["kalender"]})
    config = folder / "locations.yaml"
    config.write_text(config.read_text().replace("site: {", "site: {years: [2027], "))
    seconds, cpu, memory = build_posters(folder)
    print(f"{MOSQUES} calendars  {seconds:.1f} s, {cpu:.0f} s of CPU; {memory:.0f} MB a process")


def spreadsheets(folder):
    """Half of the rows name a kecamatan, and half have a point of their own."""
    chance = random.Random(1)
    rows = [["NO", "NAMA MASJID", "KECAMATAN", "KAB/KOTA", "LINTANG", "BUJUR", "ALAMAT", "IQAMAH SUBUH"]]
    for number, place in enumerate(chance.choices(PLACES, k=ROWS), 1):
        district = chance.choice(districts_of(place.code))
        point = [round(degrees + chance.uniform(-0.002, 0.002), 6) for degrees in district.point]
        where = [district.district, place.name, None, None] if number % 2 else [None, place.name, *point]
        rows.append([number, f"Masjid Contoh {number}", *where, f"Jl. Contoh {number}", 15])
    with (folder / "masjid.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    workbook.save(folder / "masjid.xlsx")
    for name in ("masjid.csv", "masjid.xlsx"):
        print(f"{ROWS:,} rows    {median_of_script(LOAD_A_CONFIG, folder / name, runs=3):.1f} s from {name}")


def scale(folder):
    for count in (500, 5000):
        near = random.Random(count).choices(PLACES, k=count)
        lines = [f"- {{name: Masjid {i}, lat: {p.latitude}, lon: {p.longitude}}}\n" for i, p in enumerate(near)]
        config = folder / f"{count}.yaml"
        config.write_text("site: {years: [2027]}\nlocations:\n" + "".join(lines))
        options = ("--out", folder / str(count), "--today", TODAY, "--only", "html,ics,data")
        seconds, _, memory = jadwal("build", config, *options)
        print(f"{count:5} places   {seconds:.1f} s, {seconds / count * 1000:.1f} ms a place; {memory:.0f} MB a process")


if __name__ == "__main__":
    parts = {
        part.__name__: part for part in (country, computing, commands, mosques, posters, calendars, spreadsheets, scale)
    }
    for name in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as scratch:
            parts[name](Path(scratch))
