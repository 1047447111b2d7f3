"""The keys of `screen:`."""

from dataclasses import dataclass
from datetime import date

from ..errors import mistake, quoted
from ..messages import Message
from . import values
from .dates import calendar_date
from .declaring import Group, ListOf, ShortOrLong, Text, setting

# The longest text that can still be read from the back of a mosque, and as many as go round in about five minutes.
MAX_ANNOUNCEMENT_LENGTH = 200
MAX_ANNOUNCEMENTS = 20

_announcement_text = values.free_text(MAX_ANNOUNCEMENT_LENGTH)
_rotation_name = values.Choice(("0", "90", "270"), {"right": "90", "kanan": "90", "left": "270", "kiri": "270"})


@dataclass(frozen=True)
class Announcement:
    text: str = setting("", "teks", "What the screen shows.", Text(_announcement_text))
    first_day: date | None = setting(
        None, "mulai", "The first day on which it is shown.", Text(calendar_date), name="from", also=("dari",)
    )
    last_day: date | None = setting(
        None, "sampai", "The last day on which it is shown.", Text(calendar_date), name="until", also=("hingga",)
    )


def _undated(text: str) -> Announcement:
    return Announcement(_announcement_text(text))


def _checked(announcements: list[Announcement]) -> tuple[Announcement, ...]:
    if len(announcements) > MAX_ANNOUNCEMENTS:
        raise mistake(
            Message("there are {count} announcements, too many to show in turn.", count=len(announcements)),
            Message("keep at most {limit}.", limit=MAX_ANNOUNCEMENTS),
        )
    for each in announcements:
        if not each.text:
            raise mistake(
                Message("an announcement has no text."), Message("give it a `text`, or remove the announcement.")
            )
        if each.first_day and each.last_day and each.last_day < each.first_day:
            raise mistake(
                Message("{text} would never be shown, as it ends before it starts.", text=quoted(each.text)),
                Message("swap its `from` and `until`."),
            )
    return tuple(announcements)


def _rotation(text: str) -> int:
    # A choice ignores dashes, so it would take −90 for 90.
    degrees = values.plain_signs(text).removesuffix("°")
    return 270 if degrees == "-90" else int(_rotation_name(degrees))


@dataclass(frozen=True)
class StateMinutes:
    """How long each of the screen's states lasts. 0 leaves a state out."""

    before: int = setting(5, "sebelum", "The countdown to an adzan.", Text(values.minutes(0, 60)))
    adzan: int = setting(3, "azan", "The adzan itself.", Text(values.minutes(0, 15)), also=("adhan",))
    prayer: int = setting(
        10, "salat", "The dark screen from the iqamah.", Text(values.minutes(0, 60)), also=("shalat", "sholat")
    )
    jumat: int = setting(45, "jumat", "The dark screen from the khutbah.", Text(values.minutes(0, 120)))
    tarawih: int = setting(75, "tarawih", "The dark screen after Isya in Ramadan.", Text(values.minutes(0, 240)))


@dataclass(frozen=True)
class ScreenSettings:
    announcements: tuple[Announcement, ...] = setting(
        (),
        "pengumuman",
        "Texts that the screen shows in turn.",
        ListOf(ShortOrLong(Text(_undated), Group(Announcement)), finish=_checked),
        can_be_empty=True,
    )
    minutes: StateMinutes = setting(StateMinutes(), "menit", "How long each state lasts.", Group(StateMinutes))
    tone: bool = setting(False, "nada", "Whether a short tone marks the adzan and the iqamah.", Text(values.boolean))
    rotate: int = setting(0, "putar", "Degrees to turn the picture clockwise: 0, 90 or 270.", Text(_rotation))
