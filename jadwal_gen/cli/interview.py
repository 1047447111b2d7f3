"""The questions of `jadwal mulai`."""

import os
import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..config.loader import read_config
from ..errors import InputError, mistake, quoted
from ..keys import values
from ..keys.logo import read_logo
from ..keys.place import checked_slug
from ..messages import Message
from ..places.choices import choice
from ..places.listing import search_places
from ..places.place import Basis, Place, slugify, words_of
from ..places.search import find_place
from ..places.table import regency_of
from .asking import ask, numbered, show_numbered
from .printing import say
from .project import Answers

_SHEET_SUFFIXES = (".xlsx", ".csv", ".tsv", ".xls", ".ods")  # the reader says how to save the last two
_MOST_PLACES_OFFERED = 20
# Each is a method and a calendar. An empty one is left to its default.
_GOVERNMENT, _MUHAMMADIYAH, _MUHAMMADIYAH_DATES = ("", ""), ("muhammadiyah", ""), ("kemenag", "muhammadiyah")


class Interview:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.files_to_copy: dict[str, bytes] = {}  # by their names in the project's folder

    def run(self) -> Answers:
        question = Message("The mosque's name? For many mosques, give their .xlsx or .csv file instead.")
        answers = ask(question, self._name_or_sheet)
        if not answers.sheet:
            answers = _with_place(answers, _ask_place())
        if answers.place_key == Answers.place_key:  # abroad, the country's own method and calendar apply
            question = Message(
                "Whose calendar does it follow? Type a number, or press Enter for 1.\n"
                "  1. The government's: Kemenag's times, and the sidang isbat\n"
                "  2. Muhammadiyah's, with its times (Subuh is about 8 minutes later)\n"
                "  3. Muhammadiyah's, with Kemenag's times"
            )
            method, calendar = ask(question, _method_and_calendar, _GOVERNMENT)
            answers = replace(answers, method=method, calendar=calendar)
        if not answers.sheet:
            question = Message("Its address, for the poster? Press Enter for none.")
            answers = replace(answers, address=ask(question, values.free_text(1000), ""))
        question = Message("A logo? Drag its file into this window, or press Enter for none.")
        return replace(answers, logo=ask(question, self._logo, ""))

    def _name_or_sheet(self, typed: str) -> Answers:
        if typed.rstrip("'\"").lower().endswith(_SHEET_SUFFIXES):
            path = self._typed_file(typed)
            named = [each for each in read_config(path).input_paths() if each.is_relative_to(path.parent)]
            self._plan_copies(named, path.parent)  # with the logos that its rows name
            return Answers(sheet=path.name)
        name = values.free_text(200)(typed)
        try:
            checked_slug(slugify(name))
        except InputError:  # such as a name in Arabic letters
            return Answers(name=name, slug="masjid")
        return Answers(name=name)

    def _logo(self, typed: str) -> str:
        path = self._typed_file(typed)
        read_logo(path)
        self._plan_copies([path], path.parent)
        return path.name

    def _typed_file(self, typed: str) -> Path:
        """A terminal puts quotes around a file that is dragged into it, or backslashes before its spaces."""
        unquoted = re.sub(r"""^(?:& )?(["'])(.*)\1$""", r"\2", typed)
        spellings = [os.path.expanduser(text) for text in (unquoted, re.sub(r"\\(.)", r"\1", unquoted))]
        paths = [(folder / text).absolute() for folder in (Path(), self._folder) for text in spellings]
        if found := next(filter(os.path.isfile, paths), None):
            return found
        raise mistake(
            Message("the file {name} was not found.", name=quoted(unquoted)),
            Message("drag the file into this window, and press Enter."),
        )

    def _plan_copies(self, paths: list[Path], source_folder: Path) -> None:
        """The project's folder must hold all that it needs, so that it can be moved or uploaded."""
        copies = {}
        for path in paths:
            name, content = path.relative_to(source_folder).as_posix(), path.read_bytes()
            if not os.path.lexists(self._folder / name):
                copies[name] = content
            elif not (self._folder / name).is_file() or (self._folder / name).read_bytes() != content:
                raise mistake(
                    Message("{folder} has another file named {name}.", folder=self._folder.absolute(), name=name),
                    Message("rename one of the two, and answer again."),
                )
        self.files_to_copy |= copies


def _method_and_calendar(typed: str) -> tuple[str, str]:
    if typed.casefold() in ("pemerintah", "kemenag", "mabims", "government"):
        return _GOVERNMENT
    if typed.casefold() == "muhammadiyah":
        return _MUHAMMADIYAH
    return numbered(typed, [_GOVERNMENT, _MUHAMMADIYAH, _MUHAMMADIYAH_DATES])


def _places_named(typed: str) -> Place | list[Place]:
    """The place that is certainly meant, or else those to choose from."""
    with suppress(InputError):
        place, doubt = find_place(typed)
        if not doubt:
            return place
    places = search_places(typed)
    if not places:
        raise mistake(
            Message("no place is named like {text}.", text=quoted(typed)),
            Message("type the name of the kabupaten or kota, or a part of it."),
        )
    # Whole words first: whoever types Lembang seldom means Palembang.
    return sorted(places, key=lambda place: not set(words_of(typed)) <= set(words_of(place.name)))


def _ask_place() -> Place:
    found = ask(Message("In which kabupaten, kota or kecamatan is it?"), _places_named)
    while isinstance(found, list):
        found = _choose_among(found)
    return found


def _choose_among(places: list[Place]) -> Place | list[Place]:
    offered = places[:_MOST_PLACES_OFFERED]
    show_numbered([choice(place) for place in offered])
    if len(places) > len(offered):
        say(Message("  … and {count:,} more", count=len(places) - len(offered)), err=True)

    def number_or_name(typed: str) -> Place | list[Place]:
        return numbered(typed, offered) if re.fullmatch(r"\d{1,2}\.?", typed) else _places_named(typed)

    return ask(Message("Type its number, or another name to search for."), number_or_name)


def _with_place(answers: Answers, place: Place) -> Answers:
    """A kecamatan gets its regency's table, which is the one that the ministry publishes."""
    say(Message("The times will be those of {place}.", place=choice(regency_of(place) or place)), err=True)
    if regency := regency_of(place):
        return replace(answers, place=regency.name, district=place.district or "")
    if place.basis is Basis.CITY:
        return replace(answers, place_key="kota_luar_negeri", place=str(choice(place)))
    return replace(answers, place_key="kode", place=str(place.code))
