"""What a spreadsheet is before its headings are known, and the limits on one."""

from pathlib import Path
from typing import NamedTuple

from ...errors import InputError, Problem
from ...messages import Message

MAX_FILE_MB = 10
MAX_UNPACKED_MB = 64
MAX_ROWS = 20_000
MAX_COLUMNS = 256
# How far down the headings may stand, and so how many rows a file may have besides its data.
ROWS_OF_TITLE = 50
# Stands in a cell for a formula that no program has calculated yet.
UNCALCULATED = "#UNCALCULATED!"


class Row(NamedTuple):
    number: int  # as the spreadsheet program shows it
    cells: list[str]


class Tab(NamedTuple):
    """A CSV file, or one tab of a workbook."""

    file: str  # as messages name it
    rows: list[Row]  # those with something in them
    separator: str = ""  # of a CSV file


def column_letter(index: int) -> str:
    """A for 0, and AA for 26."""
    earlier, last = divmod(index, 26)
    return (column_letter(earlier - 1) if earlier else "") + chr(ord("A") + last)


def too_many_rows(path: Path) -> InputError:
    cause = Message("it has more rows than the limit of {limit:,}.", limit=MAX_ROWS)
    return InputError(Problem(cause, Message("split it into several sites."), str(path)))
