"""Limits for times that the Sun doesn't give, or gives too deep in a short night or too soon on a short day."""

import numpy as np

from ..days import MINUTES_PER_DAY, Bools, Floats, Ints
from .method import Altitude, HighLatitudeRule, Interval
from .solar_day import EVENING, SolarDays

_HOUR_DAYS = 1 / 24
ASAR_WAIT_MINUTES = 15
_EQUATOR_MINUTES = 75
_GIVEN_LATITUDE = 55
# Days since midwinter. The year's second half mirrors its first.
_TURNING_DAYS = (0, 91, 137, 183, 229, 275, 366)


def night_share(solar: SolarDays, twilight: Altitude | Interval) -> Floats | float:
    """How much of the night a twilight may take."""
    match solar.method.high_latitude:
        case HighLatitudeRule.MIDDLE_OF_NIGHT:
            return 1 / 2
        case HighLatitudeRule.SEVENTH_OF_NIGHT:
            return 1 / 7
        case HighLatitudeRule.SEVENTH_BEYOND_55:
            return np.where(np.abs(solar.latitudes) >= 55, 1 / 7, 1 / 2)
        case HighLatitudeRule.ANGLE_BASED:
            if isinstance(twilight, Interval):  # it has no angle to divide
                return 1 / 2
            return np.minimum(-solar.altitude_degrees(twilight) / 60, 1 / 2)


def limit_twilight(
    solar: SolarDays, instants: Floats, share: Floats | float, side: int, horizon: Floats, transit: Floats
) -> tuple[Floats, Bools]:
    """Keep Subuh or Isya within its share of the night, counted from `horizon`, which is sunrise or sunset.

    Returns the instants, and the days on which the limit replaced the Sun's own.
    """
    twilight = side * (instants - horizon)
    # Twice the time from the horizon to solar midnight is nearly the night's length, and costs nothing to find.
    rough_night = 1 - 2 * side * (horizon - transit)
    if (twilight < share * (rough_night - _HOUR_DAYS)).all():
        return instants, np.zeros(len(instants), dtype=bool)
    far_end = solar.crossing(solar.method.horizon, -side, days_on=1 if side == EVENING else -1).instant
    night = side * (far_end - horizon)
    # Near a pole the next sunrise may not come, or may come hours off, and then that day uses another latitude.
    night = np.where(np.abs(night - rough_night) <= _HOUR_DAYS, night, rough_night)
    limited = ~(twilight <= share * night)
    return np.where(limited, horizon + side * share * night, instants), limited


def seasonal_twilight_minutes(minutes_at_55: tuple[float, ...], latitudes: Floats | float, days: Ints) -> Floats:
    """The longest that the twilight may be on each day, by Khalid Shaukat's rule for the Moonsighting Committee.

    It lasts 75 minutes at the equator all year. From there it changes in proportion to latitude, and through the
    year in straight lines between four days. A method gives its length on those four days at 55°.
    """
    midwinter, equinox, late_spring, midsummer = minutes_at_55
    through_the_year = (midwinter, equinox, late_spring, midsummer, late_spring, equinox, midwinter)
    at_55 = np.interp(_days_since_midwinter(days, latitudes), _TURNING_DAYS, through_the_year)
    return np.asarray(_EQUATOR_MINUTES + (at_55 - _EQUATOR_MINUTES) * np.abs(latitudes) / _GIVEN_LATITUDE)


def _days_since_midwinter(days: Ints, latitudes: Floats | float) -> Ints:
    """Since the last 21 December, or south of the equator 21 June."""
    months_after_january = np.where(np.less(latitudes, 0), 5, 11)
    years = days.astype("datetime64[D]").astype("datetime64[Y]")

    def since_midwinter_of(years: Ints) -> Ints:
        first_of_month = (years.astype("datetime64[M]") + months_after_january).astype("datetime64[D]")
        return np.asarray(days - first_of_month.astype(np.int64) - 20)

    since_this_years = since_midwinter_of(years)
    return np.where(since_this_years >= 0, since_this_years, since_midwinter_of(years - 1))


def limit_asar(instants: Floats, transit: Floats, magrib: Floats) -> tuple[Floats, Bools]:
    """Keep Asar a quarter of an hour after the transit, or halfway to Magrib if that comes sooner.

    Towards the polar night the formula's Asar slides into Zuhur, and then has no answer. The limit takes over on the
    day that the two meet, so there is no jump. Returns the instants, and the days on which the limit holds.
    """
    earliest = transit + np.minimum(ASAR_WAIT_MINUTES / MINUTES_PER_DAY, (magrib - transit) / 2)
    limited = ~(instants >= earliest)
    return np.where(limited, earliest, instants), limited
