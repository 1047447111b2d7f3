"""Finding a spreadsheet's headings, and the cells under them."""

import re
from collections.abc import Callable, Hashable, Iterator
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from ...errors import InputError, Position, Problem, quoted
from ...messages import Message, listed
from ..decoding import decode_text, read_bytes
from ..report import Report
from .csv_file import read_csv
from .tabs import MAX_FILE_MB, ROWS_OF_TITLE, UNCALCULATED, Row, Tab, column_letter

Meaning = TypeVar("Meaning", bound=Hashable)

_READABLE = (".csv", ".tsv", ".xlsx", ".xlsm")
_TO_SAVE_AGAIN = (".xls", ".xlsb", ".ods", ".numbers")
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ERROR_VALUE = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|ERROR!|##+)")
_TOTAL = re.compile(r"((jumlah|(grand |sub ?)?total) ?)+:?", re.IGNORECASE)
_NOTHING = ("", "-", "–", "—")


class Cell(NamedTuple):
    text: str
    position: Position


class Record(NamedTuple, Generic[Meaning]):
    """One row's filled cells, by what their columns mean."""

    position: Position
    cells: dict[Meaning, Cell]


def is_spreadsheet(path: Path) -> bool:
    return path.suffix.lower() in (*_READABLE, *_TO_SAVE_AGAIN)


def heading_words(heading: str) -> list[str]:
    """Without case, punctuation, or a unit in brackets: "Ketinggian (m)" is "ketinggian"."""
    return re.findall(r"[^\W_]+", re.sub(r"\(.*?\)|['’]", "", heading[:100].casefold()))


def _read_tabs(path: Path, is_heading: Callable[[str], bool]) -> list[Tab]:
    data = read_bytes(path, MAX_FILE_MB, Message("check its name, and give its path from the config file's folder."))
    if path.suffix.lower() in _TO_SAVE_AGAIN or data.startswith(_OLD_OFFICE):
        cause = Message("Jadwal reads .xlsx and .csv files, and this one is of another kind or has a password.")
        fix = Message("open it in a spreadsheet program, and choose Save As, Excel Workbook (.xlsx).")
        raise InputError(Problem(cause, fix, str(path)))
    if data.startswith(_ZIP):
        from .workbook import read_workbook

        return read_workbook(path, data)
    return [read_csv(path, decode_text(data, path, in_spreadsheet=True), is_heading)]


class Table(Generic[Meaning]):
    """All the tabs of a file that have known headings. `meaning_of` says what a heading means, or gives None."""

    def __init__(self, report: Report, path: Path, meaning_of: Callable[[str], Meaning | None]) -> None:
        self._report, self._path, self._meaning_of = report, path, meaning_of
        self._tabs = _read_tabs(path, lambda text: meaning_of(text) is not None)
        self.headings: dict[Meaning, str] = {}
        self._ignored: dict[str, None] = {}

    def records(self, is_enough: Callable[[set[Meaning]], bool], example: str) -> list[Record[Meaning]]:
        """`is_enough` says whether a row with those meanings can be the headings; `example` shows such a row."""
        records: list[Record[Meaning]] = []
        for tab in self._tabs:
            header = self._header_of(tab, is_enough)
            if header:
                records += self._records_under(header, tab)
            elif len(self._tabs) > 1:
                self._report.remark(Problem(Message("this tab has no known headings, and is not read."), file=tab.file))
        if not self.headings:
            cause = Message("no row of headings was found in its first {count} rows.", count=ROWS_OF_TITLE)
            fix = Message("add a row above the data with headings such as {example}.", example=example)
            raise InputError(Problem(cause, fix, str(self._path)))
        if self._ignored:
            cause = Message("these columns are not used: {headings}.", headings=listed(map(quoted, self._ignored)))
            self._report.remark(Problem(cause, file=str(self._path)))
        return records

    def _header_of(self, tab: Tab, is_enough: Callable[[set[Meaning]], bool]) -> Row | None:
        """The row with the most known headings: a title above it may hold one too, as "Kecamatan: Lembang" does."""
        best, most = None, 0
        for row in tab.rows[:ROWS_OF_TITLE]:
            meanings = {meaning for meaning in map(self._meaning_of, row.cells) if meaning is not None}
            if len(meanings) > most and is_enough(meanings):
                best, most = row, len(meanings)
        return best

    def _columns(self, header: Row, file: str) -> dict[Meaning, int]:
        columns: dict[Meaning, int] = {}
        for index, heading in enumerate(header.cells):
            meaning = self._meaning_of(heading)
            if meaning is None:
                self._ignored |= dict.fromkeys([heading] if heading else [])
            elif meaning in columns:
                cause = Message(
                    "the heading {heading} means the same as {other} in column {letter}.",
                    heading=quoted(heading),
                    other=quoted(header.cells[columns[meaning]]),
                    letter=column_letter(columns[meaning]),
                )
                fix = Message("rename or delete the column that should not be used.")
                self._report.refuse(Position(header.number, file, column_letter(index)), cause, fix)
            else:
                columns[meaning] = index
                self.headings.setdefault(meaning, heading)
        return columns

    def _records_under(self, header: Row, tab: Tab) -> Iterator[Record[Meaning]]:
        columns = self._columns(header, tab.file)
        letters = {index: column_letter(index) for index in columns.values()}
        headings = {meaning: header.cells[index] for meaning, index in columns.items()}
        for row in tab.rows:
            if row.number <= header.number or _numbers_the_columns(row) or _is_a_total(row):
                continue
            cells = {
                meaning: Cell(row.cells[index], Position(row.number, tab.file, letters[index]))
                for meaning, index in columns.items()
                if index < len(row.cells) and row.cells[index] not in _NOTHING
            }
            # Headings come again at the top of each printed page, or each month.
            if all(cell.text == headings[meaning] for meaning, cell in cells.items()):
                continue
            record = Record(Position(row.number, tab.file, ""), cells)
            if self._is_sound(record, overflows=bool(tab.separator) and any(row.cells[len(header.cells) :])):
                yield record

    def _is_sound(self, record: Record[Meaning], overflows: bool) -> bool:
        report, mistakes_before = self._report, len(self._report.mistakes)
        if overflows:
            report.refuse(
                record.position,
                Message("this row has more cells than there are headings, so a value was cut in two."),
                Message('put double quotes around a value that has the separator in it, as in "-6,985".'),
            )
        for text, position in record.cells.values():
            if text == UNCALCULATED:
                cause = Message("this formula has no saved value.")
                report.refuse(position, cause, Message("open the file in a spreadsheet program, and save it."))
            elif _ERROR_VALUE.fullmatch(text):
                cause = Message("the cell shows the error {error}.", error=text)
                report.refuse(position, cause, Message("correct its formula, or type the value in."))
        report.stop_if_hopeless(record.position)
        return len(report.mistakes) == mistakes_before


def _is_a_total(row: Row) -> bool:
    first = next((cell for cell in row.cells if cell), "")
    return _TOTAL.fullmatch(first) is not None


def _numbers_the_columns(row: Row) -> bool:
    """Official forms have a row of (1) (2) (3) under their headings."""
    filled = [cell.strip("()-") for cell in row.cells if cell]
    return len(filled) > 1 and all(cell == str(number) for number, cell in enumerate(filled, 1))
