"""iCalendar lines. icalendar escapes and folds each kind of line once, and events then repeat it."""

from functools import lru_cache
from itertools import accumulate, pairwise
from operator import itemgetter

from icalendar import vText
from icalendar.parser import Contentline

# Stands for a time of day in a stencil. No text of a user's can hold it, and icalendar never sees it.
CLOCK = "\x01"
_FOLD = "\r\n "


def line(name: str, value: str) -> str:
    """A property whose value is already in iCalendar's form."""
    return str(Contentline(f"{name}:{value}").to_ical(), "utf-8") + "\r\n"


def _escaped(text: str) -> str:
    # icalendar would take a backslash before N for a line break, so it is given the text between backslashes.
    return "\\\\".join(vText(part).to_ical().decode() for part in text.split("\\"))


@lru_cache(maxsize=4096)
def text_line(name: str, text: str) -> str:
    return line(name, _escaped(text))


class Stencil:
    """A text line with an HH:MM to fill in for each CLOCK. All clocks are as long, so the folds never move."""

    def __init__(self, name: str, text: str) -> None:
        between_clocks = [_escaped(part) for part in text.split(CLOCK)]
        self._form = f"{name}:" + "%s".join(part.replace("%", "%%") for part in between_clocks) + "\r\n"
        example = line(name, "00:00".join(between_clocks))
        ends = accumulate(map(len, example.split(_FOLD)), initial=0)
        rows = [slice(start, end) for start, end in pairwise(ends)]
        self._cut = itemgetter(*rows) if len(rows) > 1 else None

    def fill(self, clocks: tuple[str, ...]) -> str:
        unfolded = self._form % clocks
        return _FOLD.join(self._cut(unfolded)) if self._cut else unfolded


stencil = lru_cache(maxsize=4096)(Stencil)
