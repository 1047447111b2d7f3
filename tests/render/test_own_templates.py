"""A `site.templates` folder."""

import pytest

from tests.support import ROOT, Page, build, pdf_text, try_build


def own_templates(folder, files):
    for name, text in files.items():
        (folder / "own" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "own" / name).write_text(text, encoding="utf-8")
    return "site: {templates: own}\nlocations: [Klaten]"


@pytest.mark.slow
def test_own_templates_replace_the_built_in_ones(tmp_path):
    files = {
        "pages/base.html": '{% extends "built-in/pages/base.html" %}{% block footer %}Milik kami{% endblock %}',
        "poster/klasik.css": '{% include "built-in/poster/klasik.css" %} h1 { text-transform: uppercase }',
        "assets/site.css": "body { color: red }",
        "root/CNAME": "example.org",
        "text/id.toml": '[names]\njumat = "Jumatan"',
    }
    site = build(tmp_path, own_templates(tmp_path, files))
    assert "Milik kami" in Page(site / "kabupaten-klaten/2027/01/index.html").text
    assert "KABUPATEN KLATEN" in pdf_text(site / "kabupaten-klaten/imsakiyah-1448.pdf")
    assert (site / "assets/site.css").read_text() == "body { color: red }"
    assert (site / "CNAME").read_text() == "example.org"
    assert b"SUMMARY:Jumatan" in (site / "kabupaten-klaten/salat.ics").read_bytes()


def test_a_replacement_in_the_wrong_folder_is_pointed_out(tmp_path):
    assert (
        "move it to pages/base.html"
        in try_build(tmp_path, own_templates(tmp_path, {"base.html": ""}), "--only", "html").err
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "text", "named"),
    [
        ("pages/month.html", "\n{% if %}", "month.html, line 2"),
        ("pages/month.html", "\n\n{{ nothing }}", "month.html, line 3"),
        ("pages/month.html", '{% include "gone.html" %}', "there is no template gone.html"),
        ("text/id.toml", "[names]\njumat = Jumatan", "id.toml, line 2"),
        ("text/id.toml", "[names]\njumat = 1", "wrong form"),
        ("text/id.toml", "[names]\njumaat = 'x'", "did you mean names.jumat"),
        ("poster/klasik.html", "<p>x", 'id="times"'),
    ],
)
def test_a_broken_template_is_named(tmp_path, name, text, named):
    result = try_build(tmp_path, own_templates(tmp_path, {name: text}))
    assert result.status == 2
    assert named in result.err
    assert not (tmp_path / "site").exists()


def test_hidden_files_are_published_unless_a_tool_left_them(tmp_path):
    meant = ["root/.htaccess", "root/.well-known/security.txt", "root/.domains", "assets/.htaccess"]
    left = ["root/.DS_Store", "root/.git/config", "root/.env", "root/.CNAME.swp", "assets/._logo.png"]
    site = build(tmp_path, own_templates(tmp_path, dict.fromkeys(meant + left, "mine")), "--only", "html")
    assert [name for name in meant + left if (site / name.removeprefix("root/")).exists()] == meant


def test_a_file_of_the_whole_site_can_be_replaced(tmp_path):
    addresses = ["index.html", "404.html", "poster.html", "provinsi/jawa-tengah/index.html", "assets/icon-192.png"]
    files = {f"root/{address}": "mine" for address in addresses}
    site = build(tmp_path, own_templates(tmp_path, files), "--only", "html")
    assert {(site / address).read_text() for address in addresses} == {"mine"}


@pytest.mark.parametrize(
    "name",
    [
        "root/places.json",
        "root/kabupaten-klaten/index.html",
        "root/Kabupaten-Klaten/2027.CSV",
        "root/kabupaten-klaten",
        "root/.jadwal-manifest.json",
        "root/Index.html",
        "assets/Site.css",
        "assets/data",
    ],
)
def test_a_template_in_another_files_place_is_refused(tmp_path, name):
    result = try_build(tmp_path, own_templates(tmp_path, {name: "mine"}), "--only", "html,data")
    assert result.status == 2
    assert name in result.err
    assert not (tmp_path / "site").exists()


def test_no_line_of_a_pages_template_is_long():
    for path in [*(ROOT / "templates/pages").glob("*.html"), ROOT / "templates/chart.svg"]:
        assert max(map(len, path.read_text("utf-8").splitlines())) <= 120, path.name
