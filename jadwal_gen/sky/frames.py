"""ERFA's time scales and reference frames, as the Sun and the Moon both need them."""

import erfa
import numpy as np

from ..days import SECONDS_PER_DAY, Floats

EPOCH_JULIAN_DAY = 2440587.5
# TT − UTC since 2017. It is held fixed, with UT1 = UTC: leap seconds to come are unknown.
TT_MINUS_UT_DAYS = 69.184 / SECONDS_PER_DAY


def terrestrial_time(instants: Floats) -> tuple[float, Floats]:
    """The two-part Julian date that ERFA takes."""
    return EPOCH_JULIAN_DAY, instants + TT_MINUS_UT_DAYS


def apparent_sun_au(instants: Floats) -> Floats:
    """Vectors from the Earth's centre to the Sun, with aberration, on celestial (GCRS) axes."""
    # The bare ufunc, because the wrapper warns all through 2100, the last supported year.
    heliocentric, barycentric, _ = erfa.ufunc.epv00(*terrestrial_time(instants))
    distance, direction = erfa.pn(-heliocentric["p"])
    velocity = barycentric["v"] / erfa.DC
    inverse_lorentz = np.sqrt(1 - np.sum(velocity**2, axis=-1))
    return np.asarray(erfa.ab(direction, velocity, distance, inverse_lorentz) * distance[..., None])


def to_equator_of_date(vectors: Floats, instants: Floats) -> Floats:
    """Apply precession and nutation (IAU 2000B, good to a milliarcsecond)."""
    return np.asarray(erfa.rxp(erfa.c2i00b(*terrestrial_time(instants)), vectors))


def earth_rotation_radians(instants: Floats) -> Floats:
    """What apparent sidereal time is to the equinox, this is to the axes of `to_equator_of_date`."""
    return np.asarray(erfa.era00(EPOCH_JULIAN_DAY, instants))


def wrap_radians(angles: Floats) -> Floats:
    return (angles + np.pi) % (2 * np.pi) - np.pi
