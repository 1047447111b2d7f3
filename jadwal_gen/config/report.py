"""Walking the tree while gathering every mistake, instead of stopping at the first."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import TypeVar

from ..errors import InputError, Problem, mistake, quoted
from . import keys
from .decoding import CONTROL_CHARACTER
from .logo import read_logo
from .tree import Mapping, Node, Scalar, Sequence

T = TypeVar("T")
_MAX_MISTAKES = 200
_HOMES = {
    "under `site:`": keys.SITE,
    "under `poster:`": keys.POSTER,
    "under `feed:`": keys.FEED,
    "at the start of a line": keys.TOP_LEVEL,
    "under an item of `locations:`": keys.LOCATION,
    "under `method:`": keys.METHOD,
    "under `adjust:`": keys.PER_TIME,
}


class Report:
    def __init__(self, path: Path) -> None:
        self.path, self.file = path, str(path)
        self.mistakes: list[Problem] = []
        self.warnings: list[Problem] = []
        self.read_logo = cache(read_logo)  # once, however many locations name it

    def refuse(self, line: int | None, cause: str, fix: str) -> None:
        self.mistakes.append(Problem(cause, fix, self.file, line))

    def warn(self, line: int, warning: Problem | None) -> None:
        if warning:
            self.warnings.append(Problem(warning.cause, warning.fix, self.file, line))

    @contextmanager
    def catching(self, line: int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.mistakes += error.at(self.file, line).problems

    def stop_if_hopeless(self, line: int) -> None:
        """Thousands of mistakes take minutes to describe, and nobody reads them."""
        if len(self.mistakes) >= _MAX_MISTAKES:
            self.refuse(line, f"reading stopped here, after {_MAX_MISTAKES} mistakes.", "correct those above first.")
            self.raise_mistakes()

    def raise_mistakes(self) -> None:
        if self.mistakes:
            raise InputError(*sorted(dict.fromkeys(self.mistakes), key=lambda problem: problem.line or 0))

    def relative(self, text: str) -> Path:
        """A path as the file means it, also when it was typed on Windows."""
        return (self.path.parent / text.replace("\\", "/")).absolute()


def text_of(node: Node, what: str) -> str:
    if not isinstance(node, Scalar):
        raise mistake(f"{what} takes one value, not a list or settings.", "put text with [, { or : in quotes.")
    if CONTROL_CHARACTER.search(node.text.replace("\r", "")):
        raise mistake(f"{what} has a control character in it.", "use single quotes, in which \\ is plain text.")
    return node.text.replace("\r\n", "\n").replace("\r", "\n")


def items_of(node: Node) -> list[Node]:
    """A list's items; a single value counts as a list of one."""
    if isinstance(node, Sequence):
        return node.items
    return [] if isinstance(node, Scalar) and node.blank else [node]


def pairs_of(report: Report, node: Node, what: str) -> list[tuple[Scalar, Node]]:
    if isinstance(node, Scalar) and node.blank:
        return []
    if not isinstance(node, Mapping):
        fix = "write `key: value` lines under it, indented, with a space after each colon and no dash."
        report.refuse(node.line, f"{what} takes settings, not a list or a single value.", fix)
        return []
    pairs = []
    for key, value in node.pairs():
        report.stop_if_hopeless(key.line)
        if isinstance(key, Scalar):
            pairs.append((key, value))
        else:
            report.refuse(key.line, "a key must be a single word.", "put text that starts with [ or { in quotes.")
    return pairs


class Section:
    """One mapping, by canonical key. Unknown and repeated keys are reported as it is read."""

    def __init__(self, report: Report, node: Node, what: str, allowed: Collection[str], merges: int = 0) -> None:
        self.report, self.line = report, node.line
        self.nodes: dict[str, Node] = {}
        self.lines: dict[str, int] = {}
        merged = []
        for key, value in pairs_of(report, node, what):
            name = keys.canonical(key.text)
            if key.text == "<<" and merges < 10:
                merged += [Section(report, item, "`<<`", allowed, merges + 1) for item in items_of(value)]
            elif name is None or name not in allowed:
                report.refuse(key.line, f"{quoted(key.text)} is an unknown key in {what}.", _key_fix(key, allowed))
            elif name in self.nodes:
                fix = "keep one of the two."
                if allowed is keys.LOCATION:
                    fix = "if a new location starts here, a dash is missing before it; otherwise keep one of the two."
                report.refuse(key.line, f"`{name}` is given twice, here and on line {self.lines[name]}.", fix)
            else:
                self.nodes[name], self.lines[name] = value, key.line
        for other in merged:
            self.nodes, self.lines = other.nodes | self.nodes, other.lines | self.lines

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def get(self, key: str, parse: Callable[[str], T], default: T) -> T:
        """The parsed value, or `default` when it is absent or, once reported, wrong."""
        if key in self.nodes:
            with self.report.catching(self.lines[key]):
                if not (text := text_of(self.nodes[key], f"`{key}`")):
                    raise mistake(
                        f"`{key}` has no value.", "give it one (in quotes if it starts with #), or remove it."
                    )
                try:
                    return parse(text)
                except InputError as error:
                    raise error.about(key) from None
        return default

    def get_optional(self, key: str, parse: Callable[[str], T], default: T, blank: T) -> T:
        """As `get`, for a setting that an empty value switches off."""
        node = self.nodes.get(key)
        return blank if isinstance(node, Scalar) and node.blank else self.get(key, parse, default)

    def get_each(self, key: str, parse: Callable[[str], T]) -> list[T]:
        """A list, which may also be written as words with commas or spaces between."""
        values = []
        for item in items_of(self.nodes[key]) if key in self.nodes else []:
            self.report.stop_if_hopeless(item.line)
            with self.report.catching(item.line):
                values += [parse(word) for word in text_of(item, f"`{key}`").replace(",", " ").split()]
        return values


def _key_fix(key: Scalar, allowed: Collection[str]) -> str:
    if key.text.isdigit():
        return "inside { } a comma ends a value; write decimals with a point there."
    if ":" in key.text:
        return "put a space after the colon."
    if key.text.startswith(("-", "–", "—", "•")):
        return "start an item with a plain dash and a space."
    if name := keys.canonical(key.text):
        home = next(where for where, names in _HOMES.items() if name in names)
        return f"it belongs {home}; check the indentation."
    spellings = [spelling for name in allowed for spelling in (name, *keys.SPELLINGS.get(name, ()))]
    close = get_close_matches(key.text[:40].lower(), spellings, n=1)
    return f"did you mean {close[0]}?" if close else f"the keys here are {', '.join(allowed)}."
