"""Every instant of each day that a place's page shows, as one array."""

from typing import NamedTuple

import numpy as np

from ...days import MINUTES_PER_DAY, Bools, Ints
from ...schedule import Schedule
from ...times import TIMES, Time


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


def daily_steps(schedule: Schedule, moments: Moments) -> Ints:
    """How far each moment is from where it was the day before. A last row does so for a bit for each that is estimated.

    These are nearly all 0 or ±1, which compresses to almost nothing.
    """
    estimated_bits = (moments.estimated << np.arange(len(moments.names))[:, None]).sum(axis=0)
    return np.diff(np.vstack([moments.minutes - schedule.day_numbers * MINUTES_PER_DAY, estimated_bits]), prepend=0)
