"""From the rows of a timetable's file to its times."""

import hashlib
import re
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...days import day_of
from ...errors import Position, mistake, quoted
from ...keys.declaring import fold
from ...keys.method import TIME_SPELLINGS
from ...messages import Message
from ...times import Time
from ...timetable import NOT_GIVEN, Timetable
from ..report import Report
from ..section import Section
from ..sheets.records import Record, Table, heading_words
from .clocks import minutes_of, read_clock
from .dates import is_month_first, read_date

_DATE = "date"
_DATE_HEADING = re.compile(r"(hari|day)?(date|tanggal|tgl|tarikh)(masehi|miladi|m)?|masehi|gregorian(date)?")
_TIMES_BY_SPELLING = {fold(name): time for time, others in TIME_SPELLINGS.items() for name in (time.key, *others)}
_WORDS_AROUND_A_TIME = {"waktu", "jam", "azan", "adzan", "adhan", "salat", "shalat", "sholat", "begins", "start", "wib"}

Column = Time | str
Cells = dict[tuple[int, Time], Position]


class TimetableFile(NamedTuple):
    table: Timetable
    cells: Cells  # where each day's time stands


def _meaning_of(heading: str) -> Column | None:
    name = "".join(word for word in heading_words(heading) if word not in _WORDS_AROUND_A_TIME)
    if _DATE_HEADING.fullmatch(name) and not re.search(r"\((h|hijri\w*)\)", heading.lower()):
        return _DATE
    return _TIMES_BY_SPELLING.get(name)


def read_timetable(parent: Section, default: TimetableFile | None) -> TimetableFile | None:
    if "timetable" not in parent:
        return default
    if parent.is_empty("timetable"):
        return None
    report, path, source = parent.report, parent.value("timetable"), None
    if isinstance(path, Section):
        if "file" not in path:
            report.refuse(path.line, Message("the timetable has no `file`."), Message("add `file:` with its name."))
        path, source = path.value("file"), path.value("source")
    if path:
        with report.catching(parent.lines["timetable"]):
            found = report.once(_read_file, report, path)
            return found._replace(table=replace(found.table, source=source or path.name)) if found else None
    return None


def _read_file(report: Report, path: Path) -> TimetableFile | None:
    """None once its mistakes are reported."""
    mistakes_before = len(report.mistakes)
    table: Table[Column] = Table(report, path, _meaning_of)
    records = table.records(lambda columns: _DATE in columns and len(columns) > 1, "Tanggal, Subuh, Zuhur, Magrib")
    # A month's name or a remark between the days has no times.
    records = [record for record in records if record.cells.keys() - {_DATE}]
    if not records and len(report.mistakes) == mistakes_before:
        problem = mistake(
            Message("the timetable has no times."), Message("add a row for each date under the headings.")
        )
        raise problem.at(str(path), None)

    days = {day_of(when): record for when, record in sorted(_by_date(report, records).items())}
    minutes = np.full((len(Time), len(days)), NOT_GIVEN)
    cells: Cells = {}
    for column, (day, record) in enumerate(days.items()):
        for time, minute in _read_row(report, record).items():
            minutes[time, column] = minute
            cells[day, time] = record.cells[time].position
        report.stop_if_hopeless(record.position)
    if len(report.mistakes) > mistakes_before:
        return None
    digest = hashlib.sha256(repr((list(days), minutes.tolist())).encode()).hexdigest()
    columns = {time.key: minutes[time] for time in Time}
    return TimetableFile(Timetable(path.name, digest, path.absolute(), np.array(list(days)), columns), cells)


def _by_date(report: Report, records: list[Record[Column]]) -> dict[date, Record[Column]]:
    month_first = is_month_first([record.cells[_DATE].text for record in records if _DATE in record.cells])
    by_date: dict[date, Record[Column]] = {}
    for record in records:
        report.stop_if_hopeless(record.position)
        if _DATE not in record.cells:
            fix = Message("fill in its date, or delete the row.")
            report.refuse(record.position, Message("this row has times but no date."), fix)
            continue
        text, position = record.cells[_DATE]
        with report.catching(position):
            when = read_date(text, month_first)
            if when in by_date:
                raise mistake(
                    Message(
                        "{date} is given twice, here and in row {row}.", date=when, row=int(by_date[when].position)
                    ),
                    Message("correct one of the two dates, or delete its row."),
                )
            by_date[when] = record
    return by_date


def _read_row(report: Report, record: Record[Column]) -> dict[Time, int]:
    found: dict[Time, int] = {}
    for time in Time:
        if time not in record.cells:
            continue
        text, position = record.cells[time]
        before = max(found, default=None)
        with report.catching(position):
            clock = read_clock(text)
            minutes = minutes_of(time, clock, None if before is None else found[before])
            if minutes is not None:
                found[time] = minutes
            elif before is None or minutes_of(time, clock, None) is None:
                cause = Message("{time} cannot be at {text}.", time=time.key.title(), text=quoted(text))
                raise mistake(cause, Message("correct the time, or its column's heading."))
            else:
                cause = Message(
                    "the times are out of order: {time} at {text} does not come after {before} at {other}.",
                    time=time.key.title(),
                    text=quoted(text),
                    before=before.key.title(),
                    other=quoted(record.cells[before].text),
                )
                raise mistake(cause, Message("correct one of the two."))
    return found
