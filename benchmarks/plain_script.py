"""The script that a user would write instead: adhanpy, Jinja, icalendar and WeasyPrint in one loop.

It writes the same files for each place as Jadwal, with barer pages and a plain poster in a system font.
Its times are not Kemenag's, and its Ramadan is typed in.
"""

import csv
import json
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

from adhanpy.calculation import CalculationParameters
from adhanpy.PrayerTimes import PrayerTimes
from icalendar import Calendar, Event
from jinja2 import Template
from weasyprint import HTML

YEARS = (2026, 2027)
FEED_FROM = date(2026, 12, 1)
RAMADAN = (date(2027, 2, 8), date(2027, 3, 9))
PRAYERS = ("subuh", "zuhur", "asar", "magrib", "isya")
PAGE = Template(
    """<!doctype html><meta charset="utf-8"><title>{{ title }}</title>
<style>@page { size: A4; margin: 1cm } body { font: 11pt sans-serif } table { width: 100%; border-collapse: collapse }
td, th { border: 1px solid #999; padding: 1.2mm; text-align: center } th { background: #0b6e4f; color: #fff }</style>
<h1>{{ title }}</h1><table><tr><th>No<th>Hari<th>Tanggal{% for name in days[0][1] %}<th>{{ name }}{% endfor %}
{% for day, times in days %}<tr><td>{{ loop.index }}<td>{{ day.strftime("%A") }}<td>{{ day.strftime("%d %b") }}
{% for time in times.values() %}<td>{{ time.strftime("%H:%M") }}{% endfor %}{% endfor %}</table>""",
    autoescape=True,
)


def year_of_times(place, year):
    zone, parameters = ZoneInfo(place.timezone), CalculationParameters(fajr_angle=20, isha_angle=18)
    days, day = [], datetime(year, 1, 1)
    while day.year == year:
        found = PrayerTimes((place.latitude, place.longitude), day, calculation_parameters=parameters, time_zone=zone)
        times = {
            "imsak": found.fajr - timedelta(minutes=10),
            "subuh": found.fajr,
            "terbit": found.sunrise,
            "duha": found.sunrise + timedelta(minutes=25),
            "zuhur": found.dhuhr,
            "asar": found.asr,
            "magrib": found.maghrib,
            "isya": found.isha,
        }
        days.append((day.date(), times))
        day += timedelta(days=1)
    return days


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


def feed(place, events):
    calendar = Calendar()
    calendar.add("prodid", "-//plain//EN")
    calendar.add("version", "2.0")
    for summary, start, end in events:
        event = Event()
        event.add("uid", f"{start}-{place.slug}")
        event.add("dtstamp", datetime.now(UTC))
        event.add("sequence", 1)
        event.add("summary", summary)
        event.add("dtstart", start)
        event.add("dtend", end)
        event.add("transp", "TRANSPARENT")
        calendar.add_component(event)
    return calendar.to_ical()


def timed(days, names):
    starts = ((name, times[name].astimezone(UTC)) for _, times in days for name in names)
    return [(name, start, start + timedelta(minutes=10)) for name, start in starts]


def build_place(place, out):
    folder, every_day = out / place.slug, []
    for year in YEARS:
        days = year_of_times(place, year)
        every_day += days
        write(folder / f"{year}/index.html", PAGE.render(title=place.name, days=days[::7]))
        for month in range(1, 13):
            rows = [day for day in days if day[0].month == month]
            write(folder / f"{year}/{month:02}/index.html", PAGE.render(title=place.name, days=rows))
        write(folder / f"{year}.json", json.dumps([{"date": day, "times": times} for day, times in days], default=str))
        with (folder / f"{year}.csv").open("w", newline="") as file:
            csv.writer(file).writerows([day, *(f"{time:%H:%M}" for time in times.values())] for day, times in days)

    coming = [day for day in every_day if day[0] >= FEED_FROM]
    ramadan = [day for day in every_day if RAMADAN[0] <= day[0] <= RAMADAN[1]]
    daily = [(", ".join(f"{n} {t:%H:%M}" for n, t in times.items()), day, day + timedelta(1)) for day, times in coming]
    write(folder / "index.html", PAGE.render(title=place.name, days=coming[:31]))
    write(folder / "salat.ics", feed(place, timed(coming, PRAYERS)))
    write(folder / "ramadan.ics", feed(place, timed(ramadan, ("imsak", "magrib"))))
    write(folder / "harian.ics", feed(place, daily))
    imsakiyah = PAGE.render(title=f"Imsakiyah {place.name}", days=ramadan)
    write(folder / "imsakiyah-1448/index.html", imsakiyah)
    write(folder / "imsakiyah-1448.pdf", HTML(string=imsakiyah).write_pdf())
