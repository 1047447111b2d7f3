"""What one page of a poster says."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ....days import FRIDAY
from ....hijri.dates import HijriDate, pasaran
from ....keys.poster import ExtraColumn
from ....model import Location
from ....page_text import describe
from ....page_text.catalogue import Catalogue
from ....page_text.whereabouts import poster_line
from ....schedule import Schedule
from ....times import Time
from .nearby import Correction, corrections

_LAST_TEN_FROM_ROW = 20


@dataclass(frozen=True)
class Row:
    number: str
    weekday: str
    date: str
    clocks: list[str]
    estimated: list[bool]
    friday: bool
    iqamah: dict[Time, str]


class Layout(NamedTuple):
    """What all sheets of one kind, Ramadan's or a month's, have in common."""

    title: str
    arabic_title: str
    headings: tuple[str, str, str]
    strong_times: tuple[Time, Time]
    last_ten_from: int | None


class PeriodWords(NamedTuple):
    period: str
    status: str
    notes: list[str]


class PrayerText(NamedTuple):
    title: str
    arabic: str
    latin: str
    credit: str


@dataclass(frozen=True)
class Sheet:
    title: str
    arabic_title: str
    period: str
    status: str
    headings: tuple[str, str, str]
    rows: list[Row]
    strong_times: tuple[Time, Time]
    last_ten_from: int | None
    facts: list[str]
    notes: list[str]
    # Only a Ramadan's sheet has these.
    extra_columns: tuple[ExtraColumn, ...] = ()
    prayers: tuple[PrayerText, ...] = ()
    nearby: tuple[Correction, ...] = ()

    @property
    def fridays(self) -> list[int]:
        return [index for index, row in enumerate(self.rows) if row.friday]


def prayer_text(t: Catalogue, name: str) -> PrayerText:
    return PrayerText(*(t(f"doa.{name}_{part}") for part in PrayerText._fields))


def _rows(t: Catalogue, schedule: Schedule, other_dates: list[str], *, with_iqamah: bool) -> list[Row]:
    with_pasaran, estimated = schedule.location.poster.pasaran, schedule.estimated.tolist()
    iqamah = schedule.iqamah if with_iqamah else None
    return [
        Row(
            number=str(index + 1),
            weekday=f"{t.weekday(when)} {pasaran(when)}" if with_pasaran else t.weekday(when),
            date=other_dates[index],
            clocks=schedule.clocks[index],
            estimated=estimated[index],
            friday=when.weekday() == FRIDAY,
            iqamah=iqamah.clocks[index] if iqamah else {},
        )
        for index, when in enumerate(schedule.dates)
    ]


def facts(t: Catalogue, location: Location) -> list[str]:
    """The small print: where the times are for, and how they arose."""
    place = location.place
    where = [
        poster_line(t, location),
        describe.coordinates(t, place),
        t("fact.metres", metres=t.number(place.elevation)) if place.elevation_known else "",
        t("table.times_in", zone=describe.zone_label(place)),
        f"{t('fact.qibla')} {describe.qibla(t, place)}",
    ]
    how = [
        f"{t('fact.method')} {describe.method_title(t, location)}",
        f"{t('fact.calendar')} {t(f'calendar.{location.calendar.name}')}",
        t("poster.unofficial"),
    ]
    return [" · ".join(filter(None, where)), " · ".join(how)]


def ramadan_layout(t: Catalogue) -> Layout:
    headings = (t("table.number"), t("table.day"), t("table.date"))
    strong_times = (Time.IMSAK, Time.MAGRIB)
    return Layout(t("poster.ramadan_title"), t("poster.ramadan_arabic"), headings, strong_times, _LAST_TEN_FROM_ROW)


def month_layout(t: Catalogue) -> Layout:
    headings = (t("table.day_of_month"), t("table.day"), t("table.hijri"))
    return Layout(t("poster.month_title"), t("poster.month_arabic"), headings, (Time.SUBUH, Time.MAGRIB), None)


def ramadan_words(t: Catalogue, schedule: Schedule, rows: slice = slice(None), today: date = date.min) -> PeriodWords:
    """For the Ramadan that these rows of the schedule are."""
    location = schedule.location
    ramadan = location.calendar.month_of(schedule.dates[rows][0])
    years = "–".join(map(str, sorted({ramadan.start.year, ramadan.end.year})))
    close = [t("status.close")] if ramadan.close and not ramadan.announced and today < ramadan.start else []
    eid = f"{describe.eid(t, location, ramadan)} {t('poster.legend')}"
    return PeriodWords(
        period=f"{t.hijri_month(ramadan.id)} / {years}",
        status=describe.month_start(t, location, ramadan, today),
        notes=[*close, eid, *describe.table_notes(t, schedule, rows)],
    )


def month_words(t: Catalogue, schedule: Schedule, rows: slice = slice(None), today: date = date.min) -> PeriodWords:
    """For the month that these rows of the schedule are."""
    dates, hijri = schedule.dates[rows], schedule.hijri[rows]
    notes = [
        _islamic_days(t, dates[0], tuple(hijri)),
        " ".join(describe.prediction_notes(t, schedule.location, dates[0], dates[-1], today)),
        *describe.table_notes(t, schedule, rows),
        describe.khutbah_note(t, schedule, rows),
    ]
    return PeriodWords(t.month(dates[0]), t.hijri_span(hijri[0], hijri[-1]), [note for note in notes if note])


@lru_cache(maxsize=512)  # they are the same in every place that has the same calendar
def _islamic_days(t: Catalogue, first: date, days: tuple[HijriDate, ...]) -> str:
    names = enumerate(map(t.islamic_day, days), first.day)
    return " · ".join(f"{day} {t.month_name(first.month)}: {name}" for day, name in names if name)


def _with_roster(column: ExtraColumn, schedule: Schedule) -> ExtraColumn:
    roster = schedule.location.roster
    return column._replace(entries=roster.filling(*column, schedule.dates)) if roster else column


def ramadan_sheet(t: Catalogue, schedule: Schedule, today: date) -> Sheet:
    location = schedule.location
    return Sheet(
        **ramadan_layout(t)._asdict(),
        **ramadan_words(t, schedule, today=today)._asdict(),
        rows=_rows(t, schedule, [t.short_date(when) for when in schedule.dates], with_iqamah=False),
        facts=facts(t, location),
        extra_columns=tuple(_with_roster(column, schedule) for column in location.poster.columns),
        prayers=tuple(prayer_text(t, name) for name in location.poster.prayers),
        nearby=tuple(corrections(location, schedule.first, schedule.last)),
    )


def month_sheet(t: Catalogue, schedule: Schedule, today: date) -> Sheet:
    return Sheet(
        **month_layout(t)._asdict(),
        **month_words(t, schedule, today=today)._asdict(),
        rows=_rows(t, schedule, [t.short_hijri(day) for day in schedule.hijri], with_iqamah=True),
        facts=facts(t, schedule.location),
    )
