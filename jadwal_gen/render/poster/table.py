"""The table's geometry, in CSS pixels.

WeasyPrint's time goes by the number of boxes, and a cell for every time is the larger part of a poster's cost.
So a row is one line of text, in reading order, whose runs are placed by their measured widths. Figures
are tabular, so the plain times side by side can share one run, spaced by `word-spacing`.
"""

from dataclasses import dataclass
from math import ceil

from ..fonts import width_em
from .sheet import Row, Sheet

_REGULAR, _BOLD = "sans", "sans-bold"
HEADING_ROWS = 1.25  # the heading's height
HEADING_SCALE = 0.8
_FONT_TO_ROW = 0.68
_EDGE_EM = 0.45
_NUMBER_GAP = " " * 5
_DATE_GAP_EM = 0.6
_TIME_GAP_EM = 1.0


@dataclass(frozen=True)
class Run:
    text: str
    gap: float  # after the run before it
    strong: bool = False


@dataclass(frozen=True)
class Line:
    friday: bool
    day: Run
    times: list[Run]


@dataclass(frozen=True)
class Table:
    row_height: float
    heading_height: float
    font_size: float
    number_width: float
    date_at: int  # WeasyPrint cuts a tab stop to whole pixels
    times_at: float
    pitch: float
    word_spacing: float
    heading: list[Run]
    lines: list[Line]


def row_height(sheet: Sheet, height: float) -> float:
    return height / (len(sheet.rows) + HEADING_ROWS)


class _Columns:
    def __init__(self, sheet: Sheet, width: float, height: float) -> None:
        def widest(texts: list[str], heading: str) -> float:
            return max(width_em(heading, _BOLD) * HEADING_SCALE, *(width_em(text, _BOLD) for text in texts))

        number = _EDGE_EM + width_em("30", _BOLD)
        weekday = widest([row.weekday for row in sheet.rows], sheet.headings[1]) + _DATE_GAP_EM
        day = number + width_em(_NUMBER_GAP, _BOLD) + weekday
        date = widest([row.date for row in sheet.rows], sheet.headings[2]) + _EDGE_EM
        times = 8 * (width_em("00:00", _BOLD) + _TIME_GAP_EM)
        self.size = round(min(width / (day + date + times), row_height(sheet, height) * _FONT_TO_ROW), 2)
        spare = width - (day + date + times) * self.size
        self.number_end = number * self.size
        self.day_start = self.number_end + self.measure(_NUMBER_GAP, _REGULAR)
        self.tab = ceil(day * self.size + spare * 0.1)
        self.times_at = self.tab + date * self.size + spare * 0.1
        self.pitch = (width - self.times_at) / 8

    def measure(self, text: str, face: str) -> float:
        return width_em(text, face) * self.size

    def centre(self, time: int) -> float:
        return self.times_at + (time + 0.5) * self.pitch


def _line(row: Row, columns: _Columns, strong_times: tuple[int, int]) -> Line:
    face = _BOLD if row.friday else _REGULAR
    # A figure space is as wide as a digit, so every row's text, and with it the tab stop, starts at the same place.
    start = _EDGE_EM * columns.size
    day = Run(f"{row.number:\u2007>2}{_NUMBER_GAP}{row.weekday}\t{row.date}", start)
    end = start + (columns.tab - round(start)) + columns.measure(row.date, face)
    runs: list[Run] = []
    joinable = False
    for time, (clock, estimated) in enumerate(zip(row.clocks, row.estimated, strict=True)):
        strong = time in strong_times
        face, text = _BOLD if strong else _REGULAR, clock + "*" * estimated
        start = columns.centre(time) - columns.measure("00:00", face) / 2
        if joinable and not strong:
            runs[-1] = Run(f"{runs[-1].text} {text}", runs[-1].gap)
        else:
            runs.append(Run(text, start - end, strong))
        end = start + columns.measure("00:00" + "*" * estimated, face)
        joinable = not (strong or estimated)
    return Line(row.friday, day, runs)


def _heading(sheet: Sheet, names: tuple[str, ...], columns: _Columns) -> list[Run]:
    def measure(text: str) -> float:
        return columns.measure(text, _BOLD) * HEADING_SCALE

    starts = [columns.number_end - measure(sheet.headings[0]), columns.day_start, columns.tab]
    starts += [columns.centre(time) - measure(name) / 2 for time, name in enumerate(names)]
    runs, end = [], 0.0
    for index, (text, start) in enumerate(zip([*sheet.headings, *names], starts, strict=True)):
        runs.append(Run(text, start - end, index - len(sheet.headings) in sheet.strong_times))
        end = start + measure(text)
    return runs


def lay_out_table(sheet: Sheet, time_names: tuple[str, ...], width: float, height: float) -> Table:
    columns = _Columns(sheet, width, height)
    return Table(
        row_height=row_height(sheet, height),
        heading_height=row_height(sheet, height) * HEADING_ROWS,
        font_size=columns.size,
        number_width=columns.number_end + _EDGE_EM * columns.size,
        date_at=columns.tab - round(_EDGE_EM * columns.size),
        times_at=columns.times_at,
        pitch=columns.pitch,
        word_spacing=columns.pitch - columns.measure("00:00 ", _REGULAR),
        heading=_heading(sheet, time_names, columns),
        lines=[_line(row, columns, sheet.strong_times) for row in sheet.rows],
    )
