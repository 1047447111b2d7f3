"""Reading `site:`, and the five settings that a location may set for itself."""

from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import mistake
from ..hisab.method import NO_MINUTES, Method, PerTime, built_in_methods
from . import keys, values
from .methods import calendar_name, read_adjust, read_method
from .model import (
    DEFAULT_METHOD,
    DESIGNS,
    LANGUAGES,
    PAPERS_MM,
    POSTER_FORMATS,
    FeedSettings,
    PosterSettings,
    Site,
)
from .report import Section

MAX_YEARS = 10

design_name = values.choice(DESIGNS, {"classic": "klasik"})
paper_name = values.choice(PAPERS_MM, {"folio": "F4"})
language_name = values.choice(LANGUAGES, {"indonesia": "id", "indonesian": "id", "english": "en", "inggris": "en"})


@dataclass(frozen=True)
class Settings:
    method: Method = built_in_methods()[DEFAULT_METHOD]
    calendar: str | None = None  # None: the method's
    adjust: PerTime = NO_MINUTES
    poster: PosterSettings = PosterSettings()
    feed: FeedSettings = FeedSettings()
    times_line: int | None = None  # where the times were last changed


def read_settings(section: Section, defaults: Settings) -> Settings:
    return Settings(
        method=read_method(section, defaults.method),
        calendar=section.get("calendar", calendar_name, defaults.calendar),
        adjust=read_adjust(section, defaults.adjust),
        poster=_read_poster(section, defaults.poster) if "poster" in section else defaults.poster,
        feed=_read_feed(section, defaults.feed) if "feed" in section else defaults.feed,
        times_line=section.lines.get("adjust", section.lines.get("method", defaults.times_line)),
    )


def _read_poster(parent: Section, default: PosterSettings) -> PosterSettings:
    report = parent.report
    section = Section(report, parent.nodes["poster"], "`poster`", keys.POSTER)
    formats = section.get_each("formats", values.choice(POSTER_FORMATS))
    return replace(
        default,
        design=section.get("design", design_name, default.design),
        paper=section.get("paper", paper_name, default.paper),
        formats=tuple(sorted(set(formats))) or default.formats,
        organisation=section.get_optional("organisation", values.free_text(1000), default.organisation, ""),
        address=section.get_optional("address", values.free_text(1000), default.address, ""),
        logo=section.get_optional("logo", lambda text: report.read_logo(report.relative(text)), default.logo, None),
        colour=section.get("colour", values.colour, default.colour),
        note=section.get_optional("note", values.free_text(5000), default.note, ""),
        pasaran=section.get("pasaran", values.boolean, default.pasaran),
        lines=tuple((dict(default.lines) | section.lines).items()),
    )


def _reminder(text: str) -> int | None:
    return None if text.lower() in ("no", "none", "false", "off", "tidak") else values.minutes(0, 1440)(text)


def _read_feed(parent: Section, default: FeedSettings) -> FeedSettings:
    section = Section(parent.report, parent.nodes["feed"], "`feed`", keys.FEED)
    return FeedSettings(
        reminder=section.get_optional("reminder", _reminder, default.reminder, None),
        duration=section.get("duration", values.minutes(1, 240), default.duration),
    )


def _years(text: str) -> range:
    """One year, or a span such as 2026-2028."""
    first, _, last = values.plain_signs(text).partition("-")
    if last and values.year(last) < values.year(first):
        raise mistake(f"the years {text} run backwards.", "write the earlier year first.")
    return range(values.year(first), values.year(last or first) + 1)


def read_site(parent: Section) -> Site:
    if "site" not in parent:
        return Site()
    report = parent.report
    section = Section(report, parent.nodes["site"], "`site`", keys.SITE)

    def folder(text: str) -> Path:
        if len(text) > 200 or not report.relative(text).is_dir():
            raise mistake(f"there is no folder {text[:200]}.", "give its path from the config file's folder.")
        return report.relative(text)

    years = sorted({year for span in section.get_each("years", _years) for year in span})
    if len(years) > MAX_YEARS:
        cause = f"{len(years)} years are more than the limit of {MAX_YEARS}."
        report.refuse(section.lines["years"], cause, "list fewer, or leave `years` out for this year and next.")
    return Site(
        title=section.get_optional("title", values.free_text(200), "", ""),
        url=section.get_optional("url", values.site_url, None, None),
        language=section.get("language", language_name, "id"),
        years=tuple(years) or None,
        templates=section.get_optional("templates", folder, None, None),
    )
