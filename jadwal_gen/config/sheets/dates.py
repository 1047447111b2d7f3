"""A sheet's dates: which column has them, and each way in which the whole column can be read."""

import re
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from ...days import add_months, require_supported_year
from ...errors import InputError, Problem, quoted
from ...keys import values
from ...keys.dates import MONTH_NUMBERS, is_weekday, not_a_date
from ...keys.declaring import Key
from ...messages import Message, Term, listed
from .. import outline
from ..section import Section
from .columns import Certainty, Claim, Column, heading_words
from .records import Record, Sheet, SheetFile

DATE, MONTH, YEAR = Term("date", "tanggal"), Term("month", "bulan"), Term("year", "tahun")

_DATE_HEADING = re.compile(r"(hari|day)?(date|tanggal|tgl|tarikh)(masehi|miladi|m)?|masehi|gregorian(date)?")
_DATE_WORDS = {"date", "tanggal", "tgl", "tarikh", "day", "masehi", "masihi", "miladi", "gregorian"}
_PART_HEADINGS = {"month": MONTH, "bulan": MONTH, "bln": MONTH, "year": YEAR, "tahun": YEAR, "thn": YEAR}
_HIJRI = re.compile(r"h|hijr\w*|islamic")
_OTHER_COUNT = re.compile(r"rama[dz]h?an|puasa|ke|no|nomor|nr|id")
_MIDNIGHT = re.compile(r"[ T]0?0[:.]00([:.]00)?(Z|[+-]\d\d:\d\d)?$")
_DAY_ZERO_OF_EXCEL = date(1899, 12, 30)
_ORDERS = ("dmy", "mdy", "ymd")


class Reading(NamedTuple):
    dates: list[date | None]  # for each record; None for a mistake, and for 29 February in a year without one
    mistakes: list[Problem]

    @property
    def steps(self) -> list[int]:
        """The days from each date to the next."""
        return [(later - earlier).days for earlier, later in pairwise(filter(None, self.dates))]


class _Parts(NamedTuple):
    day: int
    month: int | None
    year: int | None


class DatedSheet(NamedTuple):
    """A spreadsheet with a row for each date, as a config names it."""

    file: SheetFile
    year: int | None = None
    month: date | None = None
    source: str | None = None


def named_sheet(parent: Section, key: Key) -> DatedSheet | None:
    """From a key's short form or its long one. None if it is empty, or once its mistakes are reported."""
    if parent.is_empty(key.name):
        return None
    report, mistakes_before = parent.report, len(parent.report.mistakes)
    value = parent.value(key.name)
    named = DatedSheet(SheetFile(value, opening=listed([key.label, ":"], "")))
    if isinstance(value, Section):
        if "file" not in value:
            cause = Message("the {key} has no `file`.", key=key.label)
            report.refuse(value.line, cause, Message("add `file:` with its name."))
        file = SheetFile(value.value("file"), value.value("headings", ()))
        named = DatedSheet(file, value.value("year"), value.value("month"), value.value("source"))
    return named if named.file.path and len(report.mistakes) == mistakes_before else None


def claim_date(column: Column) -> Claim | None:
    """For the column of dates, or one for their month or year. Whole dates need no known heading."""
    if any(map(_HIJRI.fullmatch, column.words)):
        return None
    name = "".join(heading_words(column.heading))
    is_exact, has_word = _DATE_HEADING.fullmatch(name), column.words & _DATE_WORDS
    if column.holds(_is_whole_date) and not _is_whole_date(column.heading):
        return Claim(DATE, Certainty.EXACT if is_exact else Certainty.WORDS if has_word else Certainty.CELLS)
    if name in _PART_HEADINGS:
        return Claim(_PART_HEADINGS[name], Certainty.WORDS)
    if any(map(_OTHER_COUNT.fullmatch, column.words)):
        return None
    if is_exact or ((has_word or name in MONTH_NUMBERS) and column.holds(_parts)):
        return Claim(DATE, Certainty.HINTED)
    return Claim(DATE, Certainty.FAINT) if counts_days(column) and not _parts(column.heading) else None


def counts_days(column: Column) -> bool:
    """Whether its cells could be the days of a month."""
    is_varied = 2 * len(set(column.sample)) > len(column.sample)
    return is_varied and column.holds(lambda text: text.isdecimal() and _parts(text))


def _is_whole_date(text: str) -> bool:
    """With a month, and so that it cannot be a time such as 4.10 or 5 12."""
    if re.fullmatch(r"\d+ ?[.,: ] ?\d+|\d\d?[:.]\d\d[:.]00|\d+:.*", text):
        return False
    return any((parts := _parts(text, order)) and parts.month and (parts.year or 2000) > 1900 for order in _ORDERS)


def _plain(text: str) -> str:
    """With Excel's number for a date, and 20270208, written out; and without a midnight, a "th" or an "M"."""
    text = _MIDNIGHT.sub("", values.plain_signs(text[:100]))
    if re.fullmatch(r"[2-7]\d{4}([.,]0+)?", text):
        return str(_DAY_ZERO_OF_EXCEL + timedelta(int(text[:5])))
    text = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", text)
    return re.sub(r"(?<=\d)(st|nd|rd|th| m)\b|['’]", "", text.lower())


@lru_cache(maxsize=4096)
def _parts(text: str, order: str = "dmy") -> _Parts | None:
    """`order` counts only where the text leaves it open, which a month's name or a full year does not."""
    numbers = re.findall(r"\d+", _plain(text))
    words = [word for word in re.findall(r"[^\W\d_]+", _plain(text)) if not is_weekday(word)]
    if len(words) > 1 or (words and words[0] not in MONTH_NUMBERS):
        return None
    found = {"m": MONTH_NUMBERS[words[0]]} if words else {}
    count = len(numbers) + len(words)
    if year := next((number for number in numbers if len(number) == 4), None):
        order = "ymd" if numbers[0] == year else order.replace("ymd", "dmy")
        found["y"] = int(year)
        numbers.remove(year)
    # One part is a day, two are a day and a month, and three have the year too.
    open_parts = [part for part in order if part in "dmy"[:count] and part not in found]
    if not numbers or len(open_parts) != len(numbers) or any(len(number) > 2 for number in numbers):
        return None
    found |= {
        part: int(number) + (2000 if part == "y" else 0) for part, number in zip(open_parts, numbers, strict=True)
    }
    is_possible = 1 <= found["d"] <= 31 and 1 <= found.get("m", 1) <= 12
    return _Parts(found["d"], found.get("m"), found.get("y")) if is_possible else None


def date_readings(sheet: Sheet, records: Sequence[Record], year: int | None, month: date | None) -> list[Reading]:
    """Those with the fewest mistakes: day first, month first and year first, where they differ.

    `year` and `month` are the first row's, for dates that lack them. There is at least one record, and each has a date.
    """
    _refuse_incomplete(sheet, records, year, month)
    readings: list[Reading] = []
    for order in _ORDERS:
        reading = _read(records, order, month.year if month else year, month.month if month else None)
        if all(reading.dates != other.dates for other in readings):
            readings.append(reading)
    if not re.search(r"\d{4}", records[0].cells[DATE].text):  # days that are taken for years give one row a year
        readings = [each for each in readings if median(map(abs, each.steps or [0])) < 365] or readings
    fewest = min(len(reading.mistakes) for reading in readings)
    readings = [reading for reading in readings if len(reading.mistakes) == fewest]
    return [each for each in readings if any(when and when.year == year for when in each.dates)] or readings


def _each_parts(records: Sequence[Record], order: str) -> Iterator[_Parts | None]:
    """With the month and year of their own columns, which may be written only where they change."""
    month, year = None, None
    for record in records:
        if cell := record.cells.get(MONTH):
            month = _month_in(cell.text)
        if cell := record.cells.get(YEAR):
            year = int(cell.text) if re.fullmatch(r"(19|2\d)\d\d", cell.text) else None
        cell = record.cells[DATE]
        parts = _parts(cell.text, order)
        in_heading = MONTH_NUMBERS.get(cell.column.heading.lower())
        yield parts and _Parts(parts.day, parts.month or month or in_heading, parts.year or year)


def _month_in(text: str) -> int | None:
    return int(text) if re.fullmatch(r"0?[1-9]|1[0-2]", text) else MONTH_NUMBERS.get(text.lower())


def _refuse_incomplete(sheet: Sheet, records: Sequence[Record], year: int | None, month: date | None) -> None:
    first = next((parts for order in _ORDERS for parts in _each_parts(records[:1], order) if parts), None)
    if first is None or month or (first.month and (first.year or year)):
        return
    text, position, _ = records[0].cells[DATE]
    example = date.today()
    if first.month:
        cause = Message("dates such as {text} have no year.", text=quoted(text))
        line = sheet.config_line(outline.YEAR.label, str(example.year))
        fix = Message("put the year of the first row beside the file's name in the config, like this:{line}", line=line)
    else:
        cause = Message("dates such as {text} have no month.", text=quoted(text))
        line = sheet.config_line(outline.MONTH.label, f"{example.replace(year=year or example.year, day=1):%Y-%m}")
        fix = Message(
            "put the month of the first row beside the file's name in the config, like this:{line}", line=line
        )
    raise InputError(Problem(cause, fix, line=position))


def _read(records: Sequence[Record], order: str, year: int | None, month: int | None) -> Reading:
    reading = Reading([], [])
    before: date | None = None
    for record, parts in zip(records, _each_parts(records, order), strict=True):
        text, position, _ = record.cells[DATE]
        try:
            when = _completed(text, parts, before, year, month)
        except InputError as error:
            when = None
            reading.mistakes.extend(error.at(position.file, position).problems)
        reading.dates.append(when)
        before = when or before
    return reading


def _completed(
    text: str, parts: _Parts | None, before: date | None, year: int | None, month: int | None
) -> date | None:
    """What a date lacks is as in the row before it, or one on where the count starts again."""
    if parts is None:
        raise not_a_date(text)
    if before:
        is_next_month = parts.month is None and parts.day < before.day - 7
        is_next_year = parts.month is not None and parts.month < before.month - 6
        start = add_months(before, 12 if is_next_year else 1 if is_next_month else 0)
        year, month = start.year, start.month
    year, month = parts.year or year, parts.month or month
    if year is None or month is None:
        raise not_a_date(text)
    require_supported_year(year)
    try:
        return date(year, month, parts.day)
    except ValueError:
        if (parts.year, month, parts.day) == (None, 2, 29):  # a table for every year
            return None
        raise not_a_date(text) from None
