"""The computed times as the place's page carries them, for assets/place-data.js to decode.

They are inside the page so that it shows the right day from disk and offline, for every published year.
The poster maker, the screen and the embedded page read them from there too, which saves a file for each place.
"""

from typing import Any, NamedTuple

import numpy as np

from ...days import MINUTES_PER_DAY, Bools, Ints, year_span
from ...hijri.dates import ISLAMIC_DAYS
from ...iqamah import Iqamah
from ...model import Location
from ...page_text import describe
from ...page_text.catalogue import Catalogue
from ...page_text.whereabouts import area_line
from ...schedule import Schedule
from ...times import PRAYERS, TIMES, Time
from ...zones import offset_changes
from ..edition import Edition
from ..maker.entry import poster_entry
from ..screen.entry import screen_entry


class Moments(NamedTuple):
    """The eight times, the instants inside them and the next Subuh: a row each, in minutes since 1970 UTC."""

    names: list[str]
    minutes: Ints
    estimated: Bools


def moments_of(schedule: Schedule) -> Moments:
    detail, next_days = schedule.detail(), schedule.next_days
    seconds = [
        *schedule.seconds.T,
        *(i.milliseconds // 1000 for i in detail.values()),
        next_days.published_seconds[Time.SUBUH],
    ]
    estimated = [*schedule.estimated.T, *(i.estimated for i in detail.values()), next_days.estimated[Time.SUBUH]]
    return Moments([*TIMES, *detail, "next_subuh"], np.array(seconds, dtype=np.int64) // 60, np.array(estimated))


def zone_changes(location: Location, years: tuple[int, ...]) -> list[list[int]]:
    """[from which minute, offset in minutes], so that the browser needs no zone rules of its own."""
    starts, offsets = offset_changes(location.place.timezone, years[0], years[-1])
    changes: list[list[int]] = (np.array([starts, offsets]).T // 60).tolist()
    return changes


def _hijri_runs(t: Catalogue, schedule: Schedule) -> list[list[int | str]]:
    """For each Hijri month: its year, its number, its first day here, how many days are here, and what it awaits."""
    runs: list[list[int | str]] = []
    for month in schedule.location.calendar.months_touching(schedule.first, schedule.last):
        first, last = max(month.start, schedule.first), min(month.end, schedule.last)
        awaited = not month.announced and month.id.month in describe.RULED_MONTHS
        status = f"{describe.month_start(t, schedule.location, month)}." if awaited else ""
        runs.append([month.id.year, month.id.month, (first - month.start).days + 1, (last - first).days + 1, status])
    return runs


def _iqamah_waits(schedule: Schedule, iqamah: Iqamah) -> dict[str, list[int | None]]:
    """For each prayer and day, the minutes from the adzan, or None where there is no iqamah."""
    waits = {}
    for prayer, seconds in iqamah.seconds.items():
        minutes = (seconds // 60 - schedule.seconds[:, prayer] // 60).tolist()
        days = zip(minutes, iqamah.is_set[prayer], strict=True)
        waits[prayer.key] = [wait if is_set else None for wait, is_set in days]
    return waits


def _year(t: Catalogue, schedule: Schedule, moments: Moments) -> dict[str, Any]:
    days = schedule.day_numbers
    estimated_bits = (moments.estimated << np.arange(len(moments.names))[:, None]).sum(axis=0)
    columns = np.vstack([moments.minutes - days * MINUTES_PER_DAY, estimated_bits])
    # Day-to-day differences are nearly all 0 or ±1, which compresses to almost nothing.
    year = {"first": int(days[0]), "steps": np.diff(columns, prepend=0).tolist(), "hijri": _hijri_runs(t, schedule)}
    if schedule.iqamah:
        year["iqamah"] = _iqamah_waits(schedule, schedule.iqamah)
    return year


def browser_data(t: Catalogue, edition: Edition, years: list[tuple[Schedule, Moments]]) -> dict[str, Any]:
    (first_year, moments), (last_year, _) = years[0], years[-1]
    location, place = first_year.location, first_year.location.place
    return {
        "place": {
            "slug": place.slug,
            "name": place.short_name,
            "area": area_line(t, place),
            "zone": describe.zone_label(place),
        },
        "zone": zone_changes(location, edition.years),
        "times": TIMES,
        "prayers": [prayer.key for prayer in PRAYERS],
        "moments": moments.names,
        "years": [_year(t, schedule, moments) for schedule, moments in years],
        "names": t.section("names"),
        "time_names": t.time_names,
        "islamic_days": {f"{month}-{day}": t(f"day.{name}") for (month, day), name in ISLAMIC_DAYS.items()},
        "text": {
            **{key: t(f"place.{key}") for key in ("tomorrow", "next_prayer", "countdown", "unpublished")},
            **{key: t(f"timeline.{key}") for key in ("hours", "minutes")},
            "iqamah": t("iqamah.name"),
            "khutbah": t("iqamah.khutbah"),
            "estimated": t("timetable.computed" if location.timetable else "feed.estimated"),
            "estimated_note": describe.estimated_note(t, location),
            "notices": " ".join(describe.place_notes(t, location)),
            "ended": t("place.ended", date=t.date(last_year.last)),
        },
        "poster": poster_entry(t, edition, [schedule for schedule, _ in years]),
        "screen": screen_entry(t, location, edition),
    }


def place_data(t: Catalogue, location: Location, edition: Edition) -> dict[str, Any]:
    """The same data, for a caller that renders no pages."""
    schedules = [Schedule(location, *year_span(year)) for year in edition.years]
    return browser_data(t, edition, [(schedule, moments_of(schedule)) for schedule in schedules])
