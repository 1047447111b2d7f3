"""One build, from a config to a published folder."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from ..errors import InputError, Problem
from ..model import Config
from ..render.edition import Edition
from . import review
from .failures import build_failure
from .feed_stamp import last_stamp, next_stamp
from .output import Changes, OutputFolder, open_output
from .plan import plan
from .process import interrupts_held
from .rendering import Renderer, Setup
from .units import Kind, kinds_named
from .update import HandEdits, Progress, Update


@dataclass(frozen=True)
class BuildResult:
    out: Path
    files: int  # in the whole site
    size: int  # in bytes
    written: int
    removed: int
    warnings: tuple[Problem, ...]  # the build's own; the config has its own


def build(
    config: Config,
    out: Path,
    *,
    today: date | None = None,
    only: Iterable[str] | None = None,
    jobs: int = 1,
    strict: bool = False,
    progress: Progress | None = None,
) -> BuildResult:
    progress = progress or Progress()
    kinds = kinds_named(only)
    out = out.resolve()
    review.refuse_unsafe_output(config, out)
    warnings = [*review.template_warnings(config), *review.timetable_warnings(config, Edition.of(config, today))]
    if "pdf" in kinds:
        warnings += review.poster_warnings(config)
    if strict and (config.warnings or warnings):
        raise InputError(*config.warnings, *warnings)
    try:
        with open_output(out, progress.waiting) as folder:
            changes, edits = _stage(config, folder, today, kinds, jobs, progress)
            if changes.manifest != folder.manifest:
                review.refuse_bad_addresses(config, changes.manifest)
            folder.refuse_foreign_files(changes)
            sizes = [checksum.size for checksum in changes.manifest.files().values() if checksum]
            warnings += review.moved_rows(config, folder.manifest)
            warnings += review.change_warnings(changes.stale, edits)
            warnings += review.host_warnings(len(sizes) + 1, sum(sizes))  # the manifest is uploaded too
            if strict and warnings:
                raise InputError(*warnings)
            with interrupts_held():
                folder.apply(changes)
    except OSError as error:
        raise build_failure(out, error) from error
    return BuildResult(out, len(sizes), sum(sizes), len(changes.staged), len(changes.stale), tuple(warnings))


def _stage(
    config: Config, folder: OutputFolder, today: date | None, kinds: set[Kind], jobs: int, progress: Progress
) -> tuple[Changes, HandEdits]:
    """Render what is outdated, and leave the published files as they are."""
    # The clock is read under the lock, so that the build that writes last also has the latest instant.
    now = Edition.of(config, today)
    edition, given_date = now.from_its_first_day(config.locations), today and now.today
    old_stamp = last_stamp(folder.path, folder.manifest)
    new_stamp = next_stamp(old_stamp, now.built_at, given_date)
    update = Update(folder, plan(config, edition, kinds, given_date), kinds)
    update.make(
        config, Renderer(Setup(config.site, config.calendars, edition, folder.stage, new_stamp)), jobs, progress
    )
    return update.changes(old_stamp, new_stamp)
