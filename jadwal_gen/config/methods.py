"""Reading `method:`, `calendar:` and `adjust:`."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..errors import mistake, quoted
from ..hijri.prediction import CALENDARS
from ..hisab.method import (
    HIGH_LATITUDE_RULES,
    NO_MINUTES,
    Altitude,
    Interval,
    Method,
    PerTime,
    built_in_methods,
    per_time,
)
from ..sky.sun import SUN_MODELS
from . import keys, values
from .coordinates import read_angle
from .report import Section
from .tree import Mapping

calendar_name = values.choice(CALENDARS, {"pemerintah": "mabims", "ummul-qura": "umm-al-qura"})
sun_model = values.choice(SUN_MODELS)
_asar_school = values.choice(
    ("standard", "hanafi"),
    {"shafii": "standard", "shafi": "standard", "syafii": "standard", "1": "standard", "2": "hanafi"},
)


def named_method(text: str) -> Method:
    return built_in_methods()[values.choice(built_in_methods(), {"ummul-qura": "umm-al-qura"})(text)]


def _degrees(text: str, low: float, high: float) -> float:
    if re.search(r"[°º] ?\d", text):  # 4°30'
        text = f"{read_angle(text, 'latitude').degrees:.6f}"
    return values.degrees(text, low, high)


def _twilight(text: str) -> Altitude:
    """The number is the altitude itself: the base's dip and refraction don't add to it."""
    depth = abs(_degrees(text, -180, 180))  # textbooks write −18
    if not 6 <= depth <= 30:
        raise mistake(
            f"{quoted(text)} is no twilight angle, and would put the times out of order.",
            "write 6 to 30 degrees below the horizon, such as 18; Isya also takes `90 minutes` after Magrib.",
        )
    return Altitude(-depth)


def _isya(text: str) -> Altitude | Interval:
    return Interval(values.minutes(20, 240)(text)) if re.search(r"\d ?m", text.lower()) else _twilight(text)


# For each key of a `method:` mapping, the field that it sets and its parser.
_CHANGES: dict[str, tuple[str, Callable[[str], Any]]] = {
    "sun": ("sun", sun_model),
    "sun_at": ("sun_at", values.choice(("noon", "event"))),
    "subuh": ("subuh", _twilight),
    "isya": ("isya", _isya),
    "duha": ("duha", lambda text: Altitude(_degrees(text, 1, 20))),
    "asar": ("asar_shadow", lambda text: 2 if _asar_school(text) == "hanafi" else 1),
    "imsak": ("imsak_minutes", values.minutes(1, 60)),
    "high_latitude": ("high_latitude", values.choice(HIGH_LATITUDE_RULES)),
}


def read_method(parent: Section, default: Method) -> Method:
    """A name, or changes to `base` (or, without one, to `default`)."""
    node = parent.nodes.get("method")
    if not isinstance(node, Mapping):
        return parent.get("method", named_method, default)
    section = Section(parent.report, node, "`method`", keys.METHOD)
    base = section.get("base", named_method, default)
    changes = {name: section.get(key, parse, getattr(base, name)) for key, (name, parse) in _CHANGES.items()}
    method = replace(base, **changes, ihtiyat=_read_per_time(section, "ihtiyat", values.ihtiyat_minutes, base.ihtiyat))
    if method.sun_at != "event":
        method = replace(method, sun_at_0h_ut=())
    if "ihtiyat" in section and method.ihtiyat[0]:
        fix = "Imsak follows Subuh; set the minutes between them with `imsak:` under `method:`."
        parent.report.refuse(section.lines["ihtiyat"], "Imsak has no ihtiyat of its own.", fix)
    return base if method == base else replace(method, customised=True)


def read_adjust(parent: Section, default: PerTime) -> PerTime:
    node = parent.nodes.get("adjust")
    if isinstance(node, Mapping) and not node.items:
        return NO_MINUTES
    return _read_per_time(parent, "adjust", values.minutes(-180, 180), default)


def _read_per_time(parent: Section, key: str, parse: Callable[[str], float], base: PerTime) -> PerTime:
    node = parent.nodes.get(key)
    if not isinstance(node, Mapping):
        return parent.get_optional(key, lambda text: per_time(parse(text), base), base, base)
    section = Section(parent.report, node, f"`{key}`", keys.PER_TIME)
    return per_time({name: section.get(name, parse, 0.0) for name in section.nodes}, base)
