"""One design's press: it fits each poster to its page, and keeps the plates for the posters that follow.

A plate is kept under the very HTML and CSS that it was made from, so whatever a template reads, two posters share one
only when they would have made the same one.
"""

from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from ....errors import InputError, Problem
from ....messages import Message, listed
from ...theme import Theme
from ..content import own_text
from ..content.grid import widest_rows
from ..content.page import Page, page_of
from ..content.palette import palette
from ..content.sheet import Sheet
from ..stamping.marks import Style
from ..stamping.plate import Plate, Stamps
from ..stamping.slots import ParagraphKey, Slots, marked_rows
from . import fitting
from .design import Design
from .fitting import Room, TableSize
from .job import Job
from .printer import Printer, template_resource

_KEPT_PLATES, _KEPT_TRIALS = 64, 512


class _Source(NamedTuple):
    """One page of a plate, before it is laid out."""

    html: str
    stylesheets: tuple[str, ...]
    size: TableSize
    rows: int


class _Trial(NamedTuple):
    room: Room
    styles: dict[str, Style]  # by mark


class Press:
    def __init__(self, theme: Theme, design: Design) -> None:
        self._theme, self._design = theme, design
        # Each design has its own, so that one design's fonts cannot change another's posters.
        self._printer = Printer(theme, partial(template_resource, theme))
        self._trial = lru_cache(_KEPT_TRIALS)(self._run_trial)
        self._plate = lru_cache(_KEPT_PLATES)(self._make_plate)

    def pdf(self, job: Job) -> bytes:
        plate, stamps = self._prepare(job)
        return plate.stamped(stamps, job.title, " ".join(job.location.poster.organisation.split()))

    def check(self, job: Job) -> None:
        """Raises InputError if the poster cannot be made."""
        self._prepare(job)

    def _prepare(self, job: Job) -> tuple[Plate, list[Stamps]]:
        plate, stamps = self._plate_and_stamps(job, stamping=True)
        if plate.has_marks_for(stamps):
            return plate, stamps
        # The design sets its text in a way that a stamp cannot match, so WeasyPrint sets all of it.
        return self._plate_and_stamps(job, stamping=False)

    def _plate_and_stamps(self, job: Job, *, stamping: bool) -> tuple[Plate, list[Stamps]]:
        pages = [self._fitted(job, sheet, stamping) for sheet in job.sheets]
        plate = self._plate(tuple(source for source, _ in pages), job.zoom)
        if plate is None:
            raise own_text.too_wide(job.location)
        return plate, [stamps for _, stamps in pages]

    def _fitted(self, job: Job, sheet: Sheet, stamping: bool) -> tuple[_Source, Stamps]:
        page = page_of(self._theme, job.location, sheet, story=job.story)
        colours = palette(job.location.poster.colour)
        values = {"sheet": sheet, "place": job.location.place, "poster": job.location.poster, "colours": colours}
        css = self._design.css(self._theme, colours=colours)

        def html(page: Page, slots: Slots) -> str:
            functions = {"slot": slots.slot, "picture": slots.picture}
            return self._theme.render(self._design.template, page=page, title=job.title, **values, **functions)

        few_rows = replace(page, rows=marked_rows(widest_rows(page.rows))[0])
        for scale, least_row_mm in fitting.TEXT_SCALES_AND_ROWS_MM:
            stylesheets = (css, fitting.page_css(job.height_mm, scale, colours))
            # The first trial tells how wide and in what font each paragraph is; the second, what room its lines leave.
            one_line_each = Slots()
            first = self._trial(html(few_rows, one_line_each), stylesheets)
            styles = _styles_by_paragraph(first, one_line_each) if first else {}
            second = first and self._trial(html(few_rows, Slots(styles, stamping=stamping)), stylesheets)
            size = second and TableSize.filling(second.room, len(page.rows))
            if not size or not size.is_roomy(least_row_mm):
                continue
            if not size.is_legible:
                raise own_text.too_wide(job.location)
            rows, clocks = marked_rows(page.rows) if stamping else (page.rows, {})
            slots = Slots(styles, stamping=stamping)
            source = _Source(html(replace(page, rows=rows), slots), stylesheets, size, len(rows))
            slots.stamps.texts |= clocks
            return source, slots.stamps
        raise own_text.too_tall(job.location, "\n".join(correction.places for correction in sheet.nearby))

    def _run_trial(self, html: str, stylesheets: tuple[str, ...]) -> _Trial | None:
        """None if the page overflows even with its few rows."""
        with self._printer.printing():
            document = self._printer.lay_out(html, *stylesheets, fitting.TRIAL_CSS)
            if len(document.pages) > 1:
                return None
            (page,) = document.pages
            self._require_ids(page.anchors)
            (drawn,) = self._plate_of(document, 1.0).pages
        return _Trial(Room.measured(page.anchors, page.height), {mark.text: mark.style for mark in drawn.marks})

    def _make_plate(self, sources: tuple[_Source, ...], zoom: float) -> Plate | None:
        """None if a page cannot be fitted."""
        with self._printer.printing():
            documents = [self._laid_out(source) for source in sources]
            if None in documents:
                return None
            return self._plate_of(documents[0].copy([document.pages[0] for document in documents]), zoom)

    def _laid_out(self, source: _Source) -> Any:
        """A weasyprint.Document of one page, or None."""
        size = source.size
        for _ in range(fitting.MOST_LAYOUTS):
            document = self._printer.lay_out(source.html, *source.stylesheets, size.css)
            first, *overflow = document.pages
            if overflow:
                # A page break moves whole blocks, so only an unbroken page shows by how much it overflowed.
                unbroken = self._printer.lay_out(source.html, *source.stylesheets, size.css, fitting.ENDLESS_PAGE_CSS)
                _, _, _, foot = unbroken.pages[0].anchors["sheet"]
                size = size.lower_by((foot - first.height + fitting.SLACK_PX) / source.rows)
            elif fitting.overflows(first.anchors):
                size = size.narrower()
            else:
                return document
            if not size.is_legible:
                break
        return None

    def _plate_of(self, document: Any, zoom: float) -> Plate:
        return Plate(document, zoom, list(self._printer.truetype_files.values()))

    def _require_ids(self, anchors: dict[str, object]) -> None:
        if missing := [f'id="{name}"' for name in fitting.REQUIRED_IDS if name not in anchors]:
            cause = Message("this design lacks {ids}, which the table is fitted by.", ids=listed(missing))
            fix = Message('extend "poster/sheet.html".')
            raise InputError(Problem(cause, fix, str(self._theme.files[self._design.template])))


def _styles_by_paragraph(trial: _Trial, slots: Slots) -> dict[ParagraphKey, Style]:
    return {key: trial.styles[mark] for key, mark in slots.first_marks.items() if mark in trial.styles}
