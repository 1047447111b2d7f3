"""From the bytes that an editor saved to plain text with plain spaces and line ends."""

import codecs
import re
from pathlib import Path

from ..errors import InputError, Problem
from ..messages import Message
from ..messages.system_errors import reason_of

MAX_CONFIG_MB = 5

_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r\n|[\r\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
# Byte-order and direction marks and zero-width spaces come along, unseen, with text pasted from chats.
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CODE_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
# Bytes that are not UTF-8, as Python escapes them, and Windows-1252's quotes, dashes, spaces and degrees.
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_WINDOWS_PUNCTUATION = re.compile("[\udc85\udc91-\udc97\udca0\udcb0\udcba]")
CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def _as_windows_1252(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "surrogateescape")


def _other_code_page_at(text: str) -> int | None:
    """Arabic or Chinese in a legacy code page would read as a jumble of accented letters, with no error."""
    for word in re.finditer(r'[^\s,;|"]+', text) if _STRAY_BYTES.search(text) else ():
        stray_letters = sum(map(len, _STRAY_BYTES.findall(_WINDOWS_PUNCTUATION.sub("", word[0]))))
        foreign = sum(not character.isascii() for character in word[0]) if stray_letters > 1 else 0
        if foreign >= max(3, len(word[0]) / 2):
            return word.start()
    return None


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKED_ENCODINGS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data.count(0) > len(data) / 4:  # UTF-16 without its mark: every ASCII letter has a zero byte
        return data.decode("utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be")
    return data.decode("utf-8", "surrogateescape")


def without_invisibles(text: str) -> str:
    return text if text.isascii() else _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text))


def read_bytes(path: Path, limit_mb: int, fix_if_missing: Message) -> bytes:
    def refuse(cause: Message, fix: Message) -> InputError:
        return InputError(Problem(cause, fix, str(path)))

    try:
        with path.open("rb") as file:
            data = file.read(limit_mb * 2**20 + 1)
    except FileNotFoundError:
        if Path(f"{path}.txt").is_file():
            fix_if_missing = Message("Notepad saved it as {name}.txt; remove the .txt from its name.", name=path.name)
        raise refuse(Message("there is no such file."), fix_if_missing) from None
    except OSError as error:
        cause = Message("it cannot be read: {reason}.", reason=reason_of(error))
        raise refuse(cause, Message("name a file that you may read, and close any program that has it open.")) from None
    if len(data) > limit_mb * 2**20:
        cause = Message("the file is larger than the limit of {limit} MB.", limit=limit_mb)
        raise refuse(cause, Message("split it into several sites."))
    return data


def decode_text(data: bytes, path: Path, *, in_spreadsheet: bool = False) -> str:
    def refuse(cause: Message, text_before: str | None = None) -> InputError:
        fix = Message("retype what is wrong there, or in Notepad choose Save As, and UTF-8 as the encoding.")
        if in_spreadsheet:
            fix = Message("open it in a spreadsheet program, and choose Save As, Excel Workbook (.xlsx).")
        return InputError(Problem(cause, fix, str(path), None if text_before is None else text_before.count("\n") + 1))

    try:
        text = _LINE_END.sub("\n", _decode(data)).rstrip("\x1a")  # the end-of-file mark of old Windows tools
    except UnicodeError:
        raise refuse(Message("this is not text in UTF-8, UTF-16 or Windows-1252.")) from None
    if (at := _other_code_page_at(text)) is not None:
        cause = Message("this line is not in UTF-8, UTF-16 or Windows-1252, so its letters cannot be read.")
        raise refuse(cause, text[:at])
    # Byte by byte, so that a UTF-8 file with one line pasted in from Windows keeps both.
    text = without_invisibles(_STRAY_BYTES.sub(_as_windows_1252, text))
    if control := CONTROL_CHARACTER.search(text):
        cause = Message(
            "there is a control character (U+{code:04X}) here, so this may not be a text file.", code=ord(control[0])
        )
        raise refuse(cause, text[: control.start()])
    return text


def read_text(path: Path) -> str:
    """A config file's text, without the fence that it gets when copied from a chat."""
    data = read_bytes(path, MAX_CONFIG_MB, Message("check the name, or run `jadwal mulai` to start one."))
    return _CODE_FENCE.sub("", decode_text(data, path))
