"""The failures a user is told about, each with its cause and its fix."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Problem:
    """One mistake or warning, and where it stands when that is known."""

    cause: str
    fix: str = ""
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        where = ", ".join(filter(None, [self.file, (self.line and f"line {self.line}") or ""]))
        text = f"{where}: {self.cause}" if where else self.cause
        return f"{text}\n  Fix: {self.fix}" if self.fix else text


class JadwalError(Exception):
    """A failure that is not the input's fault, such as a full disk or a missing library."""


class InputError(JadwalError, ValueError):
    """One or more mistakes in what the user gave."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def at(self, file: str | None, line: int | None) -> "InputError":
        """The same mistakes, with a position for those that have none."""
        return InputError(*(p if p.file else Problem(p.cause, p.fix, file, line) for p in self.problems))

    def about(self, setting: str) -> "InputError":
        """The same mistakes, each opening with the key or option whose value it was."""
        return InputError(*(Problem(f"{setting}: {p.cause}", p.fix) for p in self.problems))


def mistake(cause: str, fix: str = "") -> InputError:
    return InputError(Problem(cause, fix))


def quoted(text: str) -> str:
    """A user's text as a message repeats it: on one line, and not at any length."""
    flat = " ".join(text.split())
    return f"“{flat[:80]}…”" if len(flat) > 80 else f"“{flat}”"


def suggest(word: str, choices: Iterable[str]) -> str:
    """The fix for a word that is not among the choices."""
    choices = list(choices)
    close = get_close_matches(word[:80].casefold(), choices, n=1)
    return f"did you mean {close[0]}?" if close else f"use one of: {', '.join(choices)}."
