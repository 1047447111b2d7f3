"""A calendar as people live by it: rulings where there are any, and the rule's prediction between them."""

import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache, lru_cache
from importlib.resources import files
from itertools import pairwise

from ..days import date_of, day_of
from .criteria import Evening
from .dates import RAMADAN, HijriDate, HijriMonth
from .prediction import predict, serial_near

CLOSE_MARGIN_DEGREES = 0.2
Ruling = tuple[HijriMonth, date]
# As rulings.toml names them.
MONTH_KEYS = (
    *("muharam", "safar", "rabiulawal", "rabiulakhir", "jumadilawal", "jumadilakhir"),
    *("rajab", "syakban", "ramadan", "syawal", "zulkaidah", "zulhijah"),
)


@dataclass(frozen=True)
class Month:
    id: HijriMonth
    start: date
    days: int
    announced: bool
    deciding_evening: Evening | None  # None for a month from a table

    @property
    def end(self) -> date:
        return self.start + timedelta(self.days - 1)

    @property
    def margin_degrees(self) -> float | None:
        """How far the rule is from giving another date."""
        return abs(self.deciding_evening.margin) if self.deciding_evening else None

    @property
    def close(self) -> bool:
        return self.margin_degrees is not None and self.margin_degrees < CLOSE_MARGIN_DEGREES


@dataclass(frozen=True)
class Calendar:
    name: str
    rulings: tuple[Ruling, ...] = ()  # in order

    @classmethod
    def with_rulings(
        cls, name: str, own: Mapping[HijriMonth, date] | None = None, government: "Calendar | None" = None
    ) -> "Calendar":
        """The calendar with its past rulings, and the user's `own` on top.

        NU's also takes the government's, which `government` gives where the user has added to them.
        """
        calendar = cls(name, tuple(sorted({**past_rulings(name), **(own or {})}.items())))
        return calendar.borrowing((government or cls.with_rulings("mabims")).rulings) if name == "nu" else calendar

    def borrowing(self, rulings: Iterable[Ruling]) -> "Calendar":
        """With another calendar's rulings too, but for those that its own contradict."""
        fitting = [ruling for ruling in rulings if all(_can_join(ruling, own) for own in self.rulings)]
        return Calendar(self.name, tuple(sorted({*fitting, *self.rulings})))

    def __hash__(self) -> int:
        # Calendars key the caches below, and hashing every ruling would cost more than a hit saves.
        return hash((self.name, self.rulings[-1:]))

    def conflicts(self) -> Iterator[tuple[Ruling, Ruling]]:
        """Neighbouring rulings that no run of 29- and 30-day months can join."""
        return (pair for pair in pairwise(self.rulings) if not _can_join(*pair))

    def has_ruling(self, month: HijriMonth) -> bool:
        return month in dict(self.rulings)

    def month(self, month: HijriMonth) -> Month:
        return _month(self, month)

    def month_of(self, when: date) -> Month:
        serial = serial_near(day_of(when))
        while True:
            month = self.month(HijriMonth.numbered(serial))
            if month.start <= when <= month.end:
                return month
            serial += 1 if when > month.end else -1

    def months_touching(self, first: date, last: date) -> list[Month]:
        return list(_months_touching(self, first, last))

    def ramadans_touching(self, first: date, last: date) -> list[Month]:
        return [month for month in self.months_touching(first, last) if month.id.month == RAMADAN]

    def dates(self, first: date, last: date) -> tuple[HijriDate, ...]:
        return _dates(self, first, last)


def _can_join(one: Ruling, other: Ruling) -> bool:
    (earlier_month, earlier_start), (later_month, later_start) = sorted((one, other))
    months = later_month.serial - earlier_month.serial
    return 29 * months <= (later_start - earlier_start).days <= 30 * months


@cache
def past_rulings(calendar: str) -> dict[HijriMonth, date]:
    """The announced starts that come with Jadwal."""
    data = tomllib.loads(files(__package__).joinpath("rulings.toml").read_text("utf-8"))
    return {
        HijriMonth(int(year), MONTH_KEYS.index(name) + 1): start
        for year, starts in data.get(calendar, {}).items()
        for name, start in starts.items()
    }


def _start_day(calendar: Calendar, serial: int) -> int:
    """The day nearest the prediction from which every ruling can be reached in 29- and 30-day months.

    Each ruling allows an earliest and a latest day. Those limits, like the predictions, are 29 or 30 days apart from
    one month to the next, so keeping each start between its limits never makes a month of another length.
    """
    day = predict(calendar.name, serial).start_day
    for month, start in calendar.rulings:
        months = serial - month.serial
        earliest, latest = sorted((29 * months, 30 * months))
        day = min(max(day, day_of(start) + earliest), day_of(start) + latest)
    return day


@lru_cache(maxsize=4096)
def _month(calendar: Calendar, month: HijriMonth) -> Month:
    start = _start_day(calendar, month.serial)
    return Month(
        id=month,
        start=date_of(start),
        days=_start_day(calendar, month.serial + 1) - start,
        announced=calendar.has_ruling(month),
        deciding_evening=predict(calendar.name, month.serial).deciding_evening,
    )


@lru_cache(maxsize=256)
def _months_touching(calendar: Calendar, first: date, last: date) -> tuple[Month, ...]:
    months = [calendar.month_of(first)]
    while months[-1].end < last:
        months.append(calendar.month(months[-1].id.next()))
    return tuple(months)


@lru_cache(maxsize=64)
def _dates(calendar: Calendar, first: date, last: date) -> tuple[HijriDate, ...]:
    months = calendar.months_touching(first, last)
    whole = [HijriDate(*month.id, day) for month in months for day in range(1, month.days + 1)]
    skipped = (first - months[0].start).days
    return tuple(whole[skipped : skipped + (last - first).days + 1])
