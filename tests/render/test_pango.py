"""Finding Pango. docs/tools/try_windows.py tries the real thing under Wine."""

import os
import subprocess
import sys
from ctypes.macholib.dyld import dyld_find

import pytest

from jadwal_gen.render import pango
from tests.support import write_config

pytestmark = pytest.mark.slow

WITHOUT_PANGO = """
import cffi
def missing(self, name, *flags):
    raise OSError(f"wrong architecture of {name}")
cffi.FFI.dlopen = missing
from jadwal_gen.cli import main
main()
"""


def run_without_pango(folder, *arguments, answers=""):
    command = [sys.executable, "-c", WITHOUT_PANGO, *arguments]
    return subprocess.run(command, cwd=folder, input=answers, capture_output=True, encoding="utf-8")


def test_a_build_without_pango_gives_the_reason_and_the_cure(tmp_path):
    write_config(tmp_path, "[Klaten]")
    failed = run_without_pango(tmp_path, "build")
    assert failed.returncode == 1
    for words in ("wrong architecture", "apt install", "brew install", "Windows", "--only html,ics,data"):
        assert words in failed.stderr
    assert failed.stdout == ""
    assert not (tmp_path / "site").exists()


@pytest.mark.parametrize("command", ["build --only html,ics,data", "check"])
def test_all_else_works_without_pango(tmp_path, command):
    write_config(tmp_path, "[Klaten]")
    assert run_without_pango(tmp_path, *command.split()).returncode == 0


def test_pythons_own_search_on_macos_finds_homebrews_pango(tmp_path, monkeypatch):
    library = tmp_path / "lib/libpango-1.0.dylib"
    library.parent.mkdir()
    library.touch()
    monkeypatch.setenv("HOMEBREW_PREFIX", str(tmp_path))
    variables = pango.search_variables("darwin")
    assert dyld_find(library.name, env=variables) == str(library)
    assert "/opt/homebrew/lib" in variables["DYLD_FALLBACK_LIBRARY_PATH"].split(":")


@pytest.fixture
def packaged(tmp_path, monkeypatch):
    """The folder of the Pango that pip installs on Windows."""
    (tmp_path / "gstreamer_libs").mkdir()
    (tmp_path / "gstreamer_libs/__init__.py").touch()
    monkeypatch.syspath_prepend(tmp_path)
    return str(tmp_path / "gstreamer_libs/bin")


@pytest.mark.parametrize("variable", ["WEASYPRINT_DLL_DIRECTORIES", "PATH"])
def test_on_windows_a_pango_that_is_there_already_comes_first(tmp_path, monkeypatch, packaged, variable):
    folder = tmp_path / "msys"
    monkeypatch.setenv(variable, os.pathsep.join([str(tmp_path), str(folder)]))
    monkeypatch.setattr(pango, "_loads", lambda library: library == str(folder / "libpangoft2-1.0-0.dll"))
    assert pango.search_variables("win32")["WEASYPRINT_DLL_DIRECTORIES"] == str(folder)


def test_on_windows_a_broken_pango_is_passed_over(tmp_path, monkeypatch, packaged):
    (tmp_path / "libpangoft2-1.0-0.dll").write_text("not a library")
    monkeypatch.setenv("WEASYPRINT_DLL_DIRECTORIES", str(tmp_path))
    assert pango.search_variables("win32") == {"WEASYPRINT_DLL_DIRECTORIES": packaged, "PATH": packaged}


def test_the_environment_is_put_back(monkeypatch):
    monkeypatch.setattr(pango, "search_variables", lambda platform: {"PATH": "x", "WEASYPRINT_DLL_DIRECTORIES": "x"})
    before = dict(os.environ)
    pango.load_weasyprint.__wrapped__()
    assert os.environ == before
