import csv
import json
from datetime import timedelta
from zoneinfo import ZoneInfo

import pytest

from tests.support import CLOCK, TIMES, Page, build, calendar, clocks, pdf_rows, pdf_text


@pytest.mark.slow
@pytest.mark.parametrize("slug", ["kota-bandung", "kota-jayapura", "masjid-al-ikhlas", "reykjavik", "london"])
def test_page_poster_feeds_json_and_csv_have_the_same_times(site, slug):
    folder = site / slug
    data = json.loads((folder / "2027.json").read_text("utf-8"))
    expected = {day["date"]: clocks(day) for day in data["days"]}
    ramadan = {day["date"]: clocks(day) for day in data["days"] if day["hijri"].startswith("1448-09")}
    zone = ZoneInfo(data["place"]["timezone"])
    assert len(expected) == 365
    assert min(ramadan) == "2027-02-08"

    rows = csv.DictReader((folder / "2027.csv").read_text("utf-8").splitlines())
    assert {row["date"]: [row[name] for name in TIMES] for row in rows} == expected
    months = [Page(folder / f"2027/{month:02}/index.html").rows for month in range(1, 13)]
    assert {day: row for month in months for day, row in month.items()} == expected
    assert Page(folder / "imsakiyah-1448/index.html").rows == ramadan
    assert [CLOCK.findall(" ".join(row)) for row in pdf_rows(folder / "imsakiyah-1448.pdf")] == list(ramadan.values())

    def timed(feed):
        found = {}
        for event in calendar(folder / feed).vevent_list:
            day, name = event.uid.value.split("-")[:2]
            if day.startswith("2027") and name != "end":
                found.setdefault(f"2027-{day[4:6]}-{day[6:]}", []).append(
                    f"{event.dtstart.value.astimezone(zone):%H:%M}"
                )
                assert event.dtend.value - event.dtstart.value == timedelta(minutes=10)
        return found

    assert timed("salat.ics") == {day: [row[1], *row[4:]] for day, row in expected.items()}
    assert timed("ramadan.ics") == {day: [row[0], row[6]] for day, row in ramadan.items()}
    daily = {str(event.dtstart.value): event.description.value for event in calendar(folder / "harian.ics").vevent_list}
    assert {day: CLOCK.findall(daily[day]) for day in expected} == expected


def test_the_shape_of_the_data(site):
    data = json.loads((site / "kota-bandung/2026.json").read_text("utf-8"))
    first = data.pop("days")[0]
    assert data == {
        "format": 1,
        "place": {
            "slug": "kota-bandung",
            "name": "Kota Bandung",
            "code": "32.73",
            "regency": "32.73",
            "latitude": -6.9208,
            "longitude": 107.6066,
            "elevation": 726,
            "timezone": "Asia/Jakarta",
        },
        "method": "kemenag",
        "calendar": "mabims",
    }
    assert list(first) == ["date", "hijri", "estimated", "times"]
    assert tuple(first["times"]) == TIMES
    assert (site / "kota-bandung/2026.csv").read_text().startswith(f"place,date,hijri,{','.join(TIMES)},estimated\n")
    assert json.loads((site / "places.json").read_text("utf-8"))[3]["code"] is None


@pytest.mark.slow
def test_estimates_are_marked_and_explained_everywhere(site, tmp_path):
    folder = site / "reykjavik"
    assert "imsak subuh isya" in (folder / "2027.csv").read_text()
    assert "*" in Page(folder / "2027/06/index.html").text.replace("* Waktu taksiran", "")
    assert "* Waktu taksiran" in Page(folder / "2027/06/index.html").text
    assert "taksiran" not in Page(folder / "2027/02/index.html").text
    feed = calendar(folder / "salat.ics")
    assert "Isya (taksiran)" in {event.summary.value for event in feed.vevent_list}
    assert "Waktu taksiran" in feed.description.value
    summer = build(tmp_path, "site: {years: 2016}\nlocations: [{name: R, lat: 64.1, lon: -21.9}]", "--only", "pdf")
    assert [cell.endswith("*") for cell in pdf_rows(summer / "r/imsakiyah-1437.pdf")[0][-8:]] == [
        True,
        True,
        *[False] * 5,
        True,
    ]
    assert "* Waktu taksiran" in pdf_text(summer / "r/imsakiyah-1437.pdf")


def test_a_misplaced_place_says_so(site):
    folder = site / "kabupaten-nias-utara"
    texts = [Page(page).text for page in folder.rglob("index.html")] + [pdf_text(folder / "imsakiyah-1448.pdf")]
    assert all("berbeda dari tabel resmi Kemenag" in text for text in texts)
    assert "tabel resmi" not in Page(site / "kota-bandung/index.html").text


@pytest.mark.slow
def test_a_users_text_stays_text(tmp_path):
    name = '</script><img src=x> "A", B; C\\N {{ 7*7 }} {place} 100% &amp;\nEND:VCALENDAR'
    quoted = json.dumps(name)
    site = build(
        tmp_path,
        f"site: {{title: {quoted}, url: 'https://example.org'}}\nposter: {{organisation: {quoted}, note: {quoted}}}\n"
        f"locations: [Klaten, {{name: {quoted}, slug: a, lat: -7, lon: 110}}]",
    )
    for path in [site / "index.html", site / "404.html", *(site / "a").rglob("index.html")]:
        page = Page(path)
        assert name in page.text
        assert "img" not in dict(page.tags)
    assert json.loads((site / "a/2027.json").read_text("utf-8"))["place"]["name"] == name
    assert json.loads((site / "manifest.webmanifest").read_text("utf-8"))["name"] == name
    assert {len(row) for row in csv.reader((site / "a/2027.csv").read_text().splitlines())} == {12}
    assert " ".join(pdf_text(site / "a/imsakiyah-1448.pdf").split()).count(" ".join(name.split())) == 3
    # vobject leaves properties that it doesn't know as they were escaped.
    escaped = name.replace("\\", "\\\\").replace(";", "\\;").replace(",", "\\,").replace("\n", "\\n")
    assert f"NAME:Jadwal salat {escaped}\r\n" in (site / "a/salat.ics").read_bytes().decode().replace("\r\n ", "")
    assert len(calendar(site / "a/ramadan.ics").vevent_list) == 60
