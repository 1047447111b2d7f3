"""iCalendar lines. icalendar escapes and folds each kind of line once, and events then repeat it."""

from functools import lru_cache

from icalendar import vText
from icalendar.parser import Contentline

# Control characters, which a config file cannot hold. Like the ASCII that replaces it, each is one byte,
# so a line is folded correctly before its blanks are filled.
BLANK = "\x01"
_SEPARATOR = "\x02"


def line(name: str, value: str) -> str:
    """A property whose value is already in iCalendar's form."""
    return str(Contentline(f"{name}:{value}").to_ical(), "utf-8") + "\r\n"


@lru_cache(maxsize=4096)
def text_line(name: str, text: str) -> str:
    # icalendar takes a backslash before N for a line break, even in text that it has yet to escape.
    escaped = vText(text.replace("\\N", f"\\{_SEPARATOR}N")).to_ical().decode()
    return line(name, escaped.replace(_SEPARATOR, ""))


@lru_cache(maxsize=4096)
def stencil(name: str, text: str) -> str:
    """A text line for `%` to fill, one character for each BLANK, wherever the folds fall."""
    return text_line(name, text).replace("%", "%%").replace(BLANK, "%c")
