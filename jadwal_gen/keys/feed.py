"""The keys of `feed:`."""

from dataclasses import dataclass

from . import values
from .declaring import Text, setting


def _reminder(text: str) -> int | None:
    return None if text.lower() in ("no", "none", "false", "off", "tidak") else values.minutes(0, 1440)(text)


@dataclass(frozen=True)
class FeedSettings:
    reminder: int | None = setting(
        None, "pengingat", "An alarm this many minutes before.", Text(_reminder), can_be_empty=True
    )
    duration: int = setting(10, "durasi", "Each event's length in minutes.", Text(values.minutes(1, 240)))
