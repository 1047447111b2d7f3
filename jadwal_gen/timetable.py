"""An authority's own times, and laying them over the computed ones."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import numpy as np

from .days import MINUTES_PER_DAY, Bools, Ints, date_of
from .times import Time
from .zones import offsets_at

# A table's columns go by the keys of the times, by this, and by "iqamah" and a key of `iqamah:`.
SECOND_ASAR = "asar hanafi"
NOT_GIVEN = -(10**6)


@dataclass(frozen=True)
class Timetable:
    source: str  # whom the times are credited to
    digest: str  # stands for the times when two tables are compared
    path: Path = field(repr=False, compare=False)
    days: Ints = field(repr=False, compare=False)  # in order
    # For each column and each of those days: minutes from that date's midnight, or NOT_GIVEN.
    columns: dict[str, Ints] = field(repr=False, compare=False)

    @property
    def span(self) -> tuple[date, date]:
        return date_of(int(self.days[0])), date_of(int(self.days[-1]))

    def column_of(self, time: Time, asar_shadow: float) -> str:
        """Of two columns for Asar, that of the method's school."""
        if time is Time.ASAR and SECOND_ASAR in self.columns and (asar_shadow == 2 or time.key not in self.columns):
            return SECOND_ASAR
        return time.key

    def over(self, computed: Ints, days: Ints, zone: str, asar_shadow: float = 1) -> tuple[Ints, Bools]:
        """The `computed` seconds of these days with the table's own in their place, and which are the table's."""
        columns = [self.instants(self.column_of(time, asar_shadow), computed[time], days, zone) for time in Time]
        seconds, given = (np.array(rows) for rows in zip(*columns, strict=True))
        imsak = seconds[Time.SUBUH] - (computed[Time.SUBUH] - computed[Time.IMSAK])
        seconds[Time.IMSAK] = np.where(given[Time.IMSAK], seconds[Time.IMSAK], imsak)
        return seconds, given

    def instants(self, column: str, otherwise: Ints, days: Ints, zone: str) -> tuple[Ints, Bools]:
        """One column on these days, in seconds since 1970, and on which of them the table has it."""
        if column not in self.columns:
            return otherwise, np.zeros(len(days), dtype=bool)
        rows = np.minimum(np.searchsorted(self.days, days), len(self.days) - 1)
        minutes = self.columns[column][rows]
        given = (minutes != NOT_GIVEN) & (self.days[rows] == days)
        local = (days * MINUTES_PER_DAY + minutes) * 60
        # The other time is near enough to tell which offset holds, but for the hour in which the clocks change.
        roughly = np.where(given, local - offsets_at(zone, otherwise), otherwise)
        return np.where(given, local - offsets_at(zone, roughly), otherwise), given
