"""Who serves in a mosque on each date. Nothing but these roles is ever read from its spreadsheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import zip_longest
from pathlib import Path

from .declaring import fold

# Each role, in the order that they are shown, with its other spellings.
ROLES = {
    "khatib": ("khotib", "khateeb"),
    "imam": (),
    "muazin": ("muadzin", "muadzdzin", "muazzin", "muadhin", "muezzin"),
    "bilal": ("muraqqi", "muroqqi"),
    "penceramah": ("pemateri", "speaker"),
    "tema": ("judul", "topik", "tajuk", "topic"),
    "takjil": ("tajil", "iftar"),
}
ROLE_BY_SPELLING = {spelling: role for role, others in ROLES.items() for spelling in (role, *others)}


@dataclass(frozen=True)
class Roster:
    digest: str  # stands for the entries when two rosters are compared
    path: Path = field(repr=False, compare=False)
    days: dict[date, dict[str, str]] = field(repr=False, compare=False)  # in order, and each by role

    def filling(self, heading: str, entries: Sequence[str], dates: Sequence[date]) -> tuple[str, ...]:
        """A poster's column: if it is named after a role, that fills the days that have no entry."""
        role = ROLE_BY_SPELLING.get(fold(heading), "")
        rostered = [self.days.get(when, {}).get(role, "") for when in dates]
        return tuple(entry or name for entry, name in zip_longest(entries, rostered, fillvalue=""))
