"""The direction of the Kaaba."""

from math import atan2, cos, degrees, radians, sin, tan

_KAABA_LATITUDE, _KAABA_LONGITUDE = 21.4225, 39.8262


def qibla_degrees(latitude: float, longitude: float) -> float:
    """The great-circle bearing, clockwise from true north."""
    phi, east = radians(latitude), radians(_KAABA_LONGITUDE - longitude)
    return degrees(atan2(sin(east), cos(phi) * tan(radians(_KAABA_LATITUDE)) - sin(phi) * cos(east))) % 360
