import time
from datetime import date
from pathlib import Path

import click

from ..config.loader import read_config
from ..errors import JadwalError, Problem
from ..messages import Message, translate
from ..publish.pool import all_cores
from ..publish.run import build
from ..publish.units import KINDS, Kind, kinds_named
from ..render.pango import load_weasyprint
from . import options
from .printing import recall_warnings, report_on, say, warn
from .progress import progress_display


def buildable_kinds() -> list[Kind]:
    """All of them or, with a warning, all but the posters when Pango is missing."""
    try:
        load_weasyprint()
    except JadwalError as error:
        warn([Problem(error.message)])
        return [kind for kind in KINDS if kind != "pdf"]
    return list(KINDS)


@click.command("build", help=translate(Message("Build the site, posters and feeds from FILE.")))
@options.config_file
@click.option(
    "--out",
    type=click.Path(path_type=Path, readable=False),
    metavar="DIR",
    default="site",
    show_default=True,
    help=translate(Message("The output folder.")),
)
@options.today
@click.option(
    "--only",
    type=options.Parsed("kinds", kinds_named),
    help=translate(Message("Some of html,pdf,ics,data. Other files stay.")),
)
@click.option(
    "--jobs",
    type=options.whole_number(1, 1_000_000),
    help=translate(Message("Processes to use.  [default: all cores]")),
)
@options.strict
def command(file: Path, out: Path, today: date | None, only: set[str] | None, jobs: int | None, strict: bool) -> None:
    started = time.monotonic()
    config = read_config(file, strict=strict)
    report_on(config)
    with progress_display() as progress:
        result = build(config, out, today=today, only=only, jobs=jobs or all_cores(), strict=strict, progress=progress)
    warn(result.warnings)
    count = len(config.locations)
    say(
        Message(
            "Built {places} in {out} ({seconds:,.1f} s): {files:,} files, {megabytes:,.1f} MB; "
            "{written:,} written, {removed:,} removed.",
            places=Message("1 place") if count == 1 else Message("{count:,} places", count=count),
            out=out,
            seconds=time.monotonic() - started,
            files=result.files,
            megabytes=result.size / 1e6,
            written=result.written,
            removed=result.removed,
        )
    )
    if (out / "index.html").exists():
        say(Message("Open {page} to see it.", page=out / "index.html"))
    recall_warnings([*config.warnings, *result.warnings])
