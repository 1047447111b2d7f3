"""Reading a mapping's values by the shapes that its keys declare."""

from collections.abc import Callable, Iterable
from dataclasses import fields, replace
from difflib import get_close_matches
from functools import partial
from typing import Any, TypeVar

from ..errors import InputError, Problem, is_in_sheet, mistake, quoted
from ..keys.declaring import (
    File,
    Group,
    Key,
    ListOf,
    MappingOf,
    Shape,
    ShortOrLong,
    Text,
    by_spelling,
    fold,
    key_spelt,
    keys_inside,
    keys_of,
)
from ..keys.values import FreeText
from ..messages import Message, listed
from . import outline
from .report import Report, items_of, pairs_of, text_of
from .tree import Mapping, Node, Scalar
from .yaml_advice import in_quotes

T = TypeVar("T")
_MAX_MERGE_DEPTH = 10


class Section:
    """One mapping, by the English names of its keys. Unknown and repeated keys are reported as it is read."""

    def __init__(self, report: Report, node: Node, under: str, allowed: Iterable[Key], merges: int = 0) -> None:
        self.report, self.line = report, node.line
        self.nodes: dict[str, Node] = {}
        self.lines: dict[str, int] = {}
        self.spellings: dict[str, str] = {}  # how each key was typed
        allowed = tuple(allowed)
        self._keys = by_spelling(allowed)
        merged = []
        for typed, value in pairs_of(report, node, under):
            key = self._keys.get(fold(typed.text))
            if typed.text == "<<" and merges < _MAX_MERGE_DEPTH:
                merged += [Section(report, item, "<<", allowed, merges + 1) for item in items_of(value)]
            elif key is None:
                cause = Message("{text} is an unknown key here.", text=quoted(typed.text))
                report.refuse(typed.line, cause, _key_hint(typed.text, allowed))
            elif key.name in self.nodes:
                fix = Message("keep one of the two.")
                if allowed == outline.LIST_ITEM:
                    fix = Message("if a new location starts here, a dash is missing before it; otherwise keep one.")
                cause = Message(
                    "`{key}` is given twice, here and on line {line}.", key=key.label, line=self.lines[key.name]
                )
                report.refuse(typed.line, cause, fix)
            else:
                self.nodes[key.name], self.lines[key.name] = value, typed.line
                self.spellings[key.name] = typed.text
        for other in merged:
            self.nodes, self.lines = other.nodes | self.nodes, other.lines | self.lines
            self.spellings = other.spellings | self.spellings

    def __contains__(self, name: str) -> bool:
        return name in self.nodes

    def _key(self, name: str) -> Key:
        return self._keys[fold(name)]

    def label(self, name: str) -> Message:
        return self._key(name).label

    def is_empty(self, name: str) -> bool:
        return not items_of(self.nodes[name])

    def or_missing_dash(self, fix: Message) -> Message:
        """For keys that contradict each other, as those of two locations in a YAML list would."""
        if is_in_sheet(self.line):
            return fix
        return Message("{fix} If a new location starts here, a dash is missing.", fix=fix)

    def or_stray_dash(self, fix: Message) -> Message:
        """For a location that lacks a key, as half of one in a YAML list would."""
        if is_in_sheet(self.line):
            return fix
        return Message("{fix} Only a location's first line starts with a dash.", fix=fix)

    def add_defaults(self, other: "Section", names: set[str]) -> None:
        """Take those of these keys that this mapping lacks from another."""
        for name in other.nodes.keys() & names - self.nodes.keys():
            self.nodes[name], self.lines[name] = other.nodes[name], other.lines[name]
            self.spellings[name] = other.spellings[name]

    def value(self, name: str, default: Any = None) -> Any:
        """The key's value, read as it is declared. `default` when it is absent or, once reported, wrong."""
        return self._read(name, self._key(name).shape, default) if name in self.nodes else default

    def parsed(self, name: str, parse: Callable[[str], T], default: T) -> T:
        """As `value`, for a key that means something else here than it does by itself."""
        value: T = self._read(name, Text(parse), default)
        return value

    def changes(self, settings: type, inherited: Callable[[str], Any]) -> dict[str, Any]:
        """The values given here for a settings class, by field. `inherited` gives what a field would otherwise be."""
        changes = {}
        for field_name, key in keys_of(settings).items():
            if key.name not in self.nodes:
                continue
            if key.can_be_empty and self.is_empty(key.name):
                _warn_of_dropped_text(self.report, key.shape, self.nodes[key.name])
                changes[field_name] = getattr(settings, field_name)  # the class's own default
            else:
                changes[field_name] = self.value(key.name, inherited(field_name))
        return changes

    def _read(self, name: str, shape: Shape, default: Any) -> Any:
        if name not in self.nodes:
            return default
        try:
            return _ValueReader(self.report, self._key(name)).read(shape, self.nodes[name], default)
        except InputError as error:
            self.report.add(error, self.lines[name])
            return default


def _where_it_belongs(typed: str) -> Message | None:
    if key_spelt(typed, outline.TOP_LEVEL):
        return Message("it belongs at the start of a line; check the indentation.")
    if key_spelt(typed, outline.LIST_ITEM):
        return Message("it belongs under an item of `locations:`; check the indentation.")
    for parent in outline.TOP_LEVEL:
        if key_spelt(typed, keys_inside(parent.shape)):
            return Message("it belongs under `{parent}:`; check the indentation.", parent=parent.label)
    return None


def _key_hint(typed: str, allowed: tuple[Key, ...]) -> Message:
    if typed.isdigit():
        return Message("inside {{ }} a comma ends a value; write decimals with a point there.")
    if ":" in typed:
        return Message("put a space after the colon.")
    if typed.startswith(("-", "–", "—", "•")):
        return Message("start an item with a plain dash and a space.")
    if home := _where_it_belongs(typed):
        return home
    close = get_close_matches(typed[:40].lower(), [spelling for key in allowed for spelling in key.spellings], n=1)
    if close:
        return Message("did you mean {choice}?", choice=close[0])
    if key_spelt("text", allowed):  # the long form of what may also be plain text
        return Message("if this is text with a colon or a comma in it, put all of it in double quotes.")
    return Message(
        "the keys here are {keys}.",
        keys=listed(key.label for key in allowed),
    )


def _warn_of_dropped_text(report: Report, shape: Shape, node: Node) -> None:
    """In free text, "Blok #A3" or "#RamadanBerkah" is more likely a part of it than a comment."""
    if isinstance(node, Scalar) and node.hash_text and isinstance(shape, Text) and isinstance(shape.parse, FreeText):
        cause = Message("{text} is left out, because # starts a comment.", text=quoted(node.hash_text))
        fix = Message(
            "to keep it, put the text in quotes: {text}\n  If it is a comment, put a space after the #.",
            text=in_quotes(f"{node.text} {node.hash_text}".strip()),
        )
        report.warn(node.line, Problem(cause, fix))


class _ValueReader:
    """Reads the value of one key. A mistake in a part of it is reported, and one in the whole is raised."""

    def __init__(self, report: Report, key: Key) -> None:
        self._report, self._key, self._label = report, key, key.label

    def read(self, shape: Shape, node: Node, inherited: Any = None) -> Any:
        match shape:
            case Text() if shape.may_be_blank and not items_of(node):
                return shape.parse("")
            case Text():
                _warn_of_dropped_text(self._report, shape, node)
                return self._naming_the_key(shape.parse, self._text(node))
            case File():
                return self._naming_the_key(
                    partial(self._report.once, shape.read), self._report.path_named(self._text(node), node.line)
                )
            case ListOf():
                return self._list(shape, node, inherited)
            case MappingOf():
                return self._mapping(shape, node)
            case Group():
                return self._group(shape, node, inherited if inherited and shape.inherits else shape.settings())
            case ShortOrLong():
                return self.read(shape.long if isinstance(node, Mapping) else shape.short, node, inherited)
        return Section(self._report, node, self._label, shape.keys)

    def _naming_the_key(self, parse: Callable[[T], Any], typed: T) -> Any:
        try:
            return parse(typed)
        except InputError as error:
            raise error.about(self._key.label) from None

    def _text(self, node: Node) -> str:
        if text := text_of(node, self._label):
            return text
        raise mistake(
            Message("`{key}` has no value.", key=self._label),
            Message("give it one (in quotes if it starts with #), or remove it."),
        )

    def _list(self, shape: ListOf, node: Node, inherited: Any) -> Any:
        items, mistakes_before = [], len(self._report.mistakes)
        for item in items_of(node):
            self._report.stop_if_hopeless(item.line)
            with self._report.catching(item.line):
                parts = [item]
                if shape.split and isinstance(item, Scalar):
                    parts = [replace(item, text=part) for part in shape.split(text_of(item, self._label))]
                items += [self.read(shape.item, part) for part in parts]
        if len(self._report.mistakes) > mistakes_before or (not items and inherited is not None):
            return inherited
        return self._naming_the_key(shape.finish, items)

    def _mapping(self, shape: MappingOf, node: Node) -> Any:
        entries: dict[Any, Any] = {}
        for typed, value in pairs_of(self._report, node, self._label):
            with self._report.catching(typed.line):
                name = self._naming_the_key(shape.parse_name, text_of(typed, self._label))
                if name in entries:
                    raise mistake(
                        Message("{text} is given twice in `{key}`.", text=quoted(typed.text), key=self._label),
                        Message("keep one of the two."),
                    )
                entries[name] = self.read(shape.value, value)
        return self._naming_the_key(shape.finish, list(entries.items()))

    def _group(self, shape: Group, node: Node, inherited: Any) -> Any:
        section = Section(self._report, node, self._label, keys_of(shape.settings).values())
        changes = section.changes(shape.settings, partial(getattr, inherited))
        if any(field.name == "lines" for field in fields(inherited)):
            changes["lines"] = tuple((dict(inherited.lines) | section.lines).items())
        return self._naming_the_key(lambda values: replace(inherited, **values), changes)
