"""The frame of the command line: help, mistakes in a command, failures, and their Indonesian."""

import csv
import errno
import json
import os
import re
import subprocess
import sys
from unittest.mock import Mock

import pytest

from jadwal_gen import JadwalError
from jadwal_gen.cli.printing import write_whole
from tests.support import jadwal, ok, try_build, write_config

# Help is translated as its module is imported, so each language needs a process.
EVERY_HELP = """
import json, click
from jadwal_gen.cli import jadwal as group
from tests.support import ok
names = group.list_commands(click.Context(group))
print(json.dumps({"jadwal": ok("--help")} | {name: ok(name, "--help") for name in names}))
"""
ENGLISH_WORDS = {
    "the",
    "a",
    "of",
    "or",
    "and",
    "this",
    "with",
    "for",
    "usage",
    "options",
    "default",
    "required",
    "show",
}
SAME_IN_BOTH = {
    "PDF",
    "PNG",
    "CSV",
    "JSON",
    "HTML",
    "SVG",
    "XLSX",
    "JPEG",
    "USB",
    "UT",
    "UTC",
    "TV",
    "WIB",
    "YYYY",
    "MM",
}


def every_help(language):
    environment = os.environ | {"JADWAL_LANGUAGE": language}
    return json.loads(subprocess.check_output([sys.executable, "-c", EVERY_HELP], env=environment))


@pytest.mark.slow
def test_no_help_has_english_left_in_it():
    english, indonesian = every_help("en"), every_help("id")
    assert len(indonesian) > 10
    for command, text in indonesian.items():
        assert text.startswith("Pemakaian: jadwal"), command
        assert ENGLISH_WORDS.isdisjoint(text.lower().replace("[", " ").replace(":", " ").split()), command
        capitals = set(re.findall(r"\b[A-Z]{2,}\b", text)) - SAME_IN_BOTH
        assert capitals.isdisjoint(re.findall(r"\b[A-Z]{2,}\b", english[command])), command


@pytest.mark.parametrize(
    ("arguments", "english", "indonesian"),
    [
        ("biuld", "did you mean build?", "mungkin maksud Anda build?"),
        ("build --strcit", "did you mean --strict", "tidak ada opsi “--strcit”"),
        ("build --out", "--out needs a value", "--out harus diikuti nilainya"),
        ("build --strict=1", "--strict takes no value", "--strict tidak menerima nilai"),
        ("build masjid kami.yaml", "no use for “kami.yaml”", "tidak memerlukan “kami.yaml”"),
        ("build --jobs 0", "whole number from 1", "bilangan bulat dari 1"),
        ("serve --port x", "whole number from 0 to 65535", "bilangan bulat dari 0 sampai 65535"),
        ("times Klaten --format xml", "“xml”", "pakai salah satu dari: table, csv, json"),
        ("--", "the command is incomplete", "perintahnya belum lengkap"),
    ],
)
def test_a_mistake_in_a_command(monkeypatch, arguments, english, indonesian):
    result = jadwal(*arguments.split())
    assert result.status == 2
    assert english in result.err
    monkeypatch.setenv("JADWAL_LANGUAGE", "id")
    assert indonesian in jadwal(*arguments.split()).err


def test_a_build_speaks_the_language_of_the_configs_keys(tmp_path, monkeypatch):
    monkeypatch.delenv("JADWAL_LANGUAGE")
    result = try_build(tmp_path, "lokasi: [Klaten]", "--only", "data")
    assert result.err == "Selesai 1 dari 1 tempat\n"
    assert re.match(r"1 tempat selesai dibuat di .* \(\d+,\d detik\)", result.out)


def test_a_traceback_shows_only_when_asked_for(monkeypatch):
    monkeypatch.setattr("jadwal_gen.cli.build.read_config", Mock(side_effect=KeyError("oops")))
    result = jadwal("build")
    assert result.status == 1
    assert "JADWAL_DEBUG" in result.err
    assert "Traceback" not in result.err
    monkeypatch.setenv("JADWAL_DEBUG", "1")
    assert "Traceback" in jadwal("build").err


def test_the_systems_complaint_is_translated(monkeypatch):
    error = OSError(errno.ENOSPC, "No space left on device", "poster.pdf")
    monkeypatch.setattr("jadwal_gen.cli.build.read_config", Mock(side_effect=error))
    monkeypatch.setenv("JADWAL_LANGUAGE", "id")
    assert jadwal("build").err == "Kesalahan: poster.pdf: ruang penyimpanan penuh\n"


def test_a_single_file_that_another_program_holds_open(tmp_path, monkeypatch):
    poster = tmp_path / "poster.pdf"
    poster.write_bytes(b"old")
    monkeypatch.setattr(os, "replace", Mock(side_effect=PermissionError(errno.EACCES, "Access is denied", ".part")))
    with pytest.raises(JadwalError, match=r"poster\.pdf could not be replaced.*\n.*close it"):
        write_whole(poster, b"new")
    assert poster.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [poster]


@pytest.mark.parametrize("name", ["=1+1", "+62 Masjid", "-1 Masjid", "@Masjid"])
def test_a_name_in_csv_is_never_a_formula(tmp_path, name):
    config = write_config(tmp_path, f"- Kota Bandung\n- {{name: '{name}', code: 33.74}}")
    row = list(csv.DictReader(ok("compare", "--config", config, "--format", "csv").splitlines()))[-1]
    assert row["label"].startswith(f"'{name}")
    assert int(row["min_difference"]) < 0  # a negative number stays a number
