"""No failure damages a published site, and the owner's files are left alone."""

import errno
import json
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from unittest.mock import Mock

import pytest

from jadwal_gen.publish.manifest import MANIFEST
from jadwal_gen.publish.review import host_warnings
from tests.support import COMMAND, TODAY, build, contents, in_process_of_its_own, jadwal, try_build, write_config

pytestmark = pytest.mark.slow

OLD = "locations: [Klaten, Kota Ambon]"
NEW = "adjust: {magrib: 1}\nlocations: [Klaten, Kota Padang]"
QUICK = ("--only", "html,ics,data")
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="it uses POSIX signals or limits")
# The real command, killed outright at its nth change to the output folder.
KILLED_AT = """
import os, signal, sys
from jadwal_gen.cli import run
left = int(sys.argv[1])
def count(event, arguments):
    global left
    if event in ("os.rename", "os.remove", "os.rmdir", "os.mkdir", "os.link") and "/site/" in str(arguments[0]):
        left -= 1
        if not left:
            os.kill(os.getpid(), signal.SIGKILL)
sys.addaudithook(count)
run(sys.argv[2:])
"""


def published(site):
    return {name: data for name, data in contents(site).items() if not name.startswith(".jadwal-")}


def arguments(folder, text, *more):
    return ["build", str(write_config(folder, text)), "--out", str(folder / "site"), "--today", TODAY, *more]


@pytest.fixture(scope="module")
def old_and_new(tmp_path_factory):
    return [build(tmp_path_factory.mktemp("build"), text, *QUICK) for text in (OLD, NEW)]


@pytest.fixture
def site(tmp_path, old_and_new):
    """A copy of the old site, to build over."""
    return shutil.copytree(old_and_new[0], tmp_path / "site")


@posix_only
@pytest.mark.parametrize("moment", [1, 3, 10, 50, 120, 200])
@pytest.mark.parametrize("then", [NEW, OLD], ids=["again", "reverted"])
def test_a_kill_while_publishing(tmp_path, old_and_new, moment, then):
    old, new = map(published, old_and_new)
    site = shutil.copytree(old_and_new[0], tmp_path / "site")
    killed = subprocess.run(
        [sys.executable, "-c", KILLED_AT, str(moment), *arguments(tmp_path, NEW, *QUICK)], capture_output=True
    )
    assert killed.returncode == -signal.SIGKILL
    assert all(data in (old.get(name), new.get(name)) for name, data in published(site).items())
    assert "by hand" not in try_build(tmp_path, then, *QUICK).err
    finished = old_and_new[then == NEW]
    assert contents(site) == contents(finished)
    assert len(list(site.rglob("*"))) == len(list(finished.rglob("*")))  # no empty folder is left


@posix_only
@pytest.mark.parametrize("number", [signal.SIGINT, getattr(signal, "SIGKILL", None)])
def test_a_signal_while_the_workers_run(tmp_path, old_and_new, site, number):
    command = [*COMMAND, *arguments(tmp_path, "[{province: all}]", "--jobs", "2")]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        while process.poll() is None and len(list(site.glob(".jadwal-staging-*/*"))) < 100:
            time.sleep(0.05)
        # Ctrl-C reaches the whole group; a kill only the parent, and the workers must notice.
        (os.killpg if number == signal.SIGINT else os.kill)(process.pid, number)
        _, said = process.communicate(timeout=120)  # ends only when the workers have closed the pipe too
    assert published(site) == published(old_and_new[0])
    if number == signal.SIGINT:
        assert process.returncode == 1
        assert said.splitlines()[-1] == "Interrupted."
        assert "Traceback" not in said
        assert contents(site) == contents(old_and_new[0])
    assert contents(build(tmp_path, NEW, *QUICK)) == contents(old_and_new[1])


@posix_only
def test_a_disk_that_fills_while_rendering(tmp_path, old_and_new, site):
    import resource

    result = in_process_of_its_own(
        *arguments(tmp_path, NEW, *QUICK),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000)),
    )
    assert result.returncode == 1
    assert result.stderr.startswith(f"Error: {site} could not be written: the file is too large.")
    assert contents(site) == contents(old_and_new[0])


def refuse_to_rename(monkeypatch, address, error):
    replace = os.replace

    def refusing(source, target):
        if any(Path(path).as_posix().endswith(f"/site/{address}") for path in (source, target)):
            raise error
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)


def files_and_folders(site):
    return {path: path.is_file() and (path.read_bytes(), path.stat().st_mtime_ns) for path in site.rglob("*")}


def test_a_disk_that_fills_while_publishing(tmp_path, site, monkeypatch):
    before = files_and_folders(site)
    refuse_to_rename(monkeypatch, "kota-padang/salat.ics", OSError(errno.ENOSPC, "No space left on device"))
    result = try_build(tmp_path, NEW, *QUICK)
    assert result.status == 1
    assert "salat.ics could not be written: the disk is full" in result.err
    assert files_and_folders(site) == before


@pytest.mark.parametrize("hard_links", [True, False])
@pytest.mark.parametrize("address", ["kabupaten-klaten/salat.ics", "kota-ambon/salat.ics", "places.json", MANIFEST])
def test_a_file_that_another_program_holds_open(tmp_path, site, monkeypatch, address, hard_links):
    before = files_and_folders(site)
    with monkeypatch.context() as patch:
        refuse_to_rename(patch, address, PermissionError(errno.EACCES, "Access is denied"))
        if not hard_links:
            patch.setattr(os, "link", Mock(side_effect=PermissionError(errno.EPERM, "Operation not permitted")))
        result = try_build(tmp_path, NEW, *QUICK)
    assert result.status == 1
    assert f"{site / address} could not be replaced or removed" in result.err
    assert "close it" in result.err
    assert "staging" not in result.err
    assert files_and_folders(site) == before


def test_a_failure_that_cannot_be_undone_says_so_and_the_next_build_finishes(tmp_path, old_and_new, site, monkeypatch):
    with monkeypatch.context() as patch:
        refuse_to_rename(patch, "places.json", OSError(errno.EIO, "Input/output error"))
        patch.setattr(os, "remove", Mock(side_effect=OSError(errno.EIO, "Input/output error")))
        assert "partly changed" in try_build(tmp_path, NEW, *QUICK).err
    assert contents(build(tmp_path, NEW, *QUICK)) == contents(old_and_new[1])


@pytest.mark.parametrize("options", [QUICK, ("--only", "html")])
@pytest.mark.parametrize("address", ["places.json", "kota-ambon/salat.ics", "Kota-Ambon/2027.csv", "kota-ambon"])
def test_a_template_cannot_take_the_address_of_a_built_file(tmp_path, old_and_new, site, address, options):
    template = tmp_path / "own/root" / address
    template.parent.mkdir(parents=True)
    template.write_text("mine")
    result = try_build(tmp_path, f"site: {{templates: own}}\n{OLD}", *options)
    assert result.status == 2
    assert str(template) in result.err
    assert contents(site) == contents(old_and_new[0])


@posix_only
def test_a_worker_that_dies(tmp_path, old_and_new, site, monkeypatch):
    def kill_the_workers(self, done, total):
        for worker in multiprocessing.active_children():
            worker.kill()

    monkeypatch.setattr("jadwal_gen.cli.progress._Lines.advanced", kill_the_workers)
    result = try_build(tmp_path, "[{province: Jawa Timur}]", "--only", "data", "--jobs", 2)
    assert result.status == 1
    assert "--jobs 1" in result.err
    assert contents(site) == contents(old_and_new[0])


def test_a_poster_that_fails_late(tmp_path, old_and_new, site):
    config = f"- province: Bali\n- {{name: Klaten, poster: {{note: {'x' * 4900}}}}}"
    result = in_process_of_its_own(*arguments(tmp_path, config, "--jobs", "2"))
    assert result.returncode == 2
    assert "line 2" in result.stderr
    assert contents(site) == contents(old_and_new[0])


def test_two_builds_at_once_do_not_mix(tmp_path, old_and_new):
    processes = []
    for index, text in enumerate([OLD, NEW, OLD, NEW]):
        (config := tmp_path / f"{index}.yaml").write_text(text)
        processes.append(
            subprocess.Popen([*COMMAND, "build", config, "--out", tmp_path / "site", "--today", TODAY, *QUICK])
        )
    assert [process.wait() for process in processes] == [0] * 4
    assert contents(tmp_path / "site") in map(contents, old_and_new)


def test_only_its_own_stale_files_are_removed(tmp_path, old_and_new, site):
    own = ["CNAME", ".git/HEAD", "tentang.html", "kota-ambon/foto.jpg", "kota-ambon/2026.csv"]
    for name in own:
        (site / name).parent.mkdir(exist_ok=True)
        (site / name).write_text("mine")
    assert try_build(tmp_path, NEW, *QUICK, "--strict").status == 2
    assert (site / "kota-ambon/salat.ics").exists()
    said = try_build(tmp_path, NEW, *QUICK).err
    assert "subscribers" in said
    assert "`slug: kota-ambon`" in said
    assert "kept: kota-ambon/2026.csv" in said
    assert published(site) == published(old_and_new[1]) | dict.fromkeys(own, b"mine")


def test_only_removes_nothing_of_other_kinds(tmp_path, old_and_new, site):
    build(tmp_path, NEW, "--only", "data")
    assert {path.suffix for path in (site / "kota-ambon").rglob("*.*")} == {".html", ".ics"}
    assert contents(build(tmp_path, NEW, *QUICK)) == contents(old_and_new[1])


@pytest.mark.parametrize("name", ["index.html", "kota-ambon", "kota-ambon/salat.ics/x"])
def test_it_overwrites_nothing_that_it_did_not_make(tmp_path, name):
    (tmp_path / "site" / name).parent.mkdir(parents=True)
    (tmp_path / "site" / name).write_text("mine")
    result = try_build(tmp_path, OLD, *QUICK)
    assert result.status == 2
    assert name.removesuffix("/x") in result.err
    assert contents(tmp_path / "site") == {name: b"mine"}


@posix_only
def test_it_does_not_write_through_a_link(tmp_path):
    for name in ("site", "elsewhere"):
        (tmp_path / name).mkdir()
    (tmp_path / "site/kota-ambon").symlink_to(tmp_path / "elsewhere")
    assert try_build(tmp_path, OLD, *QUICK).status == 2
    assert contents(tmp_path / "elsewhere") == {}


@pytest.mark.parametrize("out", [".", "..", "own", "own/site", "locations.yaml"])
def test_the_output_cannot_hold_the_inputs(tmp_path, out):
    (tmp_path / "project/own").mkdir(parents=True)
    config = write_config(tmp_path / "project", f"site: {{templates: own}}\n{OLD}")
    assert jadwal("build", config, "--out", tmp_path / "project" / out).status == 2
    assert list(contents(tmp_path)) == ["project/locations.yaml"]


@pytest.mark.parametrize(
    ("record", "named"),
    [
        ("{", "damaged"),
        (
            json.dumps({"format": 1, "units": {"a/html": {"fingerprint": "", "files": {"../locations.yaml": None}}}}),
            "damaged",
        ),
        ('{"format": 2}', "newer"),
    ],
)
def test_a_manifest_that_cannot_be_trusted(tmp_path, record, named):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/.jadwal-manifest.json").write_text(record)
    assert named in try_build(tmp_path, OLD).err
    assert (tmp_path / "locations.yaml").exists()


def test_a_site_in_format_1_stays_readable(tmp_path):
    """Never edit this manifest: users' sites have ones like it."""
    (tmp_path / "site/gone").mkdir(parents=True)
    (tmp_path / "site/gone/2026.csv").write_text("abc")
    (tmp_path / "site/.jadwal-manifest.json").write_text(
        '{"format":1,"units":{"gone/data":{"files":{"gone/2026.csv":[3,"ba7816bf8f01cfea4141"]},"fingerprint":"0"}}}'
    )
    assert not (build(tmp_path, OLD, "--only", "data") / "gone").exists()


def test_it_warns_of_more_files_than_cloudflare_pages_takes(tmp_path):
    config, assets = "site: {templates: own}\nlocations: [Klaten]", tmp_path / "own/assets"
    assets.mkdir(parents=True)
    built = sum(path.is_file() for path in build(tmp_path, config, "--only", "html").rglob("*"))
    for number in range(20_000 - built):
        (assets / f"{number}.txt").touch()
    assert "Cloudflare" not in try_build(tmp_path, config, "--only", "html").err
    (assets / "one-more.txt").touch()
    assert "20,001 files; Cloudflare Pages takes 20,000" in try_build(tmp_path, config, "--only", "html").err


def test_it_warns_of_more_bytes_than_github_pages_takes():
    assert not list(host_warnings(files=18_000, size=700_000_000))
    (warning,) = host_warnings(files=18_000, size=1_200_000_000)
    assert "1,200 MB; GitHub Pages takes 1 GB" in str(warning)


def test_check_finds_what_only_rendering_shows(tmp_path):
    result = jadwal("check", write_config(tmp_path, f"- Solo\n- {{name: Klaten, poster: {{note: {'x' * 4900}}}}}"))
    assert result.status == 2
    assert "line 2" in result.err
    assert "does not fit" in result.err
