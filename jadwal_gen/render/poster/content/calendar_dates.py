"""A wall calendar's dates, and what each is kept as. They are the same for all places of a calendar and a country."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ....days import FRIDAY, month_span
from ....hijri.calendar import Calendar
from ....hijri.dates import RAMADAN, pasaran
from ....hijri.observances import Observance, observances
from ....page_text.catalogue import Catalogue
from .public_holidays import Holidays

_SUNDAY = 6
_WEEK = (_SUNDAY, 0, 1, 2, 3, 4, 5)  # as date.weekday() counts
_WEEKDAY_CLASSES = {_SUNDAY: "sunday", FRIDAY: "friday"}
_ARABIC_FIGURES = str.maketrans("0123456789", "٠١٢٣٤٥٦٧٨٩")


class Weekday(NamedTuple):
    name: str
    arabic: str
    classes: str


class Day(NamedTuple):
    """Before the month's first day and after its last, a blank one fills the week."""

    number: str = ""
    arabic: str = ""  # the Hijri day, in Arabic figures
    small_print: str = ""  # the pasaran and the Hijri date: "Pon · 22 Raj"
    classes: str = "blank"  # its weekday's, and its events' kinds


class Week(NamedTuple):
    days: list[Day]


class Event(NamedTuple):
    dates: str  # "9, 12–15"
    name: str
    kind: str  # "holiday", "leave", "ramadan", "islamic", "forbidden" or "fast"


@dataclass(frozen=True)
class Dates:
    month: str
    year: str
    hijri_months: str
    arabic_months: str
    weekdays: list[Weekday]
    weeks: list[Week]
    week_count: int
    events: list[Event]


@lru_cache(maxsize=128)
def dates_of(t: Catalogue, calendar: Calendar, holidays: Holidays, first: date, with_pasaran: bool) -> Dates:
    """Of the month that starts on `first`."""
    month = observances(calendar, *month_span(first.year, first.month))
    days = [Day()] * _WEEK.index(first.weekday())
    numbers_by_event = defaultdict(list)
    for each in month:
        events = [(holiday.name, holiday.kind) for holiday in holidays.days if holiday.date == each.date]
        events += _islamic_events(t, each)
        for event in events:
            numbers_by_event[event].append(each.date.day)
        days.append(_day(t, each, [kind for _, kind in events], with_pasaran))
    days += [Day()] * (-len(days) % len(_WEEK))
    weeks = [Week(days[start : start + len(_WEEK)]) for start in range(0, len(days), len(_WEEK))]
    listed = [Event(_spans(numbers), *event) for event, numbers in numbers_by_event.items()]
    if any(each.weekly_fast for each in month):
        listed.append(Event("", t("wall_calendar.weekly_fasts"), "fast"))
    arabic_months, arabic_weekdays = t.list("wall_calendar.arabic_months"), t.list("wall_calendar.arabic_weekdays")
    named = month[2].hijri, month[-3].hijri  # a heading has room for two months, and the edges may touch three
    return Dates(
        month=t.month_name(first.month),
        year=str(first.year),
        hijri_months=t.hijri_span(*named),
        arabic_months=" – ".join(dict.fromkeys(arabic_months[each.month - 1] for each in named)),
        weekdays=[
            Weekday(t.list("names.weekdays")[number], arabic_weekdays[number], _WEEKDAY_CLASSES.get(number, ""))
            for number in _WEEK
        ],
        weeks=weeks,
        week_count=len(weeks),
        events=listed,
    )


def _islamic_events(t: Catalogue, day: Observance) -> list[tuple[str, str]]:
    """Each one's name and kind."""
    names = {
        "ramadan": t("wall_calendar.ramadan") if day.hijri.month == RAMADAN else None,
        "islamic": day.islamic_day and t(f"day.{day.islamic_day}"),
        "fast": day.dated_fast and t(f"fast.{day.dated_fast}"),
    }
    if day.forbidden_day:
        names = {"forbidden": t("wall_calendar.forbidden", day=t(f"day.{day.forbidden_day}"))}
    return [
        (t("wall_calendar.predicted", name=name) if day.predicted else name, kind)
        for kind, name in names.items()
        if name
    ]


def _day(t: Catalogue, day: Observance, kinds: list[str], with_pasaran: bool) -> Day:
    hijri = t.short_hijri(day.hijri)
    classes = [_WEEKDAY_CLASSES.get(day.date.weekday()), *kinds, day.weekly_fast and "fast"]
    return Day(
        number=str(day.date.day),
        arabic=str(day.hijri.day).translate(_ARABIC_FIGURES),
        small_print=f"{pasaran(day.date)} · {hijri}" if with_pasaran else hijri,
        classes=" ".join(dict.fromkeys(filter(None, classes))),
    )


def _spans(numbers: list[int]) -> str:
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(span(run[0], run[-1]) for run in runs)


def span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}–{last}"
