"""The parts that a build is made of."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, cast, get_args

from ..keys.values import Choice

Kind = Literal["html", "pdf", "ics", "data"]
KINDS: tuple[Kind, ...] = get_args(Kind)
WHOLE_SITE = ""  # in place of a slug


class Unit(NamedTuple):
    """One place's files of one kind: the least that is made again."""

    slug: str
    kind: Kind


def kinds_named(only: Iterable[str] | None) -> set[Kind]:
    """From a list, or a text with commas. None stands for all."""
    names = only.split(",") if isinstance(only, str) else only or KINDS
    return {cast(Kind, Choice(KINDS)(name)) for name in names}
