"""The failures a user is told about, each with its cause and its fix."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Self

from .messages import Message, listed

_NO_FIX = listed([])


class Position(int):
    """A line number that knows its file and, in a spreadsheet, its column. A Problem given one takes all three.

    A location may draw on both a config and a spreadsheet, so a number alone would not say where a value stands.
    """

    file: str
    column: str | None

    def __new__(cls, line: int, file: str = "", column: str | None = None) -> Self:
        position = super().__new__(cls, line)
        position.file, position.column = file, column
        return position


def is_in_sheet(line: int | None) -> bool:
    return isinstance(line, Position) and line.column is not None


@dataclass(frozen=True)
class Problem:
    """One mistake or warning, and where it stands when that is known."""

    cause: Message
    fix: Message = _NO_FIX
    file: str | None = None
    line: int | None = None  # in a spreadsheet, the row
    column: str | None = None  # only in a spreadsheet: its letter, or "" for a whole row

    def __post_init__(self) -> None:
        if isinstance(position := self.line, Position):
            for name, value in (("file", position.file), ("line", int(position)), ("column", position.column)):
                object.__setattr__(self, name, value)  # the way to set a field of a frozen class

    def __str__(self) -> str:
        return str(self.message)

    @property
    def message(self) -> Message:
        """Where, what is wrong, and on a second line how to fix it."""
        text = listed([self.position, self.cause], ": ") if self.position else listed([self.cause])
        return Message("{problem}\n  Fix: {fix}", problem=text, fix=self.fix) if self.fix else text

    @property
    def position(self) -> Message:
        """Such as "masjid.xlsx, row 7, column B"."""
        parts: list[str] = [self.file] if self.file else []
        if self.line and self.column is None:
            parts.append(Message("line {number}", number=self.line))
        elif self.line:
            parts.append(Message("row {number}", number=self.line))
        if self.column:
            parts.append(Message("column {letter}", letter=self.column))
        return listed(parts)


class JadwalError(Exception):
    """A failure that is not the input's fault, such as a full disk or a missing library."""

    @property
    def message(self) -> Message:
        """The same text as `str(error)`, in a form that can be translated."""
        return listed(self.args, "\n")


class InputError(JadwalError, ValueError):
    """One or more mistakes in what the user gave."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return str(self.message)

    @property
    def message(self) -> Message:
        return listed((problem.message for problem in self.problems), "\n")

    def at(self, file: str | None, line: int | None) -> "InputError":
        """The same mistakes, with a position for those that have none."""
        return InputError(
            *(
                problem if problem.file else replace(problem, file=file, line=problem.line or line)
                for problem in self.problems
            )
        )

    def about(self, setting: str) -> "InputError":
        """The same mistakes, each opening with the key or option whose value it was."""
        return InputError(
            *(replace(problem, cause=listed([setting, problem.cause], ": ")) for problem in self.problems)
        )


def mistake(cause: Message, fix: Message) -> InputError:
    return InputError(Problem(cause, fix))


def quoted(text: str) -> str:
    """A user's text as a message repeats it: on one line, and not at any length."""
    flat = " ".join(text.split())
    return f"“{flat[:80]}…”" if len(flat) > 80 else f"“{flat}”"


def suggest(word: str, choices: Iterable[str]) -> Message:
    """The fix for a word that is not among the choices."""
    choices = list(choices)
    close = get_close_matches(word[:80].casefold(), choices, n=1)
    if close:
        return Message("did you mean {choice}?", choice=close[0])
    return Message("use one of: {choices}.", choices=listed(choices))
