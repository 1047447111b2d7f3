"""The direction of the Kaaba, and the two moments a year at which the Sun shows it."""

from datetime import date, datetime
from functools import cache
from math import atan2, cos, degrees, radians, sin, tan

import numpy as np

from ..days import SECONDS_PER_DAY, day_of
from ..sky.sun import precise_sun
from ..zones import local_datetime

_KAABA_LATITUDE, _KAABA_LONGITUDE = 21.4225, 39.8262
_FIRST_DAYS_TO_TRY, _DAYS_TO_TRY = ((5, 25), (7, 13)), 7


def qibla_degrees(latitude: float, longitude: float) -> float:
    """The great-circle bearing, clockwise from true north."""
    phi, east = radians(latitude), radians(_KAABA_LONGITUDE - longitude)
    return degrees(atan2(sin(east), cos(phi) * tan(radians(_KAABA_LATITUDE)) - sin(phi) * cos(east))) % 360


@cache
def _transit_nearest_overhead(first: date) -> datetime:
    mean_transits = day_of(first) + np.arange(_DAYS_TO_TRY) + 0.5 - _KAABA_LONGITUDE / 360
    sun = precise_sun(mean_transits)
    nearest = np.argmin(np.abs(np.degrees(sun.declination_radians) - _KAABA_LATITUDE))
    transit = mean_transits[nearest] - sun.equation_of_time_days[nearest]
    return local_datetime("UTC", round(transit * SECONDS_PER_DAY))


def rashdul_qiblah(first: date, last: date) -> list[datetime]:
    """The instants on those dates, in UTC, at which the Sun stands over the Kaaba: once in May and once in July."""
    years = range(first.year, last.year + 1)
    instants = (_transit_nearest_overhead(date(year, *day)) for year in years for day in _FIRST_DAYS_TO_TRY)
    return [instant for instant in instants if first <= instant.date() <= last]


def visible_rashdul_qiblah(latitude: float, longitude: float, first: date, last: date) -> list[datetime]:
    """Those at which the Sun is up at a point: all of them within a quarter of the globe of the Kaaba, else none."""
    phi, kaaba, east = radians(latitude), radians(_KAABA_LATITUDE), radians(_KAABA_LONGITUDE - longitude)
    sin_altitude = sin(phi) * sin(kaaba) + cos(phi) * cos(kaaba) * cos(east)
    return rashdul_qiblah(first, last) if sin_altitude > 0 else []
