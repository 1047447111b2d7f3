"""Telling a template written for the first release from a later one."""

import re
from collections.abc import Iterable

from ....errors import Problem
from ....keys.poster import Nearby
from ....keys.site import Site
from ....messages import Message, listed
from ....model import Location
from ...theme import Theme
from ..content.own_text import label_of
from ..layout.design import Design

_COMMENT = re.compile(r"\{#.*?#\}|/\*.*?\*/|<!--.*?-->", re.DOTALL)
_JINJA_CODE = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_JINJA_TEXT = re.compile(r"""'[^']*'|"[^"]*\"""")
# Variables, macros and blocks that only that release had.
_OLD_NAMES = re.compile(
    r"(?<![.\w])(table|backdrop|row_bands|strong_bands|fit_mm|paragraphs|height_mm|scale|qr)\b"
    r"|(?<![.\w])(place_name|organisation|own)\("
)
_OLD_MARKUP = re.compile(
    r"""id=["']?table\b|/logo/(colour|grey)|\#table\b|\.logo\s+img|\.qr\s+svg"""
    r"|(?<![\w-])\.(rows|heading|backdrop|sheet|with-qr|with-logo)(?![\w-])"
)
_LATER_NAMES = re.compile(r"(?<![.\w])(page\.|slot\()|#times\b")


def is_first_release(design: Design) -> bool:
    """A file that would suit either release, such as one that only changes a heading's colour, counts as later."""
    return any(map(_is_old, design.own_sources.values()))


def left_out_warnings(site: Site, locations: Iterable[Location]) -> list[Problem]:
    """For the settings that a first-release template has no place for."""
    keys_by_design: dict[str, dict[str, None]] = {}
    for location in locations if site.templates else ():
        poster = location.poster
        given = {
            "logo": len(poster.logos) > 1,
            "image": poster.image,
            "prayers": poster.prayers,
            "columns": poster.columns,
            "nearby": poster.nearby != Nearby(),
        }
        for key in filter(given.get, given):
            keys_by_design.setdefault(poster.design, {})[key] = None
    warnings = []
    for name, keys in keys_by_design.items():
        theme = Theme(site)
        for file in [file for file, source in Design.named(theme, name).own_sources.items() if _is_old(source)][:1]:
            cause = Message(
                "this template is from the first release, so its posters show one logo and cannot follow: {keys}.",
                keys=listed(map(label_of, keys)),
            )
            fix = Message("remove it, or make your changes again in a copy of today's built-in template.")
            warnings.append(Problem(cause, fix, str(theme.files[file])))
    return warnings


def _is_old(source: str) -> bool:
    source = _COMMENT.sub("", source)
    code = _JINJA_TEXT.sub("", " ".join(_JINJA_CODE.findall(source)))
    return not _LATER_NAMES.search(source) and bool(_OLD_NAMES.search(code) or _OLD_MARKUP.search(source))
