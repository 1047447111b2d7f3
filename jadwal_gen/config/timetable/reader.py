"""From `timetable:` to the table's times. What the file leaves open is settled by the first location that uses it."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import product
from typing import NamedTuple

import numpy as np

from ...days import day_of
from ...errors import InputError, Position, Problem
from ...messages import Message
from ...model import Location
from ...timetable import NOT_GIVEN, Timetable
from .. import outline
from ..report import Report
from ..section import Section
from ..sheets.dates import DATE, Reading, claim_date, date_readings, named_sheet
from ..sheets.records import Record, Sheet, SheetFile, read_sheet
from .by_the_sun import best_reading, unused_times
from .headings import ADZAN_COLUMNS, IQAMAH_COLUMNS, TIMETABLE, is_time
from .rows import Minutes, time_readings

_COLUMNS_OF_TIMES = ADZAN_COLUMNS | IQAMAH_COLUMNS


class TimetableFile(NamedTuple):
    table: Timetable
    cells: dict[tuple[int, str], Position]  # where each day's time stands, by column


@dataclass
class _Readings:
    """A file without mistakes, and the ways in which it can be read."""

    sheet: Sheet
    records: list[Record]
    dates: list[Reading]
    times: list[Minutes]
    is_settled: bool = False
    file: TimetableFile | None = None  # once it is settled without a mistake


class NamedTimetable(NamedTuple):
    readings: _Readings
    source: str

    def for_location(self, report: Report, location: Location) -> TimetableFile | None:
        """None once its mistakes are reported."""
        readings = self.readings
        if not readings.is_settled:
            readings.is_settled = True
            with report.catching(location.line):
                readings.file = _settle(report, readings, location)
        return readings.file and readings.file._replace(table=replace(readings.file.table, source=self.source))


def read_timetable(parent: Section, default: NamedTimetable | None) -> NamedTimetable | None:
    if "timetable" not in parent:
        return default
    if named := named_sheet(parent, outline.TIMETABLE):
        with parent.report.catching(parent.lines["timetable"]):
            readings = parent.report.once(_read_file, parent.report, named.file, named.year, named.month)
            return NamedTimetable(readings, named.source or named.file.path.name) if readings else None
    return None


def _read_file(report: Report, file: SheetFile, year: int | None, month: date | None) -> _Readings | None:
    """None once its mistakes are reported."""
    mistakes_before = len(report.mistakes)
    sheet = read_sheet(report, file, TIMETABLE)
    if not sheet.column(DATE):
        _refuse_without_dates(sheet)
    records = []
    for record in filter(lambda record: _has_times(sheet, record), sheet.records):
        if DATE in record.cells:
            records.append(record)
        else:
            fix = Message("fill in its date, or delete the row.")
            report.refuse(record.position, Message("this row has times but no date."), fix)
            report.stop_if_hopeless(record.position)
    if not records:
        if len(report.mistakes) > mistakes_before:
            return None
        raise _no_times(file)
    dates, times = date_readings(sheet, records, year, month), time_readings(records)
    for problem in (*dates[0].mistakes, *_repeated(records, dates[0]), *times[0].mistakes):
        report.mistakes.append(problem)
        report.stop_if_hopeless(records[-1].position)
    return _Readings(sheet, records, dates, times) if len(report.mistakes) == mistakes_before else None


def _no_times(file: SheetFile) -> InputError:
    fix = Message("add a row for each date under the headings.")
    return InputError(Problem(Message("the timetable has no times."), fix, str(file.path)))


def _refuse_without_dates(sheet: Sheet) -> None:
    fix = Message("add a column headed Tanggal, with dates such as 2027-02-08.")
    if rivals := [column for column in sheet.columns if not column.claim and claim_date(column)]:
        fix = sheet.headings_fix({rivals[0]: DATE})
    raise InputError(Problem(Message("no column is known to hold the dates."), fix, str(sheet.file.path)))


def _has_times(sheet: Sheet, record: Record) -> bool:
    """A month's name or a remark between the days has none. Where no column of times is known yet, any row may."""
    texts = [cell.text for meaning, cell in record.cells.items() if meaning in _COLUMNS_OF_TIMES]
    is_dated = DATE in record.cells and any(map(str.isdigit, record.cells[DATE].text))
    if not texts:
        return is_dated and not any(column.meaning in _COLUMNS_OF_TIMES for column in sheet.columns)
    return is_dated or any(map(is_time, texts))


def _repeated(records: Sequence[Record], reading: Reading) -> list[Problem]:
    """A date may come again with other columns, as on a tab for the iqamahs."""
    rows: dict[tuple[date, str], int] = {}
    problems = []
    for record, when in zip(records, reading.dates, strict=True):
        times = [(when, column) for column in record.cells if when and column in _COLUMNS_OF_TIMES]
        if earlier := [rows[time] for time in times if time in rows]:
            cause = Message("{date} is given twice, here and in row {row}.", date=when, row=earlier[0])
            fix = Message("correct one of the two dates, or delete its row.")
            problems.append(Problem(cause, fix, line=record.cells[DATE].position))
        rows |= dict.fromkeys(times, int(record.position))
    return problems


def _settle(report: Report, readings: _Readings, location: Location) -> TimetableFile:
    sheet, records = readings.sheet, readings.records
    report.warn(None, unused_times(sheet, records, readings.dates, location))
    dates, minutes = best_reading(records, list(product(readings.dates, readings.times)), location)
    report.warnings += minutes.warnings
    days = sorted({day_of(when) for when in dates.dates if when})
    index_of = {day: index for index, day in enumerate(days)}
    columns = {name: np.full(len(days), NOT_GIVEN) for name in _COLUMNS_OF_TIMES if sheet.column(name)}
    cells = {}
    for record, when, row in zip(records, dates.dates, minutes.rows, strict=True):
        if when is None:
            continue
        for name, minute in row.items():
            columns[name][index_of[day_of(when)]] = minute
            cells[day_of(when), name] = record.cells[name].position
    if not cells:
        raise _no_times(sheet.file)
    content = days, {name: column.tolist() for name, column in columns.items()}
    digest, path = hashlib.sha256(repr(content).encode()).hexdigest(), sheet.file.path
    return TimetableFile(Timetable(path.name, digest, path.absolute(), np.array(days), columns), cells)
