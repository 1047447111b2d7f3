"""When each prayer's congregation stands, from its adzan and the mosque's rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .days import CLOCKS, FRIDAY, MINUTES_PER_DAY, SECONDS_PER_DAY, Bools, Ints, date_of, day_of, weekdays_of
from .errors import InputError, Problem
from .keys.iqamah import IqamahSettings, Rule, Rules
from .messages import Message
from .times import PRAYERS, Time
from .zones import offsets_at

_HALF_A_DAY = SECONDS_PER_DAY // 2
# Further than this before the adzan, a clock time was meant for the other half of the day.
_FAR_BEFORE_ADZAN_SECONDS = 6 * 3600


@dataclass(frozen=True)
class Iqamah:
    """Each prayer's iqamah on each day of a schedule. On a Friday, Zuhur's is the start of the khutbah.

    Only prayers that have a rule are in it. One may still lack an iqamah on some days, as when its only rule is
    Ramadan's.
    """

    seconds: dict[Time, Ints]  # since 1970; the adzan itself where there is none
    is_set: dict[Time, Bools]
    zone: str

    @cached_property
    def instants(self) -> list[dict[Time, int]]:
        """For each day, the iqamahs that it has, in seconds since 1970."""
        days: list[dict[Time, int]] = [{} for _ in next(iter(self.seconds.values()))]
        for prayer, seconds in self.seconds.items():
            for day, second, is_set in zip(days, seconds.tolist(), self.is_set[prayer].tolist(), strict=True):
                if is_set:
                    day[prayer] = second
        return days

    @cached_property
    def clocks(self) -> list[dict[Time, str]]:
        """For each day, the iqamahs that it has, as HH:MM."""
        columns = {prayer: _clocks(seconds, self.zone) for prayer, seconds in self.seconds.items()}
        return [{prayer: columns[prayer][index] for prayer in day} for index, day in enumerate(self.instants)]


class PrayerDays(NamedTuple):
    """What the rules need to know about a run of days. Instants are in seconds since 1970."""

    numbers: Ints
    zone: str
    adzan: dict[Time, Ints]
    end: dict[Time, Ints]  # of each prayer's time
    fasting: Bools
    eve_of_fasting: Bools


class _Use(NamedTuple):
    """A rule, and the days on which it holds unless a later one does."""

    rule: Rule
    days: Bools
    line: int | None


def compute_iqamah(settings: IqamahSettings, days: PrayerDays) -> Iqamah | None:
    """None when there is no rule. Raises InputError for the first date on which a rule cannot be kept."""
    seconds, is_set = {}, {}
    mistakes: list[tuple[date, Problem]] = []
    for prayer in PRAYERS:
        uses = _uses(settings, prayer, days)
        if not uses:
            continue
        seconds[prayer] = days.adzan[prayer].copy()
        is_set[prayer] = np.zeros(len(days.numbers), dtype=bool)
        for use in reversed(uses):
            its_days = use.days & ~is_set[prayer]
            instants = _apply(use.rule, days.adzan[prayer], days.zone)
            seconds[prayer][its_days] = instants[its_days]
            is_set[prayer] |= its_days
            mistakes += _mistakes(use._replace(days=its_days), prayer, instants, days)
    if mistakes:
        raise InputError(*(problem for _, problem in sorted(mistakes, key=lambda mistake: mistake[0])))
    return Iqamah(seconds, is_set, days.zone) if seconds else None


def _uses(settings: IqamahSettings, prayer: Time, days: PrayerDays) -> list[_Use]:
    """The prayer's rules from the weakest to the strongest: a later date's, Ramadan's, and Friday's above all."""
    periods = [(date.min, settings), *settings.changes]
    in_ramadan = days.eve_of_fasting if prayer is Time.ISYA else days.fasting
    layers: list[tuple[Rules, Bools]] = [(period, days.numbers >= day_of(first)) for first, period in periods]
    layers += [(period.ramadan, in_ramadan & (days.numbers >= day_of(first))) for first, period in periods]

    def uses_of(key: str) -> list[_Use]:
        return [
            _Use(rule, its_days, dict(rules.lines).get(key))
            for rules, its_days in layers
            if (rule := getattr(rules, key))
        ]

    uses = uses_of(prayer.key)
    if prayer is Time.ZUHUR:
        fridays = weekdays_of(days.numbers) == FRIDAY
        khutbahs = [use._replace(rule=Rule(after=0)) for use in uses] + uses_of("jumat")
        uses += [use._replace(days=use.days & fridays) for use in khutbahs]
    return uses


def _apply(rule: Rule, adzan: Ints, zone: str) -> Ints:
    instants = adzan + (rule.after or 0) * 60 if rule.at is None else _nearest(rule.at, adzan, zone)
    instants = np.maximum(instants, adzan)
    if rule.round > 1:
        past_the_hour = (instants + offsets_at(zone, instants)) % 3600
        instants = instants + np.minimum(-past_the_hour % (rule.round * 60), 3600 - past_the_hour)
    if rule.earliest is not None:
        instants = np.maximum(instants, _nearest(rule.earliest, adzan, zone))
    if rule.latest is not None:
        instants = np.minimum(instants, _nearest(rule.latest, adzan, zone))
    return np.maximum(instants, adzan)


def _nearest(minute_of_day: int, adzan: Ints, zone: str) -> Ints:
    """When the clock shows that time, within twelve hours of each adzan: an Isya at 00:15 is the next date's."""
    offsets = offsets_at(zone, adzan)
    instants: Ints = adzan + (minute_of_day * 60 - adzan - offsets + _HALF_A_DAY) % SECONDS_PER_DAY - _HALF_A_DAY
    return instants + offsets - offsets_at(zone, instants)  # the clocks may change in between


def _clocks(instants: Ints, zone: str) -> list[str]:
    """Each instant as HH:MM in the zone."""
    return list(CLOCKS[(instants + offsets_at(zone, instants)) // 60 % MINUTES_PER_DAY].tolist())


def _mistakes(use: _Use, prayer: Time, instants: Ints, days: PrayerDays) -> Iterator[tuple[date, Problem]]:
    adzan, end, name = days.adzan[prayer], days.end[prayer], prayer.key.title()
    too_late = use.days & (instants >= end) & (instants > adzan)
    if too_late.any():
        index = int(too_late.argmax())
        when = date_of(int(days.numbers[index]))
        cause = Message(
            "on {date} the iqamah of {prayer} would be at {iqamah}, but its time ends at {end}.",
            date=when,
            prayer=name,
            iqamah=_clocks(instants, days.zone)[index],
            end=_clocks(end, days.zone)[index],
        )
        fix = Message("make it earlier, or give it as minutes after the adzan, such as 10.")
        yield when, Problem(cause, fix, line=use.line)
        return
    for minute_of_day in (use.rule.at, use.rule.earliest, use.rule.latest):
        if minute_of_day is None:
            continue
        far_before = use.days & (adzan - _nearest(minute_of_day, adzan, days.zone) > _FAR_BEFORE_ADZAN_SECONDS)
        if far_before.any():
            index = int(far_before.argmax())
            when = date_of(int(days.numbers[index]))
            cause = Message(
                "{clock} is many hours from the adzan of {prayer}, which on {date} is at {adzan}.",
                clock=CLOCKS[minute_of_day],
                prayer=name,
                date=when,
                adzan=_clocks(adzan, days.zone)[index],
            )
            fix = Message("write hours and minutes on the 24-hour clock, such as 12:30.")
            yield when, Problem(cause, fix, line=use.line)
