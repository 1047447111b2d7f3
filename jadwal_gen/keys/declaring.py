"""How a key is declared. The file reader, its spelling hints and the editors' schema all work from that.

To add a key, add one field to a settings class:

    duration: int = setting(10, "durasi", "Each event's length in minutes.", Text(minutes(1, 240)))
"""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, fields, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, TypeVar

from ..messages import Message, Term

T = TypeVar("T")


@dataclass(frozen=True)
class Text:
    """One value. `parse` takes the text as it was typed, and returns the value or raises InputError."""

    parse: Callable[[str], Any]
    may_be_blank: bool = False  # whether no text is a value too, as for an item of a list


@dataclass(frozen=True)
class File:
    """A path from the config's folder. `read` is called once for it, however many locations name it."""

    read: Callable[[Path], Any]


@dataclass(frozen=True)
class ListOf:
    """A list; one value alone counts as a list of one."""

    item: "Shape"
    finish: Callable[[list[Any]], Any] = tuple  # from the items to the setting; it may raise InputError
    split: Callable[[str], list[str]] | None = None  # for items that may also be typed on one line


@dataclass(frozen=True)
class MappingOf:
    """Entries whose names the user chooses, such as dates or the headings of columns."""

    parse_name: Callable[[str], Any]
    value: "Shape"
    finish: Callable[[list[tuple[Any, Any]]], Any] = tuple


@dataclass(frozen=True)
class Group:
    """The keys of a settings class. Those that are not given keep the value that the location inherits."""

    settings: type
    inherits: bool = True  # False: they take the class's defaults, so the mapping stands alone


@dataclass(frozen=True)
class ShortOrLong:
    """A setting with a short form, and a long one that is a mapping: `asar: 10`, or `asar: {after: 10, round: 5}`."""

    short: "Shape"
    long: "Shape"


@dataclass(frozen=True)
class Keys:
    """A mapping that code in config/ reads for itself, because its keys depend on each other."""

    keys: tuple["Key", ...]


Shape = Text | File | ListOf | MappingOf | Group | ShortOrLong | Keys


@dataclass(frozen=True, eq=False)
class Key:
    name: str
    indonesian: str
    about: str  # one sentence, which editors show
    shape: Shape
    also: tuple[str, ...] = ()  # further spellings
    can_be_empty: bool = False  # whether an empty value switches off what the location would inherit

    @property
    def spellings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((self.name, self.indonesian, *self.also)))

    @cached_property
    def label(self) -> Message:
        """The key as a message names it, in the message's language."""
        return Term(self.name, self.indonesian)


def setting(
    default: T,
    indonesian: str,
    about: str,
    shape: Shape,
    *,
    also: tuple[str, ...] = (),
    can_be_empty: bool = False,
    name: str = "",
) -> T:
    """A dataclass field that is also a key. It is named after the field, unless `name` says otherwise."""
    return field(default=default, metadata={"key": Key(name, indonesian, about, shape, also, can_be_empty)})


@cache
def keys_of(settings: type) -> dict[str, Key]:
    """The keys that a class declares, by the name of their field."""
    declared = {each.name: each.metadata["key"] for each in fields(settings) if "key" in each.metadata}
    return {field_name: replace(key, name=key.name or field_name) for field_name, key in declared.items()}


def keys_inside(shape: Shape) -> tuple[Key, ...]:
    """The keys of a value that is a mapping; none for any other."""
    match shape:
        case Group():
            return tuple(keys_of(shape.settings).values())
        case Keys():
            return shape.keys
        case ShortOrLong():
            return keys_inside(shape.long)
    return ()


def all_keys_in(keys: Iterable[Key]) -> list[Key]:
    """These keys and those inside them, at any depth."""
    found = []
    for key in keys:
        shape = key.shape
        while isinstance(shape, ListOf | MappingOf):
            shape = shape.item if isinstance(shape, ListOf) else shape.value
        found += [key, *all_keys_in(keys_inside(shape))]
    return list(dict.fromkeys(found))


@lru_cache(maxsize=1024)
def fold(word: str) -> str:
    """The same for any letter case, and with spaces, dashes or underscores."""
    return re.sub(r"[\s_'’-]", "", unicodedata.normalize("NFKC", word).casefold())


def key_spelt(text: str, keys: Iterable[Key]) -> Key | None:
    """The one of these keys that the text is a spelling of."""
    return by_spelling(tuple(keys)).get(fold(text))


@cache
def by_spelling(keys: tuple[Key, ...]) -> dict[str, Key]:
    return {fold(spelling): key for key in keys for spelling in key.spellings}


def words(text: str) -> list[str]:
    """Splits a list that was typed on one line, with commas or spaces between its items."""
    return text.replace(",", " ").split()
