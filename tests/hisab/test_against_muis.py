"""Singapore's official timetable, as collected in github.com/ruqqq/prayertimes-database."""

import numpy as np

from tests.support import days, reference_rows, seconds

SINGAPORE = ("--latitude", 1.2833, "--longitude", 103.8333, "--method", "muis", "--from", "2025-01-01")


def minutes_off(day, official):
    return [
        abs(seconds(day["times"][name]) - seconds(f"{day['date']}T{clock}+08:00")) / 60
        for name, clock in official.items()
        if name != "date"
    ]


def test_a_year():
    pairs = zip(days(*SINGAPORE, "--to", "2025-12-31"), reference_rows("muis-2025.csv"), strict=True)
    errors = np.array([minutes_off(day, row) for day, row in pairs])
    print(f"MUIS: {(errors == 0).mean():.0%} to the minute, all within {errors.max():.0f}")
    assert errors.max() <= 2


def test_a_quoted_day():
    official = {
        "subuh": "05:43",
        "terbit": "07:07",
        "zuhur": "13:09",
        "asar": "16:33",
        "magrib": "19:10",
        "isya": "20:25",
    }
    assert max(minutes_off(days(*SINGAPORE)[0], official)) <= 2
