"""A timetable's column of dates, in whichever way the whole column is written."""

import re
from contextlib import suppress
from datetime import date, timedelta
from itertools import pairwise

from ...errors import InputError
from ...keys import values
from ...keys.dates import calendar_date

_TWO_NUMBERS_AND_A_YEAR = re.compile(r"\b(\d\d?)([-/.])(\d\d?)[-/.](\d{4}|\d\d)$")
_SHORT_YEAR = re.compile(r"(?<=[-/. ])(\d\d)$")
_DAY_ZERO_OF_EXCEL = date(1899, 12, 30)


def read_date(text: str, month_first: bool) -> date:
    """Besides the dates of a config: a year of two digits, and the number that Excel keeps a date as."""
    text = re.sub(r"[ T]0?0[:.]00([:.]00)?(Z|[+-]\d\d:\d\d)?$", "", values.plain_signs(text))
    if re.fullmatch(r"\d{5}([.,]0+)?", text):
        text = str(_DAY_ZERO_OF_EXCEL + timedelta(int(text[:5])))
    elif re.fullmatch(r"\d{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    if not re.search(r"\d{4}", text) and len(re.findall(r"\d+|[A-Za-z]+", text)) >= 3:
        text = _SHORT_YEAR.sub(r"20\1", text)
    if month_first:
        text = _TWO_NUMBERS_AND_A_YEAR.sub(r"\3\2\1\2\4", text)
    return calendar_date(text)


def is_month_first(texts: list[str]) -> bool:
    """Whether 2/8/2027 is 8 February here, as an American Excel saves it. The days of a timetable follow each other."""

    def days_in_sequence(month_first: bool) -> int:
        dates = []
        for text in texts:
            with suppress(InputError):
                dates.append(read_date(text, month_first))
        return len(dates) + sum(later - earlier == timedelta(1) for earlier, later in pairwise(dates))

    return days_in_sequence(month_first=True) > days_in_sequence(month_first=False)
