import re
from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import click

from ..days import month_span
from ..errors import InputError, mistake, quoted
from ..hijri.calendar import Month
from ..hijri.dates import RAMADAN, HijriMonth
from ..keys import values
from ..keys.hijri_month import hijri_year
from ..keys.logo import Logo, read_logo
from ..keys.paper import paper_name
from ..keys.poster import at_most_four, design_name, note_text, publisher_text
from ..keys.site import language_name
from ..messages import Message, translate
from ..model import Location
from ..render.poster.content.own_text import check_characters
from ..render.poster.content.sheet import month_sheet, ramadan_sheet
from ..render.poster.first_release.detect import left_out_warnings
from ..render.poster.formats import PosterMaker
from ..render.theme import Theme
from ..schedule import Schedule
from . import options
from .options import Parsed
from .printing import warn, write_whole
from .where import Where, today_at, where_options

Command = Callable[..., None]


def _month(text: str) -> date:
    found = re.fullmatch(r"([0-9]{4})-(0?[1-9]|1[0-2])", text)
    if not found:
        raise mistake(Message("{text} is not a month.", text=quoted(text)), Message("write it like 2027-02."))
    return date(values.year(found[1]), int(found[2]), 1)


def _logo(text: str) -> Logo:
    return read_logo(Path(text))


def _format_of(out: Path) -> str:
    """The poster format that a file's ending asks for."""
    ending = re.search(r"((?<![a-z])story\.png|\.png|\.pdf|\.xlsx)$", out.name.lower())
    if not ending:
        raise mistake(
            Message("--out: {path} is not a PDF, a PNG or a workbook.", path=out),
            Message("end its name with .pdf, .png, -story.png or .xlsx."),
        )
    return ending[1].strip(".").partition(".")[0]


def _ramadan(location: Location, year: int | None, today: date) -> Month:
    """That of the year or, without one, the first that is not over."""
    if year is None:
        return location.calendar.ramadans_touching(today, today + timedelta(355))[0]
    return location.calendar.month(HijriMonth(year, RAMADAN))


def _with_settings(location: Location, logos: tuple[Logo, ...], given: dict[str, Any]) -> Location:
    """Options win over the config's `poster:`. An empty text, as in --note "", switches its text off."""
    changes = {name: value for name, value in given.items() if value is not None}
    if logos:
        try:
            changes["logos"] = at_most_four(list(logos))
        except InputError as error:
            raise error.about("--logo") from None
    return replace(location, poster=replace(location.poster, **changes))


def _option(name: str, kind: Any, about: Message, **more: Any) -> Callable[[Command], Command]:
    return click.option(name, type=kind, help=translate(about), **more)


@click.command("poster", help=translate(Message("Make one poster, as PDF, PNG, story or workbook.")))
@where_options
@_option("--hijri-year", Parsed("year", hijri_year), Message("This year's imsakiyah.  [default: the coming one]"))
@_option("--month", Parsed("yyyy-mm", _month), Message("A month's sheet instead."))
@_option("--year", Parsed("yyyy", values.year), Message("Twelve months' sheets instead."))
@_option("--design", Parsed("name", design_name), Message("klasik, modern, hemat, or one of your templates."))
@_option("--paper", Parsed("size", paper_name), Message("A4, F4, A3, A2, Letter, or a size such as 60x90cm."))
@_option("--organisation", Parsed("text", publisher_text), Message("The mosque or body that publishes it."))
@_option("--address", Parsed("text", publisher_text), Message("The publisher's address."))
@_option("--logo", Parsed("file", _logo), Message("A logo. Repeat the option for up to four."), multiple=True)
@_option("--note", Parsed("text", note_text), Message("Text under the table."))
@_option("--language", Parsed("code", language_name), Message("The poster's language, such as id or en."))
@_option("--out", click.Path(path_type=Path), Message("A file that ends in .pdf, .png, -story.png or .xlsx."))
@options.today
def command(
    where: Where,
    hijri_year: int | None,
    month: date | None,
    year: int | None,
    logo: tuple[Logo, ...],
    language: str | None,
    out: Path | None,
    today: date | None,
    **settings: str | None,
) -> None:
    if len([period for period in (hijri_year, month, year) if period is not None]) > 1:
        raise mistake(
            Message("a poster shows one period."), Message("give only one of --hijri-year, --month and --year.")
        )
    poster_format = _format_of(out) if out else "pdf"
    if year and poster_format in ("png", "story"):
        raise mistake(Message("a year has twelve pages, and a PNG holds one."), Message("make a PDF, or use --month."))

    location = _with_settings(where.single(), logo, settings)
    theme = Theme(replace(where.site, language=language or where.site.language))
    warn([*check_characters(location), *left_out_warnings(theme.site, [location])])
    if year:
        schedules = [Schedule(location, *month_span(year, number)) for number in range(1, 13)]
        name, sheets = f"jadwal-{year}", [month_sheet(theme.text, schedule) for schedule in schedules]
    elif month:
        schedule = Schedule(location, *month_span(month.year, month.month))
        name, sheets = f"jadwal-{month:%Y-%m}", [month_sheet(theme.text, schedule)]
    else:
        ramadan = _ramadan(location, hijri_year, today or today_at(location))
        schedule = Schedule(location, ramadan.start, ramadan.end)
        name, sheets = f"imsakiyah-{ramadan.id.year}", [ramadan_sheet(theme.text, schedule)]
    content = PosterMaker(theme).file(poster_format, location, sheets, str(year) if year else None)
    out = out or Path(f"{name}-{location.place.slug}.pdf")
    write_whole(out, content)
    click.echo(out)
