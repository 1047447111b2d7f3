"""Reading the texts of templates/text/, and checking a user's own."""

import re
import tomllib
from pathlib import Path
from typing import Any

from ..errors import InputError, Problem, suggest
from ..messages import Message
from ..template_files import BUILT_IN

Texts = dict[str, Any]  # by "section.key": a text, or a list of them
_COMPLETE_LANGUAGE = "id"  # stands in for any text that another language lacks


def load_texts(language: str, own_templates: Path | None) -> Texts:
    texts: Texts = {}
    for each in dict.fromkeys([_COMPLETE_LANGUAGE, language]):
        texts |= built_in_texts(each)
    if own_templates and (own := own_templates / "text" / f"{language}.toml").is_file():
        texts |= _checked(own, texts)
    return texts


def built_in_texts(language: str) -> Texts:
    path = BUILT_IN / "text" / f"{language}.toml"
    return _read(path) if path.is_file() else {}


def _read(path: Path) -> Texts:
    try:
        sections = tomllib.loads(path.read_text("utf-8-sig"))
    except UnicodeError:
        cause, fix = Message("this file of texts is not UTF-8."), Message("save it again with the encoding UTF-8.")
        raise InputError(Problem(cause, fix, str(path))) from None
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"at line (\d+)", str(error))
        cause = Message("this cannot be read as TOML: {detail}.", detail=str(error))
        fix = Message('write each text once, as key = "text", under its [section].')
        raise InputError(Problem(cause, fix, str(path), int(line[1]) if line else None)) from None
    return {
        f"{section}.{key}": text
        for section, texts in sections.items()
        for key, text in (texts.items() if isinstance(texts, dict) else [("", texts)])
    }


def shape_of(text: object) -> object:
    return [shape_of(item) for item in text] if isinstance(text, list) else type(text)


def _checked(path: Path, built_in: Texts) -> Texts:
    texts, problems = _read(path), []
    for key, text in texts.items():
        if key not in built_in:
            problems.append(Problem(Message("{key} is an unknown text.", key=key), suggest(key, built_in), str(path)))
        elif shape_of(text) != shape_of(built_in[key]):
            fix = Message("write it like {example}.", example=repr(built_in[key]))
            problems.append(Problem(Message("{key} has the wrong form.", key=key), fix, str(path)))
    if problems:
        raise InputError(*problems)
    return texts
