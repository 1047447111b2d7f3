"""The coordinates in a link to Google Maps. Nothing is fetched, so a link that doesn't hold them is refused."""

import re
from urllib.parse import unquote_plus

from ..errors import mistake, quoted
from ..messages import Message

_LINK = re.compile(r"https?://|geo:|(www\.|maps\.)?google\.[a-z.]+/|(maps\.app\.)?goo\.gl/", re.IGNORECASE)
_NUMBER = r"([-+ ]?\d{1,3}(?:\.\d+)?)"
_SEXAGESIMAL = r"""(\d+°[\d.'" ]+[NS]) *(\d+°[\d.'" ]+[EW])"""
# The pin comes first, because the view may be centred somewhere else.
_PINS = [
    re.compile(pattern)
    for pattern in (
        rf".*!3d{_NUMBER}!4d{_NUMBER}",  # the last such pair: those before it are of earlier searches
        rf".*[?&](?:q|query|destination|daddr)=(?:loc:)?{_NUMBER}, ?{_NUMBER}",
        rf".*/(?:place|search)/{_NUMBER}, ?{_NUMBER}",
        rf".*(?:/place/|/search/|[?&]q=){_SEXAGESIMAL}",
        rf"geo:{_NUMBER},{_NUMBER}",
    )
]
_VIEW = re.compile(rf"(?:/@|[?&]ll=|[?&]center=){_NUMBER},{_NUMBER}")
_SCALE = re.compile(r"(?:,|[?&]z(?:oom)?=)(?P<zoom>\d\d?)(?:\.\d+)?(?:z|&|$)|,(?P<metres>\d+)m\b")
# A view this close shows a few kilometres, which is a few seconds of time.
_LEAST_ZOOM = 13
_MOST_METRES = 15_000


def is_link(text: str) -> bool:
    return bool(_LINK.match(text))


def pair_in_link(link: str) -> str:
    """As "latitude, longitude"."""
    text = unquote_plus(link[:4000])
    for pattern in _PINS:
        if pin := pattern.match(text):
            return f"{pin[1].strip()}, {pin[2].strip()}"
    how = Message("open it, press and hold (or right-click) the place on the map, and copy the two numbers shown.")
    view = _VIEW.search(text)
    if view is None:
        raise mistake(Message("the link {link} holds no coordinates.", link=quoted(link)), how)
    if "/dir/" in text or _is_wide(text[view.end() :]):
        raise mistake(Message("the link {link} shows a wide area, not one place.", link=quoted(link)), how)
    return f"{view[1].strip()}, {view[2].strip()}"


def _is_wide(after_centre: str) -> bool:
    scale = _SCALE.search(after_centre)
    if scale is None:
        return False
    return int(scale["zoom"]) < _LEAST_ZOOM if scale["zoom"] else int(scale["metres"]) > _MOST_METRES
