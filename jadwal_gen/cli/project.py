"""The files of a new project: its config, and all that GitHub needs to publish it."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

import jinja2

from ..config.schema import json_schema
from ..config.yaml_advice import in_quotes
from ..errors import InputError, Problem
from ..messages import Message
from ..messages.language import Language
from ..publish.wheel import WHEEL_NAME, own_wheel
from ..template_files import BUILT_IN
from .printing import say, warn, write_whole

CONFIG = "locations.yaml"
_TEMPLATES = BUILT_IN / "init"
_LEFT_ALONE = Message("this file already exists, and was left as it is.")


@dataclass(frozen=True)
class Answers:
    """What a new config says. Whatever is empty is shown there as an example, switched off."""

    name: str = ""
    slug: str = ""  # only where the name gives none
    place_key: str = "kabupaten"
    place: str = ""
    district: str = ""
    sheet: str = ""  # in place of all the above
    method: str = ""
    calendar: str = ""
    address: str = ""
    logo: str = ""


def indonesian_config(answers: Answers) -> str:
    jinja = jinja2.Environment(undefined=jinja2.StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    jinja.filters["in_quotes"] = in_quotes
    return jinja.from_string((_TEMPLATES / "locations.id.yaml.jinja").read_text("utf-8")).render(vars(answers))


def example_config(language: Language) -> str:
    if language is Language.INDONESIAN:
        return indonesian_config(Answers(name="Masjid Al-Ikhlas", place="Kota Semarang"))
    return (_TEMPLATES / CONFIG).read_text("utf-8")


def refuse_existing_project(folder: Path) -> None:
    if os.path.lexists(folder / CONFIG):
        fix = Message("edit it and run `jadwal build`, or name another folder.")
        raise InputError(Problem(_LEFT_ALONE, fix, str(folder / CONFIG)))
    if os.path.isfile(folder):
        raise InputError(Problem(Message("this is a file, and not a folder."), Message("name a folder."), str(folder)))


def write_project(folder: Path, config: str, other_files: dict[str, bytes]) -> None:
    """No file is overwritten."""
    refuse_existing_project(folder)
    files = other_files | {
        "locations.schema.json": json.dumps(json_schema(), indent=1).encode(),
        ".github/workflows/publish.yml": (_TEMPLATES / "publish.yml").read_bytes(),
        ".gitignore": b"/site/\n/.venv/\n",
        "constraints.txt": (_TEMPLATES / "constraints.txt").read_bytes(),
        WHEEL_NAME: own_wheel(),
        CONFIG: config.encode(),  # last, so that after a failure the command can be run again
    }
    for name, content in files.items():
        path = folder / name
        if os.path.lexists(path):
            warn([Problem(_LEFT_ALONE, file=str(path))])
        else:
            write_whole(path, content)
            say(Message("Wrote {path}", path=path))
