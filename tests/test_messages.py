"""Every message has its Indonesian, and the language is chosen as the manual says."""

import ast
import pickle
import re
from string import Formatter

import pytest
from babel.messages.pofile import read_po

from jadwal_gen.errors import InputError, Problem
from jadwal_gen.messages import Message, Term, current_language, either, prefer_language, translate
from tests.support import ROOT

PACKAGE = ROOT / "jadwal_gen"


def calls_of(*names):
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in names:
                yield f"{path.relative_to(ROOT)}:{node.lineno}", node


def sentences():
    """Each Message's English, and where it stands."""
    return {call.args[0].value: where for where, call in calls_of("Message") if isinstance(call.args[0], ast.Constant)}


def translations():
    for path in sorted((PACKAGE / "messages/id").glob("*.po")):
        with path.open(encoding="utf-8") as file:
            yield from ((entry.id, entry.string) for entry in read_po(file, abort_invalid=True) if entry.id)


def placeholders(sentence):
    return {name for _, name, _, _ in Formatter().parse(sentence) if name}


def test_every_message_has_a_translation():
    translated = {english for english, indonesian in translations() if indonesian}
    assert [f"{where}: {english}" for english, where in sentences().items() if english not in translated] == []


def test_every_translation_is_of_a_message_in_use():
    in_use = sentences()
    assert [english for english, _ in translations() if english not in in_use] == []


def test_a_translation_has_the_same_placeholders():
    assert [
        english for english, indonesian in translations() if placeholders(english) != placeholders(indonesian)
    ] == []


def test_a_message_is_a_literal_sentence_with_all_its_values():
    for where, call in calls_of("Message"):
        if where.startswith("jadwal_gen/messages/"):
            continue
        assert isinstance(call.args[0], ast.Constant), f"{where}: a computed sentence cannot be looked up"
        names = {keyword.arg for keyword in call.keywords}
        assert None in names or {re.split(r"[.\[]", name)[0] for name in placeholders(call.args[0].value)} == names, (
            where
        )


@pytest.mark.slow
def test_nothing_is_said_in_plain_english():
    """Words that are handed to these without Message() could never be translated."""
    speakers = ("mistake", "Problem", "JadwalError", "say", "click.echo", "click.prompt", "click.confirm")
    said = [(where, argument) for where, call in calls_of(*speakers) for argument in call.args[:2]]
    for where, call in calls_of("click.option", "click.command", "click.group"):
        said += [(where, keyword.value) for keyword in call.keywords if keyword.arg == "help"]
    literals = [(where, text) for where, text in said if isinstance(text, ast.Constant | ast.JoinedStr)]
    assert [where for where, text in literals if re.search(r"[a-z]{2} [a-z]{2}", ast.unparse(text))] == []


@pytest.mark.parametrize(
    ("environment", "keys", "language"),
    [
        ({}, "en", "en"),
        ({}, "id", "id"),
        ({"LANG": "id_ID.UTF-8"}, "en", "id"),
        ({"LANGUAGE": "id:en", "LANG": "en_US.UTF-8"}, "en", "id"),
        ({"LC_ALL": "C", "LANG": "id_ID.UTF-8"}, "en", "en"),
        ({"LANG": "en_US.UTF-8"}, "id", "id"),
        ({"JADWAL_LANGUAGE": "en", "LANG": "id_ID"}, "id", "en"),
        ({"JADWAL_LANGUAGE": "ID"}, "en", "id"),
        ({"JADWAL_LANGUAGE": "fr"}, "id", "id"),
    ],
)
def test_which_language(monkeypatch, environment, keys, language):
    monkeypatch.delenv("JADWAL_LANGUAGE", raising=False)
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    prefer_language(keys)
    assert current_language() == language


def test_a_problem_is_english_to_a_program_and_translates_whole_after_a_trip_between_processes(monkeypatch):
    fix = Message("did you mean {choice}?", choice=either([Term("name", "nama"), "{x}", "c"]))
    error = pickle.loads(pickle.dumps(InputError(Problem(Message("swap them."), fix, "a.csv", 3, "B"))))
    monkeypatch.setenv("JADWAL_LANGUAGE", "id")
    assert str(error) == "a.csv, row 3, column B: swap them.\n  Fix: did you mean name, {x} or c?"
    assert translate(error.message) == (
        "a.csv, baris 3, kolom B: tukar keduanya.\n  Perbaikan: mungkin maksud Anda nama, {x} atau c?"
    )
