"""Times for days on which the Sun gives none, or gives them too deep in a short night."""

import numpy as np

from ..days import Bools, Floats
from .method import Altitude, Interval
from .solar_day import EVENING, SolarDays

_FIXED_SHARES = {"middle-of-night": 1 / 2, "seventh-of-night": 1 / 7}


def night_share(solar: SolarDays, twilight: Altitude | Interval) -> Floats | float:
    """How much of the night a twilight may take."""
    if solar.method.high_latitude in _FIXED_SHARES:
        return _FIXED_SHARES[solar.method.high_latitude]
    if isinstance(twilight, Interval):  # it has no angle to divide
        return 1 / 2
    return np.minimum(-solar.altitude_degrees(twilight) / 60, 1 / 2)


def limit_twilight(
    solar: SolarDays, instants: Floats, share: Floats | float, side: int, horizon: Floats, transit: Floats
) -> tuple[Floats, Bools]:
    """Subuh or Isya, no further from `horizon` (sunrise or sunset) than its share of the night, and where that bit."""
    twilight = side * (instants - horizon)
    # The night mirrored about solar midnight is within minutes of the real one: a cheap first test.
    mirrored_night = 1 - 2 * side * (horizon - transit)
    if (twilight < share * (mirrored_night - 1 / 24)).all():
        return instants, np.zeros(len(instants), dtype=bool)
    far_end = solar.crossing(solar.method.horizon, -side, days_on=1 if side == EVENING else -1).instant
    night = np.where(np.isnan(far_end), mirrored_night, side * (far_end - horizon))
    limited = ~(twilight <= share * night)
    return np.where(limited, horizon + side * share * night, instants), limited
