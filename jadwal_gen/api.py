"""The public functions. Each imports what it needs when called, so that `import jadwal_gen` stays light."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Sequence
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .model import Config, Location
    from .publish.run import BuildResult
    from .schedule import Day


def load_config(path: str | PathLike[str] = "locations.yaml", *, strict: bool = False) -> Config:
    """Read and check a config file.

    Raises InputError with every mistake in it. With `strict`, its warnings count as mistakes.
    """
    from .config.loader import read_config

    return read_config(Path(path), strict=strict)


def find_place(
    name: str,
    *,
    latitude: float | None = None,
    longitude: float | None = None,
    elevation: float | None = None,
    timezone: str | None = None,
) -> Location:
    """A built-in place by name or code or, given coordinates, a place of your own with that name."""
    from .config.typed_place import typed_place

    north, east, metres = (None if part is None else f"{part:.9f}" for part in (latitude, longitude, elevation))
    location, warning = typed_place(name, north, east, metres, timezone)
    if warning:
        warnings.warn(str(warning), stacklevel=2)
    return location


def compute_schedule(
    location: Location, first: date, last: date | None = None, *, method: str | None = None, calendar: str | None = None
) -> Sequence[Day]:
    """The published times of each day from `first` to `last`, both included."""
    from .keys.method import calendar_name, named_method
    from .schedule import Days, Schedule

    location = location.using(named_method(method) if method else None, calendar and calendar_name(calendar))
    # A datetime is a date too, but doesn't compare with one.
    first, last = (date(when.year, when.month, when.day) for when in (first, last or first))
    return Days(Schedule(location, first, last))


def build_site(
    config: Config,
    out: str | PathLike[str] = "site",
    *,
    today: date | None = None,
    only: Iterable[str] | None = None,
    jobs: int = 1,
    strict: bool = False,
) -> BuildResult:
    """Build or update the site in `out`, as `jadwal build` does.

    With `jobs` above 1 it starts processes, so call it under `if __name__ == "__main__":`.
    """
    from .publish.run import build

    return build(config, Path(out), today=today, only=only, jobs=jobs, strict=strict)
